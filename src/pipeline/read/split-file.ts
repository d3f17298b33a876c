import { isList, isObject, parseJson } from "../../base/json.js";
import { matchAt } from "../../text/matching.js";
import { LIMITS, type Outline, outline } from "./json-outline.js";
import { type Scan, type Repair, endOfLine, scanValue, withMends } from "./json-repair.js";

/** A stretch of the agent's file. */
export type Piece = { start: number; end: number } & (
  | {
      kind: "value";
      value: unknown;
      repairs: Repair[];
      shape?: Outline;
      followsLine: boolean;
      inProse?: boolean;
      isSpread?: boolean;
    }
  /** A `document` may hold further lines, which would pass for items if they were read alone. */
  | { kind: "broken"; scan: Scan; extent: "line" | "document" }
  /** The rest of some JSON that began on an earlier line, or lost its start. */
  | { kind: "fragment"; followsLine: boolean }
  /** `isCode` is a whole fence in another language, beside one that holds JSON. */
  | { kind: "prose"; isFenced: boolean; isCode?: boolean }
  | { kind: "fence"; opens: boolean; language: string }
  | { kind: "comment" | "reasoning" | "punctuation" | "tag" }
  | { kind: "unclosed"; what: string }
  | { kind: "excess"; limit: "items" | "values" }
);

export type PieceOf<Kind> = Extract<Piece, { kind: Kind }>;

export const isRequest = ({ kind }: Piece): boolean =>
  kind === "value" || kind === "broken" || kind === "fragment";

const REASONING = "(?:[\\w-]{1,20}:)?(?:think|thinking|thought|reasoning|scratchpad|analysis|reflection)";
export const ANY_REASONING_TAG = new RegExp(`<(/?)(${REASONING})(?: [^<>]{0,200})?>|\\[(/?)(THINK)\\]`, "i");
/** One that is quoted, or in the middle of a sentence, is only spoken of. */
const REASONING_TAG = new RegExp(`(?<![\`"']|[a-z,] )(?:${ANY_REASONING_TAG.source})`, "i");
const OPENS_REASONING = new RegExp(`<${REASONING}[ >]|\\[THINK\\]`, "i");
const ENDS_REASONING = new RegExp(`</${REASONING}>$`, "i");
export const ANSWER_TAGS = "tool_calls?|function_calls?|json|output|answer|result|response|final";
const FENCE = /(?:`{3,}|~{3,})[ \t]*[\w+-]*/y;
const JSON_FENCE = /(?:^|\n)[ \t]{0,8}(?:`{3,9}|~{3,9})[ \t]?(?:nd)?json/i;
const TAG = new RegExp(`</?(?:${ANSWER_TAGS})>`, "iy");
const SEPARATOR = /[,;]|\\n|\}(?=[ \t]*(?:\n|$))/y;
const LAST_BRACKET = /[}\]]\s*(?:`{3,9}\s*)?$/y;
const OPENS_VALUE = /\{(?![\w-]{1,80}\} +\w)|\[(?!\w|!\[|[^\n"'{[\]]{1,200}\](?:[(:[]| +\S))/y;
const LEAD_IN =
  /^(?:(?:[-*]|\d+\.)[ \t]+|`|(?!>)(?=[^"{}[\]]*\p{L})[^"{}[\]]*[ \t`>])(?=\{[ \t]*(?:["'“]|$)|\[[ \t]*(?:\{|$))/u;
const ENDS_SENTENCE = /(?:`[.!]?|[.!])(?=[ \t]*(?:\n|$))/y;
const OPENS_DOCUMENT = /^(?:\[|\{\s*(?:$|\/[/*]|\W?(?:items|errors)\W?\s*:))/i;
const OPENS_LIST = /(?:\[|\[\s*\{.*\},?)$/;
const OPENS_ITEMS = /\bitems\W?\s*:\s*\[/i;
const NAMES_TYPE = /^\{\s*\W?type\W?\s*:/i;
const STARTS_AS_JSON = /^(?:[,:}\]]|["'“][\w-]+["'”]\s*:)/;
const ENDS_AS_JSON = /(?:["'”}\]]\s*[}\]]|:\s*\w+\s*\}|^\s*[}\]]|[[{])\s*,?$/;
const MOST_PIECES = 10 * LIMITS.items;

const head = (line: string) => line.slice(0, 1000);
const tail = (line: string) => line.slice(-1000);

const isFragment = (line: string) =>
  STARTS_AS_JSON.test(head(line)) || ENDS_AS_JSON.test(tail(line)) || /^[^`]*type"\s*:/.test(head(line));

class Splitter {
  private pieces: Piece[] = [];
  private at = 0;
  private lineEnd = -1;
  /** Where the line ends without its trailing spaces. */
  private contentEnd = 0;
  private values = 0;
  private requests = 0;
  private isFenced = false;
  private hasBroken = false;
  private hasFencedValue = false;
  /** The last request had a line to itself, as in JSON Lines, and no fence has come since. */
  private followsLine = false;
  /** How much more may be scanned in vain past the ends of lines. It keeps the time linear. */
  private allowance;
  private hasJsonFence?: boolean;
  private hasOpenItem = false;
  private firstReasoningTag?: number;

  constructor(private readonly text: string) {
    this.allowance = 2 * text.length + 1_000_000;
  }

  split(): Piece[] {
    const visible = /\S/g;
    for (let steps = 0; ; steps++) {
      visible.lastIndex = this.at;
      const found = visible.exec(this.text);
      if (!found) return this.pieces;
      const startsLine = found.index > this.lineEnd;
      this.at = found.index;
      if (startsLine) this.findLineEnd();
      this.take(startsLine);
      if (this.lineEnd < this.at) this.findLineEnd();
      const isMany = this.requests > LIMITS.items || steps > MOST_PIECES;
      if (isMany || this.values > LIMITS.values)
        return [...this.pieces, { kind: "excess", limit: isMany ? "items" : "values", start: 0, end: 0 }];
    }
  }

  private findLineEnd(): void {
    this.lineEnd = endOfLine(this.text, this.at);
    this.contentEnd = this.at + this.text.slice(this.at, this.lineEnd).trimEnd().length;
  }

  /** Where a fence says that it holds the JSON, what is outside it need not look harmless. */
  private get isOutsideJsonFence(): boolean {
    const { text, isFenced } = this;
    // The plain searches are many times quicker over a large file.
    return (
      !isFenced &&
      (this.hasJsonFence ??= (text.includes("```") || text.includes("~~~")) && JSON_FENCE.test(text))
    );
  }

  private add(piece: Piece): void {
    this.pieces.push(piece);
    this.at = piece.end;
    this.hasFencedValue ||= this.isFenced && piece.kind === "value";
    this.hasBroken ||= piece.kind === "broken";
    if (isRequest(piece)) this.requests++;
  }

  private skip(kind: "comment" | "punctuation" | "tag", length: number): void {
    this.add({ kind, start: this.at, end: this.at + length });
  }

  private take(startsLine: boolean): void {
    const { text, at, lineEnd } = this;
    const last = this.pieces.at(-1);
    const followsValue = !startsLine && last?.kind === "value";
    const [fence, tag] = [matchAt(FENCE, text, at)?.[0], matchAt(TAG, text, at)?.[0]];
    const separator = followsValue || text[at] === "," ? matchAt(SEPARATOR, text, at)?.[0] : undefined;
    if (matchAt(OPENS_VALUE, text, at)) this.value(at);
    else if (fence) this.fence(fence);
    else if (tag) this.skip("tag", tag.length);
    else if (separator && last?.kind === "value") this.skip("punctuation", separator.length);
    else if (last?.kind === "value" && last.shape && matchAt(LAST_BRACKET, text, at))
      this.skip("punctuation", 1);
    else if (text.startsWith("//", at)) this.skip("comment", lineEnd - at);
    else if (text.startsWith("/*", at)) this.skipTo(/\*\//g, "comment");
    else if (text.startsWith("<!--", at)) this.skipTo(/-->/g, "comment");
    else this.other(text.slice(at, this.contentEnd), startsLine);
  }

  private skipTo(closing: RegExp, kind: "comment" | "reasoning"): void {
    const { text, at: start } = this;
    closing.lastIndex = start + 2;
    if (closing.test(text)) this.add({ kind, start, end: closing.lastIndex });
    else
      this.add({ kind: "unclosed", what: kind === "comment" ? "a comment" : kind, start, end: text.length });
  }

  private fence(fence: string): void {
    const { text, at: start } = this;
    const language = fence.replace(/^[`~\s]+/, "");
    this.followsLine = false;
    // Beside a fence that says it is JSON, one in another language is a sample.
    if (language && !/json/i.test(language) && this.isOutsideJsonFence) {
      const closing = new RegExp(`\\n[ \\t]*${fence.slice(0, 3)}.*|$`, "g");
      closing.lastIndex = start;
      closing.test(text);
      this.add({ kind: "prose", isFenced: false, isCode: true, start, end: closing.lastIndex });
      return;
    }
    this.isFenced = !this.isFenced;
    this.add({ kind: "fence", opens: this.isFenced, language, start, end: start + fence.length });
  }

  /** Some chat templates write the opening tag themselves, so a lone closing one ends all that came before. */
  private isLoneClosingTag(offset: number): boolean {
    this.firstReasoningTag ??= this.text.search(OPENS_REASONING);
    return !this.hasOpenItem && (this.firstReasoningTag < 0 || this.firstReasoningTag > offset);
  }

  /** The tag in a line of text that starts or ends reasoning. */
  private reasoningTag(line: string): RegExpExecArray | undefined {
    const tag = STARTS_AS_JSON.test(head(line)) ? null : REASONING_TAG.exec(line);
    if (!tag || line.slice(0, tag.index).includes('":')) return undefined;
    return (tag[1] ?? tag[3]) && !this.isLoneClosingTag(this.at + tag.index) ? undefined : tag;
  }

  private endReasoning(end: number): void {
    [this.pieces, this.requests] = [[], 0];
    this.isFenced = this.followsLine = this.hasBroken = this.hasFencedValue = false;
    this.add({ kind: "reasoning", start: 0, end });
  }

  private other(line: string, startsLine: boolean): void {
    const { at: start, lineEnd: end, followsLine } = this;
    const scalar = startsLine && /^["\dtfn-]/.test(line) ? parseJson(line) : undefined;
    const tag = scalar === undefined ? this.reasoningTag(line) : undefined;
    const leadIn = startsLine ? LEAD_IN.exec(head(line))?.[0] : undefined;
    if (scalar !== undefined) {
      this.add({ kind: "value", value: scalar, repairs: [], followsLine, start, end });
      this.followsLine = true;
    } else if (tag && (leadIn === undefined || tag.index < leadIn.length)) {
      const name = tag[2] ?? tag[4] ?? "";
      if (tag[1] ?? tag[3]) this.endReasoning(start + tag.index + tag[0].length);
      else this.skipTo(new RegExp(`[<[]/${name}[>\\]]`, "gi"), "reasoning");
    } else if (startsLine && !STARTS_AS_JSON.test(head(line)) && !/[[{,]$/.test(line) && this.isAside()) {
      this.add({ kind: "prose", isFenced: false, start, end });
    } else if (leadIn !== undefined) {
      this.add({ kind: "prose", isFenced: false, start, end: start + leadIn.length });
      this.value(this.at, /\p{L}/u.test(leadIn));
      const closing = this.pieces.at(-1)?.kind === "value" && matchAt(ENDS_SENTENCE, this.text, this.at)?.[0];
      if (closing)
        this.add({ kind: "prose", isFenced: false, start: this.at, end: this.at + closing.length });
    } else if (!startsLine && this.spoilsLine(line)) this.spoilLine();
    else if (isFragment(line) || !/\p{L}|^[-*_=#>|\s]{3}|\p{Emoji_Presentation}/u.test(head(line)))
      this.add({ kind: "fragment", followsLine: followsLine && !OPENS_LIST.test(tail(line)), start, end });
    else this.add({ kind: "prose", isFenced: this.isFenced, start, end });
  }

  private isAside(): boolean {
    return !this.hasBroken && (this.isOutsideJsonFence || (this.hasFencedValue && !this.isFenced));
  }

  /** What follows a value on its line may be the rest of it, after a quote or bracket that ended it early. */
  private spoilsLine(rest: string): boolean {
    const kind = this.pieces.findLast((piece) => piece.kind !== "punctuation")?.kind;
    return kind === "value" && (/["{}[\]]/.test(rest) || !/\p{L}{2}/u.test(head(rest)));
  }

  private spoilLine(): void {
    const { text, pieces, at, lineEnd: end } = this;
    const lineStart = text.lastIndexOf("\n", at);
    const spoilt = pieces.splice(pieces.findLastIndex((piece) => piece.end <= lineStart) + 1);
    const first = spoilt.find((piece) => piece.kind === "value");
    const start = first?.start ?? at;
    const doubt = { offset: at - start, what: "end of file expected" };
    const isLine = start > lineStart && (first?.followsLine === true || !first?.shape);
    this.requests -= spoilt.filter(({ kind }) => kind === "value").length;
    const scan: Scan = { state: "broken", end: end - start, repairs: [], values: 0, doubt };
    this.add({ kind: "broken", scan, extent: isLine ? "line" : "document", start, end });
  }

  private value(start: number, inProse = false): void {
    const { text, lineEnd, followsLine } = this;
    const line = text.slice(start, this.contentEnd);
    const ofLine = scanValue(line);
    const goesOn = ofLine.state === "open" && this.allowance > 0;
    const scan = goesOn ? scanValue(text.slice(start)) : ofLine;
    const json = scan.state === "closed" ? withMends(text.slice(start, start + scan.end), scan.repairs) : "";
    const shape = NAMES_TYPE.test(head(json)) && !json.includes('"items"') ? undefined : outline(json);
    const isTooMuch = shape?.exceeds !== undefined || this.values + scan.values > LIMITS.values;
    const value = isTooMuch || json === "" ? undefined : parseJson(json);
    if (value !== undefined) {
      const { repairs } = scan;
      const isDocument = isList(value) || (isObject(value) && "items" in value);
      const end = start + scan.end;
      this.add({
        kind: "value",
        value,
        repairs,
        shape: isDocument ? shape : undefined,
        followsLine,
        inProse,
        isSpread: end > lineEnd,
        start,
        end,
      });
      this.values += scan.values;
      this.followsLine = end <= lineEnd;
      return;
    }
    if (goesOn) this.allowance -= scan.end;
    this.hasOpenItem ||= ofLine.state === "open" && NAMES_TYPE.test(head(line));
    if (ENDS_REASONING.test(tail(line)) && this.isLoneClosingTag(lineEnd)) this.endReasoning(lineEnd);
    else this.broken(start, line, scan, ofLine);
  }

  /** Whether an object that went on past its first line came to a list of items. */
  private reachesItems(start: number, scan: Scan, ofLine: Scan): boolean {
    const isSpread = ofLine.state === "open" && this.text[this.contentEnd - 1] === ",";
    return isSpread && OPENS_ITEMS.test(this.text.slice(this.lineEnd, start + scan.end));
  }

  private broken(start: number, line: string, scan: Scan, ofLine: Scan): void {
    const { text, lineEnd, followsLine } = this;
    const unquoted = line.startsWith('{\\"') && line.endsWith("}") ? parseJson(`"${line}"`) : undefined;
    if (unquoted !== undefined) {
      this.add({ kind: "value", value: unquoted, repairs: [], followsLine, start, end: lineEnd });
      this.followsLine = true;
      return;
    }
    const next = matchAt(/\s*\S/y, text, lineEnd)?.[0].at(-1);
    const opensList = OPENS_LIST.test(tail(line)) && ofLine.state !== "closed";
    const isItem = NAMES_TYPE.test(head(line));
    const startsList =
      opensList && (!line.endsWith("[") || (ofLine.state === "open" && /^\[|:\s*\[/.test(head(line))));
    const isDocument = followsLine
      ? next !== undefined && !isItem && (startsList || (line === "{" && next !== "{"))
      : OPENS_DOCUMENT.test(head(line)) || (isItem ? /"items"\s*:\s*\[$/.test(tail(line)) : opensList);
    const opensItems = !followsLine && !isItem && ofLine.state === "open" && OPENS_ITEMS.test(line);
    if (isDocument || opensItems || (!isItem && this.reachesItems(start, scan, ofLine))) {
      // The rest is still read, since it may all turn out to be reasoning.
      this.add({ kind: "broken", scan, extent: "document", start, end: lineEnd });
      if (scan.state === "depth" || scan.state === "values" || outline(line).exceeds) this.at = text.length;
      return;
    }
    this.values += ofLine.values;
    this.add({ kind: "broken", scan: ofLine, extent: "line", start, end: lineEnd });
    this.followsLine = true;
  }
}

/** Tells the JSON in a file from what a model has put around it. */
export function splitFile(text: string): Piece[] {
  return new Splitter(text).split();
}
