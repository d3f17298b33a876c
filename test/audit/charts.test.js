import { stripVTControlCharacters } from "node:util";
import { describe, expect, test } from "vitest";
import { chartBlocks } from "../../src/audit/pages/charts.js";
import { asMarkdown, asTerminal } from "../../src/audit/pages/page.js";

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
/** A Saturday. */
const START = Date.parse("2026-01-03T00:00:00Z");

const runAt = (
  time,
  {
    id = 1,
    cost = 0.5,
    tokens = 1000,
    conclusion = "success",
    outcomes = ["applied"],
    type = "add_comment",
  } = {},
) => ({
  overview: { run_id: id, created_at: new Date(START + time).toISOString(), conclusion },
  usage: { cost_usd: cost, total_tokens: tokens },
  items: outcomes.map((outcome) => ({ type, outcome })),
});

const runsEvery = (step, length, fields) =>
  Array.from({ length }, (_, at) => runAt(at * step, { id: 18_234_567_890 + at, ...fields })).reverse();

const pageOf = (runs) => ({ title: "Runs", sections: [{ blocks: chartBlocks(runs) }] });
const markdown = (runs) => asMarkdown(pageOf(runs));
const terminal = (runs, colour = false) => asTerminal(pageOf(runs), colour);
const barsIn = (text) => text.match(/(?<=^ {2}bar ).*/gm).map((list) => JSON.parse(list));

describe("the periods", () => {
  test.each([
    [1, DAY, "run", 1, "01-03 00:00 run 18234567890"],
    [10, 30 * DAY, "run", 10, "01-03 00:00 run 18234567890"],
    [20, 2 * HOUR, "run", 20, "01-03 00:00 run 18234567890"],
    [1000, 1000, "minute", 17, "01-03 00:00"],
    [100, MINUTE, "ten minutes", 10, "01-03 00:00"],
    [24, HOUR, "hour", 24, "01-03 00:00"],
    [31, DAY, "day", 31, "2026-01-03"],
    [32, DAY, "week", 6, "2025-12-29"],
    [400, DAY, "month", 14, "2026-01"],
    [1000, DAY, "year", 3, "2026"],
  ])("of %d runs, %d ms apart, are by %s", (length, step, unit, bars, first) => {
    const runs = runsEvery(step, length);
    const [block] = chartBlocks(runs);
    expect([block.unit, new Set(block.labels).size, block.labels[0]]).toEqual([unit, bars, first]);
    expect(barsIn(markdown(runs))[1].reduce((a, b) => a + b)).toBe(length);
  });

  test("leave out a run whose date cannot be read, and say so", () => {
    const broken = runAt(0);
    broken.overview.created_at = '"]\nclick';
    const text = markdown([runAt(0), broken]);
    expect(text).toContain("leave out 1 run with an unusable date");
    expect(text).not.toContain("click");
  });
});

test("an empty period, an unknown cost and a cost of zero look different", () => {
  const runs = [
    ...runsEvery(MINUTE, 10),
    runAt(HOUR, { cost: null }),
    runAt(2 * DAY, { cost: null }),
    runAt(3 * DAY, { cost: 0 }),
  ];
  expect(markdown(runs)).toContain(
    '["$5.00 + 1 unknown · 2026-01-03", "no runs · 2026-01-04", "unknown · 2026-01-05", "$0.00 · 2026-01-06"]',
  );
  expect(terminal(runs)).toMatch(
    /2 runs is unknown[^]*-03 +\$5\.00\+\? █.*\n.*-04\n.*-05 +\? {2}.*\n.*-06 +\$0\.00 {2}/,
  );
});

test("tokens are drawn where no run has a cost", () => {
  const text = markdown([runAt(0, { cost: null, tokens: 1234 })]);
  expect(text).toMatch(/No run states its cost\.\s+\*\*Tokens by run/);
  expect(barsIn(text)[0]).toEqual([1234]);
});

test.each([
  [0, "Every cost that is stated is $0.00."],
  [null, "No run states its cost, and none shows tokens used."],
])("figures that are all %s give a sentence instead of a chart", (figure, sentence) => {
  const runs = runsEvery(DAY, 3, { cost: figure, tokens: figure, type: "noop" });
  expect(terminal(runs)).toContain(`${sentence}\n  No run shows an item to write.`);
  expect(barsIn(markdown(runs))).toEqual([[1, 1, 1]]);
});

test("outcomes are stacked, each in the colour that the legend names", () => {
  const outcomes = ["applied", "already-applied", "refused", "skipped"];
  const items = markdown([runAt(0, { outcomes })]).split("**Items")[1];
  expect(items).toMatch(/🟩 written, 🟥 not written, 🟨 other[^]*"#d4a72c,#f85149,#2ea043"/);
  expect(barsIn(items)).toEqual([[4], [3], [2]]);
});

test("no text of a run reaches a chart", () => {
  const text = '"]\n```\nEVIL';
  const runs = [runAt(0, { conclusion: text, outcomes: [text], type: text })];
  expect(markdown(runs)).toContain('["1 other · 01-03 00:00 run 1"]');
  expect(markdown(runs) + terminal(runs)).not.toContain("EVIL");
});

test("one failure among 1,000 runs shows in the terminal", () => {
  const runs = [...runsEvery(1, 999), runAt(0, { conclusion: "timed_out" })];
  expect(terminal(runs)).toMatch(/1,000 █+x /);
});

test.each([1, 10, 1000])("the bars of %d runs fit 80 columns, and colour changes nothing else", (length) => {
  const runs = runsEvery(HOUR, length, {
    cost: null,
    tokens: 123_456_789,
    outcomes: ["applied", "failed", "staged", "skipped"],
  });
  const [plain, coloured] = [terminal(runs), terminal(runs, true)];
  expect(Math.max(...plain.split("\n").map((line) => line.length))).toBeLessThanOrEqual(80);
  expect(coloured).toContain("\u001b[31mx");
  expect(stripVTControlCharacters(coloured)).toBe(plain);
});
