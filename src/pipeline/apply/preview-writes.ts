import { isoTime } from "../../base/clock.js";
import { type Thread, threadUrl } from "../../base/places.js";
import type { GitHub } from "../../github/client.js";
import { type ThreadState, newIssues } from "../../github/issues.js";
import { assumeState, getThread } from "../../github/threads.js";
import type { PlannedWrite, Writes } from "../../outputs/plan.js";
import { type Task, checker, tokenOf } from "../plan/plan-item.js";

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

/** Records the writes as they would be made, and lets later items see their effects. It performs none. */
export async function preview(task: Task, writes: Writes, own = true): Promise<void> {
  const { result, behaviour } = task.item;
  const github = await task.clients.for(tokenOf(task));
  for (const write of writes) {
    if ("writes" in write) {
      await preview(task, write.writes, own);
      if (write.otherwise !== undefined)
        result.steps.push({
          action: write.otherwise,
          state: "planned",
          shows: {},
          before: {},
          onlyOnFailure: true,
        });
      await preview(task, (await write.afterwards?.()) ?? [], false);
      continue;
    }
    const foreseen = await write.foresee?.();
    if (foreseen) {
      await preview(task, foreseen, own);
      continue;
    }
    const { action, shows = {}, before, otherwise, makes } = write;
    const { target } = result;
    const read = target && (() => getThread(github, target, behaviour.kinds.includes("discussion")));
    const state =
      read &&
      (typeof before === "function" || write.leaves) &&
      (await checker(task)("the target's present state", read));
    result.steps.push({
      action,
      state: "planned",
      shows,
      before: (typeof before === "function" ? state && before(state) : before) || {},
    });
    if (otherwise)
      result.steps.push({
        action: otherwise.action,
        state: "planned",
        shows: otherwise.shows ?? {},
        before: {},
        onlyOnFailure: true,
      });
    if (state && write.leaves) assumeState(github, { ...state, ...write.leaves(state) });
    write.assume?.();
    if (!makes) continue;
    const made = assumeMade(task, github, makes, own);
    if (own) result.receipt.made = made;
    await preview(task, (await write.followUps?.(made)) ?? [], false);
  }
}
