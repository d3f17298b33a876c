import { digText } from "../../base/json.js";
import { sameName, uniqueNames } from "../../base/words.js";
import { objectIds } from "../../git/scratch-repo.js";
import { type Branch, branchKey, recentCommits } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { flag, markdown, name, names, title, whole } from "../../schema/fields.js";
import { inCode } from "../../text/inert.js";
import { type Parsed, defineOutput } from "../declare.js";
import type { Settled, Writes } from "../plan.js";
import { replaced } from "../shared/adjustments.js";
import { protectionPolicy } from "../shared/file-rules.js";
import { usableLabels } from "../shared/labels.js";
import { permittedNames } from "../shared/names.js";
import { fromFirst } from "../shared/step-outputs.js";
import { prefixed, withoutRepeatedTitle } from "../shared/titles.js";
import { type Base, baseOf, branchName, stackedBranches, withSuffix } from "./branch-names.js";
import { type ChangeTarget, type EarlierBranch, noteSent } from "./change-target.js";
import { ciTrigger } from "./ci-trigger.js";
import { failureOutputs } from "./code-outputs.js";
import { Landing } from "./landing.js";
import { type NewBranch, clientForHead, onNamedBranch, onNewBranch, orOnTip, unbuilt } from "./new-branch.js";
import { earlierFallbackIssue } from "./notices.js";
import { type Change, prepareChange, unlessDone } from "./prepare-change.js";
import { claimName } from "./preserved-name.js";
import { propose } from "./propose-change.js";
import { findOwnPull, openedEarlier } from "./pull-request.js";
import { type PullContext, pullSettings } from "./pull-settings.js";
import { IGNORED_FIELDS, WORKFLOW_ADVICE, contradictions, transportFields } from "./settings.js";
import { findTransport, recoveryAdvice } from "./transport.js";
import { holdsUnreviewedChanges } from "./unreviewed.js";

const fields = () => ({
  title: title("The pull request's title."),
  body: markdown("What the change does, and why."),
  branch: name("The local branch that holds your commits."),
  base: name("The branch to merge into, if the settings allow a choice.", 128).optional(),
  labels: names("Labels to add.").default([]),
  draft: flag("Ignored: the settings decide.").optional(),
  stack_position: whole("Its place in a stack of pull requests, from 1.").optional(),
  stack_root: name("The branch at the bottom of that stack.").optional(),
  dependencies: names("The branches that must be merged first.").max(20).default([]),
  ...transportFields(),
});

function stackNotes({
  stack_position,
  stack_root,
  dependencies,
}: Parsed<ReturnType<typeof fields>>): string[] {
  const sentences = [
    stack_position !== undefined && `This is number ${stack_position} in a stack.`,
    stack_root !== undefined && `The stack starts from ${inCode(stack_root)}.`,
    dependencies.length > 0 && `It depends on ${dependencies.map(inCode).join(", ")}.`,
  ];
  return [sentences.filter(Boolean).join(" ")];
}

async function targetOf(
  context: PullContext,
  base: Base,
  headClient: GitHub,
  { own, head }: { own: Branch; head: Branch },
): Promise<ChangeTarget> {
  const { github, repo, run } = context;
  const earlier: EarlierBranch[] = [];
  for (const branch of new Set([own, head])) {
    const history = (await context.earlier(() => recentCommits(headClient, branch))) ?? [];
    earlier.push({ history, kind: branch === own ? "own" : "named" });
  }
  const isRunsOwn = sameName(repo, run.repo) && base.tip === undefined;
  const likelyStarts = isRunsOwn ? objectIds([run.variables.HEAD_SHA, run.sha]) : [];
  const ofEvent = isRunsOwn ? objectIds([digText(run.event.payload, "pull_request", "base", "sha")]) : [];
  return {
    github,
    branch: { repo, name: base.name },
    tip: base.tip,
    base: base.root === undefined ? undefined : { github, branch: { repo, name: base.root } },
    runCommits: [...likelyStarts, ...ofEvent],
    likelyStarts,
    earlier,
  };
}

async function planPull(
  item: Parsed<ReturnType<typeof fields>>,
  context: PullContext,
  { own, head, isOpen }: { own: Branch; head: Branch; isOpen: boolean },
): Promise<Writes | Settled> {
  const { settings, repo, github, run, files } = context;
  const base = await baseOf(context, item.base);
  const headClient = await clientForHead(context);
  const names = await findTransport(files.folder, { ...item, repos: [repo] });
  const pullTitle = prefixed(item.title, settings.title_prefix);
  const target = await targetOf(context, base, headClient, { own, head });
  const source = { names, branch: item.branch, baseCommit: item.base_commit, message: pullTitle };
  const change = await prepareChange(context, target, source, settings.allow_empty);
  if (change && "outcome" in change) return change;

  const asked = permittedNames(context, item.labels, {
    allowed: settings.allowed_labels,
    setting: "allowed-labels",
  });
  const vouched = [...settings.labels, ...(settings.allowed_labels ?? [])];
  const labels = uniqueNames([
    ...settings.labels,
    ...(await usableLabels(context, asked, { vouched, create: settings.create_if_missing })),
  ]);
  // Once the pull request exists its branch is people's to change, and is left as it is.
  const place = async (built: Change): Promise<NewBranch> =>
    isOpen
      ? { landing: new Landing(context, headClient, head, built), writes: [] }
      : head === own
        ? onNewBranch(context, headClient, head, built)
        : onNamedBranch(context, headClient, { branch: head, interim: own, base: base.name }, built);
  let placed = change && (await place(change));
  const onTip = () => prepareChange(context, { ...target, needsTip: true }, source, settings.allow_empty);
  claimName(context, head);
  return propose(context, {
    title: pullTitle,
    text: withoutRepeatedTitle(item.body, item.title, pullTitle),
    notes: stackNotes(item),
    labels,
    head,
    base: base.name,
    change,
    branchWrites:
      change && placed
        ? [orOnTip(change, placed.writes, onTip, async (moved) => (placed = await place(moved)).writes)]
        : [unbuilt(head, names.bundle ?? names.patch)],
    async followUps() {
      const isAsPushed = !isOpen || (await placed?.landing.progress()) === change?.commits.length;
      const tip = placed?.landing.tip;
      const isBelowUnreviewed = () => holdsUnreviewedChanges(context, target);
      if (head.repo === repo) {
        const isHeld = run.threat !== undefined || Boolean(change?.protectedFiles.length);
        const awaitsReview = async () => isHeld || (await (base.awaitsReview ?? isBelowUnreviewed)());
        stackedBranches(github.readCache).set(branchKey({ repo, name: item.branch }), {
          name: head.name,
          tip,
          root: base.root ?? base.name,
          awaitsReview,
        });
        noteSent(github, change?.sent ?? [], head);
      }
      return change && tip !== undefined && isAsPushed
        ? ciTrigger(context, { branch: head, head: tip }, change, base.awaitsReview ?? isBelowUnreviewed)
        : [];
    },
  });
}

export const createPullRequest = defineOutput({
  name: "create_pull_request",
  description: "Propose the commits that you made on a local branch as a pull request.",
  defaultMax: 1,
  example: {
    item: { title: "Stop retrying a 404", body: "`fetchAll` now gives up at once.", branch: "fix-retry" },
  },
  posts: true,
  creates: true,
  reviewable: true,
  permissions: (settings) => ({
    contents: "write",
    "pull-requests": "write",
    ...((settings.fallback_as_issue || protectionPolicy(settings) === "fallback-to-issue") && {
      issues: "write",
    }),
  }),
  tokenAdvice: WORKFLOW_ADVICE,
  fields,
  settings: pullSettings,
  ignoredFields: IGNORED_FIELDS,
  foreignSettings: ["allow_workflows", "normalize_closing_keywords"],
  warnings: contradictions,
  recovery: recoveryAdvice,
  outputs: {
    created_pr_number: fromFirst("The number of the first pull request opened.", ({ made }) =>
      made?.kind === "pull_request" ? made.number : undefined,
    ),
    created_pr_url: fromFirst("The address of the first pull request opened.", ({ made, url }) =>
      made?.kind === "pull_request" ? url : undefined,
    ),
    ...failureOutputs,
  },
  async plan(item, context) {
    const { settings, earlier, adjust } = context;
    const wanted = branchName(context, item.branch);
    const own = { repo: settings.head_repo ?? context.repo, name: withSuffix(context, wanted) };
    const head = settings.preserve_branch_name ? { ...own, name: wanted } : own;
    if (settings.preserve_branch_name && wanted !== item.branch)
      adjust(`The branch is named ${wanted}.`, replaced(item.branch, wanted));
    if (item.draft !== undefined && item.draft !== settings.draft)
      adjust(`draft is ${String(settings.draft)}, as the settings say.`, {
        ...replaced(`draft: ${String(item.draft)}`, `draft: ${String(settings.draft)}`),
        ownSetting: { draft: item.draft },
      });

    const opened = await earlier(() => findOwnPull(context, head));
    const final = opened ?? (await earlierFallbackIssue(context));
    if (final) claimName(context, head);
    if (final && !opened?.open) return openedEarlier(final);
    return unlessDone(opened && openedEarlier(opened), () =>
      planPull(item, context, { own, head, isOpen: opened !== undefined }),
    );
  },
});
