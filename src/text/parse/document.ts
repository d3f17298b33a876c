import { parseBlocks } from "./blocks.js";
import type { Labels } from "./brackets.js";
import { parseInline } from "./inline.js";
import { labelKey } from "./link-syntax.js";
import { type Meter, UNMETERED } from "./meter.js";
import type { Blocks, Leaf, Prose, Range, Token } from "./nodes.js";

export interface Document extends Blocks {
  source: string;
  prose: Prose[];
  /** The prose that holds HTML tags. */
  tagged: Prose[];
  labels: Labels;
}

/** Well within GitHub's limit of 1,000 bytes, in any script. */
const LONGEST_LABEL = 250;

function firstByLabel<Labelled extends { label: string }>(all: readonly Labelled[]): Map<string, Labelled> {
  const usable = all.filter(({ label }) => label.length <= LONGEST_LABEL);
  return new Map(usable.reverse().map((entry) => [labelKey(entry.label), entry]));
}

const isTag = ({ kind }: Token) => kind === "tag";

function withInlines(source: string, blocks: Blocks, meter: Meter): Document {
  const labels = { links: firstByLabel(blocks.definitions), footnotes: firstByLabel(blocks.footnotes) };
  const prose = blocks.leaves.map((leaf) => parseInline(leaf, labels, blocks.doubts, meter));
  const tagged = prose.filter(({ tokens }) => tokens.some(isTag));
  return { ...blocks, source, prose, tagged, labels };
}

/** Reads Markdown as GitHub does, keeping the place of everything. */
export const parseDocument = (source: string, meter = UNMETERED): Document =>
  withInlines(source, parseBlocks(source, meter), meter);

/** A title knows no Markdown but code spans. */
export function parseTitle(text: string): Document {
  const leaf: Leaf = { kind: "title", start: 0, end: text.length, text, container: undefined };
  return withInlines(text, { ...parseBlocks(""), leaves: [leaf] }, UNMETERED);
}

/** The spans, the indented blocks, and each fence's lines below its first, in no particular order. */
export function codeIn({ prose, fences, indented }: Document): Range[] {
  const code: Range[] = [...indented, ...fences.map(({ body }) => body)];
  for (const { tokens } of prose) for (const token of tokens) if (token.kind === "code") code.push(token);
  return code;
}

/** Tells whether an offset lies in one of the ranges. */
export function coverage(ranges: readonly Range[], length: number): (offset: number) => boolean {
  const covered = new Uint8Array(ranges.length > 0 ? length : 0);
  for (const { start, end } of ranges) covered.fill(1, start, end);
  return (offset) => covered[offset] === 1;
}
