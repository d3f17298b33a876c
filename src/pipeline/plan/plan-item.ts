import { misconfigured } from "../../base/problem.js";
import { privacyInEvent } from "../../base/run-context.js";
import { count, dashed, listed, shorten } from "../../base/words.js";
import type { ScratchRepos } from "../../git/scratch-repos.js";
import { Unavailable } from "../../github/failure.js";
import type { Targeting } from "../../outputs/declare.js";
import {
  type Plan,
  type PlanContext,
  type PlannedWrite,
  type TypeAdjustment,
  writesIn,
} from "../../outputs/plan.js";
import { removed } from "../../outputs/shared/adjustments.js";
import { pathName } from "../../schema/explain.js";
import { idInHandle } from "../../schema/fields.js";
import { markedFields } from "../../schema/roles.js";
import { sanitiseCommitMessage } from "../../text/commit-message.js";
import { carriesKey, isKeyOfRun, keyMarker, keysOf } from "../../text/markers.js";
import { maxOf } from "../validate/admit-items.js";
import { requireApproval } from "./approval.js";
import type { Clients } from "../../github/clients.js";
import { composer } from "./compose.js";
import { finalText } from "./final-text.js";
import type { Item, PipelineContext } from "../context.js";
import type { TemporaryIds } from "../temporary-ids.js";
import { vouchFor } from "./mentions.js";
import { adjust, noteEdits } from "../item-result.js";
import { resolveReference } from "./references.js";
import { RepositoryRules } from "./repositories.js";
import { leakInto } from "../leak-guard.js";
import { type TargetLookup, filterMismatch, goesWithoutTarget, namedRepo, resolveTarget } from "./targets.js";
import { textPolicy } from "./text-policy.js";

const MOST_CHANGES = 10;
const LONGEST_CHANGE = 500;

/** One item, with all that working on it needs. */
export interface Task {
  pipeline: PipelineContext;
  item: Item;
  temporaryIds: TemporaryIds;
  clients: Clients;
  scratchRepos: Pick<ScratchRepos, "open">;
  staged: boolean;
  /** All the admitted items, by key. */
  items: ReadonlyMap<string, Item>;
}

export function tokenOf({ pipeline, item }: Task): string | undefined {
  const { common, type } = item;
  const own = type.tokenVariable === undefined ? undefined : pipeline.run.variables[type.tokenVariable];
  return type.local
    ? undefined
    : (common.github_token ?? own ?? pipeline.settings.github_token ?? pipeline.token);
}

export function checker({ item, staged }: Task): PlanContext["check"] {
  return async (what, read) => {
    try {
      return await read();
    } catch (error) {
      if (!(staged || item.type.tokenOptional) || !(error instanceof Unavailable)) throw error;
      if (!item.result.unchecked.includes(what)) item.result.unchecked.push(what);
      return undefined;
    }
  };
}

function adjustItem({ type, result }: Item, message: string, detail: TypeAdjustment = {}): void {
  const { ownSetting, setting = ownSetting && { [dashed(type.name)]: ownSetting } } = detail;
  const changes = detail.changes?.slice(0, MOST_CHANGES).map(({ was, became }) => ({
    was: shorten(was, LONGEST_CHANGE),
    became: shorten(became, LONGEST_CHANGE),
  }));
  adjust(result, message, "warning", { changes, setting });
}

function capped(item: Item, names: string[], usual?: number): string[] {
  const most = item.common.max || usual === undefined ? maxOf(item) : usual;
  if (names.length > most) {
    adjustItem(
      item,
      `Dropped ${listed(names.slice(most))}: ${dashed(item.type.name)}.max allows ${count(most, "name")} in one item.`,
      { ...removed(names.slice(most)), ownSetting: { max: names.length } },
    );
  }
  return names.slice(0, most);
}

async function requirePrivateIfSecret(task: Task, repo: string): Promise<void> {
  const { pipeline, item, clients } = task;
  if (!item.result.secret || item.type.signal) return;
  const { getRepository } = await import("../../github/repositories.js");
  const read = async () =>
    (await getRepository(await clients.for(tokenOf(task) ?? pipeline.token), repo)).private;
  const isPrivate =
    privacyInEvent(pipeline.run, repo) ?? (await checker(task)(`whether ${repo} is public`, read));
  if (!(isPrivate ?? task.staged)) throw leakInto(repo);
}

async function planInRepository(
  task: Task,
  lookup: TargetLookup,
  repo: string,
  targeting?: Targeting,
): Promise<Plan> {
  const { pipeline, item, temporaryIds, clients, staged, items } = task;
  const { run } = pipeline;
  const { github, check, rules } = lookup;
  for (const { role, path, value } of markedFields(item.type.itemSchema(), item.fields)) {
    const id = role === "handle" ? idInHandle(String(value)) : undefined;
    if (id !== undefined) temporaryIds.receiptOf(pathName(path), id);
    if (role !== "reference" || pathName(path) === item.type.target?.field) continue;
    if (typeof value === "string") resolveReference(lookup, pathName(path), value, repo);
  }
  await requirePrivateIfSecret(task, item.type.local || item.type.beyondRepositories ? run.repo : repo);
  const githubFor = (variable: string) => {
    const token = run.variables[variable];
    return token === undefined ? Promise.resolve(github) : clients.for(token);
  };
  const { fields, policy, closes } = await finalText(item, {
    repo,
    temporaryIds,
    policyFor: (vouched) => textPolicy(pipeline, item, repo, rules, vouched),
    vouchFor: (names) =>
      vouchFor(pipeline, item, names, { github, githubFor, check, repo }, targeting?.target),
  });
  const context: Omit<PlanContext, "settings"> = {
    repo,
    run,
    messages: pipeline.settings.messages,
    now: pipeline.clock.now(),
    key: item.key,
    env: pipeline.env,
    temporaryIds: () => temporaryIds.known(),
    provideScriptGlobals: async () => pipeline.provideScriptGlobals?.(github.token, run.apiUrl),
    github,
    githubFor,
    githubWith: (token) => clients.for(token),
    folder: pipeline.folder,
    openScratchRepo: (...args) => task.scratchRepos.open(...args),
    artifacts: pipeline.artifacts,
    commitMessage(message, closedSoFar = 0) {
      const clean = sanitiseCommitMessage(message, {
        ...policy,
        maxClosing: policy.maxClosing - closes.length - closedSoFar,
      });
      noteEdits(item.result, "commit message", clean.edits);
      return clean;
    },
    show: (action, shows) => void item.result.steps.push({ action, state: "planned", shows, before: {} }),
    check,
    earlier: async (find) => (run.mayBeRepeat && !staged ? find() : undefined),
    adjust(message, detail) {
      adjustItem(item, message, detail);
    },
    setRecovery: (advice) => void (item.result.recovery = advice),
    requirePrivateIfSecret: (other) => requirePrivateIfSecret(task, other),
    locate: (reference) => resolveReference(lookup, "the reference", reference, repo),
    receiptOf(handle) {
      const id = idInHandle(handle);
      return id === undefined ? undefined : temporaryIds.receiptOf("the reference", id);
    },
    peers: () =>
      [...items.values()]
        .filter(({ type, result }) => type === item.type && (!result.secret || item.result.secret))
        .map((peer) => peer.fields),
    closes,
    ownMarker: keyMarker(item.key),
    capped: (names, usual) => capped(item, names, usual),
    ...composer(pipeline, item, repo, policy),
    isFromThisRun: (posted) =>
      keysOf(posted)
        .slice(0, 1)
        .some((key) => (run.id === undefined ? items.has(key) : isKeyOfRun(key, run))),
    isFromThisItem: (posted) => carriesKey(posted, item.key),
  };
  rules.requireConfined(repo);
  return item.behaviour.plan(fields, context, targeting);
}

async function firstUnmade(writes: PlannedWrite[]): Promise<PlannedWrite | undefined> {
  for (const write of writes) if (typeof write.once !== "function" || !(await write.once())) return write;
  return undefined;
}

/** Finds the item's place, makes its text final, and asks its type for the writes. It may read, and never writes. */
export async function planItem(task: Task): Promise<Plan> {
  const { pipeline, item, temporaryIds, clients, staged } = task;
  const { run } = pipeline;
  const { type, result } = item;
  const token = tokenOf(task);
  if (token === undefined && !staged && !type.local && !type.tokenOptional) {
    throw misconfigured("github-token", { reason: "is empty", fix: "Pass a token, or preview instead." });
  }
  const { environment } = item.common;
  if (environment !== undefined && staged)
    result.unchecked.push(`the approval for the environment ${environment}`);
  else if (environment !== undefined)
    await requireApproval(pipeline, item, environment, await clients.for(pipeline.token ?? token));
  const lookup = {
    run,
    temporaryIds,
    rules: new RepositoryRules(item, run),
    github: await clients.for(token),
    check: checker(task),
  };
  const repo = namedRepo(item, lookup) ?? lookup.rules.usual;
  if (!type.local && !type.beyondRepositories) result.repo = repo;
  if (!type.target || goesWithoutTarget(item)) return planInRepository(task, lookup, repo);

  const targeting = await resolveTarget(item, type.target.field, lookup);
  if ("outcome" in targeting) return targeting;
  const { target } = targeting;
  Object.assign(result, { target, repo: target.repo });
  const mismatch = await filterMismatch(item, target, lookup);
  if (mismatch === undefined) return planInRepository(task, lookup, target.repo, targeting);
  if (run.mayBeRepeat && !staged) {
    // An earlier attempt's own write may be why the filter no longer matches.
    const plan = await planInRepository(task, lookup, target.repo, targeting);
    const writes = Array.isArray(plan) ? writesIn(plan) : [];
    const unmade = await firstUnmade(writes);
    if (Array.isArray(plan) && !unmade) return plan;
    // A state does not say who brought it about, so this is no ground for passing the filter.
    if (unmade && unmade !== writes[0]) {
      const reason = `${mismatch} An earlier attempt may have done part of this item, and did not ${unmade.action}.`;
      return { outcome: "skipped", reason, notable: true };
    }
  }
  return { outcome: "skipped", reason: mismatch };
}
