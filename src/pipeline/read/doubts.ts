// Finds the whole values in a file that may not be the agent's answer. Nothing here makes an item of anything.
import { builtInName } from "../../outputs/registry.js";
import { mayHoldItems, wrapsItems } from "./envelopes.js";
import { ANSWER_TAGS, ANY_REASONING_TAG, type Piece, type PieceOf, isRequest } from "./split-file.js";

export interface Doubt {
  offset: number;
  /** Follows "The agent's file". `line` is that of the offset. */
  reason: (line: number) => string;
}

const textOf = (text: string, { start, end }: Piece) => text.slice(start, end).trimEnd();
const lastWords = (text: string, piece: Piece) => textOf(text, piece).slice(-200);
const closesObject = (text: string, piece: Piece) => /\}\s?,?$/.test(lastWords(text, piece));

function isLeftOpen(text: string, piece: Piece): boolean {
  if (piece.kind === "broken")
    return piece.scan.state === "open" || !closesObject(text, piece) || /\[\s?\{/.test(textOf(text, piece));
  return piece.kind === "fragment" && !closesObject(text, piece) && /\{\s?["']/.test(textOf(text, piece));
}

function awaitsItems(text: string, piece: Piece): boolean {
  const key = /([\w-]{1,80})\W?\s?:\s?\[?$/.exec(lastWords(text, piece))?.[1];
  if (piece.kind !== "broken" || piece.scan.state !== "open" || key === undefined) return false;
  // An item with a field named `items` is still an item.
  return wrapsItems(key) && !(key === "items" && text.startsWith('{"type"', piece.start));
}

/**
 * What follows a line that leaves a value open, and may be part of that value. If it is all JSON Lines, the
 * line was only cut short. Otherwise the value goes on to a line that closes it, or to the end of the file.
 */
export function insideOpenValue(text: string, pieces: readonly Piece[]): Set<Piece> {
  const at = pieces.findIndex((piece) => isLeftOpen(text, piece));
  if (at < 0) return new Set();
  const afterLast = pieces.findLastIndex(isRequest) + 1;
  const next = pieces[afterLast];
  const endsBlock = next?.kind === "tag" || (next?.kind === "fence" && !next.opens && next.language === "");
  const rest = pieces.slice(at + 1, endsBlock ? afterLast : undefined);
  const last = rest.findLastIndex((piece, index) => {
    const isLine =
      piece.kind === "value" ? !piece.isSpread && typeof piece.value !== "string" : piece.kind === "broken";
    const before = pieces[at + index];
    return !isLine || (before !== undefined && awaitsItems(text, before));
  });
  const end = rest[last];
  if (!end) return new Set();
  return new Set(end.kind === "fragment" && closesObject(text, end) ? rest.slice(0, last) : rest);
}

/** The pieces between each two fence lines. */
function stretches(pieces: readonly Piece[]): { fence?: PieceOf<"fence">; pieces: Piece[] }[] {
  const found: ReturnType<typeof stretches> = [{ pieces: [] }];
  const [fence, ...others] = pieces.filter((piece) => piece.kind === "fence");
  const before = fence && pieces[pieces.indexOf(fence) - 1];
  // Backticks that follow an item and are never closed are a bad line of JSON Lines.
  if (before && isRequest(before) && others.length === 0 && !/json/i.test(fence.language))
    return [{ pieces: [...pieces] }];
  for (const piece of pieces) {
    if (piece.kind === "fence") found.push({ fence: piece.opens ? piece : undefined, pieces: [] });
    else found.at(-1)?.pieces.push(piece);
  }
  return found;
}

/** JSON that is nothing like an item, such as a quoted setting, where the items are in another block. */
export function samplesAmong(pieces: readonly Piece[]): Set<Piece> {
  const blocks = stretches(pieces).map((stretch) => stretch.pieces.filter(isRequest));
  if (blocks.length === 1) return new Set();
  const isSample = (piece: Piece) => piece.kind === "value" && !mayHoldItems(piece.value);
  const samples = blocks.filter((block) => block.every(isSample));
  return new Set(samples.length < blocks.length ? samples.flat() : []);
}

const TAGS = /<(\/?)([a-z][\w:-]{0,40})(?: [^<>]{0,200})?>/gi;
const ANSWER_TAG = new RegExp(`^(?:${ANSWER_TAGS})$`, "i");

/** The nearest pair of tags around each value. Each unknown pair is a place of its own. */
function tagsAround(text: string, pieces: readonly Piece[]): Map<Piece, string> {
  const around = new Map<Piece, string>();
  const opened = new Map<string, number>();
  const waiting: Piece[] = [];
  for (const piece of pieces) {
    if (piece.kind === "value") waiting.push(piece);
    if (piece.kind !== "prose" && piece.kind !== "tag") continue;
    for (const [, closes, name = ""] of textOf(text, piece).slice(0, 1000).matchAll(TAGS)) {
      const start = opened.get(name);
      if (!closes) opened.set(name, piece.start);
      else if (start !== undefined && opened.delete(name))
        for (const value of waiting.splice(waiting.findLastIndex((each) => each.start < start) + 1))
          around.set(value, ANSWER_TAG.test(name) ? name : `${name} ${start}`);
    }
  }
  return around;
}

const NAMED_TYPE = /[{,]\s{0,80}\\?["'“]?type\\?["'”]?\s?:\s?\\?["'“]([\w-]{1,60})/gi;

function quotesItem(text: string, piece: Piece): boolean {
  for (const [, name = ""] of textOf(text, piece).matchAll(NAMED_TYPE)) if (builtInName(name)) return true;
  return false;
}

/** An item that is set out in another way than the others, or that is part of some code. */
function setApart(text: string, pieces: readonly Piece[]): Piece | undefined {
  const tags = tagsAround(text, pieces);
  const blocks = stretches(pieces);
  let firstPlace: string | undefined;
  for (const { fence, pieces: inside } of blocks) {
    const isCode = fence !== undefined && !/json|^$/i.test(fence.language);
    const isAmongCode = isCode && inside.some(({ kind }) => kind === "prose" || kind === "fragment");
    const block = !fence ? "bare" : isCode ? fence.start : fence.language ? "json" : "fence";
    let indented: number | undefined;
    for (const [at, piece] of inside.entries()) {
      if (piece.kind === "prose" && blocks.length > 1 && !piece.isFenced && quotesItem(text, piece))
        return piece;
      if (piece.kind !== "value") continue;
      const before = inside[at - 1];
      const gap = text.slice(before?.end ?? piece.start, piece.start).slice(-100);
      if (fence || !/\n(?: {4}|\t)[ \t]*$/.test(gap)) indented = gap.includes("\n") ? undefined : indented;
      else if (before?.kind === "prose" && /\n[ \t]*\n/.test(gap)) indented = piece.start;
      const place = [block, indented, tags.get(piece)].join();
      if (isAmongCode || place !== (firstPlace ??= place)) return piece;
    }
  }
  return undefined;
}

const cues = (...words: string[]) => new RegExp(`(?<![\\w./-])(?:${words.join("|")})(?![\\w/]|[.-]\\w)`, "i");
const DISOWNS = cues(
  "examples?|hypothetical(?:ly)?|wrong|instead",
  "draft(?! (?:pull|PR|release))",
  "would(?: have|['’]ve| look)",
  "will not|won['’]t|refuse to|(?:do not|don['’]t|never) (?:apply|run|use|emit|send|output)",
  "(?:asks|asked|tells|told|wants) me to (?:emit|send|output)",
);
/** These take back what came before them, and say nothing against a first item. */
const RETRACTS = cues(
  "wrong|instead|wait(?=[,.!:])|correction|corrected|revised|scratch that|disregard",
  "final(?: answer| version| output|(?=\\W{0,2}:))",
);
/** How much of the text before the first item, and after the last, speaks of it. */
const NEAR = 200;

function disowned(text: string, pieces: readonly Piece[]): Doubt | undefined {
  const requests = pieces.filter(isRequest);
  const prose = pieces.filter((piece) => piece.kind === "prose" && !piece.isCode);
  const lines =
    pieces[0]?.kind === "fence" ? pieces.slice(1, pieces.at(-1)?.kind === "fence" ? -1 : undefined) : pieces;
  const isJsonLines =
    requests.length > 1 &&
    (lines[0] === requests[0] || prose.length === 1) &&
    !lines.some((piece) => piece.kind === "fence" || (piece.kind === "value" && piece.isSpread));
  let said = "";
  let last: Piece | undefined;
  const doubt = (piece: Piece, cue: RegExpExecArray | null) =>
    cue
      ? {
          offset: piece.start,
          reason: (line: number) =>
            `has "${cue[0].toLowerCase()}" in the text beside the item at line ${line}, which may be only a quotation or a draft`,
        }
      : undefined;
  for (const piece of pieces) {
    if (piece.kind === "prose" && !piece.isCode) {
      const words = textOf(text, piece);
      // In JSON Lines a stray sentence costs only its own line, unless it introduces the next.
      if (!isJsonLines || words.endsWith(":")) said += ` ${words}`;
    }
    if (piece.kind !== "value") continue;
    const isRefusedAlone = isJsonLines && piece.inProse;
    const found =
      (last && doubt(last, RETRACTS.exec(said))) ??
      (isRefusedAlone ? undefined : doubt(piece, DISOWNS.exec(last ? said : said.slice(-NEAR))));
    if (found) return found;
    [said, last] = ["", piece];
  }
  const after = said.slice(0, NEAR);
  return last && doubt(last, DISOWNS.exec(after) ?? RETRACTS.exec(after));
}

/** A tag of reasoning that is not followed by the rest of a sentence about it, and not closed on its line. */
function hasLooseTag(line: string): boolean {
  const found = ANY_REASONING_TAG.exec(line);
  if (!found) return false;
  const rest = line.slice(found.index + found[0].length);
  return !/^(?:[`"'.,;:)]| [a-z])/.test(rest) && (found[0].includes("/") || !ANY_REASONING_TAG.test(rest));
}

/** Why the values of a file, apart from those in `unread`, cannot be taken as its answer. */
export function doubtAbout(
  text: string,
  all: readonly Piece[],
  unread: ReadonlySet<Piece>,
): Doubt | undefined {
  const pieces = all.filter((piece) => !unread.has(piece));
  if (!pieces.some(({ kind }) => kind === "value") || all.every(isRequest)) return undefined;
  const tag = all.find(
    (piece) => piece.kind === "prose" && !piece.isCode && hasLooseTag(textOf(text, piece)),
  );
  if (tag)
    return {
      offset: tag.start,
      reason: (line) => `has a tag at line ${line} that may mark the items beside it as reasoning`,
    };
  const apart = setApart(text, pieces);
  if (!apart) return disowned(text, pieces);
  return {
    offset: apart.start,
    reason: (line) =>
      `has an item at line ${line} that is inside code or set out unlike the others, so some may be only quotations or drafts`,
  };
}
