import { describe, expect, test } from "vitest";
import { agentJob } from "../mcp/support.js";
import { scenario } from "../support/scenario.js";
import { inlineOf, remark, reviewScenario, submit } from "./review-support.js";

const comments = [
  { path: "src/a.ts", line: 11, body: "One." },
  { path: "src/a.ts", line: 12, body: "Two." },
];

describe("GitHub's own comments on a review", () => {
  test.each([[comments], [JSON.stringify(comments)]])("are its remarks, once: %j", async (given) => {
    const { review, pull } = await reviewScenario();
    const items = [submit({ comments: given })];
    const ran = await review(items);
    expect(ran.outcomes).toEqual(["applied", "applied", "applied"]);
    expect([ran.writes.length, inlineOf(pull)]).toEqual([1, ["src/a.ts:11", "src/a.ts:12"]]);
    const again = await review(items, { env: { GITHUB_RUN_ATTEMPT: "2" } });
    expect(again).toMatchObject({ writes: [], outcomes: Array(3).fill("already-applied") });
  });

  test("count towards the max of remarks", async () => {
    const { review } = await reviewScenario();
    const ran = await review([submit({ comments })], { remarks: { max: 1 } });
    expect(ran.outcomes).toEqual(["applied", "applied", "refused"]);
  });

  test("are refused where remarks are not enabled", async () => {
    const { run, pull } = await reviewScenario();
    const ran = await run({ config: "submit-pull-request-review:", items: [submit({ comments })], on: pull });
    expect(ran).toMatchObject({ code: 1, outcomes: ["applied", "refused", "refused"] });
  });

  test("share its target and its secrecy", async () => {
    const { review, pull, issue, repo } = await reviewScenario();
    repo.isPrivate = false;
    const any = { remarks: { target: "*" }, submits: { target: "*" }, on: issue };
    const item = submit({ pull_number: pull.number, comments });
    expect((await review([{ ...item, secrecy: "private" }], any)).writes).toEqual([]);
    await review([item], any);
    expect(inlineOf(pull)).toHaveLength(2);
  });
});

describe("the place of a remark", () => {
  const placeOf = ({ writes }) => {
    const [{ path, start_line, line }] = writes.at(-1).input.comments;
    return [path, start_line, line];
  };

  test.each([
    { start_line: 0 },
    { start_line: "0" },
    { line: "L11" },
    { line: "+11" },
    { line: 0, start_line: 11 },
    { line: undefined, line_number: 11 },
    { line: undefined, path: "src/a.ts:11" },
    { path: "src/a.ts:11:4" },
    { path: "src\\a.ts" },
    { path: ".\\src\\a.ts" },
    { path: "a/src/a.ts" },
    { path: "b/src/a.ts" },
    { path: "/home/runner/work/widgets/widgets/src/a.ts" },
    { path: "D:\\a\\widgets\\widgets\\src\\a.ts" },
    { path: undefined, file: "src/a.ts" },
    { side: "new" },
  ])("may be %j", async (fields) => {
    const { review } = await reviewScenario();
    const ran = await review([remark(fields)]);
    expect(placeOf(ran)).toEqual(["src/a.ts", undefined, 11]);
    expect(ran.first.adjustments).not.toEqual([]);
  });

  test.each([
    { line: "11-13" },
    { line: "L11-L13" },
    { line: [11, 13] },
    { line: null, path: "src/a.ts#L11-L13" },
  ])("may be the range %j", async (fields) => {
    const { review } = await reviewScenario();
    expect(placeOf(await review([remark(fields)]))).toEqual(["src/a.ts", 11, 13]);
  });

  test.each([
    [{ line: 0 }, "line 0 is not above 0"],
    [{ line: "11-13", start_line: 12 }, "is not where lines 11-13 start"],
    [{ line: "11, 13" }, "is not a whole number"],
  ])("is not guessed from %j", async (fields, message) => {
    const { review } = await reviewScenario();
    expect((await review([remark(fields)])).first.error.message).toContain(message);
  });
});

test.each([
  [{ file: "/github/workspace/src/db.ts", line: "L4-L9", column: 0 }, "src/db.ts:4:1"],
  [{ path: "src/db.ts:4:7" }, "src/db.ts:4:7"],
])("an alert may be at %j", async (fields, location) => {
  const { run } = await scenario();
  const items = [{ type: "create_code_scanning_alert", severity: "error", message: "Unsafe.", ...fields }];
  const { first } = await run({ config: "create-code-scanning-alert:", items, staged: true });
  expect(first.writes[0].shows.location).toBe(location);
});

test("the tools mend the same slips, and say where a review's comments go", async () => {
  const any = { target: "*" };
  const job = await agentJob({
    "add-labels": any,
    "create-pull-request-review-comment": any,
    "submit-pull-request-review": any,
  });
  const { accepted, refused } = await job.connect();
  const pull = { pull_request_number: 12 };
  expect(await accepted("add_labels", { labels: '["bug"]', item_number: 7 })).toContain("Read labels");
  expect(
    await accepted("create_pull_request_review_comment", { ...comments[0], start_line: 0, ...pull }),
  ).toContain("Took start_line as absent");
  expect(await refused("submit_pull_request_review", { body: "Hi", comments, ...pull })).toContain(
    "Ask for each with create_pull_request_review_comment",
  );
});
