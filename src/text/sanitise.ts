import { count } from "../base/words.js";
import { excerpt } from "./excerpts.js";
import { parseBlocks } from "./parse/blocks.js";
import { codeIn, parseDocument, parseTitle } from "./parse/document.js";
import type { Sanitised, TextPolicy } from "./policy.js";
import { AddressJudge } from "./sanitiser/addresses.js";
import { agree } from "./sanitiser/agree.js";
import { fenced, suggestionsIn } from "./sanitiser/code.js";
import { cutToFit, wholeCharacters } from "./sanitiser/cut.js";
import { Effort, unlessTooDense } from "./sanitiser/effort.js";
import { Findings } from "./sanitiser/findings.js";
import type { SanitiserContext } from "./sanitiser/pass.js";
import { type TextFormat, type Settled, settle } from "./sanitiser/settle.js";
import { scrub } from "./scrub.js";

const NOTICE = "[Content truncated due to length]";
const ELLIPSIS = "…";
const NOTHING: Settled = { text: "", closes: [] };
/** How much is read past the limit, as what is hidden does not count toward it. */
const READ_AHEAD = 16_384;
/** Room for a credential that straddles the end of what is read. */
const MARGIN = 1024;

const contextFor = (policy: TextPolicy, limit: number): SanitiserContext => ({
  policy,
  judge: new AddressJudge(policy),
  findings: new Findings(),
  effort: new Effort(limit),
});

/** As much of a text as can matter under the limit. */
function readable(
  context: SanitiserContext,
  text: string,
  limit: number,
): { head: string; isWhole: boolean } {
  const most = limit + READ_AHEAD;
  if (text.length <= most + MARGIN) return { head: text, isWhole: true };
  const { text: clean, edits } = scrub(wholeCharacters(text, most + MARGIN), context.policy.secrets);
  context.findings.add(edits);
  return { head: wholeCharacters(clean, clean.length - MARGIN), isWhole: false };
}

function report({ findings, policy }: SanitiserContext, { text, closes }: Settled): Sanitised {
  return { text, edits: findings.edits(policy), refusedMentions: [...findings.refusedMentions], closes };
}

function noteCut({ findings, policy }: SanitiserContext, whole: string, cut: string, limit: number): void {
  let same = 0;
  while (same < cut.length && whole[same] === cut[same]) same++;
  const changes = [excerpt(whole.slice(same).trim() || ELLIPSIS, cut.slice(same).trim(), policy.secrets)];
  findings.add([{ message: `Cut to fit ${count(limit, "character")}.`, lossy: true, changes }]);
}

/** Indentation stays, as it may make a line code, and so does the end of such a line. */
function withoutOuterLines(text: string): string {
  const start = text.search(/[^ \t\r\n]/);
  if (start < 0) return "";
  const lineStart = (at: number) => Math.max(text.lastIndexOf("\n", at), text.lastIndexOf("\r", at)) + 1;
  let end = text.length;
  while (/[ \t\r\n]/.test(text.charAt(end - 1))) end--;
  const mayBeCode = / {4}|\t/.test(text.slice(lineStart(end - 1), end));
  return text.slice(lineStart(start), mayBeCode ? end + text.slice(end).search(/[\r\n]|$/) : end);
}

function writtenSuggestions({ effort }: SanitiserContext, source: string): Set<string> {
  if (!/suggestion/i.test(source)) return new Set();
  effort.startReading(source);
  return suggestionsIn({ source, fences: unlessTooDense(() => parseBlocks(source, effort).fences) ?? [] });
}

/** The agent's Markdown, harmless, well-formed and at most `limit` UTF-16 units long. */
export function sanitise(text: string, policy: TextPolicy, limit: number): Sanitised {
  const context = contextFor(policy, limit);
  const { head, isWhole } = readable(context, text.replace(/^\ufeff/, ""), limit);
  const original = text.slice(0, limit + READ_AHEAD + MARGIN).replace(/^\ufeff/, "");
  const suggestions = writtenSuggestions(context, original);
  const format: TextFormat = { parse: parseDocument, tidy: withoutOuterLines, suggestions };
  const harmless = (markdown: string, room = limit): Settled => {
    const settled = unlessTooDense(() => agree(context, format, markdown, room));
    if (settled) return settled;
    const clean = scrub(markdown, policy.secrets).text;
    const asCode = agree(context, format, fenced(clean), room) ?? NOTHING;
    context.findings.notePlace("fenced", clean, () => asCode.text);
    return asCode;
  };

  const whole = harmless(head);
  if (isWhole && whole.text.length <= limit) return report(context, whole);
  const earlierNotice = whole.text.indexOf(NOTICE, whole.text.length - MARGIN);
  const uncut = earlierNotice < 0 ? whole.text : whole.text.slice(0, earlierNotice);
  const reserve = NOTICE.length + 2;
  context.effort.leaveRoomForNotice();
  const cut = cutToFit(uncut, limit, reserve, (start) => {
    // Nothing is open at the end of a settled text, so the notice is a paragraph of its own.
    const { text: kept, closes } = harmless(start, limit - reserve);
    const noticed = kept === "" ? NOTICE : `${kept}\n\n${NOTICE}`;
    // A definition could make a link of the notice.
    return /length\s*\]:/i.test(kept) ? harmless(noticed) : { text: noticed, closes };
  });
  noteCut(context, whole.text, cut.text, limit);
  return report(context, cut);
}

const oneLine = (text: string) => text.replace(/[ \t\r\n\u2028\u2029]+/g, " ").trim();

/** The agent's title on one line, harmless and at most `limit` UTF-16 units long. */
export function sanitiseTitle(text: string, policy: TextPolicy, limit: number): Sanitised {
  const context = contextFor(policy, limit);
  const { head, isWhole } = readable(context, text, limit);
  const format: TextFormat = {
    parse: parseTitle,
    tidy: oneLine,
    suggestions: new Set(),
  };
  const settled = (title: string) => unlessTooDense(() => settle(context, format, oneLine(title)));
  const harmless = (title: string): Settled => {
    const asWritten = settled(title);
    if (asWritten) return asWritten;
    const clean = scrub(title, policy.secrets).text;
    const plain = settled(clean.replace(/[`@#/.:-]/g, " ")) ?? NOTHING;
    context.findings.notePlace("plainTitle", clean, () => plain.text);
    return plain;
  };

  const whole = harmless(head);
  if (isWhole && whole.text.length <= limit) return report(context, whole);
  const cut = cutToFit(whole.text, limit, ELLIPSIS.length, (start) => harmless(start + ELLIPSIS));
  noteCut(context, whole.text, cut.text, limit);
  return report(context, cut);
}

/** The offsets of what is provably code, in order. Spans and fences include their backticks. */
export function codeRanges(text: string): [start: number, end: number][] {
  const document = parseDocument(text);
  const spansAndBlocks = codeIn({ ...document, fences: [] });
  return [...spansAndBlocks, ...document.fences]
    .map(({ start, end }): [number, number] => [start, end])
    .sort(([a], [b]) => a - b);
}

/** Somebody else's text, with the fence, comment or raw HTML block that is open at its end closed. */
export function closeOpenBlocks(text: string): string {
  const { unfinished, leaves } = parseBlocks(text);
  const newLine = /[\r\n]/.test(text.slice(-1)) ? "" : "\n";
  const closed = unfinished ? text + newLine + unfinished.closer : text;
  // A browser reads on to the end of a comment, even where Markdown has ended the block that holds it.
  const html = leaves.flatMap((leaf) => (leaf.kind === "html" ? leaf.text : [])).join("\n");
  const comment = html.lastIndexOf("<!--");
  const inComment = comment >= 0 && !html.includes("-->", comment + 2) && !unfinished?.closer.endsWith("-->");
  return inComment ? `${closed}\n\n<!-- -->` : closed;
}
