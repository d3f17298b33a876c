import { type Thread, threadName, threadUrl } from "../../base/places.js";
import { sameName } from "../../base/words.js";
import { isFailure } from "../../github/failure.js";
import { isAgentLogin } from "../../github/pacing.js";
import { atPull, getPullRequest } from "../../github/repositories.js";
import { addLabelsWrite } from "../labels/label-writes.js";
import { assignWrite } from "../people/assign-write.js";
import { instead, optional } from "../fallbacks.js";
import type { PlanContext, TargetContext } from "../context.js";
import type { PlannedWrite, Writes } from "../plan.js";
import { closePullWrite } from "../pulls/close-pull-request.js";
import { AGENT_TOKEN, assignAgent } from "../shared/agent.js";
import { noteOnSuperseded, supersededBy } from "../shared/older.js";
import { requestReviews, teamName } from "../shared/reviewers.js";
import { statusNote } from "../shared/status-note.js";
import type { PullContext } from "./pull-settings.js";
import { ownPulls } from "./pull-request.js";

const aimedAt = (context: PlanContext, target: Thread): TargetContext<object> => ({
  ...context,
  settings: {},
  target,
  targetIsImplied: false,
  targetIsFree: false,
  requiredLabels: [],
});

export function labelWrites(context: PlanContext, pull: Thread, labels: readonly string[]): Writes {
  return labels.length === 0
    ? []
    : [
        optional({
          ...addLabelsWrite(
            aimedAt(context, pull),
            labels.map((name) => ({ name })),
          ),
          leaves: undefined,
        }),
      ];
}

/** GitHub lets nobody request changes on their own pull request, and then the review is a comment. */
async function holdForReview(
  { github, compose, run }: PlanContext,
  pull: Thread,
  text: string,
): Promise<PlannedWrite> {
  const body = await compose(text, { form: "bare", part: "review" });
  const review = (event: "REQUEST_CHANGES" | "COMMENT"): PlannedWrite => ({
    action: `ask for a careful review of ${threadName(pull, run.repo)}`,
    shows: { event, body: body.text },
    async perform() {
      await github.rest.pulls.createReview({ ...atPull(pull), event, body: body.text });
    },
    async once() {
      const [viewer, reviews] = [
        await github.viewer(),
        await github.paginate(github.rest.pulls.listReviews, { ...atPull(pull), per_page: 100 }),
      ];
      return reviews.some((posted) => sameName(posted.user?.login ?? "", viewer) && body.isIn(posted.body))
        ? {}
        : undefined;
    },
  });
  return {
    ...review("REQUEST_CHANGES"),
    ifRefused: instead((failure) => (isFailure(failure, "rejected") ? [review("COMMENT")] : undefined)),
  };
}

function autoMerge({ github, settings, run }: PullContext, pull: Thread): PlannedWrite {
  const method = typeof settings.auto_merge === "string" ? settings.auto_merge : "squash";
  return {
    action: `turn on auto-merge for ${threadName(pull, run.repo)}`,
    shows: { method },
    perform: () =>
      github.mutate("enablePullRequestAutoMerge", {
        pullRequestId: pull.nodeId,
        mergeMethod: method.toUpperCase(),
      }),
    once: async () => ((await getPullRequest(github, pull)).auto_merge ? {} : undefined),
  };
}

async function closeOlder(context: PullContext, pull: Thread): Promise<Writes> {
  const open = await context.check("which older pull requests would be closed", () =>
    ownPulls(context, { state: "open" }),
  );
  const writes: Writes = [];
  for (const thread of supersededBy(context, pull, open ?? [])) {
    const text = `Superseded by ${threadName(pull, context.repo)}.`;
    writes.push(await noteOnSuperseded(context, thread, text), closePullWrite(context, thread));
  }
  return writes;
}

export function announcePull(context: PlanContext, pull: Thread): Promise<Writes> {
  const template =
    context.texts.messages.pull_request_created ?? "Opened pull request [#{item_number}]({item_url}).";
  return statusNote(context, template, {
    item_number: String(pull.placeholder ?? pull.number),
    item_url: threadUrl(context.run.serverUrl, pull),
  });
}

/** What follows the opening of a pull request. `caution` is why a person must look at it first, if one must. */
export async function pullFollowUps(
  context: PullContext,
  pull: Thread,
  labels: string[],
  caution: string | undefined,
): Promise<Writes> {
  const { settings, run, repo, adjust, clients } = context;
  const people = settings.assignees.filter((login) => !isAgentLogin(login));
  const agent = people.length < settings.assignees.length;
  if (caution !== undefined && settings.auto_merge)
    adjust("Auto-merge stays off, since the change awaits a review.");
  if (run.threat && (agent || settings.close_older_pull_requests)) {
    adjust("No agent is assigned and no older pull request closed, because threat detection gave a warning.");
  }
  const writes = [
    ...(caution === undefined ? [] : [await holdForReview(context, pull, caution)]),
    ...labelWrites(context, pull, labels),
    ...(await requestReviews(context, pull, [
      ...settings.reviewers,
      ...settings.team_reviewers.map((slug) => teamName(repo, slug)),
    ])),
    ...(people.length > 0 ? [assignWrite(aimedAt(context, pull), people)] : []),
    ...(agent && !run.threat ? [assignAgent(context, await clients.forVariable(AGENT_TOKEN), pull)] : []),
    ...(settings.auto_merge && caution === undefined ? [autoMerge(context, pull)] : []),
    ...(settings.close_older_pull_requests && !run.threat ? await closeOlder(context, pull) : []),
    ...(await announcePull(context, pull)),
  ];
  return writes.map(optional);
}
