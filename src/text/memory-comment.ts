import { invalid } from "../base/problem.js";
import type { Sanitised } from "./policy.js";

// gh-aw reads these comments back into the next run, so the heading, the fence and its label are fixed.
const HEADING = "### Comment Memory";
const FENCE = "``````";
const TAG = "gh-aw-comment-memory";

export const MEMORY_NOTE =
  "The workflow keeps its notes in this comment. An edit inside the block changes what its next run remembers.";

const opener = (id: string) => `${FENCE}${TAG}:${id}\n`;

/** The content, changed only where it could end the fence or pass for a marker with a reader of the source. */
export function confined(content: string): string {
  return content
    .replace(/`{5}(?=`)/g, "$& ")
    .replace(/<(?=!--\s*(?:gh-aw|aw-safe-outputs)|\/?gh-aw-comment-memory)/gi, "&lt;");
}

export function memoryBlock(id: string, content: string): string {
  const lines = confined(content)
    .replace(/^\s*\n/, "")
    .trimEnd();
  return `${HEADING}\n\n${opener(id)}${lines}\n${FENCE}`;
}

/** Sanitises a block as the code that it is. The label is kept out of that, as a long one would be removed. */
export function sanitiseMemory(
  block: string,
  limit: number,
  sanitise: (text: string, limit: number) => Sanitised,
): Sanitised {
  const head = block.slice(0, block.indexOf("\n", block.indexOf(FENCE)));
  const clean = sanitise(FENCE + block.slice(head.length), limit - head.length + FENCE.length);
  if (clean.text.startsWith(`${FENCE}\n`)) return { ...clean, text: head + clean.text.slice(FENCE.length) };
  throw invalid("body", { reason: "cannot be kept inside a code block", fix: "Store plainer text." });
}

/** What a comment stores under that id, as gh-aw reads it. */
export function memoryIn(body: string, id: string): string | undefined {
  const source = `\n${body.replaceAll("\r\n", "\n")}\n`;
  const start = source.indexOf(`\n${opener(id)}`);
  const from = start + opener(id).length;
  const end = start < 0 ? -1 : source.indexOf(`\n${FENCE}\n`, from);
  return end < 0 ? undefined : source.slice(from, end).trim();
}

/** Whether a comment of ours is the one that holds that memory, in today's format or in gh-aw's older one. */
export function holdsMemory(body: string, id: string): boolean {
  const labelled = `\n${body.replaceAll("\r\n", "\n")}`.includes(`\n${opener(id)}`);
  return (labelled || body.includes(`<${TAG} id="${id}">`)) && body.includes("<!-- gh-aw-agentic-workflow:");
}

export const MEMORY_LABEL = /(`{6}|<)gh-aw-(comment-memory)/gi;

/** gh-aw finds a memory by searching a comment's source, so its label may stand in no other text, code included. */
export const withoutMemoryLabels = (text: string): string => text.replace(MEMORY_LABEL, "$1$2");

export const isMemoryComment = (body: string): boolean => body.includes(`\n${FENCE}${TAG}:`);
