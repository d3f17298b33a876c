// gh-aw's own step leaves no outcome for an item, only a manifest of what it wrote.
import type { JsonObject } from "../../base/json.js";
import { Problem } from "../../base/problem.js";
import { SIGNALS } from "../../outputs/registry.js";
import { LIMITS } from "../../pipeline/read/json-outline.js";
import { type AgentOutput, parseAgentOutput } from "../../pipeline/read/read-file.js";
import { normaliseId } from "../../pipeline/validate/fields.js";
import { isWrittenByAgent, isOfManifest, splitName } from "../artifact-sets.js";
import { type Asked, type ItemRecords, typeOf } from "./asked.js";
import type { Evidence, Source } from "./evidence.js";
import { groupBy, textAt, tidy } from "./values.js";

const [COLLECTED, RAW] = [/^agent_output\.json$/, /^(?:safe_?outputs?\.jsonl|requests\.jsonl?)$/];
export const REQUESTS = new RegExp(`${COLLECTED.source}|${RAW.source}`);

/** The job that writes these leaves no manifest. */
const OF_ANOTHER_JOB = "upload_asset";

type Outcome = Pick<Asked, "outcome" | "url" | "reason">;

async function requestsIn(evidence: Evidence, source: Source): Promise<AgentOutput> {
  const bytes = await evidence.bytes(source);
  try {
    if (bytes) return await parseAgentOutput(bytes, "it");
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    evidence.noteGap(source, `could not be read: ${tidy(error.message).replace(/\.$/, "")}`);
  }
  return { entries: [], errors: [] };
}

const idOf = (value: unknown) =>
  normaliseId(textAt(value, "temporary_id") ?? textAt(value, "temporaryId") ?? "");

/** For the requests of one type. A temporary id pairs one with its line, and so does their order if none is missing. */
function outcomesOf(requests: readonly unknown[], lines: readonly JsonObject[]): Outcome[] {
  const byId = new Map(lines.filter((line) => idOf(line) !== "").map((line) => [idOf(line), line]));
  const paired = requests.map((request) => {
    const line = byId.get(idOf(request));
    byId.delete(idOf(request));
    return line;
  });
  const taken = new Set(paired);
  const free = lines.filter((line) => !taken.has(line));
  const [written, open] = [free.length, paired.filter((line) => !line).length];
  return paired.map((line) => {
    const own = line ?? (written >= open ? free.shift() : undefined);
    if (own) return { outcome: "applied", url: textAt(own, "url") };
    return written === 0
      ? { outcome: "not-applied", reason: "The manifest lists no such write." }
      : {
          outcome: "unrecorded",
          reason: `The manifest lists ${written} of these ${open}, and does not say which.`,
        };
  });
}

function withOutcomes(
  requests: readonly unknown[],
  manifest: readonly JsonObject[] | undefined,
  staged: boolean,
): Asked[] {
  const unlisted: Outcome = staged
    ? { outcome: "staged" }
    : { outcome: "unrecorded", reason: "No record of the writes could be read." };
  const lines = groupBy(manifest ?? [], typeOf);
  const outcomes = new Map<string, Outcome[]>();
  for (const [type, own] of manifest && !staged ? groupBy(requests, typeOf) : [])
    if (type !== OF_ANOTHER_JOB) outcomes.set(type, outcomesOf(own, lines.get(type) ?? []));
  return requests.map((request, at) => {
    const type = typeOf(request);
    const outcome = SIGNALS.includes(type) ? { outcome: "noted" } : (outcomes.get(type)?.shift() ?? unlisted);
    return { index: at + 1, type, request, ...outcome };
  });
}

/** One for each call. The action leaves a manifest too, so where it runs in a custom job, gh-aw's own goes first. */
function manifestsIn(evidence: Evidence): Map<string, Source> {
  const all = evidence
    .all(/^safe-output-items\.jsonl$/)
    .filter(({ artifact }) => !isWrittenByAgent(artifact));
  const ranked = [...all, ...all.filter(({ artifact }) => isOfManifest(artifact))];
  return new Map(ranked.map((source) => [splitName(source.artifact).call, source]));
}

export async function readManifests(evidence: Evidence, staged: boolean): Promise<ItemRecords> {
  const itemRecords: ItemRecords = { asked: [], created: [], errors: [], staged };
  const byCall = new Map<string, JsonObject[]>();
  for (const [call, source] of manifestsIn(evidence)) {
    const lines: JsonObject[] = [];
    await evidence.records(source, (line) => {
      if (lines.length < LIMITS.items) lines.push(line);
    });
    byCall.set(call, lines);
  }
  for (const line of [...byCall.values()].flat()) {
    const url = textAt(line, "url");
    if (url) itemRecords.created.push({ type: typeOf(line), url });
  }
  for (const source of await evidence.perAgent([COLLECTED, RAW])) {
    const { entries, errors } = await requestsIn(evidence, source);
    const damaged = entries.find((entry) => "problem" in entry);
    if (damaged) evidence.noteGap(source, `has damaged lines, from line ${damaged.line}`);
    const requests = entries.flatMap((entry) => ("value" in entry ? [entry.value] : []));
    itemRecords.asked.push(...withOutcomes(requests, byCall.get(splitName(source.artifact).call), staged));
    itemRecords.errors.push(
      ...errors.map((error) => ({ source: "the agent's output", message: tidy(error) })),
    );
  }
  return itemRecords;
}
