import type { Dirent } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import { join } from "node:path";
import { decode } from "../../base/decode.js";
import { readLimited } from "../../base/files.js";
import { type JsonObject, digText } from "../../base/json.js";
import { valueAt } from "../../base/mappings.js";
import { type Problem, invalid, messageOf } from "../../base/problem.js";
import { byText } from "../../base/words.js";

export const DEFAULT_MEMORY = "default";
const MEMORY_FOLDER = "comment-memory";
const EXTENSION = ".md";
const MOST_FILES = 100;
// More than a comment holds in any script, so that a long memory is cut rather than refused.
const MOST_KIB = 256;

const unread = (id: string, reason: string): Problem =>
  invalid(`${MEMORY_FOLDER}/${id}.md`, {
    reason,
    fix: "Have the agent leave each memory as a small, ordinary file.",
  });

const idOf = ({ name }: Dirent) => name.slice(0, -EXTENSION.length);

async function itemFrom(folder: string, file: Dirent): Promise<JsonObject | Problem | undefined> {
  const id = idOf(file);
  if (!file.isFile()) return unread(id, "is not a regular file");
  const content = await readLimited(join(folder, file.name), MOST_KIB * 1024);
  if ("tooLarge" in content) return unread(id, `is larger than ${MOST_KIB} KiB`);
  if ("unreadable" in content) return unread(id, content.unreadable);
  const { text } = decode(content.bytes);
  // gh-aw lays out an empty file for the agent to fill.
  return text.trim() === "" ? undefined : { memory_id: id, body: text };
}

/** An item for each `<id>.md` in the memory folder that the agent has not asked for by an item of its own. */
export async function gatherMemories(
  beside: string,
  asked: readonly JsonObject[],
  settings: JsonObject,
): Promise<(JsonObject | Problem)[]> {
  const usual = digText(settings, "memory_id")?.trim() ?? DEFAULT_MEMORY;
  const folder = join(beside, MEMORY_FOLDER);
  let entries;
  try {
    if (!(await lstat(folder)).isDirectory()) return [unread(usual, "is not in a real folder")];
    entries = await readdir(folder, { withFileTypes: true });
  } catch (error) {
    return digText(error, "code") === "ENOENT" ? [] : [unread(usual, `cannot be read (${messageOf(error)})`)];
  }
  const covered = asked.map((item) => digText(valueAt(item, "memory_id"))?.trim() ?? usual);
  // The workflow's own memory goes first, so that it is never the one past the limit.
  const rank = (file: Dirent) => (idOf(file) === usual ? "" : file.name);
  const files = entries
    .filter((file) => file.name.endsWith(EXTENSION) && !covered.includes(idOf(file)))
    .sort((a, b) => byText(rank(a), rank(b)));
  const items: (JsonObject | Problem)[] = [];
  for (const file of files.slice(0, MOST_FILES)) {
    const item = await itemFrom(folder, file);
    if (item) items.push(item);
  }
  const surplus = files[MOST_FILES];
  return surplus
    ? [...items, unread(idOf(surplus), `is past the limit of ${MOST_FILES} files, as is any after it`)]
    : items;
}
