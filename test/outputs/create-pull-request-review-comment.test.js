import { describe, expect, test } from "vitest";
import { USER_TOKEN, textOf } from "../support/scenario.js";
import {
  FILES,
  REVIEW,
  inlineOf,
  remark,
  reviewScenario,
  reviewing,
  submit,
  withDiff,
} from "./review-support.js";
import { ATTRIBUTION, CALLER_MARKER, KEY, happensOnce, masked, notesOf } from "./support.js";

const adjustmentsOf = ({ results }) => results.map(({ adjustments }) => adjustments.join("\n"));
const long = (letter, length) => `${letter.repeat(49)} `.repeat(length / 50 - 1) + letter.repeat(50);

describe("remarks", () => {
  test("and the summary are one request, whatever their order", async () => {
    const { review, pull } = await reviewScenario();
    const items = [
      remark(),
      submit({ event: "REQUEST_CHANGES" }),
      remark({ start_line: 12, line: 14, body: "Slow." }),
    ];
    const ran = await review(items, { submits: { footer: "none" } });
    expect(ran).toMatchObject({ calls: [REVIEW], outcomes: ["applied", "applied", "applied"], warnings: [] });
    const { body, ...rest } = ran.writes[0].input;
    expect(masked(body)).toBe(`Summary.\n\n${[ATTRIBUTION, CALLER_MARKER, KEY, KEY, KEY].join("\n")}`);
    expect(rest).toEqual({
      commit_id: pull.head.sha,
      event: "REQUEST_CHANGES",
      comments: [
        { path: "src/a.ts", line: 11, side: "RIGHT", body: "May be null." },
        { path: "src/a.ts", start_line: 12, line: 14, start_side: "RIGHT", side: "RIGHT", body: "Slow." },
      ],
    });
    expect(ran.results.map(({ id }) => id)).toEqual(Array(3).fill(String(pull.reviews[0].id)));
    expect(ran.results.map(({ writes }) => writes.length)).toEqual([1, 2, 1]);
  });

  test.each([
    [{ side: "LEFT" }, {}, { side: "LEFT" }],
    [{ side: "LEFT" }, { side: "right" }, { side: "RIGHT" }],
    [{}, { side: "LEFT", start_line: "10" }, { side: "LEFT", start_line: 10, start_side: "LEFT" }],
    [{}, { start_line: 11, path: "./src/a.ts" }, { side: "RIGHT" }],
  ])("with the settings %j and the fields %j are placed at %j", async (remarks, fields, place) => {
    const { review } = await reviewScenario();
    const ran = await review([remark(fields)], { remarks });
    expect(ran.writes.map(({ input }) => [input.event, input.comments])).toEqual([
      ["COMMENT", [{ path: "src/a.ts", line: 11, body: "May be null.", ...place }]],
    ]);
  });

  test.each([{ start_line: 12 }, { path: "a\n@octocat" }, { path: "https://example.org/a" }, { line: 0 }])(
    "that have %j are refused alone",
    async (fields) => {
      const { review, pull } = await reviewScenario();
      expect((await review([remark(fields), remark()])).outcomes).toEqual(["refused", "applied"]);
      expect(inlineOf(pull)).toEqual(["src/a.ts:11"]);
    },
  );

  test("make one review for each pull request", async () => {
    const { review, pull, add } = await reviewScenario();
    const second = add("PullRequest", { files: pull.files, head: { ...pull.head, sha: "e".repeat(40) } });
    const items = [12, second.number, 12].map((pr, at) => remark({ pr, line: 10 + at }));
    const ran = await review(items, { remarks: { target: "*" }, env: { GH_AW_HEAD_SHA: pull.head.sha } });
    expect(ran.writes.map(({ input }) => input.commit_id)).toEqual([pull.head.sha, undefined]);
    expect([pull, second].map(inlineOf)).toEqual([["src/a.ts:10", "src/a.ts:12"], ["src/a.ts:11"]]);
  });

  test.each([
    [[12], "applied", /^$/],
    [[12, 13], "skipped", /create-pull-request-review-comment\.target/],
  ])("after a workflow run of the pull requests %j are %s", async (numbers, outcome, warning) => {
    const { review, pull } = await reviewScenario();
    const workflow_run = { head_sha: pull.head.sha, pull_requests: numbers.map((number) => ({ number })) };
    const ran = await review([remark()], { on: { name: "workflow_run", payload: { workflow_run } } });
    expect(ran.outcomes).toEqual([outcome]);
    expect(ran.warnings.join()).toMatch(warning);
    expect(pull.reviews?.[0].commit).toBe(outcome === "applied" ? pull.head.sha : undefined);
  });

  test("that a filter skips stay out of the review on a re-run too", async () => {
    const { review, pull } = await reviewScenario();
    const ran = await review([remark(), submit()], { remarks: { required_labels: ["bug"] }, attempt: 2 });
    expect(ran.outcomes).toEqual(["skipped", "applied"]);
    expect(inlineOf(pull)).toEqual([]);
  });

  test("that are staged stay out of a review that is not", async () => {
    const { review, pull } = await reviewScenario();
    const ran = await review([remark(), submit()], { remarks: { staged: true } });
    expect(ran.outcomes).toEqual(["staged", "applied"]);
    expect(inlineOf(pull)).toEqual([]);
  });

  test("say so when the summary's token and commit replace their own", async () => {
    const { review, pull } = await reviewScenario();
    const ran = await review([remark(), submit()], {
      remarks: { commit_id: "e".repeat(40) },
      submits: { commit_id: pull.head.sha, github_token: USER_TOKEN },
    });
    expect(pull.reviews).toMatchObject([{ author: "maintainer", commit: pull.head.sha }]);
    expect(adjustmentsOf(ran)).toEqual([expect.stringMatching(/github-token.*\n.*commit-id/), ""]);
  });
});

describe("a suggestion", () => {
  const SUGGESTION = "```suggestion\n// see [setup](handbook://setup.md)\n```";

  test("arrives unchanged", async () => {
    const { review, pull } = await reviewScenario();
    await review([remark({ body: SUGGESTION })]);
    expect(pull.reviewComments[0].body).toBe(SUGGESTION);
  });

  test("is withdrawn when policy changes it", async () => {
    const { review, pull } = await reviewScenario();
    await review([remark({ body: SUGGESTION })], { env: { GH_AW_SAFE_OUTPUTS_URLS: "allowed-only" } });
    expect(pull.reviewComments[0].body).toMatch(/^```\n\/\/ see /);
  });

  test("is plain code once moved, and one that is only quoted stays", async () => {
    const { review, pull } = await reviewScenario();
    const quoted = `~~~\n${SUGGESTION}\n~~~`;
    const ran = await review([remark({ line: 90, body: `${SUGGESTION}\n\n${quoted}` })]);
    expect(pull.reviews[0].body).toContain(`${SUGGESTION.replace("suggestion", "")}\n\n${quoted}`);
    expect(notesOf(ran)).toMatch(/suggestion is plain code/);
  });
});

describe("a remark that GitHub cannot place", () => {
  test.each([
    [{ line: 90 }, "`src/a.ts`, line 90"],
    [{ line: 15 }, "`src/a.ts`, line 15"],
    [{ start_line: 14, line: 40 }, "`src/a.ts`, lines 14-40"],
    [{ line: 12, side: "LEFT" }, "`src/a.ts`, line 12 of the old version"],
    [{ path: "src/b.ts" }, "`src/b.ts`, line 11"],
    [{ path: "a` @octocat `b" }, "`a' @octocat 'b`, line 11"],
  ])("at %j moves into the body, as the preview shows", async (fields, heading) => {
    const { review, pull } = await reviewScenario();
    const items = [remark({ line: 41 }), remark({ body: "Unused.", ...fields }), submit()];
    const [staged, ran] = [await review(items, { staged: true }), await review(items)];
    // Only when it cannot resolve a line is GitHub known to publish the review all the same.
    const isAboutLine = !("path" in fields || "start_line" in fields);
    const LOOK = isAboutLine ? ["query viewer", ...Array(2).fill("GET /pulls/{pull_number}/reviews")] : [];
    expect(ran).toMatchObject({ code: 0, calls: [REVIEW, ...LOOK, FILES, REVIEW] });
    expect(inlineOf(pull)).toEqual(["src/a.ts:41"]);
    expect(textOf(pull.reviews[0].body)).toBe(`Summary.\n\n---\n\n**${heading}**\n\nUnused.`);
    expect(adjustmentsOf(ran)).toEqual(["", expect.stringMatching(/^Moved .* not in the diff/), ""]);
    expect(adjustmentsOf(staged)).toEqual(adjustmentsOf(ran));
    expect(staged.results[2].writes.at(-1).shows).toEqual(ran.results[2].writes.at(-1).shows);
  });

  test("is listed as unchecked by a preview without a token", async () => {
    const { review } = await reviewScenario();
    const ran = await review([remark({ line: 90 })], { staged: true, token: "" });
    expect(ran.first).toMatchObject({
      outcome: "staged",
      unchecked: ["that the remarks are on lines of the diff"],
    });
  });

  test("follows a file that was renamed", async () => {
    const { review, pull } = await reviewScenario();
    const ran = await review([remark({ path: "src/old.ts", line: 1 })]);
    expect(inlineOf(pull)).toEqual(["src/new.ts:1"]);
    expect(notesOf(ran)).toMatch(/renames the file/);
  });

  test("moves alone when its file has no patch", async () => {
    const { review, pull } = await reviewScenario();
    const ran = await review([remark(), remark({ path: "logo.png" })]);
    expect(inlineOf(pull)).toEqual(["src/a.ts:11"]);
    expect(adjustmentsOf(ran)).toEqual(["", expect.stringMatching(/no diff of that file/)]);
  });

  test("is judged by every page of the diff", async () => {
    const { review, pull } = await reviewScenario();
    pull.files.unshift(...Array.from({ length: 150 }, (_, at) => ({ filename: `f${at}` })));
    await review([remark(), remark({ line: 90 })]);
    expect(inlineOf(pull)).toEqual(["src/a.ts:11"]);
  });

  test.each([
    ["GitHub still refuses", ({ input }) => input?.comments, 422],
    ["the diff cannot be read", ({ name }) => name.endsWith("/files"), 403],
  ])("takes the others with it when %s", async (_name, match, status) => {
    const { review, pull, fake } = await reviewScenario();
    fake.fail(match, { status, times: Infinity });
    const ran = await review([remark(), remark({ line: 90, body: "Unused." })]);
    expect(ran.outcomes).toEqual(["applied", "applied"]);
    expect(pull.reviews[0].body).toMatch(/line 11\*\*\n\nMay be null\.[^]*line 90\*\*\n\nUnused\./);
    expect(adjustmentsOf(ran)).toEqual(Array(2).fill(expect.stringMatching(/^Moved/)));
  });

  test("is never cut, though it takes further reviews", async () => {
    const { review, pull } = await reviewScenario();
    const texts = [long("a", 40_000), long("b", 40_000), long("c", 65_000), "Short."];
    const ran = await review([
      ...texts.map((body) => remark({ line: 90, body })),
      remark(),
      submit({ event: "APPROVE" }),
    ]);
    expect(ran.code).toBe(0);
    expect(pull.reviews.map(({ state }) => state)).toEqual([
      "APPROVED",
      "COMMENTED",
      "COMMENTED",
      "COMMENTED",
    ]);
    expect(pull.reviews.map(({ body }, at) => body.includes(texts[at]))).toEqual([true, true, true, true]);
    expect(inlineOf(pull)).toEqual(["src/a.ts:11"]);
  });
});

describe("a re-run", () => {
  test("posts only the items that did not land, even without a footer", async () => {
    const { review, pull } = await reviewScenario();
    const items = [remark(), submit({ event: "APPROVE" }), remark({ line: 12 })];
    const submits = { footer: "none" };
    await review(items, { submits, remarks: { max: 1 } });
    const again = await review(items, { submits, attempt: 2 });
    expect(again.outcomes).toEqual(["already-applied", "already-applied", "applied"]);
    expect(inlineOf(pull)).toEqual(["src/a.ts:11", "src/a.ts:12"]);
    expect(pull.reviews.map(({ state }) => state)).toEqual(["APPROVED", "COMMENTED"]);
  });

  test("does not trust the markers in somebody else's review", async () => {
    const { review, pull } = await reviewScenario();
    await review([remark()]);
    pull.reviews[0].author = "stranger";
    expect((await review([remark()], { attempt: 2 })).outcomes).toEqual(["applied"]);
  });
});

test.each([
  [2, false],
  [2, true],
  [3, false],
  [3, true],
])(
  "moved remarks land once, through an outage at write %i (after it: %s) and a re-run",
  async (nth, after) => {
    const { review, pull, fake } = await reviewScenario();
    const texts = [long("a", 40_000), long("b", 40_000)];
    const items = [remark(), ...texts.map((body) => remark({ line: 90, body }))];
    const onHit = () => fake.fail(() => true, { status: 503, times: Infinity });
    fake.fail(({ write }) => write && fake.writes.length === nth, { status: 503, after, onHit });
    expect((await review(items)).code).toBe(1);
    fake.clearFaults();
    expect((await review(items, { attempt: 2 })).code).toBe(0);
    expect(inlineOf(pull)).toEqual(["src/a.ts:11"]);
    expect(pull.reviews.map(({ body }) => texts.findIndex((text) => body.includes(text)))).toEqual([0, 1]);
  },
);

happensOnce("a review whose summaries overflow", {
  arrange: (stage) =>
    reviewing(
      withDiff(stage),
      [
        remark(),
        submit({ event: "REQUEST_CHANGES", body: long("a", 40_000) }),
        submit({ body: long("b", 40_000) }),
      ],
      { submits: { max: 2 } },
    ),
  writes: [REVIEW, REVIEW],
  state: ({ pull }) => [
    inlineOf(pull),
    ...pull.reviews.map(({ state, body }) => [state, body[0], textOf(body).length]),
  ],
  expected: [["src/a.ts:11"], ["CHANGES_REQUESTED", "a", 40_000], ["COMMENTED", "b", 40_000]],
});
