import { describe, expect, test } from "vitest";
import { repository } from "../fake-github/shapes.js";
import { eventOf, scenario } from "../support/scenario.js";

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
    body: `${PLAN}: https://merger.example`,
    repo,
    secrecy: "secret",
  });

  test.each([{ secrecy: "private" }, { Secrecy: " SECRET " }, { secrecy: ["private:acme/api"] }])(
    "%j keeps it out of a public repository and its log, and holds back no other item",
    async (mark) => {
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

  test("nor does an error", async () => {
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
