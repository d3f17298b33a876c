import { describe, expect, test } from "vitest";
import { BOT, scenario, textOf } from "../support/scenario.js";
import { commentEvent, happensOnce, previews, requestsOf } from "./support.js";

const commenting = requestsOf("add_comment", { body: "Hello" });
const DISCUSS = "mutation addDiscussionComment";
const ours = (comments) => comments.filter(({ author }) => author === BOT);

describe("a reply on a discussion", () => {
  function converse({ world, discussion }) {
    const top = world.addComment(discussion, { body: "Top" });
    return { top, reply: world.addComment(discussion, { body: "Reply", replyTo: top }) };
  }
  const triggeredBy = ({ nodeId, replyTo, thread }) => ({
    on: commentEvent(thread, "discussion_comment", { node_id: nodeId, parent_id: replyTo?.id ?? null }),
  });
  const replies = ({ discussion }) => ours(discussion.comments).map(({ replyTo }) => replyTo?.body);

  test.each([
    ["top", [DISCUSS]],
    ["reply", ["query node", DISCUSS]],
  ])("to the triggering %s comment hangs from the top one", async (which, calls) => {
    const stage = await scenario();
    expect((await stage.run(commenting({}, {}, triggeredBy(converse(stage)[which])))).calls).toEqual(calls);
    expect(replies(stage)).toEqual(["Top"]);
  });

  test.each(["top", "reply"])("to the %s comment in reply_to_id hangs from the top one", async (which) => {
    const stage = await scenario();
    const ran = await stage.run(
      commenting({}, { reply_to_id: converse(stage)[which].nodeId }, { on: stage.discussion }),
    );
    expect(ran.calls).toEqual(["query node", DISCUSS]);
    expect(replies(stage)).toEqual(["Top"]);
  });

  test("is not made when the item names the discussion", async () => {
    const stage = await scenario();
    await stage.run(commenting({}, { item_number: 20 }, triggeredBy(converse(stage).top)));
    expect(replies(stage)).toEqual([undefined]);
  });

  test.each([
    ["on another discussion", ({ add }) => add("Discussion")],
    ["on an issue", ({ issue }) => issue],
  ])("to a comment %s is refused", async (_name, home) => {
    const stage = await scenario();
    const { nodeId } = stage.world.addComment(home(stage), { body: "Elsewhere" });
    const ran = await stage.run(commenting({}, { reply_to_id: nodeId }, { on: stage.discussion }));
    expect(ran).toMatchObject({ outcomes: ["refused"], writes: [] });
  });

  test("is found by a re-run behind a hundred other replies", async () => {
    const stage = await scenario();
    const { top } = converse(stage);
    for (let count = 0; count < 100; count++)
      stage.world.addComment(stage.discussion, { body: "+1", replyTo: top });
    await stage.run(commenting({}, {}, triggeredBy(top)));
    await stage.run(commenting({}, {}, { ...triggeredBy(top), attempt: 2 }));
    expect(replies(stage)).toEqual(["Top"]);
  });

  const arrange = (stage) => commenting({}, {}, triggeredBy(converse(stage).reply));
  happensOnce("the reply", { arrange, writes: [DISCUSS], state: replies, expected: ["Top"] });
  previews("the reply", {
    arrange,
    actions: ["reply on #20"],
    unchecked: ["the comment that is replied to"],
  });
});

describe.each(["first comment", "reply"])("a reply to a review thread's %s", (which) => {
  function arrange({ world, pull }) {
    const top = world.addComment(pull, { body: "Top" }, "PullRequestReviewComment");
    const reply = world.addComment(pull, { body: "Reply", replyTo: top }, "PullRequestReviewComment");
    const comment = which === "reply" ? { id: reply.id, in_reply_to_id: top.id } : { id: top.id };
    return commenting({}, {}, { on: commentEvent(pull, "pull_request_review_comment", comment) });
  }

  happensOnce("it", {
    arrange,
    writes: ["POST /pulls/{pull_number}/comments/{comment_id}/replies"],
    state: ({ pull }) => ours(pull.reviewComments).map(({ body, replyTo }) => [replyTo.body, textOf(body)]),
    expected: [["Top", "Hello"]],
  });

  previews("it", { arrange, actions: ["reply on #12"] });
});
