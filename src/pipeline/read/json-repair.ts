// Rewrites the tokens of near-JSON, and leaves the grammar to JSON.parse. It never adds a bracket or the end
// of a string, so what was cut off stays broken. Repair libraries add both, and drop the backslash of `\d`.
import { parseJson } from "../../base/json.js";
import { matchAt } from "../../text/matching.js";
import { LIMITS } from "./json-outline.js";

export interface Repair {
  /** "a trailing comma". */
  kind: string;
  offset: number;
  was: string;
  became: string;
}

export interface Scan {
  /** `open` is a text that ends before its value does. */
  state: "closed" | "open" | "broken" | "depth" | "values";
  end: number;
  repairs: Repair[];
  values: number;
  /** What could be mended in two ways. */
  doubt?: { offset: number; what: string };
}

export const COMMENT = "a comment";
export const INNER_QUOTE = "a quote without its backslash";
export const BACKSLASH = "a backslash that escapes nothing";
const QUOTES = "other quotes than JSON's";

/** Mending copies the text, and a larger one would not fit in the heap twice. */
const MOST_MENDED = 16 * 1024 * 1024;
const MOST_REPAIRS = 200_000;

const CLOSERS: Record<string, string> = { '"': '"', "'": "'", "“": '”“"', "”": '”"', "„": "“”", "‘": "’'" };
const LITERALS = new Map([
  ["True", "true"],
  ["False", "false"],
  ["None", "null"],
  ["undefined", "null"],
]);
const WORD = /[\w$.+-]+/y;
const COLON = /\s*:/y;
const AFTER_STRING = /[ \t]*(?:[,:}\]\n]|\/[/*]|# |$)/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/y;
const PYTHON_ESCAPE = /\\(?:x[\da-f]{2}|U000[\dA-Fa-f]{5})/y;
const HOLDS_JSON = /\s*[[{]/y;
const LETTER = /[\p{L}\d]/u;
/** Beside a backslash that is plainly not an escape, the `\n` of `C:\new\dir` may not be one either. */
const MAY_BE_NO_ESCAPE =
  /(?<!\\)\\[bf]|\b[A-Za-z]:\\[nrt]\w|\w\\[nrt]\w[\w.-]{0,80}\\[^\W_nrtu]\w|\\[^\W_nrtu]\w[\w.-]{0,80}\\[nrt]\w/;

export function endOfLine(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

const escaped = (characters: string) => JSON.stringify(characters).slice(1, -1);

class Scanner {
  private at = 0;
  private readonly open: string[] = [];
  private readonly repairs: Repair[] = [];
  private values = 0;
  private doubt: Scan["doubt"];
  /** The last token: its punctuation, `"` for a string, or `w` for a word. */
  private last = "";
  private lastEnd = 0;
  private lastStart = 0;
  private commaFollowsValue = false;
  /** The keys so far of the object that is open at each depth. */
  private readonly keys: (Set<string> | undefined)[] = [];
  private repeatedKey?: number;

  constructor(private readonly text: string) {}

  scan(): Scan {
    let state: Scan["state"] | undefined;
    while (!state) state = this.step();
    const { at: end, values, doubt } = this;
    const repairs = this.repairs.sort((a, b) => a.offset - b.offset);
    const [first] = repairs;
    // A parser keeps the last of two, so a mend that joined two items would lose the first.
    if (first && state === "closed" && this.repeatedKey !== undefined) {
      const what = "a key that its object has already: give each item its own braces";
      return { state: "broken", end, repairs: [], values, doubt: { offset: this.repeatedKey, what } };
    }
    if (!first || (end <= MOST_MENDED && repairs.length <= MOST_REPAIRS))
      return { state, end, repairs, values, doubt };
    const what = `${first.kind}, in more text than can be mended`;
    return { state: "broken", end, repairs: [], values, doubt: { offset: first.offset, what } };
  }

  private mend(kind: string, offset: number, length: number, became: string): void {
    if (this.repairs.length <= MOST_REPAIRS)
      this.repairs.push({ kind, offset, was: this.text.slice(offset, offset + length), became });
  }

  private get followsValue(): boolean {
    return this.last !== "" && '"w}]'.includes(this.last);
  }

  private step(): Scan["state"] | undefined {
    const { text } = this;
    while (" \n\t\r".includes(text[this.at] ?? "end")) this.at++;
    const character = text[this.at];
    if (character === undefined) return "open";
    if (character === "/" || character === "#") return this.comment();
    if ("{}[],:".includes(character)) return this.punctuation(character);
    if (/[\s\u200b]/.test(character)) {
      this.mend("an unusual space", this.at++, 1, " ");
      return undefined;
    }
    const start = this.at;
    const closers = CLOSERS[character];
    const stop = closers ? this.string(closers) : this.word();
    if (stop) return stop;
    const isKey = this.followsValue && matchAt(COLON, text, this.at) !== null;
    if (isKey && text.slice(this.lastEnd, start).includes("\n"))
      this.mend("a missing comma", this.lastEnd, 0, ",");
    [this.last, this.lastStart, this.lastEnd] = [closers ? '"' : "w", start, this.at];
    return this.values > LIMITS.values ? "values" : undefined;
  }

  private punctuation(character: string): Scan["state"] | undefined {
    const { open, last, lastEnd } = this;
    if (character === "{" || character === "[") {
      if (character === "{" && last === "}" && open.at(-1) === "[")
        this.mend("a missing comma", lastEnd, 0, ",");
      if (open.push(character) > LIMITS.depth) return "depth";
      this.keys[open.length] = undefined;
    } else if (character === ",") {
      this.commaFollowsValue = this.followsValue;
      if (++this.values > LIMITS.values) return "values";
    } else if (character === ":") {
      this.noteKey();
    } else {
      if (last === "," && this.commaFollowsValue) this.mend("a trailing comma", lastEnd - 1, 1, "");
      if (open.pop() !== (character === "}" ? "{" : "[")) return "broken";
    }
    [this.last, this.lastEnd] = [character, ++this.at];
    return open.length === 0 ? "closed" : undefined;
  }

  private noteKey(): void {
    if (this.last !== '"' && this.last !== "w") return;
    const quote = this.last === '"' ? 1 : 0;
    const key = this.text.slice(this.lastStart + quote, this.lastEnd - quote);
    const keys = (this.keys[this.open.length] ??= new Set());
    if (keys.has(key)) this.repeatedKey ??= this.lastStart;
    // Without commas, nothing else limits their number.
    else if (keys.size < MOST_REPAIRS) keys.add(key);
  }

  private comment(): Scan["state"] | undefined {
    const { text, at } = this;
    const opening = text.slice(at, at + 2);
    if (!["//", "/*", "# "].includes(opening)) return "broken";
    const end = opening === "/*" ? text.indexOf("*/", at + 2) + 2 : endOfLine(text, at);
    if (end < at + 2) {
      this.at = text.length;
      return "open";
    }
    // In `"see "//host" here"`, it is the rest of a string.
    if (this.last === '"' && text.slice(at, end).includes(text.charAt(this.lastEnd - 1))) {
      this.doubt = { offset: at, what: "a comment, or the rest of a string with a quote in it" };
      this.at = end;
      return "broken";
    }
    this.mend(COMMENT, at, end - at, " ");
    this.at = end;
    return undefined;
  }

  private word(): Scan["state"] | undefined {
    const word = matchAt(WORD, this.text, this.at)?.[0];
    if (word === undefined) return "broken";
    const end = this.at + word.length;
    const literal = LITERALS.get(word);
    if (this.last !== ":" && matchAt(COLON, this.text, end) !== null)
      this.mend("a key without quotes", this.at, word.length, `"${word}"`);
    else if (literal) this.mend("a value from Python or JavaScript", this.at, word.length, literal);
    else if (end < this.text.length && !/^(?:-?\d|true$|false$|null$)/.test(word)) return "broken";
    this.at = end;
    return undefined;
  }

  private string(closers: string): Scan["state"] | undefined {
    const { text, at: start } = this;
    const isPlain = closers === '"';
    // It may be read as JSON later, and its values then take as much memory as any.
    const holdsJson = matchAt(HOLDS_JSON, text, start + 1) !== null;
    const firstRepair = this.repairs.length;
    let inQuotation = false;
    if (!isPlain) this.mend(QUOTES, start, 1, '"');
    for (let at = start + 1; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === 0x2c && holdsJson) this.values++;
      if (isPlain && code > 0x22 && code !== 0x5c) continue;
      // By far the commonest escape, and worth no search.
      if (code === 0x5c && text.charCodeAt(at + 1) === 0x6e) {
        at++;
        continue;
      }
      const character = text.charAt(at);
      if (code === 0x5c) at += this.escape(at, start) - 1;
      else if (code < 0x20) this.mend("a raw line break or tab in a string", at, 1, escaped(character));
      else if (closers.includes(character) && !this.isInner(at, start, inQuotation)) {
        this.at = at + 1;
        if (!isPlain) this.mend(QUOTES, at, 1, '"');
        return this.judgeString(start, firstRepair, inQuotation);
      } else if (code === 0x22) {
        inQuotation = isPlain && !inQuotation;
        this.mend(isPlain ? INNER_QUOTE : QUOTES, at, 1, '\\"');
      }
    }
    this.at = text.length;
    return "open";
  }

  private judgeString(start: number, firstRepair: number, inQuotation: boolean): "broken" | undefined {
    const own = this.repairs.slice(firstRepair);
    const quote = own.findLast(({ kind }) => kind === INNER_QUOTE);
    const backslash = own.find(({ kind, became }) => kind === BACKSLASH && became === "\\\\");
    if (quote && inQuotation)
      this.doubt = { offset: quote.offset, what: 'a quote that may end its string: write \\" inside one' };
    else if (backslash && MAY_BE_NO_ESCAPE.test(this.text.slice(start, this.at)))
      this.doubt = { offset: backslash.offset, what: "backslashes that may be escapes: write \\\\ for one" };
    return this.doubt && "broken";
  }

  /** Whether a quote that could end its string is part of the text. */
  private isInner(at: number, start: number, inQuotation: boolean): boolean {
    const { text } = this;
    if (this.last !== ":" || matchAt(AFTER_STRING, text, at + 1) !== null) return false;
    const [before, after] = [text.charAt(at - 1), text.charAt(at + 1)];
    if ("'’".includes(text.charAt(at))) return LETTER.test(before) && LETTER.test(after);
    if (text[start] !== '"') return text[at] !== '"';
    if (inQuotation) return /\S/.test(before);
    return /[\s(=`\u0080-\uffff]/.test(before) && /[^\s"]/.test(after);
  }

  /** Returns its length. */
  private escape(at: number, start: number): number {
    const { text } = this;
    ESCAPE.lastIndex = at;
    if (ESCAPE.test(text)) return ESCAPE.lastIndex - at;
    const python = text[start] === "'" ? matchAt(PYTHON_ESCAPE, text, at)?.[0] : undefined;
    if (python) {
      const character = String.fromCodePoint(Number.parseInt(python.slice(2), 16));
      this.mend("a value from Python or JavaScript", at, python.length, escaped(character));
      return python.length;
    }
    const next = text.charAt(at + 1);
    // Some models escape each underscore for Markdown, even in `add\_comment`.
    const isInName = next === "_" && matchAt(/.[\w\\]{1,80}["']/y, text, start) !== null;
    if (next === "'" || isInName) {
      this.mend(BACKSLASH, at, 2, next);
      return 2;
    }
    this.mend(BACKSLASH, at, 1, "\\\\");
    return 1;
  }
}

/** Scans the object or list that a text starts with, without building it. */
export const scanValue = (text: string): Scan => new Scanner(text).scan();

export function withMends(text: string, repairs: readonly Repair[]): string {
  if (repairs.length === 0) return text;
  const pieces: string[] = [];
  let copied = 0;
  for (const { offset, was, became } of repairs) {
    pieces.push(text.slice(copied, offset), became);
    copied = offset + was.length;
  }
  return pieces.join("") + text.slice(copied);
}

/** Turns each of a rising series of offsets in the mended text into one in the text as it was written. */
export function offsetsBefore(repairs: readonly Repair[]): (offset: number) => number {
  let next = 0;
  let growth = 0;
  return (offset) => {
    for (let repair = repairs[next]; repair && repair.offset + growth < offset; repair = repairs[++next])
      growth += repair.became.length - repair.was.length;
    return offset - growth;
  };
}

/** The list or object that a string spells out whole, in JSON or nearly so. */
export function decoded(written: string): unknown {
  const text = written.trim();
  if (!/^[[{]/.test(text)) return undefined;
  const { state, end, repairs } = scanValue(text);
  return state === "closed" && end === text.length ? parseJson(withMends(text, repairs)) : undefined;
}
