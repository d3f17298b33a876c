import { type JsonObject, digText } from "../base/json.js";
import { invalid } from "../base/problem.js";
import type { RunContext } from "../base/run-context.js";
import { sameName } from "../base/words.js";
import type { Range, WorkingCopy } from "../git/working-copy.js";
import type { Call } from "./attachment.js";

/** A call that carries commits, and where they are. */
export interface CommitCall extends Call {
  run: RunContext;
  repo: string;
  copy: WorkingCopy;
  branch: string;
  /** Earlier items of the type, in the same repository, from other branches. */
  others: { fields: JsonObject; branch: string; tip?: string }[];
}

/** Commits that are not the agent's to send, and nor is anything in their history. */
export type BaseCommits = (string | undefined)[];

const remoteTips = async (copy: WorkingCopy) => [...(await copy.refs("refs/remotes/")).values()];

/** The base alone, where it is known: a branch that the agent has merged in, or has pushed, is part of its change. */
export async function basesOfPull({
  enabled,
  fields,
  run,
  repo,
  copy,
  others,
}: CommitCall): Promise<BaseCommits> {
  const asked = digText(fields, "base")?.trim();
  const stackedOn = others.find(({ branch }) => branch === asked)?.tip;
  const { payload } = run.event;
  const ofEvent = sameName(repo, run.repo)
    ? (run.baseRef ??
      digText(payload, "pull_request", "base", "ref") ??
      digText(payload, "repository", "default_branch"))
    : undefined;
  const base =
    asked ?? digText(enabled.written, "base_branch") ?? run.variables.CUSTOM_BASE_BRANCH ?? ofEvent;
  const onRemote = (await copy.refs("refs/remotes/origin/")).get(base ?? "HEAD");
  return [stackedOn, ...(onRemote === undefined ? await remoteTips(copy) : [onRemote])];
}

/** Only GitHub knows which branch is the pull request's, so everything that was fetched counts as there already. */
export async function basesOfPush({ fields, run, copy, others }: CommitCall): Promise<BaseCommits> {
  const numberOf = (item: JsonObject) =>
    digText(item, "pull_request_number") ?? digText(run.event.trigger, "number");
  return [
    digText(run.event.payload, "pull_request", "head", "sha"),
    await copy.commitAt("FETCH_HEAD"),
    ...(await remoteTips(copy)),
    ...others.filter((other) => numberOf(other.fields) === numberOf(fields)).map(({ tip }) => tip),
  ];
}

/** The agent's commits: those since the checkout began, or since the branch left the remote's, whichever is later. */
export async function ownCommits(
  { run, copy, branch }: CommitCall,
  tip: string,
  bases: BaseCommits,
): Promise<Range> {
  const known = [run.sha, run.variables.HEAD_SHA, await copy.firstCheckedOut(), ...bases];
  const locals = await copy.refs("refs/heads/");
  const trunks = ["main", "master"].filter((name) => name !== branch).map((name) => locals.get(name));
  // A shallow clone may lack the history that the branch shares with its base, and a repository may have no remote.
  const range =
    (await copy.range(tip, known)) ??
    (await copy.range(tip, [...known, ...(await remoteTips(copy)), ...(await copy.shallowEnds())])) ??
    (await copy.range(tip, trunks));
  if (range) return range;
  throw invalid("branch", {
    value: branch,
    reason: "shares no history with the commit that was checked out, or with a remote branch",
    fix: "Start a branch from one of those, and commit your work on top.",
  });
}
