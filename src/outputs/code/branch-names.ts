import { matchesPath } from "../../base/glob.js";
import { digText } from "../../base/json.js";
import { forbidden, invalid } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import { branchKey } from "../../github/branches.js";
import { slot } from "../../github/read-cache.js";
import { getPullRequest, getRepository } from "../../github/repositories.js";
import { digest } from "../../text/markers.js";
import type { PlanContext } from "../context.js";

const LONGEST_NAME = 128;

/** A name that git and GitHub take as a branch's and as nothing else. It may be empty. */
export function normaliseBranch(name: string): string {
  return name
    .replace(/[^\w/.-]+/g, "-")
    .replace(/([-./])\1+/g, "$1")
    .slice(0, LONGEST_NAME)
    .split("/")
    .map((part) => part.replace(/^[-.]+|(?:[-.]|\.lock)+$/g, ""))
    .filter(Boolean)
    .join("/")
    .replace(/^(?:refs\/(?:heads\/)?)+/, "")
    .replace(/^(?:HEAD|[\da-f]{40})$/, "");
}

/** Git would take `origin/main`, `tags/v1` or `FETCH_HEAD` for another ref before it took them for a branch. */
const unambiguous = (name: string) =>
  name
    .replace(/^(origin|remotes|heads|tags|refs|pull(?=\/\d+\/))\//i, "$1-")
    .replace(/^(?:[A-Z_]*HEAD|[Hh]ead|AUTO_MERGE|[\dA-Fa-f]{40})$/, "$&-branch");

/** The same on every attempt of a run, and different for every other item. */
export const withSuffix = ({ identity }: PlanContext, name: string): string =>
  `${name}-${digest(16, identity.marker)}`;

type NamingContext = PlanContext<{ branch_prefix?: string; allowed_branches?: string[] }>;

/** The agent's name for its branch, made safe and given the configured prefix. */
export function branchName({ settings, run }: NamingContext, asked: string): string {
  const { branch_prefix: prefix = "", allowed_branches: allowed } = settings;
  const own = normaliseBranch(asked) || normaliseBranch(run.workflow.id) || "change";
  const prefixed = normaliseBranch(own.startsWith(prefix) ? own : prefix + own) || "change";
  const name = prefix.includes("/") ? prefixed : unambiguous(prefixed);
  if (!allowed || matchesPath(allowed, own) || matchesPath(allowed, name)) return name;
  throw forbidden("branch", {
    value: asked,
    reason: "is not allowed",
    fix: "Add a pattern for it to allowed-branches.",
  });
}

export async function defaultBranchOf(
  { run, github, check }: PlanContext,
  repo: string,
): Promise<string | undefined> {
  const { repository } = run.event.delivered.payload;
  const told = sameName(digText(repository, "full_name") ?? "", repo)
    ? digText(repository, "default_branch")
    : undefined;
  return (
    told ?? (await check(`the default branch of ${repo}`, () => getRepository(github, repo)))?.default_branch
  );
}

/** The branches of this run's pull requests, by `owner/repo name` as the agent knew them. */
export const stackedBranches = slot("run", () => new Map<string, Base>());

export interface Base {
  name: string;
  /** Known for a branch that this run made. */
  tip?: string;
  /** For such a branch, the one that its whole stack goes into. */
  root?: string;
  /** Whether that branch, or one below it, has changes which a person has yet to look at. */
  awaitsReview?: () => Promise<boolean>;
}

type BaseContext = PlanContext<{ base_branch?: string; allowed_base_branches: string[]; stacked: boolean }>;

async function usualBase(context: BaseContext): Promise<string> {
  const { settings, run, repo, github, check } = context;
  const { trigger, payload } = run.event;
  const configured = settings.base_branch ?? run.variables.CUSTOM_BASE_BRANCH;
  if (configured !== undefined) return configured;
  // What the event says holds for its own repository only.
  const pull = trigger?.kind === "pull_request" && sameName(trigger.repo, repo) ? trigger : undefined;
  const ofEvent =
    (sameName(repo, run.repo) ? run.baseRef : undefined) ??
    (pull &&
      (digText(payload, "pull_request", "base", "ref") ??
        (await check("the pull request's base", () => getPullRequest(github, pull)))?.base.ref));
  return ofEvent ?? (await defaultBranchOf(context, repo)) ?? "main";
}

/** The branch that a new pull request goes into. */
export async function baseOf(context: BaseContext, asked: string | undefined): Promise<Base> {
  const { settings, github, repo } = context;
  if (asked === undefined) return { name: await usualBase(context) };
  const stacked = settings.stacked
    ? stackedBranches(github.readCache).get(branchKey({ repo, name: asked }))
    : undefined;
  if (stacked) return stacked;
  if (normaliseBranch(asked) !== asked)
    throw invalid("base", {
      value: asked,
      reason: "is not a plain branch name",
      fix: "Give the name alone.",
    });
  const allowed = settings.allowed_base_branches;
  if (allowed.includes("*") || matchesPath(allowed, asked) || asked === (await usualBase(context)))
    return { name: asked };
  throw forbidden("base", {
    value: asked,
    reason: "is not allowed",
    fix: "Add a pattern for it to allowed-base-branches.",
  });
}
