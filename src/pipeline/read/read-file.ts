import { decode } from "../../base/decode.js";
import { readLimited } from "../../base/files.js";
import { isList, isObject } from "../../base/json.js";
import { type Problem, invalid } from "../../base/problem.js";
import { count } from "../../base/words.js";
import { isMarkedSecret } from "../leak-guard.js";
import { doubtAbout, insideOpenValue, samplesAmong } from "./doubts.js";
import { keyAmong, listKeyOf, opened, requestsIn } from "./envelopes.js";
import { faultIn } from "./json-fault.js";
import { LIMITS, outline } from "./json-outline.js";
import { BACKSLASH, COMMENT, INNER_QUOTE, type Repair, offsetsBefore } from "./json-repair.js";
import type { Mend } from "./mends.js";
import { type Piece, type PieceOf, isRequest, splitFile } from "./split-file.js";

/** One request in the agent's file, or a line that should have been one. */
export type Entry = ({ value: unknown } | { problem: Problem }) & {
  line: number;
  /** What had to be put right to read it. */
  mends?: Mend[];
  /** The type that made this entry from a file. */
  gatheredFor?: string;
  /** For an entry that is judged without all those before it: its number, and their count under each `max`. */
  place?: { index: number; counts: ReadonlyMap<string, number> };
};

export interface AgentOutput {
  entries: Entry[];
  /** What gh-aw's agent job says it dropped. */
  errors: string[];
  /** What was mended or left out in the file as a whole. These quote none of it. */
  warnings?: string[];
}

const MOST_ERRORS = 100;
const FORMS = 'Write {"items": [...]}, an array of items, or one item on each line.';

function overLimit(subject: string, which: keyof typeof LIMITS): Problem {
  const reason = {
    bytes: "is over 64 MiB",
    items: `has more than ${count(LIMITS.items, "item")}`,
    depth: `is nested more than ${LIMITS.depth} deep`,
    values: `has more than ${count(LIMITS.values, "value")}`,
  }[which];
  return invalid(subject, { reason, fix: "Have the agent ask for less.", code: "ERR_LIMIT" });
}

const notUtf8 = (subject: string) =>
  invalid(subject, {
    reason: "is not UTF-8",
    fix: "Have the agent write UTF-8 or UTF-16.",
    code: "ERR_PARSE",
  });

function errorsIn(document: unknown): string[] {
  const errors = isObject(document) && isList(document.errors) ? document.errors : [];
  const shown = errors
    .slice(0, MOST_ERRORS)
    .map((error) => (typeof error === "string" ? error : JSON.stringify(error)));
  const more = errors.length - shown.length;
  return more > 0 ? [...shown, `And ${count(more, "more error")}.`] : shown;
}

function byKind(repairs: readonly Repair[]): [string, Repair[]][] {
  const kinds = new Set(repairs.map(({ kind }) => kind));
  return [...kinds].map((kind) => [kind, repairs.filter((repair) => repair.kind === kind)]);
}

const mendsOf = (repairs: readonly Repair[]): Mend[] =>
  byKind(repairs).map(([kind, found]) => ({
    message: `Mended the item's JSON: ${kind}.`,
    level: kind === INNER_QUOTE || kind === BACKSLASH ? "warning" : "note",
    changes:
      kind === COMMENT ? [] : [...new Map(found.map(({ was, became }) => [was, { was, became }])).values()],
  }));

function isDocument(piece: Piece): piece is PieceOf<"value"> {
  if (piece.kind !== "value" || piece.followsLine) return false;
  const { value } = piece;
  // An item with a field named `items` is still an item.
  return isObject(value)
    ? listKeyOf(value) !== undefined && (piece.isSpread === true || !isItemLine(value))
    : isList(value);
}

function isItemLine(value: object): boolean {
  return "type" in value && !/^(?:items|errors)$/.test(Object.keys(value)[0] ?? "");
}

const LEFT_OUT = { prose: "text that is not JSON", comment: "a comment", reasoning: "the model's reasoning" };

class Reader {
  private readonly entries: Entry[] = [];
  private readonly warnings: string[] = [];
  private readonly pieces;
  private counted = { offset: 0, line: 1 };

  constructor(
    private readonly text: string,
    private readonly name: string,
    private readonly damagedLines: ReadonlySet<number>,
  ) {
    const pieces = splitFile(text);
    const samples = samplesAmong(pieces);
    this.pieces = pieces.map((piece): Piece =>
      samples.has(piece)
        ? { kind: "prose", isFenced: false, isCode: true, start: piece.start, end: piece.end }
        : piece,
    );
  }

  async read(): Promise<AgentOutput> {
    const { pieces, entries, warnings } = this;
    await this.requireWhole();
    const requests = pieces.filter(isRequest);
    const [only] = requests;
    if (requests.length === 1 && only?.kind === "value" && typeof only.value === "string") {
      const inner = /^\s*[[{`"]/.test(only.value) && this.damagedLines.size === 0 ? only.value : undefined;
      if (inner !== undefined) return this.readEncoded(inner);
    }
    const document = requests.find(isDocument);
    const other = requests.find((piece) => piece !== document);
    if (document && other) throw this.twoReadings(document, other);
    const enclosed = insideOpenValue(this.text, pieces);
    const doubt = doubtAbout(this.text, pieces, enclosed);
    if (doubt)
      throw this.unreadable(
        doubt.reason(this.lineAt(doubt.offset)),
        "Write only the items to apply, and nothing else.",
      );
    const stray = document ? new Set<Piece>() : this.strayProse(requests);
    if (document) this.readDocument(document);
    else await this.readLines(requests, stray, enclosed);
    this.noteLeftOut(pieces.filter((piece) => !stray.has(piece)));
    return { entries, errors: errorsIn(document?.value), warnings };
  }

  private async readEncoded(inner: string): Promise<AgentOutput> {
    const output = await new Reader(inner, this.name, this.damagedLines).read();
    const warning = "The agent's file is a string of JSON, and was read as what that holds.";
    return { ...output, warnings: [...new Set([warning, ...(output.warnings ?? [])])] };
  }

  /** Quick for offsets that are near the last one. */
  private lineAt(offset: number): number {
    const { text, counted } = this;
    for (; counted.offset < offset; counted.offset++)
      if (text.charCodeAt(counted.offset) === 0x0a) counted.line++;
    for (; counted.offset > offset;) if (text.charCodeAt(--counted.offset) === 0x0a) counted.line--;
    return counted.line;
  }

  private columnAt(offset: number): number {
    return offset === 0 ? 1 : offset - this.text.lastIndexOf("\n", offset - 1);
  }

  private linesOf(offsets: readonly number[]): string {
    const lines = [...new Set(offsets.map((offset) => this.lineAt(offset)))];
    const more = lines.length > 5 ? ` and ${lines.length - 5} more` : "";
    return `${lines.length === 1 ? "line" : "lines"} ${lines.slice(0, 5).join(", ")}${more}`;
  }

  private unreadable(reason: string, fix = FORMS): Problem {
    return invalid(this.name, { reason, fix: `Nothing was written. ${fix}`, code: "ERR_PARSE" });
  }

  private notJson(offset: number, what: string, fix?: string): Problem {
    const where = `line ${this.lineAt(offset)}, column ${this.columnAt(offset)}`;
    return this.unreadable(`is not valid JSON at ${where} (${what})`, fix);
  }

  private twoReadings(document: Piece, other: Piece): Problem {
    if (other.kind !== "value") return this.notJson(other.start, "more JSON outside the list of items");
    const [list, more] = [this.lineAt(document.start), this.lineAt(other.start)];
    return this.unreadable(
      `has a list of items at line ${list}, and more at line ${more}, which may add to it or replace it`,
      "Write all the items in one list, and nothing else.",
    );
  }

  /** A broken document must fail as a whole: read line by line, its inner objects could pass for items. */
  private async requireWhole(): Promise<void> {
    const cut = "It seems to have been cut off: check the agent's log, and its limit on output.";
    let last: Piece | undefined;
    for (const piece of this.pieces) {
      if (piece.kind === "excess") throw overLimit(this.name, piece.limit);
      if (piece.kind === "unclosed")
        throw this.unreadable(`ends inside ${piece.what}, from line ${this.lineAt(piece.start)}`, cut);
      if (piece.kind === "broken" && piece.extent === "document") {
        const { scan, start } = piece;
        const rest = this.text.slice(start);
        const limit = scan.state === "depth" || scan.state === "values" ? scan.state : undefined;
        const exceeds = outline(rest.slice(0, scan.end + 1)).exceeds ?? limit;
        if (exceeds) throw overLimit(this.name, exceeds);
        this.requireUtf8();
        const { offset, what } = await faultIn(rest, scan);
        throw this.notJson(start + offset, what, scan.state === "open" ? cut : FORMS);
      }
      if (piece.kind === "fragment" && !piece.followsLine && this.tearsDocument(piece, last))
        throw this.notJson(piece.start, "a part of an object or list, without its start");
      if (isRequest(piece)) last = piece;
    }
  }

  private tearsDocument({ start, end }: Piece, last: Piece | undefined): boolean {
    const isAfterSpread = last?.kind === "value" && last.isSpread === true;
    return isAfterSpread || /[[,]$/.test(this.text.slice(start, end).trimEnd());
  }

  private requireUtf8(): void {
    const [damaged] = this.damagedLines;
    if (damaged !== undefined) throw notUtf8(`Line ${damaged} of ${this.name}`);
  }

  private add(line: number, written: unknown, mends: Mend[] = [], isSecret = false): void {
    for (const request of requestsIn(written)) {
      const value =
        isSecret && isObject(request.value) ? { ...request.value, secrecy: "private" } : request.value;
      const entry = { line, value, mends: [...mends, ...request.mends] };
      if (this.entries.push(entry) > LIMITS.items) throw overLimit(this.name, "items");
    }
  }

  private readDocument({ value, shape, repairs, start }: PieceOf<"value">): void {
    this.requireUtf8();
    const written = isObject(value) ? value[listKeyOf(value) ?? "items"] : value;
    const read = opened(written);
    const items = isObject(read) && keyAmong(read, ["type"]) ? [read] : read;
    if (!isList(items) || (shape?.itemLists ?? 0) > 1) {
      const reason = isList(items) ? 'has "items" twice' : 'has no list of "items"';
      throw invalid(this.name, { reason, fix: FORMS, code: "ERR_PARSE" });
    }
    if (items !== written || (isObject(value) && !("items" in value)))
      this.warnings.push(`The agent's file has its items in another form than a list named "items".`);
    for (const [kind, found] of byKind(repairs)) {
      const lines = this.linesOf(found.map(({ offset }) => start + offset));
      this.warnings.push(`Mended the agent's file at ${lines}: ${kind}.`);
    }
    const before = offsetsBefore(repairs);
    const isSecret = isObject(value) && isMarkedSecret(value);
    for (const [at, item] of items.entries()) {
      const offset = shape?.itemOffsets[at];
      this.add(this.lineAt(start + (offset === undefined ? 0 : before(offset))), item, [], isSecret);
    }
  }

  private refuse(line: number, reason: string): void {
    const fix = "Write each item as one JSON object on one line.";
    const subject = `Line ${line}`;
    const problem = this.damagedLines.has(line)
      ? notUtf8(subject)
      : invalid(subject, { reason, fix, code: "ERR_PARSE" });
    if (this.entries.push({ line, problem }) > LIMITS.items) throw overLimit(this.name, "items");
  }

  private async refuseBroken(piece: Piece): Promise<void> {
    const line = this.lineAt(piece.start);
    const text = this.text.slice(piece.start, piece.end).trimEnd();
    const scan = piece.kind === "broken" ? piece.scan : undefined;
    if (scan?.state === "depth") {
      this.entries.push({ line, problem: overLimit(`Line ${line}`, "depth") });
      return;
    }
    const { offset, what } = scan ? await faultIn(text, scan) : { offset: 0, what: "an object is expected" };
    this.refuse(line, `is not valid JSON at column ${this.columnAt(piece.start + offset)} (${what})`);
  }

  /** Among bare lines of JSON, or where there is none, a line of text may be all that is left of an item. */
  private strayProse(requests: readonly Piece[]): Set<Piece> {
    const [first, last] = [requests[0], requests.at(-1)];
    const hasFence = this.pieces.some(({ kind }) => kind === "fence");
    const isStray = (piece: PieceOf<"prose">) => {
      if (!first || !last) return true;
      const isWholeLine = (this.text[piece.end] ?? "\n") === "\n" && this.text[piece.start - 1] === "\n";
      return (
        piece.start > first.start && piece.start < last.start && isWholeLine && (piece.isFenced || !hasFence)
      );
    };
    return new Set(this.pieces.filter((piece) => piece.kind === "prose" && isStray(piece)));
  }

  private async readLines(
    requests: readonly Piece[],
    stray: ReadonlySet<Piece>,
    enclosed: ReadonlySet<Piece>,
  ): Promise<void> {
    if (requests.length + stray.size === 0 && this.pieces.some(({ kind }) => kind === "reasoning"))
      throw this.unreadable("holds the model's reasoning, and no items after it");
    for (const piece of this.pieces) {
      if (!isRequest(piece) && !stray.has(piece)) continue;
      const line = this.lineAt(piece.start);
      if (piece.kind !== "value") await this.refuseBroken(piece);
      else if (enclosed.has(piece)) this.refuse(line, "may be part of the broken item before it");
      else if (piece.inProse && !piece.isSpread && requests.length > 1)
        this.refuse(line, "has its JSON in a sentence, so it may be an example");
      else this.readValue(piece, line);
    }
  }

  private readValue({ value, repairs, end }: PieceOf<"value">, line: number): void {
    const last = this.lineAt(end - 1);
    if (last > line && this.pieces.length === 1) this.requireUtf8();
    for (let at = line; at <= last; at++) {
      if (!this.damagedLines.has(at)) continue;
      this.entries.push({ line, problem: notUtf8(`Line ${at}`) });
      return;
    }
    this.add(line, value, mendsOf(repairs));
  }

  private noteLeftOut(pieces: readonly Piece[]): void {
    const linesWith = (kind: string) => pieces.flatMap((piece) => (piece.kind === kind ? piece.start : []));
    for (const [kind, what] of Object.entries(LEFT_OUT)) {
      const offsets = linesWith(kind);
      if (offsets.length > 0)
        this.warnings.push(`Left out ${what}, at ${this.linesOf(offsets)} of the agent's file.`);
    }
    const marks = linesWith("punctuation");
    if (marks.length > 0)
      this.warnings.push(`Mended the agent's file at ${this.linesOf(marks)}: punctuation after an item.`);
  }
}

/** Reads `{items}`, a bare array or JSON Lines. `name` is what messages call the file. */
export async function parseAgentOutput(bytes: Uint8Array, name: string): Promise<AgentOutput> {
  const { text, damagedLines } = decode(bytes);
  return new Reader(text, name, damagedLines).read();
}

export async function readAgentOutput(path: string): Promise<AgentOutput> {
  const name = `The agent's file ${path}`;
  const content = await readLimited(path, LIMITS.bytes);
  if ("bytes" in content) return parseAgentOutput(content.bytes, name);
  if ("tooLarge" in content) throw overLimit(name, "bytes");
  const fix =
    "Check the path. In a workflow, check that the agent's job wrote and uploaded it, and that this job downloads it there. An empty file means no items.";
  throw invalid(name, { reason: content.unreadable, fix, code: "ERR_NOT_FOUND" });
}
