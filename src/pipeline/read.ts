import { decode } from "../base/decode.js";
import { readLimited } from "../base/files.js";
import { isList, isObject, parseJson } from "../base/json.js";
import { type Problem, invalid } from "../base/problem.js";
import { count } from "../base/words.js";
import { LIMITS, outline } from "./json-outline.js";

/** One request in the agent's file, or a line that should have been one. */
export type Entry = ({ value: unknown } | { problem: Problem }) & {
  line: number;
  /** The type that made this entry from a file. */
  gatheredFor?: string;
  /** For an entry that is judged without all those before it: its number, and their count under each `max`. */
  place?: { index: number; counts: ReadonlyMap<string, number> };
};

export interface AgentOutput {
  entries: Entry[];
  /** What gh-aw's agent job says it dropped. */
  errors: string[];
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

/** Gives the line of each of a rising series of offsets. */
type LineCounter = (offset: number) => number;

/** Offsets count from `start`, and lines from the top. */
function lineCounter(text: string, start: number): LineCounter {
  let line = 1;
  let counted = 0;
  return (offset) => {
    for (; counted < start + offset; counted++) if (text.charCodeAt(counted) === 0x0a) line++;
    return line;
  };
}

/** The parser below builds a string anew at each escape, which for a long one would fill the heap. */
function withEscapesBlanked(text: string): string {
  const escape = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g;
  const units = Buffer.from(text, "utf16le");
  while (escape.test(text)) {
    const end = escape.lastIndex;
    const length = text[end - 2] === "\\" ? 2 : 6;
    for (let at = end - length; at < end; at++) units[2 * at] = 0x5f;
  }
  return units.toString("utf16le");
}

/** Node's own messages often lack a position. */
async function syntaxFault(text: string): Promise<{ offset: number; what: string }> {
  const { printParseErrorCode, visit } = await import("jsonc-parser");
  const faults: { offset: number; what: string }[] = [];
  try {
    visit(
      withEscapesBlanked(text),
      {
        onError(code, offset) {
          faults.push({
            offset,
            what: printParseErrorCode(code)
              .replace(/\B[A-Z]/g, " $&")
              .toLowerCase(),
          });
          throw new SyntaxError("The first fault is enough.");
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return faults[0] ?? { offset: 0, what: "invalid symbol" };
}

/** The text without leading empty lines or a Markdown fence around it, and where that starts. */
function withoutFence(whole: string): { text: string; start: number } {
  const first = whole.length - whole.trimStart().length;
  const opening = /^(?:`{3,}|~{3,})[ \t\w-]*(?=\n)/.exec(whole.slice(first, first + 200))?.[0];
  const start = opening ? first + opening.length : whole.lastIndexOf("\n", first) + 1;
  if (!opening) return { text: whole.slice(start), start };
  const inside = whole.slice(start).trimEnd();
  const lastLine = inside.lastIndexOf("\n") + 1;
  const closed = /^[ \t]*(?:`{3,}|~{3,})$/.test(inside.slice(lastLine, lastLine + 200));
  return { text: closed ? inside.slice(0, lastLine) : inside, start };
}

function errorsIn(document: unknown): string[] {
  const errors = isObject(document) && isList(document.errors) ? document.errors : [];
  const shown = errors
    .slice(0, MOST_ERRORS)
    .map((error) => (typeof error === "string" ? error : JSON.stringify(error)));
  const more = errors.length - shown.length;
  return more > 0 ? [...shown, `And ${count(more, "more error")}.`] : shown;
}

async function readDocument(text: string, name: string, lineAt: LineCounter): Promise<AgentOutput> {
  const shape = outline(text);
  if (shape.exceeds) throw overLimit(name, shape.exceeds);
  const document = parseJson(text);
  if (document === undefined) {
    const { offset, what } = await syntaxFault(text);
    const column = offset - text.lastIndexOf("\n", offset - 1);
    const reason = `is not valid JSON at line ${lineAt(offset)}, column ${column} (${what})`;
    throw invalid(name, { reason, fix: `Nothing was written. ${FORMS}`, code: "ERR_PARSE" });
  }
  if (
    isObject(document) &&
    !("items" in document) &&
    Object.keys(document).some((key) => /^type$/i.test(key))
  ) {
    return { entries: [{ line: lineAt(text.indexOf("{")), value: document }], errors: [] };
  }
  const items = isObject(document) ? document.items : document;
  if (!isList(items) || shape.itemLists > 1) {
    throw invalid(name, {
      reason: isList(items) ? 'has "items" twice' : 'has no list of "items"',
      fix: FORMS,
      code: "ERR_PARSE",
    });
  }
  if (items.length > LIMITS.items) throw overLimit(name, "items");
  return {
    entries: items.map((value, at) => ({ line: lineAt(shape.itemOffsets[at] ?? 0), value })),
    errors: errorsIn(document),
  };
}

async function readLines(
  text: string,
  name: string,
  lineAt: LineCounter,
  damagedLines: ReadonlySet<number>,
): Promise<AgentOutput> {
  const lines: RegExpExecArray[] = [];
  for (const found of text.matchAll(/\S[^\n]*/g))
    if (lines.push(found) > LIMITS.items) throw overLimit(name, "items");
  const entries: Entry[] = [];
  let values = 0;
  const measured = lines.map(({ 0: written, index }) => {
    const content = written.trimEnd();
    const shape = outline(content);
    values += shape.values;
    if (values > LIMITS.values) throw overLimit(name, "values");
    return { content, index, exceeds: shape.exceeds };
  });
  for (const { content, index, exceeds } of measured) {
    const line = lineAt(index);
    const subject = `Line ${line}`;
    const value = exceeds ? undefined : parseJson(content);
    if (damagedLines.has(line)) entries.push({ line, problem: notUtf8(subject) });
    else if (exceeds) entries.push({ line, problem: overLimit(subject, exceeds) });
    else if (value !== undefined) entries.push({ line, value });
    else {
      const { offset, what } = await syntaxFault(content);
      const reason = `is not valid JSON at column ${offset + 1} (${what})`;
      entries.push({
        line,
        problem: invalid(subject, {
          reason,
          fix: "Write each item as one JSON object on one line.",
          code: "ERR_PARSE",
        }),
      });
    }
  }
  return { entries, errors: [] };
}

/** A broken document must fail as a whole: read line by line, its inner objects could pass for items. */
const OPENS_DOCUMENT =
  /^(?:\[(?!\w)|\{[ \t]*\n|\{\s*"(?:items|errors)"|\{.*,[ \t]*"items"[ \t]*:[ \t]*\[[ \t]*\n)/;

function isOneDocument(text: string): boolean {
  const content = text.trim();
  if (OPENS_DOCUMENT.test(content.slice(0, 1000))) return true;
  const firstLineEnd = content.indexOf("\n");
  // No object goes on after a line that is whole.
  if (!content.startsWith("{") || (firstLineEnd >= 0 && outline(content.slice(0, firstLineEnd)).isClosed))
    return false;
  const shape = outline(content);
  const whole = !shape.exceeds && (firstLineEnd >= 0 || shape.itemLists > 0) ? parseJson(content) : undefined;
  // `items` need not be a document's first key, but an item with a field of that name is still an item.
  return isObject(whole) && (firstLineEnd >= 0 || !("type" in whole));
}

/** Reads `{items}`, a bare array or JSON Lines. `name` is what messages call the file. */
export async function parseAgentOutput(bytes: Uint8Array, name: string): Promise<AgentOutput> {
  const { text: decoded, damagedLines } = decode(bytes);
  const { text, start } = withoutFence(decoded);
  const lineAt = lineCounter(decoded, start);
  if (!isOneDocument(text)) return readLines(text, name, lineAt, damagedLines);
  const [damaged] = damagedLines;
  if (damaged !== undefined) throw notUtf8(`Line ${damaged} of ${name}`);
  return readDocument(text, name, lineAt);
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
