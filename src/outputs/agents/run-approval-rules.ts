import { matchesName, matchesPath } from "../../base/glob.js";
import { type Thread, sameThread, threadName } from "../../base/places.js";
import { forbidden } from "../../base/problem.js";
import { count, quoted, sameName } from "../../base/words.js";
import { atPull } from "../../github/repositories.js";
import { type WorkflowRun, pullsOfRun } from "../../github/workflow-runs.js";
import { flag, name, names } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import type { Parsed } from "../declare.js";
import type { PlanContext } from "../context.js";
import {
  fileRuleSettings,
  outsideAllowedFiles,
  protectionOf,
  protectionPolicy,
} from "../shared/file-rules.js";

// GitHub's list of a pull request's files stops here.
const MOST_FILES = 3000;

export const approvalRules = () => ({
  allowed_workflows: names(
    "Patterns for the file names of the workflows whose runs may be approved.",
  ).default([]),
  // An expression gives the whole list as one string of JSON.
  allowed_pull_requests: mark(name("A number.", 65_536).regex(/^[\d\s,"#[\]]+$/), { expects: "a number" })
    .array()
    .describe("Pull requests, besides the triggering one, whose runs may be approved.")
    .default([]),
  allowed_repos: names("The forks whose runs may be approved. `owner/*` is a pattern.").default([]),
  fork: flag("Approve runs from any fork, unless `allowed-repos` lists some.").default(false),
  ...fileRuleSettings(),
});

type Context = PlanContext<Parsed<ReturnType<typeof approvalRules>>>;
export type Pull = Thread & { sha: string };

export const notApprovable = (id: number, reason: string, fix: string) =>
  forbidden("run_id", { value: id, reason, fix });

const asYml = (file: string) => file.replace(/\.yaml$/, ".yml");

/** The run's open pull requests. It throws unless the settings permit the run and every one of them. */
export async function permittedPulls(
  { settings, github, run }: Context,
  waiting: WorkflowRun,
): Promise<Pull[]> {
  const { id, repo, event, file, head } = waiting;
  if (event !== "pull_request")
    throw notApprovable(id, `is a run for the ${event} event`, "Name a run for the pull_request event.");
  if (!matchesPath(settings.allowed_workflows.map(asYml), asYml(file)))
    throw notApprovable(id, `is a run of ${quoted(file)}`, "Add the file to allowed-workflows.");
  if (head.repo === undefined)
    throw notApprovable(id, "is from a fork that was deleted", "Name a run of an open pull request.");
  if (!settings.fork && !sameName(head.repo, repo) && !matchesName(settings.allowed_repos, head.repo))
    throw notApprovable(id, `is from the fork ${head.repo}`, "Add the fork to allowed-repos.");

  const pulls = (await pullsOfRun(github, waiting)).map((pull): Pull => ({
    ...pull,
    repo,
    kind: "pull_request",
  }));
  const { trigger } = run.event;
  const allowed = settings.allowed_pull_requests.join().match(/\d+/g)?.map(Number) ?? [];
  const stranger = pulls.find(
    (pull) => !allowed.includes(pull.number) && !(trigger && sameThread(trigger, pull)),
  );
  if (!stranger) return pulls;
  throw forbidden("run_id", {
    value: id,
    reason: `belongs to ${threadName(stranger, run.repo)}, which is not the triggering pull request`,
    fix: "Add its number to allowed-pull-requests.",
    code: "ERR_TARGET",
  });
}

/** Why the pull request's changes must be left to a person, if they must. */
export async function objectionTo(
  context: Context,
  { id, head }: WorkflowRun,
  pull: Pull,
): Promise<string | undefined> {
  const { settings, github, run } = context;
  const pullName = threadName(pull, run.repo);
  // The files are those of the newest commit, and say nothing of what a run of another would execute.
  const outdated = `Run ${id} is not for the newest commit of ${pullName}.`;
  if (pull.sha !== head.sha) return outdated;
  const protects = protectionPolicy(settings) !== "allowed";
  if (!protects && !settings.allowed_files) return undefined;

  const files = await github.paginate(github.rest.pulls.listFiles, { ...atPull(pull), per_page: 100 });
  const { data: afterwards } = await github.rest.pulls.get(atPull(pull));
  if (afterwards.head.sha !== head.sha) return outdated;
  if (files.length >= MOST_FILES || files.length < afterwards.changed_files) {
    const reason = `cannot be judged: GitHub lists only the first ${count(files.length, "file")} of ${pullName}`;
    throw notApprovable(id, reason, "Review the changes, and approve the run by hand.");
  }
  const breach = files
    .flatMap(({ filename, previous_filename }) =>
      previous_filename ? [filename, previous_filename] : [filename],
    )
    .map(
      (path) => outsideAllowedFiles(settings, path) ?? (protects ? protectionOf(settings, path) : undefined),
    )
    .find(Boolean);
  return breach && `${pullName} changes ${quoted(breach.path)}, which ${breach.rule}. ${breach.fix}`;
}
