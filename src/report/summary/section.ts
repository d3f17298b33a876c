// One item in the summary, below the table.
import { type Adjustment, type ItemResult, mainStep } from "../../base/results.js";
import { shorten } from "../../base/words.js";
import { inCode, inFence, inHtml, inMarkdown } from "../../text/inert.js";
import { needsAttention } from "../attention.js";
import { adjustmentsOf, placeOf, remarkOf, sentence, stepsOf, unplannedRequest } from "../describe.js";
import { settingLines } from "../setting-yaml.js";
import { type TextOptions, fold, quoteOf } from "./agent-text.js";
import { WARNING_ICON, iconOf } from "./icons.js";
import { stepParts } from "./step.js";

/** The table shows a shorter one whole. */
const LONGEST_REASON = 120;

function adjustmentItem({ message, level, changes = [], setting }: Adjustment): string {
  const places = changes.map(({ was, became }) =>
    was === ""
      ? `Added ${inCode(became)}`
      : `${inCode(was)} → ${became === "" ? "_removed_" : inCode(became)}`,
  );
  const lines = [
    `${level === "warning" ? WARNING_ICON : "✏️"} ${inMarkdown(message)}`,
    ...places,
    ...(setting ? ["To allow it, set:"] : []),
  ];
  const yaml = setting ? `\n${inFence(settingLines(setting).join("\n"), "yaml")}` : "";
  return `- ${(lines.join("<br>") + yaml).replaceAll("\n", "\n  ")}`;
}

async function reasonParts({ reason, steps, outcome }: ItemResult, options: TextOptions): Promise<string[]> {
  if (reason === undefined || (reason.length <= LONGEST_REASON && !reason.includes("\n"))) return [];
  const isMessage = steps.length === 0 && (outcome === "applied" || outcome === "staged");
  if (!isMessage) return [inMarkdown(shorten(reason, options.longest))];
  const message = { label: "message", kind: "markdown", after: reason } as const;
  // Without a paragraph before it, the quote would be part of the list of adjustments.
  return ["**Message**", ...(await quoteOf("🤖 Written by the agent", [message], options))];
}

/** Undefined where the item's row says it all. `replaced` are the lines that a remark is about, by their place. */
export async function sectionOf(
  result: ItemResult,
  options: TextOptions,
  replaced: ReadonlyMap<string, string>,
): Promise<string | undefined> {
  const { index, type, outcome, line, adjustments, unchecked, problem } = result;
  const remark = remarkOf(result);
  const request = unplannedRequest(result);
  const parts = [
    ...(problem
      ? [
          `**${sentence(outcome)}:** ${inMarkdown(problem.message)} (\`${problem.code}\`, line ${line} of the agent's file)<br>**Fix:** ${inMarkdown(problem.suggestion)}`,
        ]
      : []),
    ...(adjustments.length > 0
      ? ["**Adjustments**", adjustmentsOf(result).map(adjustmentItem).join("\n")]
      : []),
    ...(await reasonParts(result, options)),
  ];
  const steps = stepsOf(result);
  for (const step of steps) {
    const { at } = step.shows;
    const suggestsFor = at === undefined ? undefined : (replaced.get(at)?.split("\n") ?? []);
    parts.push(...(await stepParts(step, step === mainStep(steps), { ...options, suggestsFor })));
  }
  if (request !== undefined)
    parts.push(fold("The agent's request", inFence(shorten(request, options.longest), "json")));
  if (unchecked.length > 0)
    parts.push(`**Not checked:** ${unchecked.map((what) => inMarkdown(what)).join("; ")}.`);
  if (parts.length === 0) return undefined;
  const place = remark?.at ?? placeOf(result, options.repo);
  const title = [
    `${iconOf(result)} <b>${index}. <code>${type}</code></b>`,
    ...(place ? [inHtml(place)] : []),
  ];
  const isOpen = outcome === "staged" || needsAttention(result);
  return `<details${isOpen ? " open" : ""}><summary>${title.join(" · ")}</summary><br>\n\n${parts.join("\n\n")}\n\n---\n\n</details>`;
}
