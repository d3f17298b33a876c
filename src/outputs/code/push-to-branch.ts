import { digText } from "../../base/json.js";
import { threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { sameName, shorten } from "../../base/words.js";
import { objectIds } from "../../git/scratch-repo.js";
import { type Branch, recentCommits } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { flag, markdown, name } from "../../schema/fields.js";
import { type Parsed, defineTargetedOutput } from "../declare.js";
import { withThread } from "../fallbacks.js";
import type { TargetContext } from "../context.js";
import type { PlannedWrite, Refusal, Settled, Writes } from "../plan.js";
import { replaced } from "../shared/adjustments.js";
import { protectionPolicy } from "../shared/file-rules.js";
import { statusNote } from "../shared/status-note.js";
import { fromFirst } from "../shared/step-outputs.js";
import { failureOutputs } from "./code-outputs.js";
import { withSuffix } from "./branch-names.js";
import { type ChangeTarget, type EarlierBranch, noteSent } from "./change-target.js";
import { ciTrigger } from "./ci-trigger.js";
import { Landing, hasMoved } from "./landing.js";
import { clientForHead, onNewBranch, orOnTip, unbuilt } from "./new-branch.js";
import { fallbackIssue, protectedNotice, recoveryNotice, reportProtected } from "./notices.js";
import { type Change, prepareChange, unlessDone } from "./prepare-change.js";
import { announcePull, labelWrites } from "./pull-follow-ups.js";
import { findOwnPull, openPullWrite, openedEarlier } from "./pull-request.js";
import { type Destination, destinationOf } from "./push-destination.js";
import {
  IGNORED_FIELDS,
  WORKFLOW_ADVICE,
  changeSettings,
  contradictions,
  transportFields,
} from "./settings.js";
import { findTransport, recoveryAdvice } from "./transport.js";
import { holdsUnreviewedChanges } from "./unreviewed.js";

const settings = () => ({
  fallback_as_pull_request: flag("When the branch has moved, open a pull request into it instead.").default(
    true,
  ),
  ignore_missing_branch_failure: flag(
    "Skip the item, rather than fail, when the branch was deleted.",
  ).default(false),
  check_branch_protection: flag(
    "Refuse a protected branch. `false` leaves it to the branch's own rules.",
  ).default(true),
  ...changeSettings(),
});

type Context = TargetContext<Parsed<ReturnType<typeof settings>>>;

interface Push {
  github: GitHub;
  destination: Destination;
  change: Change;
  /** The agent's account of the change. */
  text: string;
  /** Builds the change again, for a target of which more is known. */
  rebuild: (known: Partial<ChangeTarget>) => Promise<Change | Settled | undefined>;
}

const PURPOSES = ["fallback", "review"] as const;

const sideBranch = (context: Context, { repo, name: branch }: Branch, purpose: string): Branch => ({
  repo,
  name: withSuffix(context, `${branch}-${purpose}`),
});

/** The change as a pull request into the branch that it was meant for. */
async function divert(
  context: Context,
  { github, destination, change, text, rebuild }: Push,
  purpose: (typeof PURPOSES)[number],
): Promise<Writes> {
  const { branch, title } = destination;
  const there = { ...context, repo: branch.repo, github };
  const head = sideBranch(context, branch, purpose);
  const opened = await context.earlier(() => findOwnPull(there, head));
  const notice = change.protectedFiles.length > 0 ? `${protectedNotice(change.protectedFiles)}\n\n` : "";
  const why = purpose === "review" ? "it needs a review first" : "that branch had moved on";
  const body = await context.compose(notice + text, {
    form: "pull_request",
    after: [`This was meant for the branch of ${threadName(context.target, branch.repo)}, but ${why}.`],
  });
  const pull = {
    head,
    base: branch.name,
    title: shorten(`[${purpose}] ${title}`, 256),
    body,
    draft: false,
    closes: change.closes,
  };
  const open: PlannedWrite = {
    ...openPullWrite(there, pull),
    followUps: withThread(async (made) => [
      ...labelWrites(there, made, purpose === "review" ? ["needs-review"] : []),
      ...(await announcePull(context, made)),
    ]),
  };
  const writesOf = (built: Change) => onNewBranch(context, github, head, built).writes;
  const onTip = () => rebuild({ needsTip: true });
  return opened ? [open] : [orOnTip(change, writesOf(change), onTip, writesOf), open];
}

async function pushDirectly(context: Context, push: Push): Promise<Writes> {
  const { github, destination, change } = push;
  const { branch, tip } = destination;
  const landing = new Landing(context, github, branch, change);
  const instead = async (rest = push) => {
    context.adjust(
      `${branch.name} has commits that the change does not build on, so a pull request into it is opened instead.`,
      replaced("a push", "a pull request"),
    );
    return divert(context, rest, "fallback");
  };
  const landed = (await context.earlier(() => landing.progress())) ?? 0;
  if (landed < change.commits.length && (tip !== landing.head || change.isCaughtUp)) {
    if (context.settings.fallback_as_pull_request) return instead();
    const [cause, fix] = [
      "it has commits that the change does not build on",
      "Run the agent again, or set fallback-as-pull-request: true.",
    ];
    throw failed({
      action: `push to ${branch.name}`,
      entity: threadName(context.target),
      cause,
      fix,
      code: "ERR_PATCH",
    });
  }
  const followUps = async () => {
    const sha = landing.tip;
    const values = {
      commit_sha: sha,
      short_sha: sha.slice(0, 7),
      commit_url: `${context.run.serverUrl}/${branch.repo}/commit/${sha}`,
    };
    const note = await statusNote(
      context,
      context.texts.messages.commit_pushed ?? "Pushed [`{short_sha}`]({commit_url}).",
      values,
    );
    noteSent(github, change.sent, branch);
    const isUnreviewed = () => holdsUnreviewedChanges(context, { github, branch });
    return [...(await ciTrigger(context, { branch, head: sha }, change, isUnreviewed)), ...note];
  };
  context.show(`add the change to ${branch.name}`, {
    branch: branch.name,
    "would close": change.closes.join(", ") || undefined,
    ...change.shows,
  });
  const plan = async ({ problem: { message } }: Refusal) => {
    if (!hasMoved(message) || !context.settings.fallback_as_pull_request) return undefined;
    if (landing.head === change.start) return instead();
    // The first commits have landed, and must not be proposed again.
    const history = await recentCommits(github, branch);
    const known = { tip: history[0]?.id, earlier: [{ history, kind: "target" as const }] };
    const rest = await push.rebuild(known);
    if (!rest || "outcome" in rest) return undefined;
    return instead({ ...push, change: rest, rebuild: (more) => push.rebuild({ ...known, ...more }) });
  };
  return [{ writes: landing.commits(), ifRefused: { plan }, followUps }];
}

function commitsOfEvent({
  run,
  github,
  target,
}: Context): Pick<ChangeTarget, "runCommits" | "likelyStarts" | "pull"> {
  const { trigger, payload } = run.event;
  const ofPull = (side: string) => digText(payload, "pull_request", side, "sha");
  const likelyStarts = objectIds([run.variables.HEAD_SHA, ofPull("head")]);
  const runCommits = sameName(target.repo, run.repo)
    ? objectIds([...likelyStarts, run.sha, ofPull("base")])
    : [];
  const isAboutIt = trigger?.number === target.number && sameName(trigger.repo, target.repo);
  return { runCommits, likelyStarts, pull: { github, thread: target, commits: isAboutIt ? runCommits : [] } };
}

async function earlierBranches(context: Context, github: GitHub, branch: Branch): Promise<EarlierBranch[]> {
  const found: EarlierBranch[] = [];
  for (const own of [branch, ...PURPOSES.map((purpose) => sideBranch(context, branch, purpose))]) {
    const history = await context.earlier(() => recentCommits(github, own));
    if (history) found.push({ history, kind: own === branch ? "target" : "own" });
  }
  return found;
}

/** The pull request that an earlier attempt opened in place of the push. */
async function divertedEarlier(context: Context, github: GitHub, branch: Branch) {
  for (const purpose of PURPOSES) {
    const there = { ...context, repo: branch.repo, github };
    const pull = await context.earlier(() => findOwnPull(there, sideBranch(context, branch, purpose)));
    if (pull) return { pull, purpose };
  }
  return undefined;
}

async function issueInstead(context: Context, { destination, change, text }: Push): Promise<Writes> {
  const breaches = change.protectedFiles;
  reportProtected(context, breaches, "nothing is pushed, and an issue is opened");
  const notes = [
    `This was meant for ${threadName(context.target, context.repo)}.`,
    protectedNotice(breaches),
    recoveryNotice(context, change.file),
  ];
  const title = shorten(`[gh-aw] Protected Files: ${destination.title}`, 256);
  return [await fallbackIssue(context, { title, text, labels: [], notes })];
}

function planPush(context: Context, push: Push): Promise<Writes> {
  const { settings, run, adjust } = context;
  if (push.change.hasLanded) return pushDirectly(context, push);
  const breaches = push.change.protectedFiles;
  if (breaches.length > 0 && protectionPolicy(settings) === "fallback-to-issue")
    return issueInstead(context, push);
  reportProtected(context, breaches, "the change becomes a pull request into the branch");
  if (run.threat)
    adjust(
      "The change becomes a pull request into the branch, because threat detection gave a warning.",
      replaced("a push", "a pull request"),
    );
  return breaches.length > 0 || run.threat ? divert(context, push, "review") : pushDirectly(context, push);
}

export const pushToPullRequestBranch = defineTargetedOutput({
  name: "push_to_pull_request_branch",
  description: "Add the commits that you made to a pull request's branch.",
  defaultMax: 1,
  example: { item: { message: "Fix the failing test.", branch: "topic" } },
  target: {
    field: "pull_request_number",
    kinds: ["pull_request"],
    filterAliases: { labels: "labels", titlePrefix: "title_prefix" },
  },
  reviewable: true,
  permissions: (written) => ({
    contents: "write",
    "pull-requests": "write",
    ...(protectionPolicy(written) === "fallback-to-issue" && { issues: "write" }),
  }),
  fields: () => ({
    message: markdown("What the change does. It is not the commit message."),
    branch: name("The local branch that holds your commits.").optional(),
    ...transportFields(),
  }),
  settings,
  tokenAdvice: WORKFLOW_ADVICE,
  ignoredFields: IGNORED_FIELDS,
  foreignSettings: ["allow_workflows", "base_branch"],
  warnings: contradictions,
  recovery: recoveryAdvice,
  outputs: {
    ...failureOutputs,
    push_commit_sha: fromFirst("The last commit of the first push.", ({ values, made }) =>
      made ? undefined : values?.sha,
    ),
    push_commit_url: fromFirst("The address of that commit.", ({ values, made }) =>
      made ? undefined : values?.commitUrl,
    ),
  },
  async plan(item, context) {
    const { repo, run, check, files } = context;
    const names = await findTransport(files.folder, { ...item, repos: [repo] });
    const headClient = await clientForHead(context);
    const destination = await check("the pull request's branch, and that it may be pushed to", () =>
      destinationOf(context, headClient),
    );
    if (destination && "outcome" in destination) return destination;
    const branch = destination?.branch ?? {
      repo,
      name: digText(run.event.payload, "pull_request", "head", "ref") ?? item.branch ?? "its branch",
    };
    const github = sameName(branch.repo, repo) ? context.github : headClient;
    const diverted = await divertedEarlier(context, github, branch);
    if (diverted && !diverted.pull.open) return openedEarlier(diverted.pull);
    const baseName = destination?.base.name ?? digText(run.event.payload, "pull_request", "base", "ref");
    const target = {
      github,
      branch,
      tip: destination?.tip,
      base: baseName === undefined ? undefined : { github: context.github, branch: { repo, name: baseName } },
      ...commitsOfEvent(context),
      earlier: await earlierBranches(context, github, branch),
    };
    return unlessDone(diverted && openedEarlier(diverted.pull), async () => {
      const source = { names, branch: item.branch, baseCommit: item.base_commit, message: item.message };
      const change = await prepareChange(context, target, source);
      if (change && "outcome" in change) return change;
      if (!change || !destination)
        return [{ ...unbuilt(branch, names.bundle ?? names.patch), ...(change && { shows: change.shows }) }];
      const rebuild: Push["rebuild"] = (known) => prepareChange(context, { ...target, ...known }, source);
      const push = { github, destination, change, text: item.message, rebuild };
      return diverted ? divert(context, push, diverted.purpose) : planPush(context, push);
    });
  },
});
