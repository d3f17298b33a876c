import { threadName } from "../../base/places.js";
import { uniqueNames } from "../../base/words.js";
import type { Branch } from "../../github/branches.js";
import { isAgentLogin } from "../../github/pacing.js";
import { inCode } from "../../text/inert.js";
import { marker } from "../../text/markers.js";
import { withThread } from "../fallbacks.js";
import type { PlannedWrite, Refusal, Writes } from "../plan.js";
import { replaced } from "../shared/adjustments.js";
import { protectionPolicy } from "../shared/file-rules.js";
import { closeKeyMarker } from "../shared/older.js";
import type { Change } from "./prepare-change.js";
import { fallbackIssue, protectedNotice, recoveryNotice, reportProtected } from "./notices.js";
import { pullFollowUps } from "./pull-follow-ups.js";
import { openPullWrite } from "./pull-request.js";
import type { PullContext } from "./pull-settings.js";

const NOT_PERMITTED = /not permitted to create (?:or approve )?pull requests/i;

interface Proposal {
  title: string;
  text: string;
  /** Paragraphs of ours below the text. */
  notes: string[];
  labels: string[];
  head: Branch;
  base: string;
  /** Undefined in a preview that could not build it. */
  change?: Change;
  /** The writes that put the commits on the head branch. */
  branchWrites: Writes;
  /** Further writes, for once the pull request exists. */
  followUps(): Promise<Writes>;
}

function issueInstead(
  context: PullContext,
  proposal: Proposal,
  why: string,
  isPushed: boolean,
): Promise<PlannedWrite> {
  const { settings, run, repo } = context;
  const { title, text, head, base, change } = proposal;
  const compare = `${run.serverUrl}/${repo}/compare/${encodeURI(base)}...${head.repo === repo ? "" : `${head.repo.replace("/", ":")}:`}${head.name}?expand=1`;
  const where = isPushed
    ? `The commits are on the branch ${inCode(head.name)}. [Open the pull request](${compare}).`
    : recoveryNotice(context, change?.file);
  return fallbackIssue(context, {
    title,
    text,
    labels: settings.fallback_labels ?? proposal.labels,
    assignees: settings.assignees.filter((login) => !isAgentLogin(login)),
    expiresInHours: settings.expires,
    notes: [why, where],
  });
}

async function openPull(context: PullContext, proposal: Proposal): Promise<PlannedWrite> {
  const { settings, run, repo, compose } = context;
  const { title, text, head, base, change } = proposal;
  const { trigger } = run.event;
  const fixed =
    settings.auto_close_issue && trigger?.kind === "issue" && context.texts.closes.length === 0
      ? trigger
      : undefined;
  const notice = change?.protectedFiles.length ? protectedNotice(change.protectedFiles) : undefined;
  const body = await compose(notice === undefined ? text : `${notice}\n\n${text}`, {
    form: "pull_request",
    after: [...proposal.notes, fixed && `- Fixes ${threadName(fixed, repo)}`],
    expiresInHours: settings.expires,
    markers: [
      settings.expires === undefined ? undefined : marker("expires-type", "pull-request"),
      closeKeyMarker(context),
    ],
  });
  const closes = uniqueNames([
    ...context.texts.closes,
    ...(fixed ? [threadName(fixed)] : []),
    ...(change?.closes ?? []),
  ]);
  const labels = [...proposal.labels, ...(run.threat ? ["agentic-threat-detected"] : [])];
  const caution =
    notice ?? (run.threat && "Threat detection did not clear this change. Review it with care.");
  return {
    ...openPullWrite(context, { head, base, title, body, draft: settings.draft, closes }),
    followUps: withThread(async (pull) => [
      ...(await pullFollowUps(context, pull, labels, caution)),
      ...(await proposal.followUps()),
    ]),
  };
}

/** The branch, then the pull request; or, where a rule or GitHub stops either, an issue that keeps the change. */
export async function propose(context: PullContext, proposal: Proposal): Promise<Writes> {
  const { settings, adjust } = context;
  const breaches = proposal.change?.protectedFiles ?? [];
  const byRule = breaches.length > 0 && protectionPolicy(settings) === "fallback-to-issue";
  reportProtected(
    context,
    breaches,
    byRule ? "an issue is opened in place of the pull request" : "the pull request asks for a careful review",
  );
  const second = byRule
    ? await issueInstead(context, proposal, protectedNotice(breaches), true)
    : await openPull(context, proposal);

  const plan = async ({ problem, write }: Refusal) => {
    const isPushed = write === second;
    if (isPushed && byRule) return undefined;
    if (!settings.fallback_as_issue && !byRule && !NOT_PERMITTED.test(problem.message)) return undefined;
    const fix = NOT_PERMITTED.test(problem.message)
      ? "Let Actions create pull requests, in the repository's settings."
      : problem.suggestion;
    adjust(
      `An issue is opened in place of the pull request. ${problem.message} ${fix}`,
      replaced("a pull request", "an issue"),
    );
    const why = `This was to be a pull request, but GitHub refused ${isPushed ? "it" : "its branch"}. The run's summary says why.`;
    return [
      await issueInstead(
        context,
        proposal,
        byRule ? `${protectedNotice(breaches)}\n\n${why}` : why,
        isPushed,
      ),
    ];
  };
  const preview = settings.fallback_as_issue ? { action: "open an issue that holds the change" } : undefined;
  return [{ writes: [...proposal.branchWrites, second], ifRefused: { plan, preview } }];
}
