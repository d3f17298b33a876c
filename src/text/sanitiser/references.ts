import { matchAt, matchesOf } from "../matching.js";
import { COST } from "../parse/meter.js";
import type { Range } from "../parse/nodes.js";
import type { Issue } from "./addresses.js";
import { type Pass, asCode } from "./pass.js";
import type { Passage } from "./passage.js";

/** Something in a leaf that names an issue. */
export interface Reference extends Range, Issue {
  /** How it reads, if it is plain text that can go into one code span with its keyword. */
  plain?: string;
}

interface Keyword extends Range {
  word: string;
  gap: string;
  /** Where whatever it aims at starts, at the latest. */
  reach: number;
}

const NUMBER = /#(\d+|aw_\w{3,12})(?![a-z\d])|gh-(\d+)(?![a-z\d])/gi;
const REPO_BEFORE = /(?<=([a-z\d][\w-]{0,38}\/[\w.-]{1,100}))#/iy;
const IN_WORD = /(?<=[a-z\d])(?<!&[a-z\d]{2,6})/iy;
const KEYWORD =
  /(?<![a-z\d])(close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?![a-z\d])([ \t\r\n\v\u00a0\u2000-\u200a\u3000*_~:]*)/gi;

/** `#1`, `GH-1`, `owner/repo#1` and temporary ids. Those that may not make a backlink are disarmed. */
function shortReferences(pass: Pass, { leaf, reading, isShielded }: Passage): Reference[] {
  const { text } = reading;
  const references: Reference[] = [];
  let previousEnd = 0;
  for (const { 0: written, 1: afterHash, 2: afterPrefix, index } of matchesOf(NUMBER, text)) {
    pass.effort.spend(COST.name);
    const number = afterHash ?? afterPrefix ?? "";
    const isTemporary = !/^\d/.test(number);
    const before = isTemporary || index === previousEnd ? undefined : matchAt(REPO_BEFORE, text, index)?.[1];
    if (!isTemporary && !before && index !== previousEnd && matchAt(IN_WORD, text, index)) continue;
    previousEnd = index + written.length;
    const plain = (before ?? "") + written;
    const { start, end } = reading.rangeOf(previousEnd - plain.length, previousEnd);
    if (isShielded(start)) continue;
    const repo = before ?? pass.policy.repo;
    if (isTemporary || pass.policy.mayReference(repo)) references.push({ start, end, repo, number, plain });
    else
      pass.replace({ start, end }, asCode(leaf, plain), "reference", {
        name: repo,
        refusal: { by: "mayReference", of: repo },
      });
  }
  return references;
}

function keywordsIn({ reading, isShielded }: Passage): Keyword[] {
  const keywords: Keyword[] = [];
  for (const { 0: whole, 1: word = "", 2: gap = "", index } of matchesOf(KEYWORD, reading.text)) {
    const { start, end } = reading.rangeOf(index, index + word.length);
    if (!isShielded(start))
      keywords.push({ start, end, word, gap, reach: reading.offsetOf(index + whole.length) });
  }
  return keywords;
}

function weighClosing(pass: Pass, { leaf }: Passage, keyword: Keyword, reference: Reference): void {
  const { policy, closes } = pass;
  const { repo, number, plain } = reference;
  const name = `${repo}#${number}`;
  const allowed = policy.mayClose(repo);
  if (allowed && closes.length < policy.maxClosing) {
    closes.push(name);
    return;
  }
  // A temporary id stays outside the code, where it is still filled in.
  const together = plain !== undefined && /^\d/.test(number) && /^[: \t]*$/.test(keyword.gap);
  const range = { start: keyword.start, end: together ? reference.end : keyword.end };
  const shown = together ? keyword.word + keyword.gap + plain : keyword.word;
  pass.replace(range, asCode(leaf, shown), allowed ? "manyClosing" : "closing", {
    name,
    about: { start: keyword.start, end: reference.end },
    refusal: { by: allowed ? "maxClosing" : "mayClose", of: repo },
  });
}

/** Takes the references that the leaf's live links make, and finds the short ones itself. */
export function restrictReferences(pass: Pass, passage: Passage, linked: readonly Reference[]): void {
  const short = /#[\da]|gh-\d/i.test(passage.reading.text) ? shortReferences(pass, passage) : [];
  const references = [...linked, ...short].sort((a, b) => a.start - b.start);
  if (references.length === 0) return;
  let next = 0;
  for (const keyword of keywordsIn(passage)) {
    pass.effort.spend(COST.name);
    while ((references[next]?.start ?? Infinity) < keyword.end) next++;
    // A link and its own text can name two issues.
    const aimedAt = references.slice(next, next + 2).filter(({ start }) => start <= keyword.reach);
    const [first, second] = aimedAt;
    if (first) weighClosing(pass, passage, keyword, first);
    if (second && (second.repo !== first?.repo || second.number !== first.number))
      weighClosing(pass, passage, keyword, second);
  }
}
