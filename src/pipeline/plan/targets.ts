import { digText } from "../../base/json.js";
import { KIND_NAMES, type Kind, type Thread, sameThread, threadName } from "../../base/places.js";
import { type Problem, invalid } from "../../base/problem.js";
import { wordingOf } from "../../base/wording.js";
import { dashed, sameName } from "../../base/words.js";
import type { GitHub } from "../../github/client.js";
import { unlessMissing } from "../../github/failure.js";
import { getPullRequest } from "../../github/repositories.js";
import { getThread } from "../../github/threads.js";
import type { Targeting } from "../../outputs/declare.js";
import type { PlanContext } from "../../outputs/context.js";
import type { Settled } from "../../outputs/plan.js";
import { mismatch } from "../../outputs/shared/filters.js";
import type { Item } from "../context.js";
import { type ReferenceContext, asKnown, resolveReference } from "./references.js";

export interface TargetLookup extends ReferenceContext {
  github: GitHub;
  check: PlanContext["check"];
}

const offTarget = (field: string, value: string | undefined, reason: string, fix: string): Problem =>
  invalid(field, { value, reason, fix, code: "ERR_TARGET" });

const kindList = (kinds: readonly Kind[]) => kinds.map((kind) => KIND_NAMES[kind]).join(" or ");

/** Where the user can name a triggering item, that comes before a change to the settings. */
function triggerAdvice({ behaviour }: Item, { run }: TargetLookup, setting: string): string {
  const naming = wordingOf(run).nameTrigger?.(behaviour.kinds);
  return naming === undefined ? `Set ${setting}` : `${naming} Or set ${setting}`;
}

/** The repository that the item names, if it names one. */
export function namedRepo(
  { fields, type }: Item,
  { rules }: Pick<ReferenceContext, "rules">,
): string | undefined {
  const written = type.beyondRepositories ? undefined : digText(fields, "repo");
  return written === undefined ? undefined : rules.require("repo", written);
}

/** The thread that the item names: by its number, or by the id of something on it. */
async function namedThread(
  item: Item,
  field: string,
  lookup: TargetLookup,
): Promise<Thread | "unchecked" | undefined> {
  const { rules, github, check } = lookup;
  const written = item.fields[field];
  const repo = namedRepo(item, lookup);
  const isReference = typeof written === "number" || typeof written === "string";
  const numbered = isReference ? resolveReference(lookup, field, written, repo ?? rules.usual) : undefined;
  const search = item.behaviour.homeOf(item.fields, github, numbered?.repo ?? repo ?? rules.usual);
  const home = search && (await check("that the given id belongs to a permitted target", () => search));
  if (home && numbered && !sameThread(home, numbered)) {
    throw offTarget(
      field,
      threadName(numbered),
      `is not where the given id lives, which is ${threadName(home)}`,
      "Correct one of the two.",
    );
  }
  const named = home ? asKnown(lookup, home) : numbered;
  if (named && repo !== undefined && !sameName(named.repo, repo)) {
    throw offTarget(field, threadName(named), `is not in the repository ${repo}`, "Leave out repo.");
  }
  if (named) rules.require(field, named.repo);
  return named ?? (search && "unchecked");
}

function withinBoundary(item: Item, field: string, named: Thread, lookup: TargetLookup): Thread {
  const target = item.common.target ?? (item.type.target?.optional ? "triggering" : undefined);
  const { trigger, name } = lookup.run.event;
  const setting = `${dashed(item.type.name)}.target`;
  const refuse = (reason: string, advice = `Set ${setting}`) =>
    offTarget(field, threadName(named, lookup.run.repo), reason, `${advice} to "*" to let the agent choose.`);
  if (typeof target === "number") {
    if (named.number === target) return named;
    throw refuse(`is not #${target}, which the target setting names`);
  }
  if (target === "*" || (trigger && sameThread(trigger, named))) return named;
  if (target === undefined && (!trigger || lookup.temporaryIds.createdAs(named))) return named;
  if (trigger) throw refuse(`is not the triggering item, ${threadName(trigger, lookup.run.repo)}`);
  throw refuse(
    `is not the triggering item: ${wordingOf(lookup.run).event(name)} has none`,
    triggerAdvice(item, lookup, setting),
  );
}

function impliedThread(item: Item, field: string, lookup: TargetLookup): Thread | Settled {
  const { run, rules } = lookup;
  const { target } = item.common;
  const { kinds } = item.behaviour;
  const repo = namedRepo(item, lookup) ?? rules.configured;
  const setting = `${dashed(item.type.name)}.target`;
  if (typeof target === "number") return asKnown(lookup, { repo: repo ?? rules.usual, number: target });
  if (target === "*")
    throw offTarget(field, undefined, `is missing, and ${setting} is "*"`, `Have the agent give ${field}.`);
  const { trigger, name } = run.event;
  if (!trigger || !kinds.includes(trigger.kind)) {
    const event = wordingOf(run).event(name).replace(/^t/, "T");
    const reason = `${event} has no triggering ${kindList(kinds)}. ${triggerAdvice(item, lookup, setting)} to a number, or to "*" and have the agent give ${field}.`;
    return { outcome: "skipped", reason, notable: true };
  }
  if (repo !== undefined && !sameName(repo, trigger.repo)) {
    throw offTarget(
      field,
      undefined,
      `is missing, and the triggering item is not in ${repo}`,
      `Set ${setting} to "*" and have the agent give ${field}.`,
    );
  }
  rules.require("the triggering repository", trigger.repo);
  return trigger;
}

/** GitHub's issue routes take a pull request's number too, so a type for only one of the two must look. */
async function ofPermittedKind(
  item: Item,
  field: string,
  thread: Thread,
  { github, check, run }: TargetLookup,
): Promise<Thread> {
  const { kinds } = item.behaviour;
  const [issues, pulls] = [kinds.includes("issue"), kinds.includes("pull_request")];
  const name = threadName(thread, run.repo);
  let { kind } = thread;
  if (kind === undefined && !issues && !pulls) kind = "discussion";
  if (kind === undefined && issues !== pulls) {
    // If the read fails, the advice is about this repository.
    item.result.repo = thread.repo;
    kind = await check(`that ${name} is the right kind of item`, async () => {
      // A type for pull requests is likely to need this read anyway.
      if (pulls && (await unlessMissing(getPullRequest(github, thread)))) return "pull_request";
      return (await getThread(github, thread, kinds.includes("discussion"))).kind;
    });
  }
  if (kind === undefined || kinds.includes(kind)) return { ...thread, kind };
  throw offTarget(
    field,
    name,
    `is ${kind === "issue" ? "an" : "a"} ${KIND_NAMES[kind]}`,
    `Here ${item.type.name} acts on: ${kindList(kinds)}.`,
  );
}

/** The one thread that the item may act on. There is no falling back to another. */
export async function resolveTarget(
  item: Item,
  field: string,
  lookup: TargetLookup,
): Promise<Targeting | Settled> {
  const named = await namedThread(item, field, lookup);
  const { target } = item.common;
  const rules = { targetIsFree: target === "*", requiredLabels: item.common.required_labels };
  if (named === "unchecked" && (rules.targetIsFree || (target === undefined && !lookup.run.event.trigger))) {
    const repo = namedRepo(item, lookup) ?? lookup.rules.usual;
    return { target: { repo, number: 0, placeholder: "?" }, targetIsImplied: false, ...rules };
  }
  const thread =
    typeof named === "object"
      ? withinBoundary(item, field, named, lookup)
      : impliedThread(item, field, lookup);
  if ("outcome" in thread) return thread;
  const targetIsImplied = named === undefined && typeof target !== "number";
  return { target: await ofPermittedKind(item, field, thread, lookup), targetIsImplied, ...rules };
}

export function filterMismatch(
  { common, behaviour }: Item,
  target: Thread,
  lookup: TargetLookup,
): Promise<string | undefined> {
  return mismatch(lookup, target, {
    labels: common.required_labels,
    titlePrefix: common.required_title_prefix,
    settings: ["required-labels", "required-title-prefix"],
    mayBeDiscussion: behaviour.kinds.includes("discussion"),
  });
}

/** Whether an item of a type whose target is optional has nothing that calls for one. */
export function goesWithoutTarget({ type: { target }, common, fields }: Item): boolean {
  const isFiltered = common.required_labels.length > 0 || common.required_title_prefix !== undefined;
  return (
    target?.optional === true &&
    common.target === undefined &&
    !isFiltered &&
    fields[target.field] === undefined
  );
}
