import { expect, test } from "vitest";
import { parse } from "yaml";
import { callBundle } from "./support/runner.js";
import { USER_TOKEN, scenario } from "./support/scenario.js";

async function check(settings, ...args) {
  const { put } = await scenario();
  return callBundle({ args: ["check", ...args, put(settings, "settings.yml")] });
}
const findings = async (settings) => JSON.parse((await check(settings, "--json", "--config")).stdout);

test("prints warnings, the types with their max, a permissions block and token advice", async () => {
  const { code, stdout, stderr } = await check(`
    create-issue: { max: 3 }
    add-labels: { max: -1 }
    create-pull-request: { allowed-files: [package.json] }
    autofix-code-scanning-alert:
    github-app: {}
  `);
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(
    /^Warning: github-app has no effect.*\nWarning: create-pull-request: allowed-files lists.*\nWarning: autofix.*refused/,
  );
  expect(stdout).toMatch(/create_issue +max 3\n +add_labels +no max\n[^]*noop +max 1/);
  expect(parse(/^permissions:\n(?: {2}.*\n)+/m.exec(stdout)[0])).toEqual({
    permissions: { contents: "write", issues: "write", "pull-requests": "write" },
  });
  expect(stdout).toMatch(/Tokens:\n {2}create_pull_request: A change to .github\/workflows/);
});

test.each([
  ["create-issue:\ndispatch-workflow: [ci]", ["actions: write", "issues: write"]],
  [`create-issue:\ndispatch-workflow: { workflows: [ci], github-token: ${USER_TOKEN} }`, ["issues: write"]],
  [`create-issue:\ngithub-token: ${USER_TOKEN}`, []],
  ["create-issue: { github-token: '${{ secrets.PAT }}' }", ["issues: write"]],
  ["create-issue: { staged: true }\ndispatch-workflow: [ci]", ["actions: write", "issues: read"]],
  ["create-issue:\nstaged: true", ["issues: read"]],
  ["create-issue: { environment: production }", ["actions: read", "issues: write"]],
  [`dispatch-repository: { go: { event_type: go, repository: a/b, github-token: ${USER_TOKEN} } }`, []],
  ["jobs: { tidy: { script: tidy.js, permissions: { checks: write } } }", ["checks: write"]],
])("%j needs %j", async (settings, permissions) => {
  const found = await findings(settings);
  expect(found).toMatchObject({ valid: true, permissions });
  expect(JSON.stringify(found)).not.toContain(USER_TOKEN);
});

test("says what a type's own token needs", async () => {
  const settings = `create-issue: { github-token: ${USER_TOKEN} }`;
  expect((await check(settings)).stdout).toMatch(
    /its own token, which needs issues: write[^]*permissions: \{\}/,
  );
  expect((await findings(settings)).types[0]).toEqual({
    type: "create_issue",
    max: 1,
    staged: false,
    own_token: true,
    permissions: ["issues: write"],
  });
});

test("bad settings exit with 1, and a bad command line with 2", async () => {
  const bad = "create-issue: { title-prefx: x }";
  expect(await check(bad)).toMatchObject({
    code: 1,
    stdout: "",
    stderr: expect.stringContaining('Did you mean "title-prefix"?'),
  });
  const { code, stdout } = await check(bad, "--json");
  expect([code, JSON.parse(stdout)]).toMatchObject([
    1,
    { valid: false, problem: { code: "ERR_CONFIG", key: "create-issue.title-prefx" } },
  ]);
  expect((await callBundle({ args: ["check", "absent.yml"] })).code).toBe(1);
  expect((await callBundle({ args: ["check"] })).code).toBe(2);
  expect((await check(bad, "another.yml")).code).toBe(2);
});
