import { sameName, uniqueNames } from "../../base/words.js";
import { type Branch, recentCommits } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { flag, markdown, name, names, title, whole } from "../../schema/fields.js";
import { inCode } from "../../text/inert.js";
import { type Parsed, defineOutput } from "../declare.js";
import { protectionPolicy } from "../shared/file-rules.js";
import { usableLabels } from "../shared/labels.js";
import { permittedNames } from "../shared/names.js";
import { fromFirst } from "../shared/step-outputs.js";
import { prefixed, withoutRepeatedTitle } from "../shared/titles.js";
import { type Base, baseOf, branchName, stackedBranches, withSuffix } from "./branch-names.js";
import type { Ground } from "./build-change.js";
import { ciTrigger } from "./ci-trigger.js";
import { failureOutputs } from "./code-outputs.js";
import { Landing } from "./landing.js";
import { clientForHead, onNamedBranch, onNewBranch, unbuilt } from "./new-branch.js";
import { earlierFallbackIssue } from "./notices.js";
import { prepareChange } from "./prepare-change.js";
import { propose } from "./propose-change.js";
import { findOwnPull, receiptOfThread } from "./pull-request.js";
import { type PullContext, pullSettings } from "./pull-settings.js";
import { IGNORED_FIELDS, WORKFLOW_ADVICE, contradictions, transportFields } from "./settings.js";
import { findTransport, recoveryAdvice } from "./transport.js";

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

async function groundOf(
  context: PullContext,
  base: Base,
  headClient: GitHub,
  own: Branch[],
): Promise<Ground> {
  const { github, repo, run, earlier } = context;
  const histories = [];
  for (const branch of own) histories.push((await earlier(() => recentCommits(headClient, branch))) ?? []);
  const guesses = sameName(repo, run.repo) && base.tip === undefined ? [run.variables.HEAD_SHA, run.sha] : [];
  return {
    github,
    branch: { repo, name: base.name },
    tip: base.tip,
    guesses,
    pushed: histories.flat(),
    startedAt: histories[0]?.[0]?.id,
  };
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
    const { settings, repo, github, folder, earlier, adjust } = context;
    const base = await baseOf(context, item.base);
    const wanted = branchName(context, item.branch);
    const suffixed = { repo: settings.head_repo ?? repo, name: withSuffix(context, wanted) };
    const head = settings.preserve_branch_name ? { ...suffixed, name: wanted } : suffixed;
    if (settings.preserve_branch_name && wanted !== item.branch) adjust(`The branch is named ${wanted}.`);
    if (item.draft !== undefined && item.draft !== settings.draft)
      adjust(`draft is ${String(settings.draft)}, as the settings say.`);

    const opened = await earlier(() => findOwnPull(context, head));
    const final = opened ?? (await earlierFallbackIssue(context));
    if (final && !opened?.open)
      return {
        outcome: "already-applied",
        reason: `An earlier attempt opened ${final.url}.`,
        receipt: receiptOfThread(final),
      };

    const headClient = await clientForHead(context);
    const transport = await findTransport(folder, { ...item, repos: [repo] });
    const pullTitle = prefixed(item.title, settings.title_prefix);
    const ground = await groundOf(context, base, headClient, [...new Set([suffixed, head])]);
    const source = {
      names: transport,
      branch: item.branch,
      baseCommit: item.base_commit,
      message: pullTitle,
    };
    const change = await prepareChange(context, ground, source, settings.allow_empty);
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
    const placed = !change
      ? undefined
      : opened
        ? { landing: new Landing(context, headClient, head, change), writes: [] }
        : head === suffixed
          ? onNewBranch(context, headClient, head, change)
          : await onNamedBranch(
              context,
              headClient,
              { branch: head, interim: suffixed, base: base.name },
              change,
            );
    return propose(context, {
      title: pullTitle,
      text: withoutRepeatedTitle(item.body, item.title, pullTitle),
      notes: stackNotes(item),
      labels,
      head,
      base: base.name,
      names: transport,
      change,
      branchWrites: placed?.writes ?? [unbuilt(head, transport.bundle ?? transport.patch)],
      async afterwards() {
        const isAsPushed = !opened || (await placed?.landing.progress()) === change?.commits.length;
        const tip = placed?.landing.tip;
        if (head.repo === repo)
          stackedBranches(github.memory).set(`${repo.toLowerCase()} ${item.branch}`, {
            name: head.name,
            tip,
          });
        return change && tip !== undefined && isAsPushed
          ? ciTrigger(context, { branch: head, head: tip }, change)
          : [];
      },
    });
  },
});
