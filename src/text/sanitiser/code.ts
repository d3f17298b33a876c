import { type Document, codeIn } from "../parse/document.js";
import { unescapeMarkdown } from "../parse/entities.js";
import type { Fence, Range } from "../parse/nodes.js";
import { REDACTED_CREDENTIAL } from "../scrub.js";
import type { Pass } from "./pass.js";
import { addressesIn } from "./written-addresses.js";

const RENDERED = /^\s*(?:mermaid|geojson|topojson|stl|math)(?!\w)/i;
const SUGGESTION = /^\s*suggestion(?!\w)/i;

const fencesIn = ({ source, fences }: Document, language: RegExp): Fence[] =>
  fences.filter(({ info }) => language.test(unescapeMarkdown(source.slice(info.start, info.end))));

const contentOf = ({ source }: Document, { body }: Fence) => source.slice(body.start, body.end).trimEnd();

export const suggestionsIn = (document: Document): Set<string> =>
  new Set(fencesIn(document, SUGGESTION).map((fence) => contentOf(document, fence)));

function redactAddresses(pass: Pass, range: Range): void {
  const code = pass.written(range);
  for (const { index, written, address } of addressesIn(code)) {
    // Unless it is quoted, `//a.bc` in code is a comment.
    if (written.startsWith("//") && !/["'(=]/.test(code.charAt(index - 1))) continue;
    const { kind, name, redacted } = pass.judge.verdictOn(address.replaceAll("\\/", "/"));
    const start = range.start + index;
    if (kind === "refused")
      pass.replace({ start, end: start + written.length }, redacted, "linkInCode", name);
  }
}

/** Applies the link rules to the fences that GitHub draws, or to all code if the policy says so. */
export function restrictLinksInCode(pass: Pass): void {
  const { document, policy } = pass;
  const ranges = policy.linksInCode ? codeIn(document) : fencesIn(document, RENDERED).map(({ body }) => body);
  for (const range of ranges) redactAddresses(pass, range);
}

/** One click commits a suggestion, so one that is not as the agent wrote it must not be offered. */
export function withdrawSuggestions(pass: Pass, written: ReadonlySet<string>): void {
  for (const fence of fencesIn(pass.document, SUGGESTION)) {
    const content = contentOf(pass.document, fence);
    if (!written.has(content) || content.includes(REDACTED_CREDENTIAL))
      pass.replace(fence.info, "", "suggestion");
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
