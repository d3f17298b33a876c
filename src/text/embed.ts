// Makes a body fit to be rendered inside a larger page of Markdown, where it must affect nothing but itself.
import { matchesInProse } from "./code-mask.js";
import { inBlockquote, inFence } from "./inert.js";
import { type Document, parseDocument } from "./parse/document.js";
import { unescapeHtml } from "./parse/entities.js";
import type { Patch } from "./parse/nodes.js";
import { patched } from "./parse/patches.js";
import type { TextPolicy } from "./policy.js";
import { sanitise } from "./sanitise.js";

export interface Embedding extends Pick<TextPolicy, "repo" | "serverUrl" | "domains"> {
  /** For a review's remark: the lines that a suggestion would replace, as far as they are known. */
  suggestsFor?: string[];
}

const TASK = /^[ \t>]{0,40}(?:[-+*]|\d{1,9}[.)])[ \t]{1,4}\[[ xX]\](?=[ \t])/gm;
const ALERT = /^\[!(note|tip|important|warning|caution)\](?=[ \t]*[\r\n])/i;
const ALERT_ICONS = new Map(
  Object.entries({ note: "ℹ️", tip: "💡", important: "❗", warning: "⚠️", caution: "🛑" }),
);
/** These let a formula draw outside its own box, or define something for the formulas after it. */
const REACHING_MACRO =
  /\\(?:(?:math|text)?[lrc]lap|smash|raise|lower|move(?:left|right)|m?kern|[hm]skip|[hm]?space|rule|style|class|cssId|bbox|unicode|mmlToken|[gex]?def|let|(?:re)?new(?:command|environment)|DeclareMathOperator)(?![a-z])/i;

/** An edited body holds other people's text too, which no sanitiser has seen. What has passed one stays as it is. */
const harmless = (text: string, { repo, serverUrl, domains }: Embedding) =>
  sanitise(
    text,
    {
      ...{ repo, serverUrl, domains, secrets: [], offListLinks: "quote", linksInCode: false },
      ...{ mayMention: () => true, mayReference: () => true, mayClose: () => true },
      ...{ maxMentions: Infinity, maxLinks: Infinity, maxClosing: Infinity },
    },
    Infinity,
  ).text;

/** A definition holds for the whole page, and footnotes move to its end. */
function withoutLabels({ source, prose, definitions, footnotes, labels }: Document): Patch[] {
  const numbers = new Map(footnotes.map((footnote, at) => [footnote, at + 1]));
  const uses = prose.flatMap(({ tokens }) =>
    tokens.flatMap((token): Patch[] => {
      const { start, end } = token;
      if (token.kind === "footnote") {
        const footnote = labels.footnotes.get(token.label);
        return [{ start, end, text: `<sup>${(footnote && numbers.get(footnote)) ?? "?"}</sup>` }];
      }
      if (token.kind !== "link" || !token.definition) return [];
      const address = token.target.destination.text.replace(/\\?[<>|]|\\./g, (found) =>
        /[<>|]/.test(found) ? encodeURIComponent(found.slice(-1)) : found,
      );
      return [{ start, end, text: `](<${address}>)` }];
    }),
  );
  const notes = [...numbers].map(([{ start, end }, number]) => ({
    start,
    end: start + (/^[^\]]*\]:[ \t]*/.exec(source.slice(start, end))?.[0].length ?? 0),
    text: `${number}. `.padEnd(4),
  }));
  return [...uses, ...notes, ...definitions.map(({ start, end }) => ({ start, end, text: "" }))];
}

/** GitHub draws an alert only outside every other block. */
const alertTitles = ({ leaves }: Document): Patch[] =>
  leaves.flatMap(({ kind, container, start, text }) => {
    const [found, name = ""] =
      (kind === "paragraph" && container?.kind === "quote" && ALERT.exec(text)) || [];
    if (found === undefined) return [];
    const title = name.charAt(0).toUpperCase() + name.slice(1).toLowerCase();
    return {
      start,
      end: start + found.length,
      text: `${ALERT_ICONS.get(name.toLowerCase()) ?? ""} **${title}**`,
    };
  });

/** GitHub draws a suggestion only in a review. */
const suggestionDiffs = ({ source, fences }: Document, replaced: string[]): Patch[] =>
  fences.flatMap(({ start, end, info, body }) => {
    const isOutermost = start === 0 || /[\r\n]/.test(source.charAt(start - 1));
    if (!isOutermost || source.slice(info.start, info.end).trim() !== "suggestion") return [];
    const code = source.slice(body.start, body.end).replace(/^(?:\r\n?|\n)|(?:\r\n?|\n)$/g, "");
    const added = body.end > body.start ? code.split(/\r\n?|\n/) : [];
    const lines = [...replaced.map((line) => `- ${line}`), ...added.map((line) => `+ ${line}`)];
    const title = added.length === 0 ? "Suggested change: delete the lines" : "Suggested change";
    return {
      start,
      end,
      text: `\n**${title}**\n${lines.length > 0 ? `\n${inFence(lines.join("\n"), "diff")}` : ""}`,
    };
  });

function mayReachOut({ source, definitions, footnotes, fences }: Document): boolean {
  if (definitions.length + footnotes.length > 0) return true;
  const formulas = fences.filter(({ info }) =>
    /math/i.test(unescapeHtml(source.slice(info.start, info.end))),
  );
  const hasFormula =
    formulas.length > 0 || matchesInProse(source, /\$|&(?:dollar|#0*36|#x0*24)/gi).length > 0;
  return hasFormula && REACHING_MACRO.test(unescapeHtml(source));
}

/** GitHub's parser knows a task's box only outside quotes. */
const taskBoxes = ({ source }: Document): Patch[] =>
  matchesInProse(source, TASK).map(({ 0: found, index }) => ({
    start: index + found.length - 3,
    end: index + found.length,
    text: found.endsWith("[ ]") ? "☐" : "☑",
  }));

/**
 * A quote that starts with `lead`, and then looks as `body` does on GitHub. Every tag in it is closed, and it
 * defines no label. Undefined if that cannot be had.
 */
export function embedded(lead: string, body: string, embedding: Embedding): string | undefined {
  const document = parseDocument(harmless(body, embedding));
  const { suggestsFor } = embedding;
  const patches = [
    ...withoutLabels(document),
    ...alertTitles(document),
    ...taskBoxes(document),
    ...(suggestsFor ? suggestionDiffs(document, suggestsFor) : []),
  ];
  // A long address that is used many times.
  if (patches.reduce((sum, { text }) => sum + text.length, 0) > 4 * body.length + 20_000) return undefined;
  const quote = inBlockquote(`${lead}\n\n${patched(document.source, patches)}`).trimEnd();
  // Markdown can read otherwise in a quote, or after the patches. Then it would not look as it does on GitHub.
  const isSame = harmless(quote, embedding).trimEnd() === quote;
  return isSame && !mayReachOut(parseDocument(quote)) ? quote : undefined;
}
