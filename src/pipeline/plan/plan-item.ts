import { forbidden, misconfigured } from "../../base/problem.js";
import type { Targeting } from "../../outputs/declare.js";
import { type Plan, type PlannedWrite, type Settled, writesIn } from "../../outputs/plan.js";
import { pathName } from "../../schema/explain.js";
import { idInHandle } from "../../schema/fields.js";
import { markedFields } from "../../schema/roles.js";
import { requirePrivateIfSecret } from "../leak-guard.js";
import { type Task, checker, tokenOf } from "../task.js";
import { requireApproval } from "./approval.js";
import { finalText } from "./final-text.js";
import { vouchFor } from "./mentions.js";
import { resolveReference } from "./references.js";
import { RepositoryRules } from "./repositories.js";
import { type TargetLookup, filterMismatch, goesWithoutTarget, namedRepo, resolveTarget } from "./targets.js";
import { textPolicy } from "./text-policy.js";
import { otherClients, typeContext } from "./type-context.js";

function heldBackByThreat({ pipeline, item }: Task): Settled | undefined {
  const { threat } = pipeline.run;
  const { reviewable, signal } = item.type;
  if (!threat || signal) return undefined;
  if (threat.conclusion === "failure") {
    throw forbidden("This item", {
      reason: "did not pass threat detection",
      fix: "Read the detection job's log.",
    });
  }
  if (typeof reviewable === "function" ? reviewable(item.fields) : reviewable) return undefined;
  item.result.cancelled = true;
  return {
    outcome: "skipped",
    reason: "Threat detection gave a warning, and this item would leave nothing to review.",
    notable: true,
  };
}

async function planInRepository(
  task: Task,
  lookup: TargetLookup,
  repo: string,
  targeting?: Targeting,
): Promise<Plan> {
  const { pipeline, item, temporaryIds } = task;
  const { run } = pipeline;
  const { github, check, rules } = lookup;
  for (const { role, path, value } of markedFields(item.type.itemSchema(), item.fields)) {
    const id = role === "handle" ? idInHandle(String(value)) : undefined;
    if (id !== undefined) temporaryIds.receiptOf(pathName(path), id);
    if (role !== "reference" || pathName(path) === item.type.target?.field) continue;
    if (typeof value === "string") resolveReference(lookup, pathName(path), value, repo);
  }
  await requirePrivateIfSecret(task, item.type.local || item.type.beyondRepositories ? run.repo : repo);
  const clients = otherClients(task, lookup);
  const text = await finalText(item, {
    repo,
    temporaryIds,
    policyFor: (vouched) => textPolicy(pipeline, item, repo, rules, vouched),
    vouchFor: (names) => vouchFor(pipeline, item, names, { github, clients, check, repo }, targeting?.target),
  });
  rules.requireConfined(repo);
  return item.behaviour.plan(text.fields, typeContext(task, lookup, repo, text), targeting);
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
  const withheld = temporaryIds.withheld(item) ?? heldBackByThreat(task);
  if (withheld) return withheld;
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
