import { readRunContext, valueOf } from "../action/environment.js";
import { interpretEvent } from "../action/event.js";
import type { JsonObject } from "../base/json.js";
import type { Environment, RunContext } from "../base/run-context.js";
import { type Arguments, type Option, UsageError } from "./command.js";
import { shellWording } from "./wording.js";

/** What stands for the repository in a command that can do without its name. */
export const SOME_REPO = "owner/repo";

/** The options that give the settings, the repository and the event. */
export const RUN_OPTIONS = {
  config: { value: "FILE", help: "The settings: YAML, JSON, or a gh-aw workflow's .md" },
  repo: { value: "OWNER/NAME", help: "The repository (default: GITHUB_REPOSITORY)" },
  issue: { value: "NUMBER", help: "Act as if this issue had triggered the run" },
  pr: { value: "NUMBER", help: "Likewise for a pull request" },
  discussion: { value: "NUMBER", help: "Likewise for a discussion" },
  event: { value: "NAME", help: "The event's name (default: GITHUB_EVENT_NAME)" },
  "event-file": { value: "FILE", help: "The event's payload (default: GITHUB_EVENT_PATH)" },
} satisfies Record<string, Option>;

const TRIGGERS = [
  { option: "issue", event: "issues", part: "issue" },
  { option: "pr", event: "pull_request", part: "pull_request" },
  { option: "discussion", event: "discussion", part: "discussion" },
];

function namedEvent(args: Arguments): { name: string; payload: JsonObject } | undefined {
  const [trigger, another] = TRIGGERS.filter(({ option }) => args.has(option));
  if (!trigger) return undefined;
  if (another || args.has("event") || args.has("event-file"))
    throw new UsageError("Give only one of --issue, --pr, --discussion and --event.");
  const number = /^#?([1-9]\d{0,8})$/.exec(args.text(trigger.option) ?? "")?.[1];
  if (number === undefined) throw new UsageError(`--${trigger.option} takes a number.`);
  return { name: trigger.event, payload: { [trigger.part]: { number: Number(number) } } };
}

export function contextOf(args: Arguments, env: Environment, repo: string): RunContext {
  const hasEvent = Boolean(args.text("event") ?? valueOf(env, "GITHUB_EVENT_NAME"));
  if (args.has("event-file") && !hasEvent) {
    throw new UsageError("--event-file needs --event, the event's name.");
  }
  const run = readRunContext({
    ...env,
    GITHUB_REPOSITORY: repo,
    GITHUB_EVENT_NAME: args.text("event") ?? env.GITHUB_EVENT_NAME,
    GITHUB_EVENT_PATH: args.text("event-file") ?? env.GITHUB_EVENT_PATH,
  });
  const named = namedEvent(args);
  // A shell has no attempt number, so any command may be the repeat of an earlier one.
  return {
    ...run,
    id: args.text("run-id") ?? run.id,
    mayBeRepeat: true,
    event: named ? interpretEvent(named.name, named.payload, repo) : run.event,
    wording: shellWording(args, env, hasEvent && !named),
  };
}

export const tokenFrom = (env: Environment): string | undefined =>
  valueOf(env, "GH_TOKEN") ?? valueOf(env, "GITHUB_TOKEN");

/** @actions/github picks its proxy by one variable, and reads the event as strict JSON, when it is loaded. */
export function prepareOctokit(apiUrl: string): void {
  Object.assign(process.env, { GITHUB_API_URL: apiUrl, GITHUB_EVENT_PATH: "" });
}
