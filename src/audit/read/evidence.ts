import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, join, relative } from "node:path";
import { pipeline } from "node:stream/promises";
import { decode } from "../../base/decode.js";
import { readLimited } from "../../base/files.js";
import { type JsonObject, isObject, parseJson } from "../../base/json.js";
import { byText, count } from "../../base/words.js";
import { isOfDetection, isOfGhAw, showsGhAwRun, splitName } from "../artifact-sets.js";
import type { Artifact } from "../artifacts.js";
import { abridge } from "./abridge.js";
import { eachLine } from "./lines.js";
import { tidy } from "./values.js";

const LARGEST_DOCUMENT = 64 * 1024 * 1024;

export interface Source {
  artifact: string;
  /** For messages: the artifact's name and the path in it. */
  name: string;
  path: string;
  size: number;
  /** Which agent it tells of, in a run that has several. */
  agent: string;
  ofDetection: boolean;
}

async function sourcesIn({ name: artifact, folder }: Artifact): Promise<Source[]> {
  if (folder === undefined) return [];
  const sources: Source[] = [];
  for (const entry of await readdir(folder, { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    const name = `${artifact}/${relative(folder, path).replaceAll("\\", "/")}`;
    // The runner's logs repeat what the other files hold.
    if (!entry.isFile() || /(?:^|\/)workflow-logs\//.test(name)) continue;
    // gh-aw's evals call a model after the agent has ended.
    if (/^(?:[\da-f]{8}-)?usage\/evals\//.test(name)) continue;
    const agent = isOfGhAw(artifact) ? splitName(artifact).call : artifact;
    const ofDetection = isOfDetection(artifact) || /\/(?:threat-)?detection\//.test(name);
    sources.push({ artifact, name, path, size: (await stat(path)).size, agent, ofDetection });
  }
  return sources.sort((a, b) => byText(a.name, b.name));
}

async function hashOf({ path }: Source): Promise<string> {
  const hash = createHash("sha256");
  await pipeline(createReadStream(path), hash);
  return hash.digest("hex");
}

/** The files of a run's artifacts, found by base name since layouts move, and what could not be read of them. */
export class Evidence {
  readonly gaps: string[] = [];

  private constructor(
    private readonly sources: readonly Source[],
    private readonly isGhAwRun: boolean,
  ) {}

  static async of(artifacts: readonly Artifact[]): Promise<Evidence> {
    return new Evidence(
      (await Promise.all(artifacts.map(sourcesIn))).flat(),
      artifacts.some(({ name }) => showsGhAwRun(name)),
    );
  }

  all(pattern: RegExp, ofDetection = false): Source[] {
    return this.sources.filter(
      (source) => source.ofDetection === ofDetection && pattern.test(basename(source.path)),
    );
  }

  /** One file for each agent: of the first pattern that it has, the fullest copy. */
  async perAgent(patterns: readonly RegExp[], ofDetection = false): Promise<Source[]> {
    const best = new Map<string, Source>();
    for (const pattern of patterns)
      for (const source of this.all(pattern, ofDetection).sort((a, b) => b.size - a.size))
        if (!best.has(source.agent)) best.set(source.agent, source);
    const chosen = [...best.values()].filter(({ artifact }) => isOfGhAw(artifact));
    // gh-aw's other artifacts are memories and uploads, which may hold the logs of other runs.
    const others = this.isGhAwRun ? [] : [...best.values()].filter(({ artifact }) => !isOfGhAw(artifact));
    // An artifact under a name of the user's own may be another agent's, or only a copy.
    for (const source of others) {
      const alike = await Promise.all(chosen.filter(({ size }) => size === source.size).map(hashOf));
      if (alike.length === 0 || !alike.includes(await hashOf(source))) chosen.push(source);
    }
    return chosen.sort((a, b) => byText(a.name, b.name));
  }

  noteGap({ name }: Source, fault: string): void {
    this.gaps.push(`${tidy(name)} ${fault}.`);
  }

  async bytes(source: Source): Promise<Buffer | undefined> {
    const content = await readLimited(source.path, LARGEST_DOCUMENT);
    if ("bytes" in content) return content.bytes;
    this.noteGap(source, "tooLarge" in content ? "is over 64 MiB, and was not read" : content.unreadable);
    return undefined;
  }

  async document(source: Source): Promise<JsonObject | undefined> {
    const bytes = await this.bytes(source);
    const value = bytes && parseJson(decode(bytes).text);
    if (isObject(value)) return value;
    if (bytes) this.noteGap(source, "is not a JSON object");
    return undefined;
  }

  /** `take` says whether it understood a line. Those that it did not are reported. */
  async lines(source: Source, take: (line: string) => boolean, shrink?: typeof abridge): Promise<void> {
    let [damaged, first] = [0, 0];
    await eachLine(
      source.path,
      (line, number) => {
        if (line !== undefined && (!/\S/.test(line) || take(line))) return;
        damaged++;
        first ||= number;
      },
      shrink,
    );
    if (damaged > 0)
      this.noteGap(source, `has ${count(damaged, "damaged or overlong line")}, from line ${first}`);
  }

  records(source: Source, take: (record: JsonObject) => void): Promise<void> {
    return this.lines(
      source,
      (line) => {
        const record = parseJson(line);
        if (isObject(record)) take(record);
        return isObject(record);
      },
      abridge,
    );
  }
}
