import { threadName } from "../../base/places.js";
import { quoted } from "../../base/words.js";
import { commentAddress, getComment, ownComments, updateComment } from "../../github/comments.js";
import { name, plain } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import { confined, holdsMemory, memoryBlock, memoryIn } from "../../text/memory-comment.js";
import { defineTargetedOutput } from "../declare.js";
import type { TargetContext } from "../context.js";
import type { Plan, PlannedWrite } from "../plan.js";
import { postComment } from "../shared/comment.js";
import { writeToTarget } from "../shared/permissions.js";
import { type OwnPost, postedInThisRun, remembered } from "../shared/run-comments.js";
import { DEFAULT_MEMORY, gatherMemories } from "./memory-files.js";

const memoryId = (description: string) =>
  mark(name(description, 128).regex(/^[\w-]+$/), {
    expects: "up to 128 letters, digits, dashes and underscores",
  });

/** The first comment of ours that holds the memory, as earlier items of this run have left it. */
async function storedMemory(
  { github, target, check }: TargetContext,
  id: string,
): Promise<OwnPost | undefined> {
  const place = { thread: target };
  const listed = await check("whether the memory's comment exists", () => ownComments(github, place));
  const posted = postedInThisRun(github, place);
  const first = [...(listed ?? []), ...posted].find(({ body }) => holdsMemory(body, id));
  return posted.find((post) => post.url === first?.url && holdsMemory(post.body, id)) ?? first;
}

async function overwrite(context: TargetContext, stored: OwnPost, id: string, block: string): Promise<Plan> {
  const { github, target, run, texts } = context;
  const memory = `the memory ${quoted(id)} on ${threadName(target, run.repo)}`;
  const receipt = { id: stored.id, url: stored.url };
  // An edit keeps the keys of the last few runs, so a late re-run does not bring back an old memory.
  const edit = texts.composeEdit(block, "replace", { form: "memory" });
  if (edit.isIn(stored.body))
    return { outcome: "already-applied", reason: `An earlier attempt stored ${memory}.`, receipt };
  const body = await edit.applyTo(stored.body);
  if (memoryIn(body, id) === memoryIn(stored.body, id))
    return { outcome: "skipped", reason: `Nothing has changed in ${memory}.`, receipt };
  const address = commentAddress(target.repo, stored.id);
  const write: PlannedWrite = {
    action: `update ${memory}`,
    before: { body: stored.body },
    shows: { body },
    async perform() {
      await updateComment(github, address, body);
      return receipt;
    },
    once: async () => (edit.isIn((await getComment(github, address)).body) ? receipt : undefined),
  };
  return [remembered(context, { thread: target }, write, receipt)];
}

function disarmedLines(body: string) {
  const before = body.split("\n");
  return confined(body)
    .split("\n")
    .map((became, at) => ({ was: before[at] ?? "", became }))
    .filter(({ was, became }) => was !== became);
}

export const commentMemory = defineTargetedOutput({
  name: "comment_memory",
  description: "Keep notes for this workflow's next run, in one comment that is rewritten each time.",
  defaultMax: 1,
  example: { item: { body: "Asked for the logs. Waiting for a reply." } },
  target: { field: "item_number", kinds: ["issue", "pull_request"] },
  posts: true,
  reviewable: true,
  permissions: writeToTarget,
  fields: () => ({
    // It is posted as code, and so must not be sanitised as prose.
    body: plain("All that is to be remembered. It replaces what was there.", 65_000),
    memory_id: memoryId("Which memory, where a thread has several.").optional(),
  }),
  settings: () => ({ memory_id: memoryId("The memory of an item that names none.").default(DEFAULT_MEMORY) }),
  gather: gatherMemories,
  async plan(item, context) {
    const { settings, target, adjust } = context;
    const id = item.memory_id ?? settings.memory_id;
    if (confined(item.body) !== item.body)
      adjust("body: Disarmed what would end the memory's code block or pass for a marker.", {
        changes: disarmedLines(item.body),
      });
    const block = memoryBlock(id, item.body);
    const place = { thread: target };
    const stored = await storedMemory(context, id);
    if (stored) return overwrite(context, stored, id, block);
    return [remembered(context, place, await postComment(context, place, block, { form: "memory" }))];
  },
});
