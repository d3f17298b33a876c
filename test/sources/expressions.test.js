import { expect, test } from "vitest";
import { loadSettings } from "../../src/config/settings.js";
import { gateScenario } from "../gate/support.js";
import { agentJob } from "../mcp/support.js";
import { scenario } from "../support/scenario.js";
import { checkout, command } from "./support.js";

const X = "${{ inputs.x }}";
const comment = { type: "add_comment", body: "Hello." };
const labels = { type: "add_labels", labels: ["bug"] };

async function runWith(outputs, items, inputs) {
  const { run, folder } = await scenario();
  return run({ inputs: { "config-file": checkout(folder, { "safe-outputs": outputs }), ...inputs }, items });
}

test.each([
  [{ "add-comment": { max: X } }, [comment, { ...comment, body: "More." }], ["staged", "refused"]],
  [{ "add-comment": { target: X } }, [comment, { ...comment, item_number: 8 }], ["staged", "refused"]],
  [{ "add-comment": { "required-labels": X } }, [comment], ["skipped"]],
  [{ "add-comment": { "required-title-prefix": X } }, [comment], ["skipped"]],
  [{ "add-comment": { "allowed-repos": [X] } }, [{ ...comment, repo: "acme/docs" }], ["refused"]],
  [{ "add-comment": X }, [comment], ["refused"]],
  [{ "add-labels": { allowed: X } }, [labels], ["skipped"]],
  [{ "add-labels": { allowed: ["bug", X] } }, [labels], ["staged"]],
  [{ "add-labels": { blocked: [X] } }, [labels], ["skipped"]],
  [
    { "create-discussion": { "min-body-length": X } },
    [{ type: "create_discussion", title: "A", body: "B" }],
    ["refused"],
  ],
])("%j is previewed strictly, and stops a real run", async (outputs, items, outcomes) => {
  const preview = await runWith(outputs, items, { staged: "true" });
  expect([preview.outcomes, preview.warnings[0]]).toEqual([
    outcomes,
    expect.stringContaining("holds an expression"),
  ]);
  expect(await runWith(outputs, items)).toMatchObject({
    code: 1,
    requests: [],
    log: expect.stringContaining("pass these settings in the config input"),
  });
});

test("a switch or a policy is taken at its strictest", async () => {
  const value = {
    staged: X,
    mentions: X,
    "allowed-domains": ["a.example", X],
    "create-pull-request": { draft: X, "auto-merge": X, "protected-files": { policy: X }, "target-repo": X },
  };
  const settings = await loadSettings({ origin: "file", value, isPreview: true }, {});
  expect(settings).toMatchObject({
    staged: true,
    mentions: { enabled: false },
    allowed_domains: ["a.example"],
  });
  expect(settings.types.get("create_pull_request").written).toEqual({
    draft: true,
    auto_merge: false,
    protected_files: { policy: "blocked" },
    target_repo: "unknown--owner/unknown",
  });
});

test("a misspelt key is an error even where its value is an expression", async () => {
  const ran = await runWith({ "add-comment": { maxx: X } }, [comment], { staged: "true" });
  expect(ran).toMatchObject({ code: 1, log: expect.stringContaining('Did you mean "max"') });
});

test("the tool server goes on, as strictly as a preview", async () => {
  const { connect } = await agentJob({ "create-issue": { max: X, "github-token": X, samples: [] } });
  const { accepted, refused } = await connect();
  await accepted("create_issue", { title: "One", body: "The first of two issues." });
  expect(await refused("create_issue", { title: "Two", body: "The second of two issues." })).toContain(
    "limit of 1",
  );
});

test("the commands that write nothing go on", async () => {
  const { folder, put } = await scenario();
  const file = checkout(folder, { "safe-outputs": { "add-comment": { max: X, target: "*" } } });
  const output = put(JSON.stringify({ ...comment, item_number: 7 }), "output.jsonl");
  for (const args of [["check"], ["schema", "--config"], ["preview", output, "--config"]]) {
    const { code, stdout, stderr } = await command(...args, file);
    expect([code, stdout + stderr]).toEqual([
      0,
      expect.stringContaining("add-comment.max holds an expression"),
    ]);
  }
  expect(JSON.parse((await command("check", file, "--json")).stdout)).toMatchObject({ complete: false });
});

test.each([
  [
    { "allowed-repos": "${{ github.repository }}", toolsets: X, lockdown: true },
    {},
    "true",
    /^(?![^]*::warning)/,
  ],
  [{ "trusted-users": X }, {}, "true", /trusted-users holds an expression.*left out/],
  [{ "blocked-users": X }, {}, "false", /pass it to the step as GH_AW_GITHUB_BLOCKED_USERS/],
  [{ "blocked-users": X }, { GH_AW_GITHUB_BLOCKED_USERS: "nobody" }, "true", /^(?![^]*::warning)/],
  [{ "min-integrity": X }, {}, "false", /min-integrity holds an expression/],
  [{ "blocked-user": ["a"] }, {}, "false", /Did you mean "blocked-users"/],
  [
    { "disapproval-reactions": ["CONFUSED"] },
    {},
    "true",
    /does not check tools.github.disapproval-reactions/,
  ],
])("the gate with tools.github %j and %j", async (github, env, activated, log) => {
  const { gate, folder } = await gateScenario();
  const file = checkout(folder, { tools: { github: { "min-integrity": "none", ...github } } });
  expect(await gate({ inputs: { "config-file": file }, env })).toMatchObject({
    activated,
    log: expect.stringMatching(log),
  });
});

test("the gate names the rules on roles that it does not check", async () => {
  const { gate, folder } = await gateScenario();
  const file = checkout(folder, { on: { issues: null, roles: ["admin"], "skip-bots": ["a"] } });
  const { warnings } = await gate({ inputs: { "config-file": file } });
  expect(warnings).toEqual([expect.stringContaining("does not check on.roles, on.skip-bots")]);
});

test("the gate names the rules that an import brings too", async () => {
  const { gate, folder } = await gateScenario();
  const file = checkout(folder, { imports: ["a.md"] }, { "a.md": { on: { "skip-roles": ["admin"] } } });
  const { warnings } = await gate({ inputs: { "config-file": file } });
  expect(warnings).toEqual([expect.stringContaining("does not check on.skip-roles")]);
});

test("an expression for urls holds code to the link rules", async () => {
  const item = { ...comment, body: "`https://evil.example/a`" };
  const { first } = await runWith({ "add-comment": null, urls: X }, [item], { staged: "true" });
  expect(first.writes[0].shows.body).toContain("redacted");
});
