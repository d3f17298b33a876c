import { dig, digList } from "../../base/json.js";
import { builtInName } from "../../outputs/registry.js";
import { LIMITS } from "../../pipeline/read/json-outline.js";
import { RESULTS_VERSION } from "../../report/records.js";
import { isWrittenByAgent } from "../artifact-sets.js";
import { type Asked, type ItemRecords, typeOf } from "./asked.js";
import type { Evidence, Source } from "./evidence.js";
import { REQUESTS } from "./manifest.js";
import { amountAt, textAt } from "./values.js";

/** An artifact's name may end in its attempt. A call's last attempt counts, and its preview only if it never wrote. */
function latest(sources: readonly Source[], attempts: number): Source[] {
  const byCall = new Map<string, { source: Source; rank: number }>();
  for (const source of sources) {
    const [, stem = "", digits] = /^(.*)-(\d{1,4})$/.exec(source.artifact) ?? [];
    const [name, attempt] = Number(digits) <= attempts ? [stem, Number(digits)] : [source.artifact, 0];
    const call = name.replace("safe-outputs-preview", "safe-outputs-results");
    const rank = attempt + (call === name ? attempts + 1 : 0);
    const key = call + source.name.slice(source.artifact.length);
    if (rank >= (byCall.get(key)?.rank ?? 0)) byCall.set(key, { source, rank });
  }
  return [...byCall.values()].map(({ source }) => source);
}

const askedIn = (record: unknown, at: number): Asked => ({
  index: amountAt(record, "index") ?? at + 1,
  type: typeOf(record),
  outcome: textAt(record, "outcome") ?? "unknown",
  url: textAt(record, "url"),
  reason: textAt(record, "error", "message") ?? textAt(record, "reason"),
  code: textAt(record, "error", "code"),
  fix: textAt(record, "error", "suggestion"),
  request: dig(record, "request"),
});

/** Steps that share one file each list all of its items, and hand on those of the others. */
function withoutRepeats(files: readonly Asked[][]): Asked[] {
  const keyOf = ({ index, type }: Asked) => `${index} ${type}`;
  const seen = new Set(
    files
      .flat()
      .filter(({ outcome }) => outcome !== "handed-on")
      .map(keyOf),
  );
  return files
    .flat()
    .filter((item) => item.outcome !== "handed-on" || (!seen.has(keyOf(item)) && seen.add(keyOf(item))));
}

/** The action's own results files, if the run has any. One in an artifact that the agent wrote is not believed. */
export async function readResults(evidence: Evidence, attempts: number): Promise<ItemRecords | undefined> {
  const ofAgent = evidence.all(REQUESTS).map(({ artifact }) => artifact);
  const believed = evidence.all(/^safe-output-results\.json$/).filter((source) => {
    const isSuspect = isWrittenByAgent(source.artifact) || ofAgent.includes(source.artifact);
    if (isSuspect) evidence.noteGap(source, "is beside the agent's own files, and was not believed");
    return !isSuspect;
  });
  const documents = [];
  for (const source of latest(believed, attempts)) {
    const document = await evidence.document(source);
    if (document?.version === RESULTS_VERSION) documents.push(document);
    else if (document) evidence.noteGap(source, "is in a format that this release does not know");
  }
  if (documents.length === 0) return undefined;
  const asked = withoutRepeats(
    documents.map((document) => digList(document, "results").slice(0, LIMITS.items).map(askedIn)),
  );
  const errors = documents.flatMap((document) => digList(document, "errors").slice(0, 100));
  return {
    asked,
    created: asked.flatMap(({ type, url, outcome }) =>
      url && outcome.endsWith("applied") ? { type, url } : [],
    ),
    errors: errors.map((error) => ({
      source: "safe outputs",
      message: [textAt(error, "message"), textAt(error, "suggestion")].filter(Boolean).join(" "),
    })),
    staged: documents.every(({ staged }) => staged === true),
  };
}

/** Where the action runs in a custom job of gh-aw's, what it hands on is gh-aw's own step's to write. */
export function withHandedOn(own: ItemRecords, listed: ItemRecords): ItemRecords {
  const theirs = new Map(listed.asked.map((item) => [`${item.index} ${item.type}`, item]));
  const asked = own.asked.map((item) => {
    const other = item.outcome === "handed-on" ? theirs.get(`${item.index} ${item.type}`) : undefined;
    // A manifest also lists what was only passed to a custom job.
    const isWritten =
      other?.outcome === "applied" && (other.url !== undefined || builtInName(other.type) !== undefined);
    return isWritten || other?.outcome === "noted" ? other : item;
  });
  const known = new Set(own.created.map(({ url }) => url));
  return { ...own, asked, created: [...own.created, ...listed.created.filter(({ url }) => !known.has(url))] };
}
