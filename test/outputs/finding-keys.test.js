import { describe, expect, test } from "vitest";
import { scenario, textOf } from "../support/scenario.js";
import { DAY, happensOnce, moveToNoon, notesOf, previews, requestsOf } from "./support.js";

const THREAD = {
  posts: ({ created }) => created(),
  retire: (post) => (post.state = "closed"),
  isRetired: ({ state }) => state === "closed",
  fields: { title: "Flaky test" },
};
const commentsOn = (where) => ({
  type: "add_comment",
  where,
  posts: (stage) => stage[where].comments,
  retire: (post) => (post.isMinimized = true),
  isRetired: ({ isMinimized }) => isMinimized,
  supersede: "hide-older-comments",
});

describe.each([
  ["an issue", { ...THREAD, type: "create_issue", supersede: "close-older-issues" }],
  ["a discussion", { ...THREAD, type: "create_discussion", supersede: "close-older-discussions" }],
  ["an issue's comment", commentsOn("issue")],
  ["a discussion's comment", commentsOn("discussion")],
])("the key of %s", (_name, { type, where, fields, posts, retire, isRetired, supersede }) => {
  const finding = (stage, settings, items, rest) =>
    requestsOf(type, { ...fields, body: "Found", key: "flaky" })({ max: 3, ...settings }, items, {
      on: stage[where] ?? "schedule",
      ...rest,
    });
  async function afterEarlierRun(items) {
    const stage = await scenario();
    await stage.run(finding(stage, {}, items, { runId: 99 }));
    return { ...stage, earlier: posts(stage)[0] };
  }

  test("makes a repeat skipped, with the link, whatever its text", async () => {
    const stage = await afterEarlierRun();
    const { url, body } = stage.earlier;
    expect(body).toMatch(
      /\n<!-- aw-safe-outputs:v1 finding=[\da-f]{24} -->\n<!-- aw-safe-outputs:v1 key=\S+ -->$/,
    );
    expect(await stage.run(finding(stage, {}, { key: " flaky ", body: "Found again" }))).toMatchObject({
      code: 0,
      writes: [],
      first: { outcome: "skipped", url, reason: expect.stringContaining(url) },
      outputs: { created_issue_url: "", comment_url: "" },
    });
  });

  test.each([
    ["the post is closed or hidden", retire],
    ["somebody else wrote the post", (post) => (post.author = "mallory")],
    ["the marker is not at the end", (post) => (post.body = `\`\`\`\n${post.body}\n\`\`\``)],
    ["the key is another", undefined, { key: "slow" }],
    ["there is no key", undefined, { key: undefined }],
    ["the caller is another", undefined, {}, { env: { GH_AW_CALLER_WORKFLOW_ID: "acme/widgets/other" } }],
  ])("holds nothing back when %s", async (_when, change, item, rest) => {
    const stage = await afterEarlierRun();
    change?.(stage.earlier);
    expect((await stage.run(finding(stage, {}, item, rest))).outcomes).toEqual(["applied"]);
  });

  test("lets the earlier post stand for the temporary id", async () => {
    const stage = await afterEarlierRun();
    const items = [{ temporary_id: "aw_one" }, { key: "other", body: "See #aw_one" }];
    await stage.run(finding(stage, {}, items));
    expect(textOf(posts(stage)[1].body)).toBe(`See ${where ? stage.earlier.url : "#21"}`);
  });

  test("posts once for two items, while listings lag and on a re-run after the post is retired", async () => {
    const stage = await scenario();
    const given = finding(stage, {}, [{}, { body: "Found again" }]);
    for (const token of [undefined, ""])
      expect((await stage.run({ ...given, staged: true, token })).outcomes).toEqual(["staged", "skipped"]);
    stage.world.listingLag = DAY;
    expect((await stage.run(given)).outcomes).toEqual(["applied", "skipped"]);
    stage.world.listingLag = 0;
    retire(posts(stage)[0]);
    expect((await stage.run({ ...given, attempt: 2 })).outcomes).toEqual(["already-applied", "skipped"]);
  });

  test("passes to the second item when the first fails, and a re-run leaves it at that", async () => {
    const stage = await scenario();
    const given = finding(stage, {}, [{}, { body: "Found again" }]);
    stage.fake.fail(({ write }) => write, { status: 422 });
    expect((await stage.run(given)).outcomes).toEqual(["failed", "applied"]);
    retire(posts(stage)[0]);
    expect((await stage.run({ ...given, attempt: 2 })).outcomes).toEqual(["skipped", "already-applied"]);
  });

  test.each([
    ["first", [{}, { key: "new" }]],
    ["last", [{ key: "new" }, {}]],
  ])(`spares the post from ${supersede} when the repeat comes %s`, async (_place, items) => {
    const stage = await afterEarlierRun([{}, { key: "mended" }]);
    await stage.run(finding(stage, { [supersede]: true }, items));
    expect(posts(stage).map(isRetired)).toEqual([false, true, false]);
  });

  test("lets a re-run find its own post and finish the follow-ups", async () => {
    const stage = await afterEarlierRun({ key: "mended" });
    const given = finding(stage, { [supersede]: true });
    stage.fake.fail(({ write }) => write && stage.fake.writes.length > 2, { status: 503, times: Infinity });
    expect((await stage.run(given)).code).toBe(1);
    stage.fake.clearFaults();
    expect((await stage.run({ ...given, attempt: 2 })).outcomes).toEqual(["applied"]);
    expect(posts(stage).map(isRetired)).toEqual([true, false]);
  });

  test.each(["", "a\nb", "a".repeat(129)])("is refused as %j", async (key) => {
    const stage = await scenario();
    expect(await stage.run(finding(stage, {}, { key }))).toMatchObject({
      outcomes: ["refused"],
      requests: [],
    });
  });
});

describe("on a comment", () => {
  const commenting = requestsOf("add_comment", { body: "<!-- seen:42 -->Needs an owner." });

  test.each([
    [undefined, 2],
    ["seen:42", 1],
  ])("the agent's own marker is removed, and with the key %s two runs post %i", async (key, posted) => {
    const { run, issue } = await scenario();
    expect(notesOf(await run(commenting({}, { key }, { runId: 99 })))).toMatch(/comment/i);
    await run(commenting({}, { key }));
    expect(issue.comments.map(({ body }) => textOf(body))).toEqual(Array(posted).fill("Needs an owner."));
  });

  test("the agent cannot write a key's marker itself", async () => {
    const { run, issue } = await scenario();
    const { first } = await run(commenting({}, { key: "flaky" }, { staged: true }));
    const [marker] = /<!-- aw-safe-outputs:v1 finding=.*/.exec(first.writes[0].shows.body);
    await run(commenting({ footer: false }, { body: `Hello\n\n${marker}` }, { runId: 99 }));
    await run(commenting({}, { key: "flaky" }));
    expect(issue.comments).toHaveLength(2);
  });

  test("a key holds on one thread, and until the comment is deleted", async () => {
    const { run, issue } = await scenario();
    const given = commenting(
      { max: 2, target: "*" },
      [7, 12].map((item_number) => ({ item_number, key: "flaky" })),
    );
    expect((await run(given)).outcomes).toEqual(["applied", "applied"]);
    issue.comments.pop();
    expect((await run({ ...given, runId: 101 })).outcomes).toEqual(["applied", "skipped"]);
  });

  test("a rewrite drops the key", async () => {
    const { run, world, issue } = await scenario();
    const env = { GH_AW_COMMENT_ID: String(world.addComment(issue, { body: "Running" }).id) };
    expect(notesOf(await run(commenting({}, { key: "flaky", target: "status" }, { env })))).toContain(
      "Dropped key",
    );
  });

  previews("a comment with a key", {
    arrange: () => commenting({}, { key: "flaky" }),
    actions: ["comment on #7"],
    unchecked: ["that no earlier post has this key"],
  });
});

describe("under group-by-day", () => {
  const daily = (keys, rest) =>
    requestsOf("create_issue", { title: "Daily" })(
      { max: 3, "group-by-day": true, "close-older-issues": true },
      keys.map((key, at) => ({ key, body: `Finding ${at}` })),
      { on: "schedule", ...rest },
    );

  test("a finding that became a comment is not repeated, and keeps its issue open", async () => {
    const { run, fake, created } = await scenario();
    moveToNoon(fake);
    await run(daily(["first", "second"], { runId: 99 }));
    fake.clockOffset += DAY;
    const ran = await run(daily(["third", "second"]));
    expect(ran.results[1]).toMatchObject({ outcome: "skipped", url: created()[0].comments[0].url });
    expect(created().map(({ state }) => state)).toEqual(["open", "open"]);
  });

  happensOnce("a finding that becomes a comment", {
    arrange: ({ fake }) => (moveToNoon(fake), daily(["first", "second", "second"])),
    writes: ["POST /issues", "POST /issues/{issue_number}/comments"],
    state: ({ created }) => created().map(({ comments }) => comments.length),
    expected: [1],
    warns: true,
  });
});
