import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { startBundle } from "./support/runner.js";
import { TOKEN, scenario } from "./support/scenario.js";

const SETTINGS = "add-comment:\nadd-labels:\ncreate-issue:\ndispatch-workflow: [ci.yml]\n";
const ITEMS = [
  { type: "add_comment", body: "Hi @stranger\n::error::x" },
  { type: "add_labels", labels: ["bug"] },
  { type: "dispatch_workflow", workflow_name: "ci.yml" },
];

/** A shell in a folder with settings.yml and out.json, and nothing of a runner's. */
async function shell({ items = ITEMS, settings = SETTINGS } = {}) {
  const stage = await scenario();
  const { fake, folder, put } = stage;
  put(settings, "settings.yml");
  put(JSON.stringify(items), "out.json");
  const cli = (line, env) =>
    startBundle({
      args: line.split(" ").filter(Boolean),
      cwd: folder,
      fake,
      env: { HOME: folder, GITHUB_API_URL: fake.origin, ...env },
    }).ended;
  return { ...stage, cli };
}

const PREVIEW = "preview out.json --config settings.yml --issue 7";
const APPLY = "apply out.json --config settings.yml --repo acme/widgets --issue 7";

test("--help and --version", async () => {
  const { cli } = await shell();
  const { version } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));
  expect(await cli("--version")).toMatchObject({ code: 0, stdout: `${version}\n` });
  for (const line of ["--help", ""])
    expect(await cli(line)).toMatchObject({ code: 0, stdout: expect.stringMatching(/preview[^]*apply/) });
  expect((await cli("apply --help")).stdout).toContain("--run-id ID");
});

test.each([
  ["previw", 'Did you mean "preview"?'],
  ["preview out.json --confg settings.yml", 'Did you mean "--config"?'],
  ["preview --config settings.yml", "Name one file"],
  ["preview out.json", "--config FILE"],
  [`${PREVIEW} --json --markdown`, "only one of"],
  [`${PREVIEW} --pr 3`, "only one of"],
  [`${PREVIEW} --repo widgets`, "is not owner/name"],
  [`${PREVIEW} --online`, "needs --repo"],
  [APPLY, "GH_TOKEN"],
])("`%s` is a usage error", async (line, message) => {
  const { cli } = await shell();
  expect(await cli(line)).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining(message) });
});

describe("preview", () => {
  test("validates, sanitises and lists what needs GitHub, without a request even when tokens are at hand", async () => {
    const { cli, fake } = await shell({ settings: `${SETTINGS}github-token: ${TOKEN}` });
    const { code, stdout, stderr } = await cli(PREVIEW, { GH_TOKEN: TOKEN });
    expect({ code, stderr, requests: fake.requests }).toEqual({ code: 0, stderr: "", requests: [] });
    expect(stdout).toContain("│ Hi `@stranger`");
    expect(stdout).toContain('Not checked: That the labels "bug" exist');
    expect(stdout).toMatch(/permissions:\n {4}actions: write\n {4}issues: write\n\n3 items: 3 staged\./);
  });

  test("shows markers only with --verbose, but never hides what is in the agent's code", async () => {
    const body = "Hi\n\n```\n<!-- gh-aw-group: mine -->\n```";
    const { cli } = await shell({ items: [{ type: "add_comment", body }] });
    const [plain, verbose] = [await cli(PREVIEW), await cli(`${PREVIEW} --verbose`)];
    expect(plain.stdout.match(/<!--.*|search\?/g)).toEqual(["<!-- gh-aw-group: mine -->"]);
    expect(verbose.stdout).toMatch(/search\?[^]*<!-- aw-safe-outputs:v1 key=/);
  });

  test("wraps at the terminal's width, and keeps the agent's text behind its rule", async () => {
    const body = `${"Some words. ".repeat(20)}\n${"語".repeat(60)}\n${"x".repeat(90)}`;
    const { cli } = await shell({ items: [{ type: "add_comment", body }, { type: "close_issue" }] });
    const lines = (await cli(PREVIEW, { COLUMNS: "50" })).stdout.split("\n");
    expect(lines.filter((line) => line.replaceAll("語", "ww").length > 50)).toEqual([]);
    const quoted = lines.filter((line) => line.startsWith("    │")).join("");
    expect(quoted.replace(/[\s│]/g, "")).toContain(body.replace(/\s/g, ""));
    expect(lines[0]).toBe("2. close_issue  refused");
    expect(lines).toContain("Needs attention, at the top: item 2.");
  });

  test("has colour when asked, and shows an edit as a diff", async () => {
    const items = [{ type: "update_issue", body: "New", operation: "replace" }];
    const { cli } = await shell({ items, settings: "update-issue:" });
    const online = (env) => cli(`${PREVIEW} --online --repo acme/widgets`, { GH_TOKEN: TOKEN, ...env });
    const { stdout } = await online({ FORCE_COLOR: "1" });
    for (const line of ["31m- It crashes.", "32m+ New"]) expect(stdout).toContain(`\u001b[${line}\u001b[0m`);
    expect((await online({ FORCE_COLOR: "1", NO_COLOR: "1" })).stdout).not.toContain("\u001b");
  });

  test("prints JSON or Markdown, and nothing else", async () => {
    const { cli } = await shell();
    expect(JSON.parse((await cli(`${PREVIEW} --json`)).stdout)).toMatchObject({
      version: 1,
      staged: true,
      results: ITEMS.map(({ type }) => ({ type, outcome: "staged" })),
    });
    expect((await cli(`${PREVIEW} --markdown`)).stdout).toMatch(/^## Safe outputs: preview\n/);
  });

  test("prints no command that a runner would obey", async () => {
    const { cli } = await shell();
    expect((await cli(`${PREVIEW} --markdown`, { GITHUB_ACTIONS: "true" })).stdout).not.toMatch(/^\s*::/m);
  });

  test("reads from GitHub when asked to", async () => {
    const { cli, fake } = await shell({ items: [{ type: "add_labels", labels: ["bug", "fresh"] }] });
    expect((await cli(`${PREVIEW} --online --repo acme/widgets`, { GH_TOKEN: TOKEN })).stdout).toContain(
      'Dropped "fresh"',
    );
    expect(fake.writes).toEqual([]);
  });

  test("takes an event from a file", async () => {
    const { cli, put } = await shell();
    put('{"pull_request":{"number":12}}', "event.json");
    expect(
      (await cli("preview out.json --config settings.yml --event pull_request --event-file event.json"))
        .stdout,
    ).toContain("Comment on #12");
  });

  test("exits with 1 for a refused item or a bad file", async () => {
    const { cli } = await shell({ items: [{ type: "close_issue" }] });
    expect(await cli(PREVIEW)).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('Fix: Add "close-issue:"'),
    });
    expect((await cli(`${PREVIEW} --fail-on never`)).code).toBe(0);
    expect(await cli(PREVIEW.replace("out.json", "absent.json"))).toMatchObject({
      code: 1,
      stdout: expect.stringContaining("absent.json does not exist"),
    });
  });
});

test("apply writes each item once however often it is run, until the run is named anew", async () => {
  const { cli, issue, repo } = await shell();
  const outcomes = async (more = "") =>
    JSON.parse((await cli(`${APPLY} --json ${more}`, { GH_TOKEN: TOKEN })).stdout).results.map(
      ({ outcome }) => outcome,
    );
  expect(await outcomes()).toEqual(Array(3).fill("applied"));
  expect(await outcomes()).toEqual(Array(3).fill("already-applied"));
  expect([issue.comments.length, issue.labels, repo.dispatches.length]).toEqual([1, ["bug"], 1]);
  await outcomes("--run-id tuesday");
  expect([issue.comments.length, repo.dispatches.length]).toEqual([2, 2]);
});

describe("advice speaks of the command's own flags and token", () => {
  const BARE = "preview out.json --config settings.yml";

  test("without a triggering item", async () => {
    const { cli } = await shell();
    const { stdout } = await cli(BARE);
    expect(stdout).toMatch(
      /The command line has no triggering .*\. Name one with --issue N or --pr N.* Or set add-comment/,
    );
    expect(stdout).not.toContain("workflow_dispatch event");
    expect((await cli(`${BARE} --event schedule`)).stdout).toMatch(
      /The schedule event has no triggering [^.]*\. Set/,
    );
  });

  test("with a triggering item of another kind", async () => {
    const { cli } = await shell({
      settings: "close-pull-request:",
      items: [{ type: "close_pull_request", body: "Bye" }],
    });
    expect((await cli(PREVIEW)).stdout).toContain("Name one with --pr N.");
  });

  test("for a misspelt repository", async () => {
    const { cli } = await shell({ items: [...ITEMS, { type: "create_issue", title: "One", body: "Text" }] });
    const { stdout } = await cli(`${APPLY.replace("widgets", "wigdets")} --json`, { GH_TOKEN: TOKEN });
    for (const { error } of JSON.parse(stdout).results) {
      expect(error.suggestion).toMatch(
        /exists in acme\/wigdets, and that --repo is right.*The token in GH_TOKEN needs/,
      );
      expect(error.suggestion).not.toContain("job");
    }
  });

  test.each([
    ["", { GH_TOKEN: "a-wrong-token" }, "Check GH_TOKEN."],
    ["", { GITHUB_TOKEN: "a-wrong-token" }, "Check GITHUB_TOKEN."],
    ["github-token: a-wrong-token", { GH_TOKEN: TOKEN }, "Check the github-token setting."],
  ])("for a bad token: %j %j", async (more, env, advice) => {
    const { cli } = await shell({ settings: SETTINGS + more });
    expect((await cli(APPLY, env)).stdout).toContain(advice);
  });
});

test("check and preview warn of a restriction with no value", async () => {
  const { cli } = await shell({ settings: "add-labels:\n  allowed:\n", items: [] });
  for (const line of ["check settings.yml", PREVIEW])
    expect(await cli(line)).toMatchObject({
      code: 0,
      stdout: expect.stringContaining("Warning: add-labels.allowed has no value"),
    });
});

test("the package holds the docs that messages cite", () => {
  expect(JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).files).toContain(
    "docs",
  );
});
