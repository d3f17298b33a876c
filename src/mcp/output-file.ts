import { appendFile, mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { readLimited } from "../base/files.js";
import { type JsonObject, digText } from "../base/json.js";
import { Problem, messageOf, misconfigured } from "../base/problem.js";
import { LIMITS } from "../pipeline/json-outline.js";
import { type Entry, parseAgentOutput } from "../pipeline/read.js";

/** The agent's output as it stands. */
export interface OutputFile {
  bytes: Buffer;
  entries: Entry[];
}

/** What must be appended for an item to be a line of its own. */
export const lineAfter = ({ bytes }: Pick<OutputFile, "bytes">, item: JsonObject): Buffer =>
  Buffer.from(`${bytes.length === 0 || bytes.at(-1) === 0x0a ? "" : "\n"}${JSON.stringify(item)}\n`);

const unusable = (path: string, reason: string) =>
  misconfigured(`The output file ${path}`, {
    reason,
    fix: "Name a file that is new, or that holds one item on each line in UTF-8, in a folder that may be written to.",
  });

/** Reads the file, and makes sure that a further line would leave its items as they are. */
export async function readOutput(path: string): Promise<OutputFile> {
  try {
    await mkdir(dirname(path), { recursive: true });
    await appendFile(path, "");
  } catch (error) {
    throw unusable(path, `cannot be written (${messageOf(error)})`);
  }
  const content = await readLimited(path, LIMITS.bytes);
  if (!("bytes" in content))
    throw unusable(path, "tooLarge" in content ? "is over 64 MiB" : content.unreadable);
  const entriesOf = async (bytes: Buffer) =>
    (await parseAgentOutput(bytes, `The output file ${path}`)).entries;
  const entries = await entriesOf(content.bytes);
  const grown = await entriesOf(Buffer.concat([content.bytes, lineAfter(content, { type: "probe" })])).catch(
    (error: unknown) => {
      if (error instanceof Problem && error.code === "ERR_PARSE") return [];
      throw error;
    },
  );
  if (grown.length !== entries.length + 1 || digText(grown.at(-1), "value", "type") !== "probe")
    throw unusable(path, "is not JSON Lines, so nothing can be added to it");
  return { bytes: content.bytes, entries };
}
