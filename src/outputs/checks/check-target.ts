import { type Thread, sameThread, threadName } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import { listed, quoted, sameName } from "../../base/words.js";
import { getPullRequest } from "../../github/repositories.js";
import type { Reference } from "../../schema/fields.js";
import type { CommonSettings } from "../common.js";
import type { PlanContext, Settled } from "../plan.js";
import { missingFrom } from "../shared/names.js";

export type TargetSettings = Pick<CommonSettings, "target" | "required_labels" | "required_title_prefix">;
type Context = PlanContext<TargetSettings>;

const FREE = 'Set create-check-run.target to "*" and have the agent give pull_request_number.';

const offTarget = (value: string | undefined, reason: string, fix = FREE) =>
  invalid("pull_request_number", { value, reason, fix, code: "ERR_TARGET" });

export const hasFilters = (settings: TargetSettings): boolean =>
  settings.required_labels.length > 0 || settings.required_title_prefix !== undefined;

function namedPull({ settings: { target }, run, repo }: Context, named: Thread): Thread {
  const { trigger } = run.event;
  const name = threadName(named, run.repo);
  if (!sameName(named.repo, repo)) throw offTarget(name, `is not in ${repo}`, "Name its repository in repo.");
  if (typeof target === "number" && named.number !== target)
    throw offTarget(name, `is not #${target}, which the target setting names`);
  if (target !== "*" && typeof target !== "number" && !(trigger && sameThread(trigger, named)))
    throw offTarget(name, "is not the triggering pull request");
  if (named.kind !== undefined && named.kind !== "pull_request")
    throw offTarget(name, "is not a pull request", "Name a pull request.");
  return named;
}

function impliedPull({ settings, run, repo }: Context): Thread | Settled | undefined {
  const { target } = settings;
  const { trigger, name } = run.event;
  if (typeof target === "number") return { repo, number: target };
  if (target === "*")
    throw offTarget(undefined, 'is missing, and create-check-run.target is "*"', "Have the agent give it.");
  const pull = trigger?.kind === "pull_request" ? trigger : undefined;
  if (pull && sameName(pull.repo, repo)) return pull;
  if (target === undefined && !hasFilters(settings)) {
    if (sameName(repo, run.repo)) return undefined;
    throw offTarget(undefined, `is missing, and the event names no commit of ${repo}`);
  }
  if (pull) throw offTarget(undefined, `is missing, and the triggering item is not in ${repo}`);
  const reason = `The ${name} event has no triggering pull request. ${FREE}`;
  return { outcome: "skipped", reason, notable: true };
}

async function filterMismatch({ settings, github, run, check }: Context, pull: Thread) {
  const { required_labels: wanted, required_title_prefix: prefix } = settings;
  const name = threadName(pull, run.repo);
  const state = await check(`that ${name} has the required labels and title`, () =>
    getPullRequest(github, pull),
  );
  if (!state) return undefined;
  const present = state.labels.map((label) => label.name);
  const missing = missingFrom(present, wanted);
  if (missing.length > 0) return `${name} lacks ${listed(missing)}, which required-labels asks for.`;
  if (prefix === undefined || state.title.startsWith(prefix)) return undefined;
  return `The title of ${name} does not start with ${quoted(prefix)}, as required-title-prefix asks.`;
}

/**
 * The pull request that a check is for. Unlike other types' targets it is optional: with no `target` setting,
 * a check belongs to the event's commit, and the event need not have a pull request.
 */
export function checkedPull(context: Context, reference?: Reference): Thread | Settled | undefined {
  return reference === undefined ? impliedPull(context) : namedPull(context, context.locate(reference));
}

/** The outcome of a check whose pull request does not pass the filters. */
export async function filteredOut(context: Context, pull: Thread): Promise<Settled | undefined> {
  const reason = hasFilters(context.settings) ? await filterMismatch(context, pull) : undefined;
  return reason === undefined ? undefined : { outcome: "skipped", reason };
}
