import { type JsonObject, dig } from "./json.js";
import type { Kind, Thread } from "./places.js";
import type { Wording } from "./wording.js";
import { sameName } from "./words.js";

/** Where a compiled workflow looks for the manifest and the agent's memory. */
export const GH_AW_FOLDER = "/tmp/gh-aw";

export type Environment = Readonly<Record<string, string | undefined>>;

/** What the runner and the event say about this run. All of it is trusted. */
export interface RunContext {
  repo: string;
  serverUrl: string;
  apiUrl: string;
  graphqlUrl: string;
  /** Absent when the command line is used without `--run-id`. */
  id?: string;
  attempt: number;
  /** Whether an earlier attempt may have written already, so that every write is looked for first. */
  mayBeRepeat: boolean;
  /** Absent outside Actions. */
  url?: string;
  job: string;
  step: string;
  /** `owner/repo/<workflow id>`, extended when one workflow has several callers. */
  caller: string;
  actor?: string;
  ref?: string;
  headRef?: string;
  baseRef?: string;
  sha?: string;
  /** The job's working directory. */
  workspace: string;
  tempFolder: string;
  workflow: Workflow;
  event: RunEvent;
  /** gh-aw's comment that reports on this run. */
  statusComment?: { id: string; repo: string };
  /** Set when gh-aw's threat detection did not pass the agent's output as clean. */
  threat?: { conclusion: "warning" | "failure"; reason?: string };
  /** Every `GH_AW_*` variable that has a value, without the prefix. May hold tokens. */
  variables: Environment;
  /** Absent in the action. Read it with `wordingOf`. */
  wording?: Wording;
}

interface Workflow {
  id: string;
  name: string;
  /** `owner/repo/.github/workflows/file.yml@ref`. */
  ref?: string;
}

/** The event, unwrapped when a dispatch relays another one. */
export interface RunEvent {
  name: string;
  payload: JsonObject;
  /** The event as the runner delivered it. */
  delivered: { name: string; payload: JsonObject };
  /** The issue, pull request or discussion that the event is about. */
  trigger?: Thread & { kind: Kind };
  /** The `aw_context` that the dispatching workflow passed on. */
  inherited?: JsonObject;
}

/** `triage.lock.yml`, from a workflow's `ref`. */
export const workflowFileOf = (ref = ""): string | undefined => /([^/]+?\.ya?ml)@/.exec(ref)?.[1];

/** `triage`, from a workflow's file name. */
export const workflowIdOf = (file: string): string => file.replace(/(?:\.lock)?\.ya?ml$/, "");

/** Whether a repository is private or internal, if the runner's event says. */
export function privacyInEvent({ repo: own, event }: RunContext, repo: string): boolean | undefined {
  const told = dig(event.delivered.payload, "repository", "private");
  return sameName(repo, own) && typeof told === "boolean" ? told : undefined;
}
