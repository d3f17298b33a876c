import {
  type Document,
  type Node,
  isAlias,
  isCollection,
  isNode,
  isPair,
  isScalar,
  parseAllDocuments,
  visit,
} from "yaml";
import { messageOf, misconfigured } from "../base/problem.js";

/** How much text aliases may stand for, in characters. */
const MOST_REPEATED = 200_000;
const CHARACTERS_PER_NODE = 20;
const FALSE_INDENT = /(?<=^ *)[\u00a0\u2000-\u200a\u202f\u3000]/my;

/** The library's own count of aliases misses those that lead to empty collections. */
function repeatedSize({ contents }: Document): number {
  const anchored = new Map<string, number>();
  let repeated = 0;
  const sizeOf = (node: unknown): number => {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (!isNode(node)) return 0;
    if (isAlias(node)) {
      const size = anchored.get(node.source) ?? 0;
      repeated += size;
      return size;
    }
    // Until a node ends, an alias of it is endless.
    if (node.anchor) anchored.set(node.anchor, Infinity);
    let size = CHARACTERS_PER_NODE;
    if (isCollection(node)) for (const item of node.items) size += sizeOf(item);
    else size += node.source?.length ?? 0;
    // An anchor of the same name inside it is the later one, but the larger size is the safe guess.
    if (node.anchor) anchored.set(node.anchor, size);
    return size;
  };
  sizeOf(contents);
  return repeated;
}

/** Text pasted from a web page. Its keys would belong to the wrong mapping. */
function falseIndent(document: Document, text: string): number | undefined {
  let found: number | undefined;
  visit(document, {
    Scalar(_key, { type, range }) {
      FALSE_INDENT.lastIndex = range?.[0] ?? 0;
      if (type === "PLAIN" && FALSE_INDENT.test(text)) found ??= range?.[0];
    },
  });
  return found;
}

/** Where a line that the error touches starts like `max:3`. */
function tightColon(text: string, [from, to]: [number, number]): number | undefined {
  const start = text.lastIndexOf("\n", from) + 1;
  const found = text.slice(start, to + 1).search(/^ *[\w-]+:(?!\/\/)\S/m);
  return found < 0 ? undefined : start + found;
}

const isEmpty = (contents: Node | null) =>
  contents === null || (isScalar(contents) && contents.value === null);

/** The text may hold a token, so no message quotes it. */
export function parseYaml(text: string, name: string): unknown {
  const malformed = (
    reason: string,
    fix = 'Correct the YAML. Indent with spaces, and quote a value that starts with * @ # ! & % ` | > [ or {, or that holds ": ".',
  ) => misconfigured(name, { reason: `is not valid YAML ${reason}`, fix, code: "ERR_PARSE" });
  const at = (offset: number) => `at line ${text.slice(0, offset).split("\n").length}`;

  const [document, second] = parseAllDocuments(text, {
    merge: true,
    prettyErrors: false,
    logLevel: "silent",
    stringKeys: true,
  }).filter(({ contents, errors }) => errors.length > 0 || !isEmpty(contents));
  if (!document) return null;
  const [error] = [...document.errors, ...document.warnings];
  const indent = error?.code === "RESOURCE_EXHAUSTION" ? undefined : falseIndent(document, text);
  if (indent !== undefined)
    throw malformed(`${at(indent)} (a no-break or wide space as indent)`, "Indent with ordinary spaces.");
  if (error && /^\s*```/.test(text))
    throw malformed("(it is inside a Markdown fence)", "Remove the lines of backticks.");
  const gap = error ? text.indexOf(":\u00a0") : -1;
  if (gap >= 0) throw malformed(`${at(gap)} (a no-break space after a colon)`, "Use an ordinary space.");
  const tight = error && tightColon(text, error.pos);
  if (tight !== undefined)
    throw malformed(`${at(tight)} (no space after a colon)`, "Put a space after the colon.");
  if (error) throw malformed(`${at(error.pos[0])} (${error.code.toLowerCase().replaceAll("_", " ")})`);
  if (second) throw malformed(`${at(second.range[0])} (a second document)`, "Remove the line of dashes.");
  if (repeatedSize(document) > MOST_REPEATED)
    throw malformed("(its aliases repeat too much, or contain themselves)", "Write the values out.");
  try {
    return document.toJS({ maxAliasCount: -1 });
  } catch (cause) {
    throw malformed(`(${messageOf(cause).split(/[:\n]/)[0] ?? ""})`);
  }
}
