import { type Thread, threadName, threadUrl } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import { isFailure } from "../../github/failure.js";
import {
  type ThreadState,
  atIssue,
  getIssue,
  issueIds,
  ownOpenIssues,
  newIssues,
} from "../../github/issues.js";
import { endsWithMarker, marker } from "../../text/markers.js";
import { optional, withNotice, withThread } from "../fallbacks.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite, Writes } from "../plan.js";
import { removed } from "../shared/adjustments.js";
import { AGENT_TOKEN, AGENT_TOKEN_ADVICE, assignAgent } from "../shared/agent.js";
import { closeIssueWrite } from "../shared/close-issue.js";
import { postComment } from "../shared/comment.js";
import { currentFindings } from "../shared/findings.js";
import { createIssueWrite } from "../shared/new-issue.js";
import { isInSeries, noteOnSuperseded, supersededBy } from "../shared/older.js";
import { commentWithFinding } from "../shared/repeats.js";
import { statusNote } from "../shared/status-note.js";
import { countSubIssues, linkSubIssue, parentOf } from "../shared/sub-issues.js";
import { prefixed } from "../shared/titles.js";
import type { IssueContext } from "./issue-settings.js";

const GROUP_SIZE = 64;

async function underParent(context: IssueContext, parent: Thread, made: Thread): Promise<Writes> {
  if (!sameName(parent.repo, made.repo)) {
    context.adjust(
      `Not linked as a sub-issue: ${threadName(parent)} is in another repository.`,
      removed([threadName(parent)]),
    );
    return [];
  }
  const text = `${threadName(made, made.repo)} belongs under this issue.`;
  const notice = await postComment(context, { thread: parent }, text, { part: "parent" });
  return [withNotice(linkSubIssue(context, parent, made), notice)];
}

async function intoGroup(context: IssueContext, made: Thread): Promise<Writes> {
  const { github, repo, run, settings, check, earlier, compose } = context;
  if (await earlier(() => parentOf(github, made))) return [];
  const groupMarker = marker("group", run.workflow.name);
  const open =
    (await check("whether the group's issue exists", () => ownOpenIssues(github, repo))) ??
    newIssues(github.readCache);
  for (const group of open.filter(
    (issue) => sameName(issue.repo, repo) && endsWithMarker(issue.body, groupMarker),
  )) {
    const size = await check("that the group has room", () => countSubIssues(github, group));
    if ((size ?? 0) < GROUP_SIZE) return [linkSubIssue(context, group, made)];
  }
  const body = await compose("This issue gathers the issues that the workflow files.", {
    form: "issue",
    part: "group",
    expiresInHours: settings.expires && settings.expires + 24,
    markers: [groupMarker],
  });
  const title = prefixed(`${run.workflow.name} - Issue Group`, settings.title_prefix);
  return [
    {
      ...createIssueWrite(context, { title, body, labels: settings.labels }),
      action: "create the group's issue",
      followUps: withThread((group) => [optional(linkSubIssue(context, group, made))]),
    },
  ];
}

function blockedBy({ github, run }: IssueContext, made: Thread, blocker: Thread): PlannedWrite {
  return {
    action: `mark ${threadName(made, run.repo)} as blocked by ${threadName(blocker, run.repo)}`,
    async perform() {
      await github.rest.issues.addBlockedByDependency({
        ...atIssue(made),
        issue_id: (await issueIds(github, blocker)).id,
      });
    },
    async once() {
      const { id } = await issueIds(github, blocker);
      const blockers = await github.paginate(github.rest.issues.listDependenciesBlockedBy, {
        ...atIssue(made),
        per_page: 100,
      });
      return blockers.some((issue) => issue.id === id) ? {} : undefined;
    },
  };
}

type ClosingContext = PlanContext<{ close_older_key?: string; group_by_day?: boolean }>;

/** Under group-by-day, a finding that this run repeats may be a comment on an older issue. */
async function withoutCurrentFindings(
  context: ClosingContext,
  issues: ThreadState[],
): Promise<ThreadState[]> {
  const findings = currentFindings(context);
  if (!context.settings.group_by_day || findings.length === 0) return issues;
  const rest: ThreadState[] = [];
  for (const thread of issues.filter(
    ({ body }) => isInSeries(context, body) && !context.identity.isFromThisRun(body),
  )) {
    if (!(await commentWithFinding(context, { thread }, findings))) rest.push(thread);
  }
  return rest;
}

export async function closeOlderIssues(context: ClosingContext, made: Thread): Promise<Writes> {
  const { github, repo, check } = context;
  const open = await check("which older issues would be closed", () => ownOpenIssues(github, repo));
  const writes: Writes = [];
  for (const thread of supersededBy(context, made, await withoutCurrentFindings(context, open ?? []))) {
    const text = `Superseded by ${threadName(made, repo)}.`;
    writes.push(await noteOnSuperseded(context, thread, text));
    const close = closeIssueWrite(context, thread, { reason: "not_planned" });
    writes.push({
      ...close,
      // The listing may be behind a person who has just closed it.
      async perform() {
        if ((await getIssue(github, thread)).open) await close.perform();
      },
    });
  }
  return writes;
}

async function startAgent(context: IssueContext, made: Thread): Promise<PlannedWrite> {
  const write = assignAgent(context, await context.clients.forVariable(AGENT_TOKEN), made);
  return {
    ...write,
    async perform() {
      try {
        await write.perform();
      } catch (error) {
        if (!isFailure(error, "permission")) throw error;
        // The usual advice, to grant issues: write, would not help.
        throw failed({
          action: write.action,
          entity: threadName(made),
          cause: error.message,
          fix: AGENT_TOKEN_ADVICE,
          code: "ERR_PERMISSION",
        });
      }
    },
  };
}

interface Wanted {
  parent?: Thread;
  blockers: Thread[];
  setFields?: (issue: Thread) => PlannedWrite;
  agent: boolean;
}

/** What follows the creation of an issue. Only the fields are part of what the agent asked to be true of it. */
export async function followUps(context: IssueContext, made: Thread, wanted: Wanted): Promise<Writes> {
  const { settings, run, texts } = context;
  const { parent, blockers, setFields, agent } = wanted;
  const placing = parent
    ? underParent(context, parent, made)
    : settings.group
      ? intoGroup(context, made)
      : [];
  const extras = [
    ...(await placing),
    ...blockers.map((blocker) => blockedBy(context, made, blocker)),
    ...(agent && !run.threat ? [await startAgent(context, made)] : []),
    ...(settings.close_older_issues && !run.threat ? await closeOlderIssues(context, made) : []),
    ...(await statusNote(
      context,
      texts.messages.issue_created ?? "Opened issue [#{item_number}]({item_url}).",
      {
        item_number: String(made.placeholder ?? made.number),
        item_url: threadUrl(run.serverUrl, made),
      },
    )),
  ];
  if (run.threat && (agent || settings.close_older_issues)) {
    context.adjust(
      "No agent is assigned and no older issue closed, because threat detection gave a warning.",
    );
  }
  return [...(setFields ? [setFields(made)] : []), ...extras.map(optional)];
}
