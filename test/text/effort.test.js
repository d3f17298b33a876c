import { describe, expect, test } from "vitest";
import { HOSTILE, PROSE } from "../../scripts/bench/bodies.js";
import { sanitise } from "../../src/text/sanitise.js";
import { NOTICE, policy } from "./policy.js";

const clean = (text) => sanitise(text, policy(), 65_536);
const TANGLED = expect.objectContaining({ message: expect.stringContaining("too tangled") });

test.each([
  ["a long report", PROSE],
  ["a log", `\`\`\`\n${"@\n".repeat(32_000)}\`\`\``],
])("%s that breaks no rule arrives as it is", (_name, text) => {
  expect(clean(text)).toMatchObject({ text, edits: [] });
});

function lines(line, head = "", tail = "") {
  let text = head;
  for (let at = 0; text.length < 65_000; at++) text += `${line(at)}\n`;
  return (text + tail).trimEnd();
}

const TABLE = "| Test | Result | Time | Log |\n|---|---|---|---|\n";
const RUNS = "https://github.com/acme/app/runs";

describe.each([
  ["test results", lines((at) => `| \`login_${at}\` | **pass** | ${at % 97} ms | 1 |`, TABLE)],
  ["test results with links", lines((at) => `| login_${at} | ✅ | 3 ms | [log](${RUNS}/${at}) |`, TABLE)],
  ["a table of marks", lines(() => "| ✅ | ❌ | ✅ | ✅ |", TABLE)],
  ["a table in HTML", lines((at) => `<tr><td>login_${at}</td><td>pass</td></tr>`, "<table>\n", "</table>")],
  ["links", lines((at) => `- [Run ${at}](${RUNS}/${at})`)],
  ["bare addresses", lines((at) => `- ${RUNS}/${at}`)],
  ["files", lines((at) => `- \`src/a/file${at}.ts\``)],
  ["tasks", lines((at) => `- [ ] #${1000 + at} Mend it`)],
  [
    "logs",
    lines(
      (at) =>
        `<details><summary>Job ${at}</summary>\n\n\`\`\`\n${"ok <1 ms\n".repeat(20)}\`\`\`\n\n</details>\n`,
    ),
  ],
  ["a log in a list", lines((at) => `  ok ${at}`, "- Log:\n  ```\n", "  ```")],
  ["Khmer", lines(() => "ការ\u200bសាកល្បង\u200bការ")],
])("65,000 characters of %s", (_name, text) => {
  test("arrive as they are", () => {
    expect(clean(text)).toMatchObject({ text, edits: [] });
  });

  test("are mended in place", () => {
    expect(clean(`For<!-- a --> @eve\n\n${text}`).text).toBe(`For \`@eve\`\n\n${text}`);
  });

  test("are cut as Markdown", () => {
    expect(sanitise(text, policy(), 64_000).edits).not.toContainEqual(TANGLED);
  });
});

test.each([300, 1400])("a changelog with %i mentions is mended in place", (length) => {
  const changelog = (mention) =>
    Array.from({ length }, (_, at) => `- Mend the cache, by ${mention(`@user${at}`)} in #${at}`).join("\n");
  expect(clean(changelog((name) => name)).text).toBe(changelog((name) => `\`${name}\``));
});

test.each([
  ["cells", `|a|\n|-|\n${"&lt;\n".repeat(13_000)}a`],
  ["brackets", "[".repeat(65_000)],
  ["nested lists", `${"- - - - - - - - &\n".repeat(3600)}a`],
  ["mentions", `${"- @a\n".repeat(13_000)}a`],
  ["emphasis, which only the judge reads", `&amp;${"*a_ ".repeat(16_000)}a`],
  ["rows that the judge pads", `${"|a".repeat(300)}\n${"|-".repeat(300)}\n${"b\n".repeat(300)}\n&`],
])("a text that is too dense in %s is posted whole, as code", (_name, written) => {
  const { text, edits } = clean(written);
  expect(text).toBe(`\`\`\`\n${written}\n\`\`\``);
  expect(edits).toContainEqual(TANGLED);
  expect(clean(text)).toMatchObject({ text, edits: [] });
});

test("a dense text keeps the rules that hold in code", () => {
  const strict = policy({ linksInCode: true });
  const { text } = sanitise(`${"[".repeat(50_000)}\u202e https://evil.example/a`, strict, 65_536);
  expect(text).toBe(`\`\`\`\n${"[".repeat(50_000)} (evil.example/redacted)\n\`\`\``);
});

test("a cut that leaves a text just short of too dense is final", () => {
  const cut = (signs) => sanitise(`${"[".repeat(signs)} ${"a".repeat(30_000)}`, policy(), 50_000).text;
  let [passes, fails] = [0, 49_000];
  while (fails - passes > 1) {
    const middle = (passes + fails) >> 1;
    if (cut(middle).startsWith("`")) fails = middle;
    else passes = middle;
  }
  const text = cut(passes);
  expect(text.endsWith(NOTICE)).toBe(true);
  expect(sanitise(text, policy(), 50_000)).toMatchObject({ text, edits: [] });
});

test("a text longer than any body may hold more", () => {
  const text = Array.from({ length: 8 }, () => PROSE.trimEnd()).join("\n\n");
  expect(sanitise(text, policy(), Infinity)).toMatchObject({ text, edits: [] });
});

test.each(Object.entries(HOSTILE))("the benchmark's %s come out final", (_name, written) => {
  const { text } = clean(written);
  expect(text.length).toBeLessThanOrEqual(65_536);
  expect(clean(text)).toMatchObject({ text, edits: [] });
});

test("a long report is mended in place, however many kinds of change it needs", () => {
  const { text, edits } = clean(
    `<details>\n\n<!-- a -->[[a](//e)](//e) @eve <b>\n\n\`\n:-\n\`@eve\`\n\n${PROSE}`,
  );
  expect(edits).not.toContainEqual(TANGLED);
  expect(text).toContain(PROSE.slice(0, 60_000));
});

test("a dense text that needs change after change is posted as code", () => {
  const { text, edits } = clean(HOSTILE["cells, then disputes"]);
  expect(edits).toContainEqual(TANGLED);
  expect(text).toMatch(/^```\n`?@a`?\n/);
  expect(clean(text)).toMatchObject({ text, edits: [] });
});
