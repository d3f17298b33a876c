import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";

describe("a restriction with no value", () => {
  test.each([
    [
      "add-labels:\n  allowed:",
      /^add-labels.allowed has no value, so it restricts nothing.*\[\] to allow none/,
    ],
    ['add-labels: { allowed: "" }', /^add-labels.allowed has no value/],
    ["add-labels:\n  blocked:", /it is an empty list/],
    ["add-labels:\n  blocked:\n    - #wontfix", /blocked\[0\] has no value.*Quote/],
    ["add-comment:\n  target: #42", /goes to the triggering item.*Quote a value that starts with #/],
    ["add-comment:\n  target-repo:", /default repository/],
    ["add-comment:\n  max:", /the default applies. Set it to a whole number/],
    ["add-comment:\n  required-title-prefix: #bot", /restricts nothing/],
    ["add-reviewer:\n  reviewers:", /^add-reviewer.allowed has no value/],
    ["update-issue:\n  allow-title:", /a bare key means true/],
    ["create-pull-request:\n  protected-files:", /the default applies/],
    ["create-pull-request:\n  max-patch-files:", /it is 100, the default/],
    ["allowed-github-references:", /^allowed-github-references has no value/],
    ["mentions:\n  max:", /^mentions.max has no value/],
    ["staged:", /stages nothing/],
    ["jobs:\n  notify:\n    environment:", /^jobs.notify.environment.*no approval/],
    ["dispatch-workflow:\n  workflows:[ci]", /put a space after the colon/],
  ])("%j gets one warning", async (config, warning) => {
    const { run } = await scenario();
    expect(await run({ config })).toMatchObject({ code: 0, warnings: [expect.stringMatching(warning)] });
  });

  test.each([
    { config: "add-labels:\nupdate-issue:\n  title:\ncreate-issue:\n  labels:\n  title-prefix:" },
    { config: "add-labels: { allowed: [] }" },
    { compiled: { add_labels: { allowed: null, max: "" } } },
  ])("%j gets none", async (given) => {
    const { run } = await scenario();
    expect(await run(given)).toMatchObject({ code: 0, warnings: [] });
  });

  test("is still unset", async () => {
    const { run, issue } = await scenario();
    await run({ config: "add-labels:\n  allowed:", items: [{ type: "add_labels", labels: ["bug"] }] });
    expect(issue.labels).toEqual(["bug"]);
  });
});

test.each([
  ["add-labels:\nallowed: [bug]", "Indent it under add-labels:"],
  ["add-labels:\nremove-labels:\nadd-comment:\nallowed: [bug]", "Indent it under remove-labels:"],
  ["mentions:\nallowed-teams: [a/b]", "Indent it under mentions:"],
  ["add-comment:\nallowed: [bug]", "docs/reference.md"],
  ["add-comment:\n  allowed-domains: [x.com]", "belongs at the top level"],
  ["add-comment:\n  add-labels:", "belongs at the top level"],
  ["add-labels: [bug, question]", 'write "allowed: [...]" under it'],
  ["add-labels: bug", 'write "allowed: [...]" under it'],
  ["create-issue: [bug]", '"allowed-labels: [...]"'],
  ["mentions: [alice]", '"allowed: [...]"'],
  ["add-comment: [bug]", "Write its settings under it"],
  ["add-labels:\n  - allowed: [bug]", "without the dashes"],
  ["add-comment: 3", '"max: 3"'],
  ["add-labels: no", "true or false"],
  ["add-comment:\n  max:3", 'space after the colon of "max:"'],
  ["add-comment: { max:3 }", 'space after the colon of "max:"'],
  ["add-comment:\n  max:3\n  target: 5", "space after the colon"],
  ["add-comment:\n  target: 5\n  max:3", "space after the colon"],
  ["jobs:\n  notify:\n    max:3", "space after the colon"],
  ["create-issue:\n  title-prefix: [bot]", "quote it"],
  ["create-issue:\n  labels: [type: bug]", "quote it"],
  ["messages:\n  footer: {run_url}", "quote it"],
  ["assign-to-user:\n  allowed: [@alice]", "starts with * @ #"],
])("the fix for %j says %j", async (config, fix) => {
  const { run } = await scenario();
  const { code, report } = await run({ config });
  expect([code, report.errors[0].suggestion]).toEqual([1, expect.stringContaining(fix)]);
});
