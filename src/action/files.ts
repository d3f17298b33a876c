import { closeSync, existsSync, mkdirSync, openSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Report, hasLanded } from "../base/results.js";
import { GH_AW_FOLDER, type RunContext } from "../base/run-context.js";
import { SIGNALS, builtInName, loadTypes } from "../outputs/registry.js";
import { fullRecordInPieces, manifestLine } from "../report/records.js";
import { digest } from "../text/markers.js";
import type { Inputs } from "./inputs.js";

export function resultsFolder(inputs: Inputs, run: RunContext): string {
  if (inputs.resultsDir !== undefined) return resolve(inputs.resultsDir);
  const compiled =
    (inputs.config ?? inputs.configFile) === undefined &&
    run.variables.SAFE_OUTPUTS_HANDLER_CONFIG !== undefined;
  if (compiled) return GH_AW_FOLDER;
  // Uses in one composite action have the same step's name.
  const first = join(run.tempFolder, "aw-safe-outputs", digest(12, run.job, run.step, run.caller));
  let folder = first;
  for (let use = 2; existsSync(folder); use++) folder = `${first}-${use}`;
  return folder;
}

function writeInPieces(path: string, pieces: Iterable<string>): void {
  const file = openSync(path, "w");
  try {
    for (const piece of pieces) writeFileSync(file, piece);
  } finally {
    closeSync(file);
  }
}

/** Writes the results file and, unless the run was staged, gh-aw's two manifests. Returns the first one's path. */
export async function writeResultFiles(folder: string, report: Report, timestamp: string) {
  const put = (name: string, content: string) => {
    writeFileSync(join(folder, name), content);
  };
  const resultsFile = join(folder, "safe-output-results.json");
  mkdirSync(folder, { recursive: true });
  writeInPieces(resultsFile, fullRecordInPieces(report));
  if (!report.staged) {
    const listed = report.results.filter(
      (result) =>
        (hasLanded(result) ||
          (result.outcome === "handed-on" && !builtInName(result.type)) ||
          result.steps[0]?.state === "done") &&
        !SIGNALS.includes(result.type),
    );
    put("safe-output-items.jsonl", listed.map((result) => manifestLine(result, timestamp)).join(""));
    put("temporary-id-map.json", `${JSON.stringify(report.temporaryIds, undefined, 2)}\n`);
    for (const type of await loadTypes(report.results.map(({ type }) => type))) {
      const own = report.results.filter((result) => result.type === type.name);
      const files = own.some(hasLanded) ? type.manifests?.(own) : undefined;
      for (const [name, content] of Object.entries(files ?? {}))
        put(name, `${JSON.stringify(content, undefined, 2)}\n`);
    }
  }
  return resultsFile;
}
