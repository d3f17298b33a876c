import { readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { TextDecoder } from "node:util";
import { afterAll, describe, expect, test } from "vitest";
import { stringify } from "yaml";
import { OVERSIZED } from "../../scripts/bench/oversized.js";
import { Problem } from "../../src/base/problem.js";
import { parseAgentOutput } from "../../src/pipeline/read/read-file.js";
import { TOKEN, scenario } from "../support/scenario.js";
import { mangled } from "./input/mangling.js";
import { damaged, laidOut, saved } from "./input/saving.js";
import { slipped, withQuotation, wrapped } from "./input/slipping.js";
import { SETTINGS, someItems, typedItem, typedSettings } from "./input/typing.js";
import { campaignSeeds, diceFor } from "./seeds.js";

const seeds = campaignSeeds(600);
const TOKEN_START = TOKEN.slice(0, 12);
const SMALL_HEAP = { NODE_OPTIONS: "--max-old-space-size=256" };
const passed = {};

/** Runs the cases whose seed ends in one of the digits. */
function campaign(kind, title, digits, check) {
  const own = seeds.filter((seed) => digits.includes(seed % 10));
  test.skipIf(own.length === 0)(title, { timeout: 60_000 + 500 * own.length }, async () => {
    const stage = await scenario();
    for (const seed of own) {
      try {
        await check(diceFor(seed), stage);
      } catch (error) {
        error.message = `Seed ${seed}: ${error.message}`;
        throw error;
      }
      passed[kind] = (passed[kind] ?? 0) + 1;
    }
  });
}

afterAll(() => {
  const totals = Object.entries(passed).map(([kind, count]) => `${count} ${kind}`);
  if (process.env.CAMPAIGN_SIZE)
    process.stdout.write(
      `input: ${seeds.length} cases from seed ${seeds[0]}; passed: ${totals.join(", ")}\n`,
    );
});

const read = (bytes) => parseAgentOutput(bytes, "The file");

function strictJson(bytes) {
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    return undefined;
  }
}

campaign("saved", "a file gives the same items however it is saved", [0], async (roll) => {
  const items = someItems(roll);
  const { entries } = await read(saved(roll, laidOut(roll, items)));
  expect(entries.map(({ value }) => value)).toEqual(items);
});

campaign("slipped", "a file gives the same items whatever slips it has", [1, 2], async (roll) => {
  const items = someItems(roll);
  const { entries } = await read(saved(roll, wrapped(roll, slipped(roll, items).text)));
  expect(entries.map(({ value }) => value)).toEqual(items);
});

campaign("quoted", "a file with a quoted item beside its answer is refused", [2], async (roll) => {
  const file = withQuotation(roll, slipped(roll, someItems(roll)).text);
  await expect(read(saved(roll, file)), file).rejects.toMatchObject({ code: "ERR_PARSE" });
});

campaign("cut", "no prefix of a file is completed, or half applied", [3], async (roll) => {
  const items = someItems(roll);
  const { text, ends, isDocument } = slipped(roll, items);
  const file = wrapped(roll, text);
  const start = file.lastIndexOf(text);
  // Without its opening tag, reasoning cannot be told from an answer until it ends.
  const first = /^[^<]*<\/think>/.exec(file)?.[0].length ?? 0;
  for (let length = first; length < file.length; length++) {
    const { entries } = await read(Buffer.from(file.slice(0, length))).catch((error) => {
      expect(error).toMatchObject({ code: "ERR_PARSE" });
      return { entries: [] };
    });
    const values = entries.filter((entry) => "value" in entry).map(({ value }) => value);
    const whole = ends.filter((end) => start + end <= length).length;
    const allowed = isDocument ? (start + text.length <= length ? items : []) : items.slice(0, whole);
    if (values.length > 0) expect(values, file.slice(0, length)).toEqual(allowed);
  }
});

campaign("damaged lines", "a damaged line costs that line alone", [4, 5], async (roll) => {
  const items = [...someItems(roll), ...someItems(roll)];
  const lines = items.map((item) => Buffer.from(JSON.stringify(item)));
  const at = roll.below(lines.length);
  lines[at] = damaged(roll, lines[at]);
  const { entries, warnings } = await read(
    Buffer.concat(lines.flatMap((line) => [line, Buffer.from("\n")])),
  ).catch((error) => {
    // A line that opens a document, or a comment, leaves the whole file in doubt.
    expect(lines[at].toString("latin1")).toMatch(
      at === 0 ? /^(?:\[|\{\s*$|\{\/\/|\{"items")|[[,]$/ : /^(?:\[|\{?"items":\[)$/,
    );
    expect(error).toMatchObject({ code: "ERR_PARSE" });
    return {};
  });
  if (!entries) return;
  expect(entries.filter(({ line }) => line !== at + 1).map(({ value }) => value)).toEqual(
    items.toSpliced(at, 1),
  );
  const { value, problem, mends = [] } = entries.find(({ line }) => line === at + 1) ?? {};
  if (problem)
    expect(problem.message).toMatch(new RegExp(`^Line ${at + 1} is not (?:UTF-8|valid JSON at column)`));
  else if (mends.length + warnings.length === 0) expect(value).toEqual(strictJson(lines[at]));
});

campaign(
  "damaged documents",
  "a damaged document is read whole, or names its fault",
  [6, 7],
  async (roll) => {
    const json = JSON.stringify({ items: someItems(roll) }, undefined, roll.pick([0, 2]));
    const opening = json.indexOf("[");
    const bytes = Buffer.concat([
      Buffer.from(json.slice(0, opening)),
      damaged(roll, Buffer.from(json.slice(opening))),
    ]);
    const outcome = await read(bytes).catch((error) => error);
    const items = strictJson(bytes)?.items;
    if (!items && !(outcome instanceof Problem)) {
      expect(outcome.warnings).not.toEqual([]);
      expect(outcome.entries).toHaveLength(JSON.parse(json).items.length);
    } else if (Array.isArray(items) && !(outcome instanceof Problem))
      expect(outcome.entries.map(({ value }) => value)).toEqual(items);
    else
      expect(outcome.message).toMatch(
        items ? /"items"/ : /at line \d+, column \d+ \(|^Line \d+ .* not UTF-8|"items"/,
      );
  },
);

/** Without what rightly differs: line numbers, and a refused request as it was written. */
const essenceOf = ({ code, results, summary }) => ({
  code,
  summary: summary.replace(
    /The agent's request<\/summary>\s+(`+)json\n[^]*?\n\1\n|key=[\w-]+|\blines? \d+/gi,
    "",
  ),
  results: results.map(({ type, outcome, adjustments }) => ({ type, outcome, adjustments })),
});

campaign(
  "typed",
  "outputs and settings give the clean result however they are typed",
  [8],
  async (roll, { run, put }) => {
    const items = someItems(roll);
    const clean = await run({ config: SETTINGS, items, staged: true });
    expect(clean.results).toHaveLength(items.length);
    const { name, text } = typedSettings(roll, SETTINGS);
    const isInline = !/md$/i.test(name) && roll.oneIn(3);
    const typed = await run({
      inputs: isInline
        ? { config: text.replaceAll("\n", roll.pick(["\n", "\r\n"])) }
        : { "config-file": put(saved(roll, text), name) },
      file: saved(
        roll,
        laidOut(
          roll,
          items.map((item) => typedItem(roll, item)),
        ),
      ),
      staged: true,
    });
    expect(essenceOf(typed)).toEqual(essenceOf(clean));
  },
);

campaign(
  "mangled",
  "junk in outputs or settings is reported, and does no harm",
  [9],
  async (roll, { run }) => {
    const inSettings = roll.oneIn(2);
    const settings = inSettings ? mangled(roll, SETTINGS) : SETTINGS;
    const items = someItems(roll).map((item) => (inSettings ? item : mangled(roll, mangled(roll, item))));
    const given = roll.pick([{ config: settings }, { config: stringify(settings) }, { compiled: settings }]);
    const ran = await run({ ...given, items, staged: true });
    if (ran.results.length === 0 && inSettings)
      expect(ran).toMatchObject({ code: 1, log: expect.stringContaining("::error::") });
    else expect(ran.results).toHaveLength(items.length);
    expect(JSON.stringify([ran.log, ran.summary, ran.outputs, ran.report])).not.toContain(TOKEN_START);
    expect(ran.log).not.toMatch(/^::error::forged/m);
    expect({}).not.toHaveProperty("polluted");
  },
);

describe("through the bundle, with a heap of 256 MB", () => {
  const REASONS = [
    [/^bytes/, "is over 64 MiB"],
    [/^items/, "has more than 10,000 items"],
    [/^depth/, "is nested more than 32 deep"],
    [/^values/, "has more than 1,000,000 values"],
    [/^settings: bytes/, "is over 1 MiB"],
    [/^settings: depth/, "is nested more than 64 deep"],
    [/^settings: (?:aliases|merges)/, "its aliases"],
  ];

  test.each(Object.keys(OVERSIZED))("too much is refused: %s", async (name) => {
    const { runBundle, put } = await scenario();
    const { config, file } = OVERSIZED[name]();
    const ran = await runBundle({ inputs: { "config-file": put(config) }, file, env: SMALL_HEAP });
    const [, reason] = REASONS.find(([names]) => names.test(name));
    expect(ran).toMatchObject({ code: 1, requests: [], log: expect.stringContaining(reason) });
  });

  test("a fault after a very long string is still located", async () => {
    const { runBundle } = await scenario();
    const ran = await runBundle({ config: "noop:", file: `["${"a\\n".repeat(20e6)}"\n{}]`, env: SMALL_HEAP });
    expect(ran).toMatchObject({
      code: 1,
      log: expect.stringContaining("at line 2, column 1 (comma expected)"),
    });
  });

  test.each([
    [
      "items",
      {
        config: SETTINGS,
        file: `{"type":"add_comment","item_number":7,"body":"${TOKEN}","${TOKEN}":1}\n{"type":"${TOKEN}"}\n${TOKEN}`,
      },
    ],
    ["errors", { config: SETTINGS, file: JSON.stringify({ items: [], errors: [TOKEN, { [TOKEN]: 1 }] }) }],
    ["a setting", { config: `add-comment: {max: ${TOKEN}}` }],
    ["a setting that a message shortens", { config: `add-comment: ${"x".repeat(84)}${TOKEN}` }],
    ["an alias", { config: `add-comment: *${TOKEN}` }],
  ])("a token in %s reaches no file", async (_name, given) => {
    const { runBundle, folder, issue } = await scenario();
    await runBundle({ ...given, env: SMALL_HEAP });
    const written = readdirSync(folder, { recursive: true })
      .filter((path) => !path.startsWith("file-") && statSync(join(folder, path)).isFile())
      .map((path) => readFileSync(join(folder, path), "utf8"));
    expect(written.join("")).toContain("status<<");
    expect([...written, ...issue.comments.map(({ body }) => body)].join("")).not.toContain(TOKEN_START);
  });
});

test("a cut document is not read as lines, whichever key comes first", async () => {
  await expect(read(Buffer.from('{"note": "a", "items": [\n{"type": "noop"}\n'))).rejects.toThrow(
    "at line 3",
  );
});

test("a flood of errors is counted", async () => {
  const { errors } = await read(Buffer.from(JSON.stringify({ items: [], errors: Array(5000).fill("a") })));
  expect(errors.slice(99)).toEqual(["a", "And 4,900 more errors."]);
});

test("settings may use aliases, and end in a line of dashes", async () => {
  const { run } = await scenario();
  const config = "---\nadd-comment: &any {target: '*'}\nadd-labels: {<<: *any}\n---\n";
  const items = [{ type: "add_labels", labels: ["bug"], item_number: 12 }];
  expect((await run({ config, items })).outcomes).toEqual(["applied"]);
});

test.each([
  [
    "no-break spaces",
    "add-comment:\n\u00a0\u00a0staged: true",
    "line 2 (a no-break or wide space as indent)",
  ],
  ["a no-break space after a key", "add-comment:\n  max:\u00a02\n  staged: true", "line 2 (a no-break space"],
  ["a fence around them", "```yaml\nadd-comment:\n```", "inside a Markdown fence"],
  ["two documents", "add-comment:\n---\nnoop:", "line 2 (a second document)"],
  ["a mapping in itself", "add-comment: &a {max: *a}", "contain themselves"],
  ["a merged __proto__", "add-comment: {<<: {__proto__: {max: 5}}}", "is not a known setting"],
])("settings with %s name the cause", async (_name, config, message) => {
  const { run } = await scenario();
  expect(await run({ config })).toMatchObject({ code: 1, log: expect.stringContaining(message) });
});
