// Puts hostile text everywhere that a report can hold somebody else's, and has the page judged.
import { sanitise } from "../../../src/text/sanitise.js";
import { policy } from "../../text/policy.js";
import { diceFor } from "../seeds.js";
import { hostileDocument } from "./hostile.js";
import { LAST_BODY, LAST_WORDS, faultsOnSummary } from "./summary-oracle.js";

const PER_PAGE = 4;
const BATCH = 200;

/** What a text would write to pass for the page's own parts. */
const FORGERIES = [
  ...["</details>", "</blockquote>", "</summary>", "<details><summary>✅ 9.</summary>", "</td></tr><tr><td>"],
  ...["[!NOTE]\n", "> [!CAUTION]\n> a", "| 9. `noop` | | ✅ applied | a |", "## Safe outputs", "<!--", "```"],
  ...["<div><blockquote></div></blockquote>", "- <details>\n\na\n\n</details>", "- [x] <details>", "\t@eve"],
  ...[
    "[r]\n\n[r]: /p",
    "a[^n]\n\n[^n]: b",
    "[^n]\n\n[^n]:\n    - </details>",
    "```suggestion\n</details>\n```",
  ],
  ...[
    "<table><td><details></table></details>",
    "<li><details><li></details>",
    "<dd><div><dt></div>",
    "<h3><h2></h3>",
  ],
];

function textOf(roll, trace) {
  const parts = [hostileDocument(roll)];
  if (roll.oneIn(2)) parts.splice(roll.below(2), 0, roll.pick(FORGERIES));
  return parts.join(roll.pick(["\n", "\n\n"])).replaceAll("zq", `${trace}zq`);
}

const resultWith = (index, step, rest) => ({
  index,
  line: index,
  type: "add_comment",
  outcome: "staged",
  target: { repo: "acme/app", number: 7 },
  receipt: {},
  steps: [{ action: "comment", state: "planned", before: {}, ...step }],
  adjustments: [],
  unchecked: [LAST_WORDS],
  ...rest,
});

/** Half the bodies are as the pipeline leaves them. The others are raw, like the old part of an edited one. */
function itemOf(seed, index) {
  const roll = diceFor(seed);
  const written = textOf(roll, `b${index}`);
  const isPosted = roll.oneIn(2);
  const body = isPosted ? sanitise(written, policy(), 65_536).text : written;
  const other = () => textOf(roll, "o");
  const [shows, before, rest] = roll.pick([
    () => [{}],
    () => [{ title: other() }],
    () => [{}, { body: other() }],
    () => [{ at: `${other()}, line 3`, label: other() }],
    () => [{ changes: "1 file", files: `M ${JSON.stringify(other())} (+1 -0)`, diff: other() }],
    () => [{}, {}, { reason: other(), request: { body } }],
    () => {
      const detail = {
        changes: [{ was: other(), became: other() }],
        setting: { a: { [other()]: [other()] } },
      };
      return [{}, {}, { adjustments: [{ level: "note", message: other(), ...detail }] }];
    },
  ])();
  const result = resultWith(index, { shows: { ...shows, body }, before: before ?? {} }, rest);
  return { seed, body, isPosted, result };
}

export async function runSummaryCampaign(seeds, renderSummary, renderer) {
  const totals = { judged: 0, asSource: 0, failures: [] };
  for (let from = 0; from < seeds.length; from += BATCH) {
    const all = seeds.slice(from, from + BATCH).map((seed, at) => itemOf(seed, (at % PER_PAGE) + 1));
    const readable = all.filter(({ body }) => renderer.readsAsGitHub(body));
    const alone = await renderer.render(readable.map(({ body, isPosted }) => (isPosted ? body : "")));
    readable.forEach((item, at) => (item.alone = alone[at]));
    const pages = [];
    while (all.length > 0) {
      const items = all.splice(0, PER_PAGE);
      const results = [...items.map(({ result }) => result), resultWith(9, { shows: { body: LAST_BODY } })];
      const report = { staged: true, results, warnings: [], problems: [], halted: false, permissions: [] };
      const from = { repo: "acme/app", serverUrl: "https://github.com" };
      pages.push({
        items,
        source: await renderSummary(report, from, { messages: {}, domains: policy().domains }),
      });
    }
    const rendered = await renderer.render(pages.map(({ source }) => source));
    pages.forEach(({ items, source }, at) => {
      totals.judged += items.length;
      totals.asSource += source.split("> _Shown as source").length - 1;
      const faults = faultsOnSummary(rendered[at], items);
      if (faults.length > 0) totals.failures.push({ seeds: items.map(({ seed }) => seed), faults, source });
    });
  }
  return totals;
}
