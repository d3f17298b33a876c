import { decode } from "../base/decode.js";
import { readLimited } from "../base/files.js";
import { isList, isObject, parseJson } from "../base/json.js";
import { type Problem, invalid } from "../base/problem.js";
import { count } from "../base/words.js";
import { LIMITS, type Outline, outline } from "./json-outline.js";

/** One request in the agent's file, or a line that should have been one. */
export type Entry = ({ value: unknown } | { problem: Problem }) & {
  line: number;
  /** The type that made this entry from a file. */
  gatheredFor?: string;
};

export interface AgentOutput {
  entries: Entry[];
  /** What gh-aw's agent job says it dropped. */
  errors: string[];
}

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
function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let counted = 0;
  return (offset) => {
    for (; counted < offset; counted++) if (text.charCodeAt(counted) === 0x0a) line++;
    return line;
  };
}

/** Node's own messages often lack a position. */
async function syntaxFault(text: string): Promise<{ offset: number; what: string }> {
  const { printParseErrorCode, visit } = await import("jsonc-parser");
  const faults: { offset: number; what: string }[] = [];
  try {
    visit(
      text,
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

/** Blanks a Markdown fence around the whole text, keeping the line numbers. */
function withoutFence(text: string): string {
  const start = text.search(/\S/);
  const opening = /^(`{3,}|~{3,})[ \t\w-]*(?=\n)/.exec(text.slice(start, start + 200));
  if (!opening?.[1]) return text;
  const inside = text.slice(start + opening[0].length).trimEnd();
  const lastLine = inside.lastIndexOf("\n") + 1;
  const closed = /^[ \t]*(?:`{3,}|~{3,})$/.test(inside.slice(lastLine, lastLine + 200));
  return text.slice(0, start) + (closed ? inside.slice(0, lastLine) : inside);
}

async function readDocument(text: string, name: string, shape: Outline): Promise<AgentOutput> {
  if (shape.exceeds) throw overLimit(name, shape.exceeds);
  const document = parseJson(text);
  const lineAt = lineCounter(text);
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
  const errors = isObject(document) && isList(document.errors) ? document.errors : [];
  return {
    entries: items.map((value, at) => ({ line: lineAt(shape.itemOffsets[at] ?? 0), value })),
    errors: errors.map((error) => (typeof error === "string" ? error : JSON.stringify(error))),
  };
}

async function readLines(
  text: string,
  name: string,
  damagedLines: ReadonlySet<number>,
): Promise<AgentOutput> {
  const lineAt = lineCounter(text);
  const lines: { line: number; content: string }[] = [];
  for (const { 0: content, index } of text.matchAll(/\S[^\n]*/g)) {
    if (lines.push({ line: lineAt(index), content: content.trimEnd() }) > LIMITS.items)
      throw overLimit(name, "items");
  }
  const entries: Entry[] = [];
  let values = 0;
  for (const { line, content } of lines) {
    const shape = outline(content);
    values += shape.values;
    if (values > LIMITS.values) throw overLimit(name, "values");
    const subject = `Line ${line}`;
    const value = shape.exceeds ? undefined : parseJson(content);
    if (damagedLines.has(line)) entries.push({ line, problem: notUtf8(subject) });
    else if (shape.exceeds) entries.push({ line, problem: overLimit(subject, shape.exceeds) });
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
function isOneDocument(text: string): boolean {
  const start = text.search(/\S/);
  return /^(?:\[(?!\w)|\{[ \t]*\n|\{\s*"(?:items|errors)")/.test(text.slice(start, start + 1000));
}

/** Reads `{items}`, a bare array or JSON Lines. `name` is what messages call the file. */
export async function parseAgentOutput(bytes: Uint8Array, name: string): Promise<AgentOutput> {
  const { text: decoded, damagedLines } = decode(bytes);
  const text = withoutFence(decoded);
  if (!isOneDocument(text)) {
    const shape = outline(text);
    const whole = shape.itemLists > 0 && !shape.exceeds ? parseJson(text) : undefined;
    // `items` need not be a document's first key, but an item with a field of that name is still an item.
    if (!isObject(whole) || "type" in whole) return readLines(text, name, damagedLines);
  }
  const [damaged] = damagedLines;
  if (damaged !== undefined) throw notUtf8(`Line ${damaged} of ${name}`);
  return readDocument(text, name, outline(text));
}

export async function readAgentOutput(path: string): Promise<AgentOutput> {
  const name = `The agent's file ${path}`;
  const content = await readLimited(path, LIMITS.bytes);
  if ("bytes" in content) return parseAgentOutput(content.bytes, name);
  if ("tooLarge" in content) throw overLimit(name, "bytes");
  const fix =
    "Check that the agent's job wrote and uploaded it, and that this job downloads it to that path. An empty file means no items.";
  throw invalid(name, { reason: content.unreadable, fix, code: "ERR_NOT_FOUND" });
}
