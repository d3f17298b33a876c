import { describe, expect, test } from "vitest";
import { isMasked, jobOutputs } from "./support/masker.js";
import { USER_TOKEN, scenario } from "./support/scenario.js";
import { REUSABLE } from "./support/workflow-files.js";
import { WorkflowRun } from "./support/workflow-run.js";

const TRIGGERS = [
  "It takes a Bearer token",
  "Bearer\u00a0x",
  "Set PASSWORD=x",
  "Server=a;Pwd=x",
  "Run it with -pwd x",
  "login -Password x",
  "postgres://user:x@db",
  "It starts eyJhbGciOi...",
  "?x-ghcr-signature=x",
];
const NOTIFY = { jobs: { notify: { max: 20, inputs: { text: { sanitize: false } } } } };
const notify = (text) => ({ type: "notify", text });

async function call(items, { inputs, secrets } = {}) {
  const stage = await scenario();
  const run = new WorkflowRun(stage, { artifacts: { a: { "requests.jsonl": JSON.stringify(items) } } });
  const job = { uses: REUSABLE, with: { artifact: "a", config: JSON.stringify(NOTIFY), ...inputs }, secrets };
  return { ...(await run.attempt({ jobs: { job } })).job, run };
}

test("the stand-in drops what the runner's masker finds, and holds a job to its limit", () => {
  expect(TRIGGERS.filter((text) => !isMasked(text))).toEqual([]);
  const outputs = {
    plain: "Fine",
    base64: Buffer.from("a b&c").toString("base64"),
    address: "a%20b%26c",
    line: "[{}]",
  };
  expect(jobOutputs(outputs, ["a b&c", "{\nkey\n}"])).toEqual({ plain: "Fine" });
  expect(jobOutputs({ a: "x".repeat(300_000), b: "x".repeat(300_000) })).toBeUndefined();
});

describe("the reusable workflow", () => {
  test("passes on, unchanged, text that looks like a credential to the runner", async () => {
    const items = [...TRIGGERS.map(notify), { type: "noop", message: TRIGGERS[0] }];
    const { result, outputs, run } = await call(items);
    expect(result).toBe("success");
    // The sanitiser has its own view of a password in an address.
    const handed = run.uses[0].results.slice(0, -1).map(({ writes }) => JSON.parse(writes[0].shows.item));
    expect(JSON.parse(outputs.custom)).toEqual({ notify: handed });
    expect(handed.filter(({ text }) => isMasked(text)).length).toBeGreaterThanOrEqual(TRIGGERS.length - 1);
    expect(JSON.parse(outputs.results).at(-1).reason).toBe(TRIGGERS[0]);
  });

  test.each([
    ["custom", false, notify("See hunter22.")],
    ["results", false, { type: "noop", message: "See hunter22." }],
    ["results", true, { type: "noop", message: "See hunter22." }],
  ])("fails if the runner drops %s, when staged is %s", async (name, staged, item) => {
    const secrets = { "github-token": USER_TOKEN, [staged ? "github-token" : "preview-token"]: "hunter22" };
    const { result, outputs } = await call([item], { secrets, inputs: { staged } });
    expect([result, outputs.status, outputs[name]]).toEqual(["failure", "success", ""]);
  });

  test("fails the items that a job's outputs have no room for, and passes on the rest", async () => {
    const items = Array.from({ length: 12 }, (_, at) => notify(`${at} ${"pwd=x ".repeat(5000)}`));
    const { result, outputs } = await call(items);
    const outcomes = JSON.parse(outputs.results).map(({ outcome }) => outcome);
    expect([result, outputs.status]).toEqual(["failure", "failure"]);
    expect(outcomes).toEqual([...Array(9).fill("handed-on"), ...Array(3).fill("failed")]);
    expect(JSON.parse(outputs.custom).notify).toHaveLength(9);
  });
});

test("gh-aw's payloads and lists of errors pass the masker too", async () => {
  const { run } = await scenario();
  const { outputs } = await run({
    compiled: { call_workflow: { workflows: ["deploy"] }, create_discussion: {} },
    env: { GH_AW_SAFE_OUTPUT_ACTIONS: '{"ping":"ping"}' },
    items: [
      { type: "call_workflow", workflow_name: "deploy", inputs: { note: TRIGGERS[0] } },
      { type: "ping", note: TRIGGERS[0] },
      { type: "create_discussion", title: TRIGGERS[0] },
    ],
  });
  const passed = jobOutputs(outputs);
  for (const name of ["call_workflow_payload", "action_ping_payload"])
    expect(JSON.parse(passed[name]).note).toBe(TRIGGERS[0]);
  expect(passed.create_discussion_errors.replaceAll("\u2060", "")).toContain(TRIGGERS[0]);
});
