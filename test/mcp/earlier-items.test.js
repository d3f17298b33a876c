import { appendFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { describe, expect, test } from "vitest";
import { agentJob, lay } from "./support.js";

const issue = (name, more) => ({ title: `Finding ${name}`, body: `The text of finding ${name}.`, ...more });
const lines = (items) => items.map((item) => `${JSON.stringify(item)}\n`).join("");
const issues = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => ({ type: "create_issue", ...issue(from + at) }));

async function serving(config, items, options) {
  const job = await agentJob(config, options);
  lay(dirname(job.output), { "requests.jsonl": lines(items) });
  return { ...job, ...(await job.connect()) };
}

describe("among many items, a call", () => {
  test("counts them all against max, and knows a repeat of any", async () => {
    const { accepted, refused } = await serving({ "create-issue": { max: 201 } }, issues(200));
    expect(await accepted("create_issue", issue("new"))).toContain("Recorded as item 201");
    expect(await refused("create_issue", issue("newer"))).toContain("past the limit of 201");
    expect(await accepted("create_issue", issue(99))).toContain("repeats item 100");
  });

  test("meets the one with its key, its title or its temporary id", async () => {
    const middle = { type: "create_issue", ...issue("of note", { key: "leak", temporary_id: "aw_leak" }) };
    const config = { "create-issue": { max: -1, "deduplicate-by-title": true, "title-prefix": "[bot] " } };
    const { refused } = await serving(config, [...issues(50), middle, ...issues(50, 50)]);
    expect(await refused("create_issue", issue("a", { key: "leak" }))).toContain("has the same key");
    expect(await refused("create_issue", issue("b", { title: "[bot] finding OF note" }))).toContain(
      "has the title",
    );
    expect(await refused("create_issue", issue("c", { temporary_id: "aw_leak" }))).toContain("is item 51's");
  });

  test("sees a new issue as the earlier ones leave it", async () => {
    const config = {
      "create-issue": { max: -1 },
      "add-labels": { allowed: ["bug"] },
      "add-comment": { "required-labels": ["bug"] },
    };
    const { accepted, refused } = await serving(config, [
      { type: "create_issue", ...issue("parent", { temporary_id: "aw_parent" }) },
      { type: "create_issue", ...issue("child", { temporary_id: "aw_child", parent: "aw_parent" }) },
      ...issues(50),
    ]);
    const comment = { body: "Hello.", item_number: "aw_child" };
    expect(await refused("add_comment", comment)).toContain('lacks "bug"');
    await accepted("add_labels", { labels: ["bug"], item_number: "aw_child" });
    await accepted("add_comment", comment);
  });

  test("may submit an empty review for an earlier remark", async () => {
    const config = { "create-pull-request-review-comment": null, "submit-pull-request-review": null };
    const { accepted, refused } = await serving(config, [], { on: "pull" });
    expect(await refused("submit_pull_request_review", {})).toContain("is empty");
    await accepted("create_pull_request_review_comment", { path: "a.txt", line: 1, body: "Why?" });
    await accepted("submit_pull_request_review", {});
  });

  test("is refused once the action would refuse the whole file", async () => {
    const noops = Array.from({ length: 9999 }, (_, at) => ({ type: "noop", message: `Note ${at}` }));
    const { accepted, refused } = await serving({ noop: { max: -1 } }, noops);
    await accepted("noop", { message: "The last." });
    expect(await refused("noop", { message: "One more." })).toContain("ERR_LIMIT");
  });
});

test("a text may name a pull request that is stacked on an earlier one", async () => {
  const job = await agentJob({ "create-pull-request": { max: 2 }, "add-comment": null }, { git: true });
  const agent = job.checkOut();
  const { accepted } = await job.connect();
  for (const [branch, base] of [["lower"], ["upper", "lower"]]) {
    agent.git("checkout", "--quiet", "-b", branch);
    agent.commit(branch, { [`${branch}.txt`]: "New\n" });
    await accepted("create_pull_request", { ...issue(branch), branch, base, temporary_id: `aw_${branch}` });
  }
  await accepted("add_comment", { body: "See #aw_upper." });
});

test("a file that something else has added to, or replaced, is read again", async () => {
  const { accepted, refused, output } = await serving({ "create-issue": { max: 2 } }, []);
  await accepted("create_issue", issue("a"));
  appendFileSync(output, lines(issues(1)));
  expect(await refused("create_issue", issue("b"))).toContain("past the limit");
  writeFileSync(output, lines(issues(1, 7)));
  expect(await accepted("create_issue", issue("a"))).toContain("Recorded as item 2");
});

describe("in a public repository", () => {
  const on = { name: "schedule", payload: { repository: { full_name: "acme/widgets", private: false } } };

  test("a secrecy that the tool does not list is private", async () => {
    const { refused } = await serving({ "create-issue": null }, [], { on });
    expect(await refused("create_issue", issue("a", { secrecy: "internal" }))).toContain("is public");
  });

  test("a repeat that says private holds the first one back", async () => {
    const { accepted, refused, act } = await serving({ "create-issue": null }, [], { on });
    await accepted("create_issue", issue("a"));
    expect(await refused("create_issue", issue("a", { secrecy: "private" }))).toContain(
      "now counts as private",
    );
    expect(await act()).toMatchObject({ outcomes: ["refused", "skipped"], writes: [] });
  });
});
