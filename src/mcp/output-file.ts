import { createHash } from "node:crypto";
import { appendFile, mkdir, stat } from "node:fs/promises";
import { dirname } from "node:path";
import { readLimited } from "../base/files.js";
import { type JsonObject, digText } from "../base/json.js";
import { Problem, invalid, messageOf, misconfigured } from "../base/problem.js";
import type { Admitting } from "../pipeline/validate/admit-items.js";
import { LIMITS, outline } from "../pipeline/read/json-outline.js";
import { type Entry, parseAgentOutput } from "../pipeline/read/read-file.js";
import { Recorded } from "./recorded.js";

const NEWLINE = 0x0a;

/** What must be appended for an item to be a line of its own. */
const lineAfter = (lastByte: number | undefined, item: JsonObject): Buffer =>
  Buffer.from(`${(lastByte ?? NEWLINE) === NEWLINE ? "" : "\n"}${JSON.stringify(item)}\n`);

const unusable = (path: string, reason: string) =>
  misconfigured(`The output file ${path}`, {
    reason,
    fix: "Name a file that is new, or that holds one item on each line in UTF-8, in a folder that may be written to.",
  });

/** Reads the file, and makes sure that a further line would leave its items as they are. */
async function readOutput(path: string): Promise<{ bytes: Buffer; entries: Entry[] }> {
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
  const grown = await entriesOf(
    Buffer.concat([content.bytes, lineAfter(content.bytes.at(-1), { type: "probe" })]),
  ).catch((error: unknown) => {
    if (error instanceof Problem && error.code === "ERR_PARSE") return [];
    throw error;
  });
  const isFenced = /^\s*(?:```|~~~)/.test(content.bytes.toString("utf8", 0, 200));
  if (isFenced || grown.length !== entries.length + 1 || digText(grown.at(-1), "value", "type") !== "probe")
    throw unusable(path, "is not JSON Lines, so nothing can be added to it");
  return { bytes: content.bytes, entries };
}

async function versionOf(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined);
  return stats && [stats.size, stats.ino, stats.ctimeNs].join();
}

const newHash = () => createHash("sha256");

/** The agent's output. It is read again only when something else has written to it. */
export class OutputFile {
  recorded;
  private version?: string;
  private hash = newHash();
  private size = 0;
  private values = 0;
  private lastByte?: number;

  constructor(
    private readonly path: string,
    private readonly job: Admitting,
  ) {
    this.recorded = new Recorded(job);
  }

  async refresh(): Promise<void> {
    const version = await versionOf(this.path);
    if (version !== undefined && version === this.version) return;
    const { bytes, entries } = await readOutput(this.path);
    const known = newHash().update(bytes.subarray(0, this.size)).digest();
    const hasOnlyGrown = this.lastByte === NEWLINE && known.equals(this.hash.copy().digest());
    if (!hasOnlyGrown)
      [this.recorded, this.hash, this.size, this.values] = [new Recorded(this.job), newHash(), 0, 0];
    await this.take(bytes.subarray(this.size), entries.slice(this.recorded.size));
    this.version = version;
  }

  /** Throws if the action would refuse the whole file with one more item. */
  requireRoomFor(item: JsonObject): void {
    const line = lineAfter(this.lastByte, item);
    const fits =
      this.recorded.size < LIMITS.items &&
      this.size + line.length <= LIMITS.bytes &&
      this.values + outline(line.toString()).values <= LIMITS.values;
    if (fits) return;
    const reason = "would take the output past the most items, values or bytes that the action reads";
    throw invalid("This call", { reason, fix: "Ask for less.", code: "ERR_LIMIT" });
  }

  async append(item: JsonObject): Promise<void> {
    const line = lineAfter(this.lastByte, item);
    await appendFile(this.path, line);
    await this.take(line, [{ line: this.recorded.size + 1, value: item }]);
    const version = await versionOf(this.path);
    this.version = version?.startsWith(`${this.size},`) ? version : undefined;
  }

  private async take(bytes: Buffer, entries: readonly Entry[]): Promise<void> {
    this.hash.update(bytes);
    this.size += bytes.length;
    this.lastByte = bytes.at(-1) ?? (this.size > 0 ? this.lastByte : undefined);
    for (const entry of entries) {
      if ("value" in entry) this.values += outline(JSON.stringify(entry.value)).values;
      await this.recorded.add(entry);
    }
  }
}
