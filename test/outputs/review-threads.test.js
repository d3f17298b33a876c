import { describe, expect, test } from "vitest";
import { addReviewThread } from "../fake-github/rest/reviews.js";
import { scenario, textOf } from "../support/scenario.js";
import { requestsOf } from "./support.js";

const replying = requestsOf("reply_to_pull_request_review_comment", { body: "Fixed." });
const resolving = requestsOf("resolve_pull_request_review_thread");
const threadOn = (world, pull) => addReviewThread(world, pull, { body: "May be null." });

describe("reply_to_pull_request_review_comment", () => {
  test.each(["first", "later"])("to a thread's %s comment hangs from the first", async (which) => {
    const { run, world, pull } = await scenario();
    const first = threadOn(world, pull).comment;
    const later = world.addComment(pull, { body: "Why?", replyTo: first }, "PullRequestReviewComment");
    const ran = await run(replying({}, { comment_id: String({ first, later }[which].id) }, { on: pull }));
    expect(ran.calls).toEqual([
      "GET /pulls/comments/{comment_id}",
      "POST /pulls/{pull_number}/comments/{comment_id}/replies",
    ]);
    const reply = pull.reviewComments[2];
    expect([textOf(reply.body), reply.replyTo.id, ran.first.url]).toEqual(["Fixed.", first.id, reply.url]);
  });

  test("fails for a comment that does not exist", async () => {
    const { run, pull } = await scenario();
    const ran = await run(replying({}, { comment_id: 5 }, { on: pull }));
    expect(ran).toMatchObject({ writes: [], first: { error: { code: "ERR_NOT_FOUND" } } });
  });
});

describe("resolve_pull_request_review_thread", () => {
  test("resolves that thread alone, and only once", async () => {
    const { run, world, pull } = await scenario();
    const threads = [threadOn(world, pull), threadOn(world, pull)];
    const given = resolving({}, { thread_id: threads[1].nodeId }, { on: pull });
    expect((await run(given)).calls).toEqual(["query node", "mutation resolveReviewThread"]);
    expect(threads.map(({ isResolved }) => isResolved)).toEqual([false, true]);
    expect(await run({ ...given, runId: 101 })).toMatchObject({ outcomes: ["already-applied"], writes: [] });
  });

  test("refuses a comment's id", async () => {
    const { run, world, pull } = await scenario();
    const ran = await run(resolving({}, { thread_id: threadOn(world, pull).comment.nodeId }, { on: pull }));
    expect(ran.first.error.message).toMatch(/is not a review thread/);
  });

  test("refuses a thread in a repository that is not allowed", async () => {
    const { run, world, add, other } = await scenario();
    const thread = threadOn(world, add("PullRequest", {}, other));
    const ran = await run(resolving({ target: "*" }, { thread_id: thread.nodeId }));
    expect(ran).toMatchObject({ writes: [], first: { error: { code: "ERR_TARGET" } } });
  });

  test("names the token's needs when GitHub refuses", async () => {
    const { run, world, pull, fake } = await scenario();
    const token = fake.addToken("read-token-0123", { permissions: { "pull-requests": "read" } });
    const ran = await run(resolving({}, { thread_id: threadOn(world, pull).nodeId }, { on: pull, token }));
    expect(ran.first.error.suggestion).toMatch(/pull-requests: write.*github-token/);
  });
});

describe.each([
  ["a reply", replying, ({ comment }) => ({ comment_id: comment.id })],
  ["resolving", resolving, ({ nodeId }) => ({ thread_id: nodeId })],
])("%s on another pull request", (_name, asking, idOf) => {
  test.each([
    [{}, {}, "refused"],
    [{}, { pull_request_number: 12 }, "refused"],
    [{ target: 12 }, {}, "refused"],
    [{ target: "*" }, {}, "applied"],
  ])("under %j, with %j, is %s", async (settings, fields, outcome) => {
    const { run, world, pull, add } = await scenario();
    const thread = threadOn(world, add("PullRequest", {}));
    const ran = await run(asking(settings, { ...idOf(thread), ...fields }, { on: pull }));
    expect([ran.outcomes, ran.writes.length]).toEqual([[outcome], outcome === "applied" ? 1 : 0]);
  });
});
