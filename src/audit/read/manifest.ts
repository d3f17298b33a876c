// gh-aw's own step leaves no outcome for an item, only a manifest of what it wrote.
import type { JsonObject } from "../../base/json.js";
import { Problem } from "../../base/problem.js";
import { SIGNALS } from "../../outputs/registry.js";
import { LIMITS } from "../../pipeline/json-outline.js";
import { type AgentOutput, parseAgentOutput } from "../../pipeline/read.js";
import { normaliseId } from "../../pipeline/validate.js";
import { isOfAgent, splitName } from "../artifact-sets.js";
import { type Asked, type Ledger, typeOf } from "./asked.js";
import type { Evidence, Source } from "./evidence.js";
import { textAt, tidy } from "./values.js";

const [COLLECTED, RAW] = [/^agent_output\.json$/, /^(?:safe_?outputs?\.jsonl|requests\.jsonl?)$/];
export const REQUESTS = new RegExp(`${COLLECTED.source}|${RAW.source}`);

type Fate = Pick<Asked, "outcome" | "url" | "reason">;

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
function fatesOf(requests: readonly unknown[], lines: readonly JsonObject[]): Fate[] {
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

function withFates(
  requests: readonly unknown[],
  manifest: readonly JsonObject[] | undefined,
  staged: boolean,
): Asked[] {
  const types = requests.map(typeOf);
  const unlisted: Fate = staged
    ? { outcome: "staged" }
    : { outcome: "unrecorded", reason: "No record of the writes could be read." };
  const listedTypes = manifest?.map(typeOf) ?? [];
  const fates = new Map<string, Fate[]>();
  for (const type of manifest && !staged ? new Set(types) : []) {
    const lines = manifest?.filter((_, at) => listedTypes[at] === type) ?? [];
    fates.set(
      type,
      fatesOf(
        requests.filter((_, at) => types[at] === type),
        lines,
      ),
    );
  }
  return types.map((type, at) => ({
    index: at + 1,
    type,
    request: requests[at],
    ...(SIGNALS.includes(type) ? { outcome: "noted" } : (fates.get(type)?.shift() ?? unlisted)),
  }));
}

export async function readManifests(evidence: Evidence, staged: boolean): Promise<Ledger> {
  const ledger: Ledger = { asked: [], created: [], errors: [], staged };
  const byCall = new Map<string, JsonObject[]>();
  for (const source of evidence
    .all(/^safe-output-items\.jsonl$/)
    .filter(({ artifact }) => !isOfAgent(artifact))) {
    const lines: JsonObject[] = [];
    await evidence.records(source, (line) => {
      if (lines.length < LIMITS.items) lines.push(line);
    });
    byCall.set(splitName(source.artifact).call, lines);
  }
  for (const line of [...byCall.values()].flat()) {
    const url = textAt(line, "url");
    if (url) ledger.created.push({ type: typeOf(line), url });
  }
  for (const source of await evidence.perAgent([COLLECTED, RAW])) {
    const { entries, errors } = await requestsIn(evidence, source);
    const damaged = entries.find((entry) => "problem" in entry);
    if (damaged) evidence.noteGap(source, `has damaged lines, from line ${damaged.line}`);
    const requests = entries.flatMap((entry) => ("value" in entry ? [entry.value] : []));
    ledger.asked.push(...withFates(requests, byCall.get(splitName(source.artifact).call), staged));
    ledger.errors.push(...errors.map((error) => ({ source: "the agent's output", message: tidy(error) })));
  }
  return ledger;
}
