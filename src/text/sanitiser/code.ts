import { matchesOf } from "../matching.js";
import { type Document, codeIn } from "../parse/document.js";
import { unescapeHtml, unescapeMarkdown } from "../parse/entities.js";
import { COST } from "../parse/meter.js";
import type { Fence, Range } from "../parse/nodes.js";
import type { Refusal } from "../policy.js";
import { REDACTED_CREDENTIAL } from "../scrub.js";
import { formulasInCode } from "./formulas.js";
import type { Pass } from "./pass.js";
import { addressesIn } from "./written-addresses.js";

const RENDERED = /^\s*(?:mermaid|geojson|topojson|stl|math)(?!\w)/i;
const QUOTED_WORD = /[^"\s](?<=" {0,20}.)[^"\s]*|(?<==')[^'\s]+/g;
const LEADS_AWAY = /^(?:(?:https?|javascript|data):|[\\/]{2})./i;
const SUGGESTION = /^\s*suggestion(?!\w)/i;

type Fenced = Pick<Document, "source" | "fences">;

const fencesIn = ({ source, fences }: Fenced, language: RegExp): Fence[] =>
  fences.filter(({ info }) => language.test(unescapeMarkdown(source.slice(info.start, info.end))));

const contentOf = ({ source }: Fenced, { body }: Fence) => source.slice(body.start, body.end).trimEnd();

export const suggestionsIn = (document: Fenced): Set<string> =>
  new Set(fencesIn(document, SUGGESTION).map((fence) => contentOf(document, fence)));

function redactIfRefused(
  pass: Pass,
  start: number,
  written: string,
  address: string,
  isDrawn: boolean,
): void {
  pass.effort.onCode.spend(COST.address);
  const { kind, name, redacted, ifListed } = pass.judge.verdictOn(address.replaceAll("\\/", "/"));
  if (kind !== "refused") return;
  const strictness: Refusal | undefined = isDrawn ? undefined : { by: "linksInCode", of: name };
  const refusal: Refusal | undefined = ifListed === "allowed" ? { by: "domains", of: name } : strictness;
  pass.replace({ start, end: start + written.length }, redacted, "linkInCode", { name, refusal });
}

function redactAddresses(pass: Pass, range: Range, isDrawn: boolean): void {
  const code = pass.written(range);
  for (const { index, written, address } of addressesIn(code, pass.effort.onCode)) {
    // Unless it is quoted, `//a.bc` in code is a comment.
    const isComment = !isDrawn && written.startsWith("//") && !/["'(=]/.test(code.charAt(index - 1));
    if (!isComment) redactIfRefused(pass, range.start + index, written, address, isDrawn);
  }
}

/** A diagram links what it has in quotes, which need not look like an address until a browser reads it. */
function redactQuoted(pass: Pass, range: Range): void {
  for (const { 0: written, index } of matchesOf(QUOTED_WORD, pass.written(range))) {
    pass.effort.onCode.spend(COST.name);
    // Mermaid writes `&#58;` as `#58;`.
    const address = unescapeHtml(written.replace(/&?#(?=\d+;)/g, "&#").replace(/#(?=[a-z]+;)/g, "&"));
    if (LEADS_AWAY.test(address)) redactIfRefused(pass, range.start + index, written, address, true);
  }
}

/** Applies the link rules to the fences and formulas that GitHub draws, or to all code if the policy says so. */
export function restrictLinksInCode(pass: Pass): void {
  const { document, policy } = pass;
  const drawn = fencesIn(document, RENDERED).map(({ body }) => body);
  for (const range of drawn) redactQuoted(pass, range);
  const allDrawn = new Set([...drawn, ...formulasInCode(document)]);
  for (const range of policy.linksInCode ? codeIn(document) : allDrawn)
    redactAddresses(pass, range, allDrawn.has(range));
}

/** One click commits a suggestion, so one that is not as the agent wrote it must not be offered. */
export function withdrawSuggestions(pass: Pass, written: ReadonlySet<string>): void {
  for (const fence of fencesIn(pass.document, SUGGESTION)) {
    const content = contentOf(pass.document, fence);
    if (!written.has(content) || content.includes(REDACTED_CREDENTIAL))
      pass.replace(fence.info, "", "suggestion", { about: fence });
  }
}

export function closeFence(pass: Pass): void {
  const { source, unfinished } = pass.document;
  if (unfinished?.kind !== "fence") return;
  const end = { start: source.length, end: source.length };
  pass.replace(end, `${/[\r\n]/.test(source.slice(-1)) ? "" : "\n"}${unfinished.closer}`, "closed");
}

/** The whole text as one block of code. */
export function fenced(text: string): string {
  const longest = 16;
  const inert = text.replace(new RegExp(`^(?= {0,3}\`{${longest}})`, "gm"), "    ");
  let fence = "```";
  while (fence.length < longest && inert.includes(fence)) fence += "`";
  return `${fence}\n${inert}\n${fence}`;
}
