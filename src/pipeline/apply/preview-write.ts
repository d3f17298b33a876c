import { isoTime } from "../../base/clock.js";
import { type Thread, threadUrl } from "../../base/places.js";
import type { GitHub } from "../../github/client.js";
import { type ThreadState, newIssues } from "../../github/issues.js";
import { assumeState, getThread } from "../../github/threads.js";
import type { PlannedWrite } from "../../outputs/plan.js";
import { addStep } from "../item-result.js";
import { type Task, checker, tokenOf } from "../task.js";

function assumeMade(
  { pipeline, item }: Task,
  github: GitHub,
  makes: NonNullable<PlannedWrite["makes"]>,
  own: boolean,
): Thread {
  const { index, temporaryId, steps } = item.result;
  const placeholder = own ? (temporaryId ?? "new") : "new-parent";
  // Negative, so that it is unique in the run and can never be a real number.
  const thread = { repo: makes.repo, kind: makes.kind, number: -(index * 1000 + steps.length), placeholder };
  const blank = {
    title: "",
    body: "",
    open: true,
    author: "",
    labels: [],
    assignees: [],
    createdAt: isoTime(pipeline.clock.now()),
  };
  const state: ThreadState = {
    ...blank,
    ...makes.state,
    ...thread,
    url: threadUrl(pipeline.run.serverUrl, thread),
  };
  assumeState(github, state);
  if (makes.kind === "issue") newIssues(github.readCache).push(state);
  return thread;
}

/** Records a write as it would be made, and lets later items see its effect. Gives the thread that it would make. */
export async function previewWrite(
  task: Task,
  write: PlannedWrite,
  own: boolean,
): Promise<Thread | undefined> {
  const { result, behaviour } = task.item;
  const github = await task.clients.for(tokenOf(task));
  const { makes } = write;
  const before = (await write.readBefore?.()) ?? write.before;
  const { target } = result;
  const read = target && (() => getThread(github, target, behaviour.kinds.includes("discussion")));
  const state =
    read &&
    (typeof before === "function" || write.leaves) &&
    (await checker(task)("the target's present state", read));
  addStep(result, write, { before: (typeof before === "function" ? state && before(state) : before) || {} });
  if (state && write.leaves) assumeState(github, { ...state, ...write.leaves(state) });
  write.assume?.();
  const made = makes && assumeMade(task, github, makes, own);
  if (made && own) result.receipt.made = made;
  return made;
}
