import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { scenario } from "../support/scenario.js";

const linesOf = (folder) =>
  existsSync(join(folder, "calls"))
    ? readFileSync(join(folder, "calls"), "utf8").trim().split("\n").map(JSON.parse)
    : [];
const note = (text = "Hello") => ({ type: "note", text });

describe("script:", () => {
  async function withScript(body, file = "note.mjs") {
    const stage = await scenario();
    stage.put(
      `import { appendFileSync } from "node:fs";
      const log = (value) => appendFileSync(new URL("calls", import.meta.url), JSON.stringify(value) + "\\n");
      ${body}`,
      "note.mjs",
    );
    const config = { "add-comment": null, jobs: { note: { max: 3, inputs: { text: null }, script: file } } };
    return {
      ...stage,
      calls: () => linesOf(stage.folder),
      call: (given) => stage.runBundle({ ownProcess: true, config, items: [note()], ...given }),
    };
  }

  test("is called once for each item, with the context, and not again in a re-run", async () => {
    const { call, calls, issue } = await withScript(`export default async (item, context) => {
      const { repository, run, event, idempotencyKey, warn, github } = context;
      log({ item, repository, run, event: event.name, idempotencyKey });
      warn("Mind this.");
      return github("POST /repos/acme/widgets/issues/7/comments", { body: item.text });
    };`);
    const items = [note("Ask @stranger"), note("Two")];
    const ran = await call({ items });
    expect(ran.outcomes).toEqual(["applied", "applied"]);
    expect(calls()[0]).toMatchObject({
      item: note("Ask `@stranger`"),
      repository: "acme/widgets",
      run: { id: "100", attempt: 1 },
      event: "issues",
      idempotencyKey: expect.any(String),
    });
    expect(ran.first).toMatchObject({
      adjustments: expect.arrayContaining(["Mind this."]),
      url: expect.stringContaining("/issues/7"),
    });
    expect((await call({ items, attempt: 2 })).outcomes).toEqual(["already-applied", "already-applied"]);
    expect([calls().length, issue.comments.length]).toEqual([2, 2]);
  });

  test("is not even loaded when staged", async () => {
    const { call, calls } = await withScript(`log("loaded"); export default () => log("called");`);
    expect([(await call({ staged: true })).outcomes, calls()]).toEqual([["staged"], []]);
  });

  test.each([
    [
      'export default ({ text }) => { if (text === "One") throw new Error("no luck"); };',
      "no luck",
      "applied",
    ],
    ["export default 5;", "its default export is not a function", "failed"],
    ["export default (", "Unexpected end of input", "failed"],
  ])("%s fails its item, and the run goes on", async (body, said, second) => {
    const { call } = await withScript(body);
    const ran = await call({ items: [note("One"), note("Two"), { type: "add_comment", body: "Hi" }] });
    expect(ran.outcomes).toEqual(["failed", second, "applied"]);
    expect(ran.first.error.message).toContain(said);
  });

  test("that never ends has an unknown outcome", async () => {
    const { call } = await withScript(`export default () => {
      process.kill(process.pid, "SIGINT");
      return new Promise(() => {});
    };`);
    expect((await call()).outcomes).toEqual(["unknown"]);
  });

  test("that is missing stops the run before any write", async () => {
    const { call } = await withScript("", "gone.mjs");
    const ran = await call({ items: [{ type: "add_comment", body: "Hi" }, note()] });
    expect([ran.code, ran.requests]).toEqual([1, []]);
    expect(ran.log).toContain('jobs.note.script "gone.mjs" is not a file');
  });

  test("may be CommonJS", async () => {
    const { call, put } = await withScript("", "note.cjs");
    put('exports.default = () => ({ id: "c1" });', "note.cjs");
    expect((await call()).first.id).toBe("c1");
  });
});

describe("GH_AW_SAFE_OUTPUT_SCRIPTS", () => {
  async function withHandler(handler, file = "note.cjs") {
    const stage = await scenario();
    mkdirSync(join(stage.folder, "gh-aw/actions"), { recursive: true });
    stage.put("exports.shout = (text) => text.toUpperCase();", "gh-aw/actions/beside.cjs");
    stage.put(
      `const { shout } = require("./beside.cjs");
      const log = (value) => require("fs").appendFileSync(process.env.HOME + "/calls", JSON.stringify(value) + "\\n");
      async function main(config) { log(config); return ${handler}; }
      module.exports = { main };`,
      "gh-aw/actions/note.cjs",
    );
    const env = { GH_AW_SAFE_OUTPUT_SCRIPTS: JSON.stringify({ note: file }) };
    const compiled = { create_issue: {}, note: { channel: "general" } };
    return {
      ...stage,
      calls: () => linesOf(stage.folder),
      call: (given) => stage.runBundle({ ownProcess: true, compiled, env, items: [note()], ...given }),
    };
  }

  test("get their settings once, then each item with the ids and the globals", async () => {
    const { call, calls, created } = await withHandler(`async (item, object, map) => {
      const { data } = await github.rest.issues.get({ ...context.repo, issue_number: 7 });
      const globals = [core.info, exec.exec, io.mkdirP, getOctokit].map((each) => typeof each);
      log({ item, object, mapped: map.get("aw_bug"), title: shout(data.title), globals });
    }`);
    const first = {
      ...note("Ask @stranger of #aw_bug"),
      parent: "aw_bug",
      sizes: [1, { a: null }],
      constructor: 2,
    };
    const bug = { type: "create_issue", title: "Bug", body: "It is a bug.", temporary_id: "aw_bug" };
    const ran = await call({ items: [first, bug, note("Two")] });
    expect([ran.outcomes, ran.warnings]).toEqual([["applied", "applied", "applied"], []]);
    const made = { repo: "acme/widgets", number: created()[0].number };
    expect(calls()).toHaveLength(3);
    expect(calls().slice(0, 2)).toEqual([
      { channel: "general" },
      {
        item: { ...first, text: "Ask `@stranger` of #aw_bug" },
        object: { aw_bug: made },
        mapped: made,
        title: "CRASH ON START",
        globals: Array(4).fill("function"),
      },
    ]);
  });

  test.each([
    ["async () => ({ success: true })", "applied"],
    ['async () => ({ success: false, error: "no luck" })', "failed"],
    ['async () => { throw "no luck"; }', "failed"],
    ["async () => ({ success: false, skipped: true })", "skipped"],
    ["async () => ({ success: false, deferred: true })", "skipped"],
  ])("%s is %s", async (handler, outcome) => {
    const { call } = await withHandler(handler);
    expect((await call()).outcomes).toEqual([outcome]);
  });

  test.each(["gone.cjs", "../actions/note.cjs", "beside.cjs"])(
    "%s is not loaded, with a warning",
    async (file) => {
      const { call, calls } = await withHandler("async () => {}", file);
      const ran = await call();
      expect([ran.outcomes, calls()]).toEqual([["failed"], []]);
      expect(ran.warnings).toEqual([expect.stringContaining("could not be loaded")]);
    },
  );

  test("are not loaded when staged", async () => {
    const { call, calls } = await withHandler("async () => {}");
    expect([(await call({ staged: true })).outcomes, calls()]).toEqual([["staged"], []]);
  });
});

describe("GH_AW_SAFE_OUTPUT_ACTIONS", () => {
  const given = { compiled: { create_issue: {} }, env: { GH_AW_SAFE_OUTPUT_ACTIONS: '{"note":"note"}' } };

  test("set the payload of the first item, and refuse a second", async () => {
    const { runBundle, created } = await scenario();
    const bug = { type: "create_issue", title: "Bug", body: "It is a bug.", temporary_id: "aw_bug" };
    const ran = await runBundle({
      ...given,
      items: [{ ...note("@stranger: #aw_bug"), size: 2 }, note("Two"), bug],
    });
    expect(ran.outcomes).toEqual(["handed-on", "refused", "applied"]);
    expect(JSON.parse(ran.outputs.action_note_payload)).toEqual({
      text: `\`@stranger\`: acme/widgets#${created()[0].number}`,
      size: 2,
    });
    expect(ran.outputs.custom).toBe("{}");
  });

  test("set nothing when staged", async () => {
    const { run } = await scenario();
    expect((await run({ ...given, items: [note()], staged: true })).outputs).not.toHaveProperty(
      "action_note_payload",
    );
  });
});

test.each(["JOBS", "SCRIPTS", "ACTIONS"])("bad JSON in GH_AW_SAFE_OUTPUT_%s only warns", async (kind) => {
  const { run } = await scenario();
  const ran = await run({
    compiled: {},
    env: { [`GH_AW_SAFE_OUTPUT_${kind}`]: "{" },
    items: [{ type: "noop", message: "Fine" }],
  });
  expect([ran.code, ran.warnings]).toEqual([0, [expect.stringContaining(`${kind} is not a JSON object`)]]);
});
