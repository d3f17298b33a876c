import { isoTime, systemClock as clock } from "../base/clock.js";
import { messageOf } from "../base/problem.js";
import { type Report, itemName, wentWrong } from "../base/results.js";
import type { Environment } from "../base/run-context.js";
import { type PipelineResult, runPipeline, haltedReport } from "../pipeline/run-pipeline.js";
import { oneLine } from "../text/inert.js";
import { failOversized } from "../report/output-limit.js";
import { renderAhead } from "../report/render-ahead.js";
import { stepOutputs } from "../report/step-outputs.js";
import { type PageSettings, renderSummary } from "../report/summary/page.js";
import type { PageLocation } from "../report/summary/table.js";
import { shouldFail, totals } from "../report/totals.js";
import { artifactStore } from "./artifacts.js";
import { cacheJournal } from "./cache-journal.js";
import { ambientSecrets, readRunContext } from "./environment.js";
import { resultsFolder, writeResultFiles } from "./files.js";
import { readInputs } from "./inputs.js";
import { addToSummary, annotateError, runnerLog as log, setOutputs } from "./runner.js";
import { SharedStep } from "./shared-step.js";
import { cancellation } from "./signals.js";

async function publish(
  env: Environment,
  { report, ...page }: PipelineResult & PageSettings,
  from: PageLocation,
): Promise<void> {
  setOutputs(env, await stepOutputs(report));
  addToSummary(env, await renderSummary(report, from, page));
}

function failureMessage({ results }: Report): string | undefined {
  const wrong = results.filter(wentWrong);
  if (wrong.length === 0) return undefined;
  const lines = wrong
    .slice(0, 20)
    .map(({ type, index, problem }) => `  - ${type}: item ${index}: ${oneLine(problem?.message ?? "")}`);
  return [`${wrong.length} safe output(s) failed:`, ...lines].join("\n");
}

/** Runs the action as the runner starts it, and returns the exit code. */
export async function runAction(env: Environment): Promise<number> {
  let inputs, run;
  try {
    inputs = readInputs(env);
    run = readRunContext(env, inputs.caller);
  } catch (error) {
    const report = haltedReport(error, false, clock, log);
    await publish(env, { report, messages: {}, domains: [] }, { repo: "", serverUrl: "" });
    return 1;
  }
  const signal = cancellation();
  const step = new SharedStep(run, inputs);
  const journal = step.apart(cacheJournal(env, run, clock, signal));
  const rendered = new Map<string, string>();
  const processed = await runPipeline(inputs, {
    run,
    secrets: ambientSecrets(env),
    journal,
    reportsInRun: true,
    whileWriting: renderAhead(run, rendered),
    async provideScriptGlobals(...args) {
      (await import("./script-globals.js")).provideScriptGlobals(...args);
    },
    env,
    artifacts: artifactStore(env),
    clock,
    log,
    signal,
  });
  const { report } = processed;
  for (const result of failOversized(report, isoTime(clock.now())))
    log.error(`${itemName(result)}: ${result.problem?.message ?? ""} ${result.problem?.suggestion ?? ""}`);
  const sharing = step.finish(report.results);
  if (sharing !== undefined) {
    log.warning(sharing);
    report.warnings.push(sharing);
  }
  await publish(env, { ...processed, rendered }, run);
  const folder = resultsFolder(inputs, run);
  try {
    const file = await writeResultFiles(folder, report, isoTime(clock.now()));
    setOutputs(env, { results_file: file });
  } catch (error) {
    log.warning(
      `The result files could not be written to ${folder} (${messageOf(error)}). Set results-dir to a writable folder.`,
    );
  }
  if (report.results.length > 0) log.info(`${totals(report)}.`);
  if (!shouldFail(report, inputs.failOn)) return 0;
  const message = failureMessage(report);
  if (message !== undefined) annotateError(message);
  return 1;
}
