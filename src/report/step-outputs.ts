import { type ItemResult, type Report, hasLanded, wentWrong } from "../base/results.js";
import type { OutputType } from "../outputs/declare.js";
import { loadTypes } from "../outputs/registry.js";
import { escapeForMasker, pastMasker } from "./masker.js";
import { outcomesJson, roomForResults } from "./output-limit.js";
import outputsAtRest from "./outputs-at-rest.json";
import { recordOf } from "./records.js";

const LONGEST_RESULTS = 400_000;

interface RunOutput {
  description: string;
  value(report: Report): string;
}

const succeeded = (result: ItemResult) => hasLanded(result) || result.outcome === "staged";
const hasFailed = (result: ItemResult) => wentWrong(result) && !result.cancelled;

const counter = (description: string, counts: (result: ItemResult) => boolean | undefined): RunOutput => ({
  description,
  value: ({ results }) => String(results.filter(counts).length),
});

function status({ results, problems, halted }: Report): string {
  if (!halted && problems.length === 0 && !results.some(wentWrong)) return "success";
  return results.some(succeeded) ? "partial_success" : "failure";
}

function resultsJson({ results }: Report): string {
  const room = Math.min(LONGEST_RESULTS, roomForResults(results));
  const full = escapeForMasker(JSON.stringify(results.map(recordOf)));
  if (full.length <= room) return full;
  const brief = JSON.stringify(results.map(({ index, type, outcome }) => ({ index, type, outcome })));
  return brief.length <= room ? brief : outcomesJson(results);
}

function customJson({ results }: Report): string {
  const byType = new Map<string, unknown[]>();
  for (const { type, handed } of results)
    if (handed?.output === "custom") byType.set(type, [...(byType.get(type) ?? []), handed.item]);
  return JSON.stringify(Object.fromEntries(byType));
}

const RUN_OUTPUTS: Record<string, RunOutput> = {
  results: { description: "A JSON array with one record for each item, in file order.", value: resultsJson },
  custom: {
    description:
      "A JSON object from each custom type that is handed on to its valid items. It has no key for a type without any, and is `{}` when staged.",
    value: customJson,
  },
  status: { description: "`success`, `partial_success` or `failure`.", value: status },
  processed_count: counter("How many items were applied, found already applied, or staged.", succeeded),
  items_succeeded: counter("The same as processed_count.", succeeded),
  items_applied: counter("How many items were applied, or found already applied.", hasLanded),
  items_failed: counter("How many items were refused, failed, or have an unknown outcome.", hasFailed),
  items_skipped: counter(
    "How many items were skipped.",
    ({ outcome, cancelled }) => outcome === "skipped" && !cancelled,
  ),
  items_warnings: counter(
    "How many items carry a warning.",
    ({ notable, adjustments }) => notable === true || adjustments.some(({ level }) => level === "warning"),
  ),
  items_cancelled: counter(
    "How many items a cancellation or a threat warning stopped.",
    ({ cancelled }) => cancelled,
  ),
  items_deferred: {
    description: "Always 0, since items are put in order rather than deferred.",
    value: () => "0",
  },
  temporary_id_map: {
    description: "A JSON object from temporary id to `{repo, number}`.",
    value: ({ temporaryIds }) => JSON.stringify(temporaryIds),
  },
};

/** Every output that the report decides: the run's own, then each type's. */
export function declaredOutputs(types: readonly OutputType[]): [name: string, output: RunOutput][] {
  const ofTypes = types.flatMap(({ name: type, outputs = {} }) =>
    Object.entries(outputs).map(([name, output]): [string, RunOutput] => [
      name,
      {
        description: output.description,
        // What a preview would have made must not reach later steps.
        value: ({ results }) =>
          output.value(
            results.filter(
              (result) => (output.types ?? [type]).includes(result.type) && result.outcome !== "staged",
            ),
          ),
      },
    ]),
  );
  return [...new Map([...Object.entries(RUN_OUTPUTS), ...ofTypes])];
}

/** The types that no item names are not loaded: `npm run generate` has noted the values of their outputs. */
export async function stepOutputs(report: Report): Promise<Record<string, string>> {
  const types = await loadTypes(report.results.map(({ type }) => type));
  const numbered = types.flatMap((type) =>
    Object.entries(
      type.numberedOutputs?.(report.results.filter((result) => result.type === type.name)) ?? {},
    ),
  );
  const payloads = report.results.flatMap(({ handed }): [string, string][] =>
    handed && handed.output !== "custom" ? [[handed.output, JSON.stringify(handed.item)]] : [],
  );
  return pastMasker([
    ...Object.entries(outputsAtRest),
    ...declaredOutputs(types).map(([name, output]): [string, string] => [name, output.value(report)]),
    ...numbered,
    ...payloads,
  ]);
}
