import { describe, expect, test } from "vitest";
import { repository } from "../fake-github/shapes.js";
import { gitScenario } from "../support/git-scenario.js";
import { BOT, eventOf, scenario } from "../support/scenario.js";

const PLAN = "The merger closes on Friday";
const comment = { type: "add_comment", body: PLAN };
const shownBy = ({ log, summary, outputs, report }) => JSON.stringify([log, summary, outputs, report]);

async function inRepository(isPrivate) {
  const stage = await scenario();
  stage.repo.isPrivate = isPrivate;
  const { name, payload } = eventOf(stage.issue);
  return { ...stage, on: { name, payload: { ...payload, repository: repository(stage.repo) } } };
}

describe("write-sink", () => {
  test.each([
    [["acme/api"], ["private:acme/api"], "applied"],
    [["acme/*"], "private:acme", "applied"],
    [["acme/api*", "other/*"], ["private:other", "private:acme/api*"], "applied"],
    [["acme/api", "acme/web"], ["*"], "applied"],
    ["all", [], "applied"],
    ["public", ["private:acme"], "applied"],
    [["acme/api"], ["private:acme"], "refused"],
    [["acme/api"], ["private:acme/a*"], "refused"],
    [["acme/api", "acme/web"], ["private:acme/api"], "refused"],
    [["acme/*"], [], "refused"],
  ])("with allowed-repos %j, accept %j leaves a write %s", async (scope, accept, outcome) => {
    const { run } = await scenario();
    const ran = await run({
      config: { "allowed-repos": scope, "write-sink": { accept }, "add-comment": null },
      items: [comment],
    });
    expect([ran.outcomes, ran.requests.length, ran.warnings]).toEqual([
      [outcome],
      Number(outcome === "applied"),
      [],
    ]);
  });

  test.each([false, true])(
    "refuses all but signals, names the tag, and shows no text (staged: %s)",
    async (staged) => {
      const { runBundle, on } = await inRepository(false);
      const config = {
        repos: "acme/api",
        "write-sink": { accept: ["private:acme/web"] },
        "add-comment": null,
        jobs: { post: { inputs: { text: {} } } },
      };
      const items = [comment, { type: "post", text: PLAN }, { type: "noop", message: PLAN }];
      const ran = await runBundle({ config, items, on, staged });
      expect(ran).toMatchObject({
        code: 1,
        outcomes: ["refused", "refused", staged ? "staged" : "applied"],
        writes: [],
      });
      expect(ran.first.error).toMatchObject({
        code: "ERR_POLICY",
        message: expect.stringContaining('"private:acme/api"'),
      });
      expect(shownBy(ran)).not.toContain("merger");
    },
  );

  test("nor does it show a made-up type, or what the agent's job quoted", async () => {
    const { run, on, put } = await inRepository(false);
    const config = { repos: "acme/api", "write-sink": { accept: [] }, "add-comment": null };
    const file = put(JSON.stringify({ items: [{ type: PLAN }], errors: [`Bad label: ${PLAN}`] }), "out.json");
    const ran = await run({ config, on, inputs: { "agent-output": file } });
    expect(ran).toMatchObject({ outcomes: ["refused"], warnings: [expect.stringContaining("1 error")] });
    expect(shownBy(ran)).not.toContain("merger");
  });

  test("reads allowed-repos from a workflow's tools", async () => {
    const { run, put } = await scenario();
    const file = put(
      "---\ntools:\n  github:\n    allowed-repos: [acme/api]\nsafe-outputs:\n  add-comment:\n  write-sink: { accept: [] }\n---\n",
      "a.md",
    );
    expect((await run({ inputs: { "config-file": file }, items: [comment] })).outcomes).toEqual(["refused"]);
  });

  test.each([
    ["write-sink: { accept: ['*', 'private:acme'] }", "has * beside other entries"],
    ["write-sink: { accept: [acme/api] }", "private:owner/repo"],
    ["write-sink:", "write-sink.accept is missing"],
    ["allowed-repos: Acme/*", "in lower case"],
  ])("%s is an error", async (setting, message) => {
    const { run } = await scenario();
    const ran = await run({ config: `add-comment:\n${setting}`, items: [comment] });
    expect([ran.code, ran.writes, ran.log]).toEqual([1, [], expect.stringContaining(message)]);
  });

  test.each(["allowed-repos: [acme/api]", "write-sink: { accept: [] }"])(
    "%s alone gets a warning",
    async (setting) => {
      const { run } = await scenario();
      const ran = await run({ config: `add-comment:\n${setting}`, items: [comment] });
      expect(ran).toMatchObject({
        outcomes: ["applied"],
        warnings: [expect.stringContaining("holds back no write")],
      });
    },
  );
});

describe("an item's own secrecy", () => {
  const config = { "add-comment": { max: 2 }, "create-issue": { "allowed-repos": ["acme/gadgets"] } };
  const issueIn = (repo) => ({
    type: "create_issue",
    title: PLAN,
    body: `${PLAN}: https://merger.example #aw_merger`,
    repo,
    secrecy: "secret",
  });

  test.each([
    { secrecy: "private" },
    { Secrecy: " SECRET " },
    { secrecy: ["private:acme/api"] },
    ...["confidential", "internal", true, 2, { level: "high" }, ["public", "internal"]].map((secrecy) => ({
      secrecy,
    })),
  ])("%j keeps it out of a public repository and its log, and holds back no other item", async (mark) => {
    const { runBundle, on } = await inRepository(false);
    const ran = await runBundle({
      config,
      on,
      items: [
        { ...comment, ...mark },
        { ...comment, body: "Hello.", secrecy: "public" },
      ],
    });
    expect(ran).toMatchObject({
      outcomes: ["refused", "applied"],
      calls: ["POST /issues/{issue_number}/comments"],
    });
    expect(ran.first.error.message).toBe("secrecy is private or secret, and acme/widgets is public.");
    expect(shownBy(ran)).not.toContain("merger");
  });

  test.each([" Public ", ["public"], [], "", null].map((secrecy) => ({ secrecy })))(
    "%j marks nothing",
    async (mark) => {
      const { run, on } = await inRepository(false);
      expect((await run({ config, on, items: [{ ...comment, ...mark }] })).outcomes).toEqual(["applied"]);
    },
  );

  test("it is written, and shown, in a private repository", async () => {
    const { run, on } = await inRepository(true);
    const ran = await run({ config, on, items: [{ ...comment, secrecy: "secret" }] });
    expect([ran.outcomes, ran.requests.length, ran.summary]).toEqual([
      ["applied"],
      1,
      expect.stringContaining(PLAN),
    ]);
  });

  test("another repository is looked up", async () => {
    const { run, on, other } = await inRepository(true);
    other.isPrivate = false;
    expect(await run({ config, on, items: [issueIn("acme/gadgets")] })).toMatchObject({
      outcomes: ["refused"],
      calls: ["GET"],
    });
  });

  test.each([false, true])(
    "a public run's report does not repeat what went to a private one (staged: %s)",
    async (staged) => {
      const { run, on, other, created } = await inRepository(false);
      const ran = await run({ config, on, staged, items: [issueIn("acme/gadgets")] });
      expect(ran.outcomes).toEqual([staged ? "staged" : "applied"]);
      expect(created(other).map(({ title }) => title)).toEqual(staged ? [] : [PLAN]);
      expect(shownBy(ran)).not.toContain("merger");
    },
  );

  test("nor does the report of an item that edits it", async () => {
    const { run, on } = await inRepository(false);
    const ran = await run({
      config: { ...config, "update-issue": { "allowed-repos": ["acme/gadgets"], body: true } },
      on,
      items: [
        { ...issueIn("acme/gadgets"), temporary_id: "aw_plan" },
        { type: "update_issue", issue_number: "aw_plan", operation: "append", body: "Agreed." },
      ],
    });
    expect(ran.outcomes).toEqual(["applied", "applied"]);
    expect(shownBy(ran)).not.toContain("merger");
  });

  test.each([0, 1])("the mark on one of two equal items holds for both (%i)", async (marked) => {
    const { run, on } = await inRepository(false);
    const items = [0, 1].map((at) => ({ ...comment, secrecy: at === marked ? "secret" : undefined }));
    const ran = await run({ config, on, items });
    expect(ran).toMatchObject({ outcomes: ["refused", "skipped"], writes: [] });
    expect(shownBy(ran)).not.toContain("merger");
  });

  test("a private target does not let it into a public status comment", async () => {
    const { run, on, world, issue, other } = await inRepository(false);
    const { id } = world.addComment(issue, { author: BOT, body: "Working." });
    const ran = await run({
      config: {
        "add-comment": { "target-repo": "acme/gadgets", target: world.addThread(other, "Issue").number },
      },
      on,
      env: { GH_AW_COMMENT_ID: String(id) },
      items: [{ ...comment, target: "status", secrecy: "secret" }],
    });
    expect([ran.writes, ran.first.error?.message]).toEqual([
      [],
      expect.stringContaining("acme/widgets is public"),
    ]);
  });

  test("nor onto a branch in a public head-repo", async () => {
    const { run, repo, other } = await gitScenario();
    [repo.isPrivate, other.isPrivate] = [true, false];
    const ran = await run({
      config: { "create-pull-request": { "head-repo": "acme/gadgets" } },
      items: [{ type: "create_pull_request", title: PLAN, body: PLAN, branch: "plan", secrecy: "secret" }],
    });
    expect([ran.writes, ran.first.error.message]).toEqual([
      [],
      expect.stringContaining("acme/gadgets is public"),
    ]);
  });

  test("an error does not repeat it", async () => {
    const { run, on } = await inRepository(false);
    const ran = await run({ config, on, items: [{ ...comment, item_number: PLAN, secrecy: "secret" }] });
    expect(ran.first.error.code).toBe("ERR_VALIDATION");
    expect(shownBy(ran)).not.toContain("merger");
  });

  test("a repository that cannot be looked up gets nothing", async () => {
    const { run, fake } = await scenario();
    fake.fail(({ write }) => !write, { status: 500, times: Infinity });
    expect(await run({ config, items: [{ ...comment, secrecy: "secret" }] })).toMatchObject({
      outcomes: ["failed"],
      writes: [],
    });
  });

  test("a preview without a token says that it could not tell", async () => {
    const { run, on } = await inRepository(true);
    const { first } = await run({ config, on, staged: true, token: "", items: [issueIn("acme/gadgets")] });
    expect(first.unchecked).toContain("whether acme/gadgets is public");
  });

  test.each([
    ["a custom type", { jobs: { post: { inputs: { text: {} } } } }, { type: "post", text: PLAN }],
    [
      "a project",
      { "create-project": { "target-owner": "acme", "target-repo": "acme/gadgets" } },
      { type: "create_project", title: PLAN },
    ],
    [
      "a card",
      { "update-project": { "target-repo": "acme/gadgets" } },
      {
        type: "update_project",
        project: "https://github.com/orgs/acme/projects/1",
        content_type: "draft_issue",
        draft_title: PLAN,
      },
    ],
    [
      "a finding",
      { "create-code-scanning-alert": null },
      { type: "create_code_scanning_alert", file: "a.ts", line: 1, severity: "error", message: PLAN },
    ],
  ])("%s counts as a write to the run's own repository", async (_, settings, item) => {
    const { run, on } = await inRepository(false);
    const ran = await run({ config: settings, on, items: [{ ...item, secrecy: "private" }] });
    expect(ran.first.error.message).toContain("acme/widgets is public");
  });
});
