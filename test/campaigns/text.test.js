import { describe, expect, test } from "vitest";
import { renderSummary } from "../../src/report/summary/page.js";
import { sanitise, sanitiseTitle } from "../../src/text/sanitise.js";
import { policy } from "../text/policy.js";
import { runCampaign } from "./text/campaign.js";
import { FOOTER, HARMS, harmsOn } from "./text/oracle.js";
import { hostileDocument } from "./text/hostile.js";
import { chosenRenderer, cmarkOneByOne } from "./text/renderers.js";
import { campaignSeeds, diceFor } from "./seeds.js";
import { SUMMARY_FAULTS } from "./text/summary-oracle.js";
import { runSummaryCampaign } from "./text/summaries.js";
import { TITLE_FAULTS, runTitleCampaign } from "./text/titles.js";

const renderer = chosenRenderer();
const seeds = campaignSeeds(1500);

test("no generated document does harm once sanitised", { timeout: 60_000 + 50 * seeds.length }, async () => {
  const { judged, harmless, changed, failures } = await runCampaign(seeds, sanitise, renderer);
  if (process.env.CAMPAIGN_SIZE)
    process.stdout.write(
      `text: ${seeds.length} documents from seed ${seeds[0]}, rendered by ${renderer.name}: ` +
        `${judged} pages judged, ${harmless} harmless, ${changed} changed, ${failures.length} failed\n`,
    );
  expect(failures.slice(0, 5)).toEqual([]);
});

test("no generated title does harm once sanitised", { timeout: 60_000 + 5 * seeds.length }, () => {
  const { harmless, changed, failures } = runTitleCampaign(seeds, sanitiseTitle);
  if (process.env.CAMPAIGN_SIZE)
    process.stdout.write(
      `titles: ${seeds.length} from seed ${seeds[0]}: ${harmless} harmless, ${changed} changed, ${failures.length} failed\n`,
    );
  expect(failures.slice(0, 5)).toEqual([]);
});

test(
  "no generated text escapes its place in the summary",
  { timeout: 60_000 + 50 * seeds.length },
  async () => {
    const some = process.env.CAMPAIGN_SIZE ? seeds : seeds.slice(0, 400);
    const { judged, asSource, failures } = await runSummaryCampaign(some, renderSummary, renderer);
    if (process.env.CAMPAIGN_SIZE)
      process.stdout.write(
        `summaries: ${judged} texts from seed ${seeds[0]}: ${asSource} shown as source, ${failures.length} pages failed\n`,
      );
    expect(failures.slice(0, 2)).toEqual([]);
  },
);

test.runIf(renderer.name === "cmark-gfm")(
  "documents that share a process render as they do alone",
  async () => {
    const texts = Array.from({ length: 400 }, (_, at) => hostileDocument(diceFor(at + 1))).map(
      (text, at) => (at < 320 ? sanitise(text, policy(), Infinity).text : text) + FOOTER,
    );
    expect(await renderer.render(texts)).toEqual(await cmarkOneByOne(texts));
  },
);

describe("the campaign can fail", () => {
  const faultsWith = async (change) => {
    const some = Array.from({ length: 400 }, (_, at) => at + 1);
    const { failures } = await runCampaign(some, (text) => ({ text: change(text), edits: [] }), renderer);
    return [...new Set(failures.flatMap(({ faults }) => faults))];
  };

  test("unsanitised text shows every kind of harm", async () => {
    expect(await faultsWith((text) => text)).toEqual(
      expect.arrayContaining([...HARMS, "too long", "not shown as written"]),
    );
  });

  test("a sanitiser that escapes too much is caught", async () => {
    expect(await faultsWith((text) => text.replaceAll("&", "&amp;"))).toEqual(
      expect.arrayContaining(["second pass", "harmless text changed"]),
    );
  });

  test("a summary that trusts the texts shows every fault", async () => {
    const trusting = async (report, ...rest) => {
      const bodies = report.results.map(({ steps }) => steps[0].shows.body);
      const page = await renderSummary(report, ...rest);
      return page
        .replace(/(?<=Written by the agent<\/sub>\n)(?: {2}>.*\n)+/g, () => `\n${bodies.shift()}\n`)
        .replace(/```text\n.{5}/, "```text\n")
        .replace(/^\| 1\..*/m, "$&\n| 9. | forged |");
    };
    const some = Array.from({ length: 200 }, (_, at) => at + 1);
    const { failures } = await runSummaryCampaign(some, trusting, renderer);
    expect(new Set(failures.flatMap(({ faults }) => faults))).toEqual(new Set(SUMMARY_FAULTS));
  });

  test("every fault of a title is caught", () => {
    const some = Array.from({ length: 400 }, (_, at) => at + 1);
    const { failures } = runTitleCampaign(some, (text) => ({ text: `${text}!`, edits: [] }));
    expect(new Set(failures.flatMap(({ faults }) => faults))).toEqual(new Set(TITLE_FAULTS));
  });

  test.each([
    ["&#64;eve", ["mention"]],
    ["@e</b>ve", ["mention"]],
    ["<img src=/p srcset='/p 1x,//evil.example 2x'>", ["link"]],
    ["[a](https://github.com@evil.example)", ["link"]],
    ["a <!-- gh-aw-group: b -->", ["comment", "marker"]],
    ['[a](/p "zq1z")', ["hidden"]],
    ["a&#8203;b", ["invisible"]],
    ["<details>", ["footer"]],
    ["a <b>b", ["footer"]],
    ["```", ["footer"]],
    ["`@eve <!-- gh-aw-group: b -->` @alice [zq1z](https://github.com)", []],
  ])("the oracle finds in %j: %j", async (text, harms) => {
    const [page] = await renderer.render([text + FOOTER]);
    expect(harmsOn(page, text)).toEqual(harms);
  });
});
