import { isoTime } from "../base/clock.js";
import { parseJson } from "../base/json.js";
import { permissionLines } from "../base/permissions.js";
import { type Report, itemName, wentWrong } from "../base/results.js";
import { count, shorten } from "../base/words.js";
import { permissionsOf } from "../config/settings.js";
import { scrub } from "../text/scrub.js";
import type { Item, PipelineContext } from "./context.js";
import { adjust, logResult } from "./item-result.js";
import { ReportGuard } from "./leak-guard.js";
import { adviseRecovery } from "./apply/settle-item.js";
import type { AgentOutput } from "./read/read-file.js";
import { Scheduler } from "./scheduler.js";
import { TemporaryIds } from "./temporary-ids.js";
import { admit } from "./validate/admit-items.js";

const MOST_AGENT_ERRORS = 50;

/** Compiled settings are not the reader's to edit in place, so their oddities come up only when they matter. */
function typeWarnings({ settings }: PipelineContext, items: readonly Item[]): string[] {
  return [...settings.types.values()]
    .filter(({ type }) => settings.origin !== "compiled" || items.some((item) => item.type === type))
    .flatMap(({ section, behaviour }) => behaviour.warnings.map((warning) => `${section}: ${warning}`));
}

function agentErrors({ secrets }: PipelineContext, errors: readonly string[]): string[] {
  const shown = errors.slice(0, MOST_AGENT_ERRORS).map((error) => shorten(scrub(error, secrets).text, 500));
  const more = errors.length > shown.length ? [count(errors.length - shown.length, "more error")] : [];
  return [...shown, ...more].map((error) => `The agent's job reported: ${error}`);
}

/** Takes every request of the agent to exactly one outcome. */
export async function processItems(pipeline: PipelineContext, output: AgentOutput): Promise<Report> {
  const { settings, log, clock } = pipeline;
  const { results, items, declarers, shortfalls } = await admit(pipeline, output.entries);
  const live = items.filter(({ common }) => !pipeline.staged && !common.staged);
  for (const type of new Set(live.map((item) => item.type))) type.requireReady?.(pipeline.run, pipeline.env);
  const reportGuard = new ReportGuard(pipeline);
  const withheldErrors = reportGuard.inPlaceOfErrors(output.errors, results);
  const warnings = [
    ...settings.warnings,
    ...typeWarnings(pipeline, items),
    ...(output.warnings ?? []),
    ...(withheldErrors === undefined ? agentErrors(pipeline, output.errors) : [withheldErrors]),
  ];
  for (const warning of warnings) log.warning(warning);
  log.info(`${pipeline.staged ? "Previewing" : "Applying"} ${count(results.length, "item")}.`);

  const admitted = new Set(items.map(({ result }) => result));
  const turnedAway = results.filter((result) => !admitted.has(result));
  const temporaryIds = new TemporaryIds(
    declarers,
    items,
    parseJson(pipeline.run.variables.TEMPORARY_ID_MAP ?? ""),
  );
  // All at once, so that they share one look at the folder.
  await Promise.all(turnedAway.map((result) => adviseRecovery(pipeline, result)));
  for (const result of turnedAway) {
    reportGuard.redact(result);
    logResult(log, result);
  }
  for (const { mentions, result } of items)
    for (const id of mentions.filter((each) => !temporaryIds.isDeclared(each))) {
      const message = `#${id} is not the temporary_id of any item, and stays in the text as it is.`;
      adjust(result, message, "note");
      if (!reportGuard.withholds(result)) log.warning(`${itemName(result)}: ${message}`);
    }
  await new Scheduler(pipeline, items, temporaryIds, reportGuard, turnedAway.find(wentWrong)).run();

  for (const { code, message, suggestion } of shortfalls) log.error(`${code}: ${message} ${suggestion}`);
  const previewed = items.filter(({ result }) => result.outcome === "staged");
  return {
    staged: pipeline.staged,
    results,
    warnings,
    problems: shortfalls.map((problem) => problem.record(isoTime(clock.now()))),
    halted: pipeline.signal.aborted,
    permissions: permissionLines(...previewed.map((item) => permissionsOf(item, item.result.target?.kind))),
    temporaryIds: temporaryIds.map,
  };
}
