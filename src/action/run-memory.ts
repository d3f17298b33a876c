import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf, misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { openGateContext } from "../gate/context.js";
import { type MemoryContext, restoreMemory, saveMemory } from "../memory/commands.js";
import { prepareFolder } from "../memory/folder.js";
import { keysOf } from "../memory/keys.js";
import { levelOfRun, levelToSaveAt } from "../memory/level.js";
import { placesOf, requireApart } from "../memory/place.js";
import { keepInQuarantine } from "../memory/quarantine.js";
import { isReceipt, receiptFor } from "../memory/receipt.js";
import {
  MEMORY_OUTPUTS,
  type MemoryReport,
  combined,
  describeMemory,
  quarantineWarnings,
} from "../memory/report.js";
import type { Outcome } from "../memory/session.js";
import { SECRET_VARIABLE, loadMemorySettings } from "../memory/settings.js";
import { valuesOf } from "../report/short-report.js";
import { cacheStore } from "./cache-store.js";
import { valueOf } from "./environment.js";
import { type Step, runStep } from "./step.js";

const RECEIPT_VARIABLE = "AW_MEMORY_RECEIPT";

type Done = Outcome & Pick<MemoryReport, "level" | "receipt">;

interface Command {
  prepare?(folder: string): void;
  /** The receipts from another job, one for each memory. */
  receipts?(memories: number): string[] | undefined;
  /**
   * `context` is an outcome if the run must keep away from the memory. `receiptFile` is where a restore leaves its
   * receipt for a save in the same job.
   */
  perform(context: MemoryContext | Outcome, receiptFile: string, step: Step, passed?: string): Promise<Done>;
}

function runMemory(env: Environment, command: Command): Promise<number> {
  return runStep(env, { heading: "Memory", outputsOnError: {} }, async (step) => {
    const { source, run, inputs, secrets, publish } = step;
    secrets.learn([env[SECRET_VARIABLE]]);
    const { memories, warnings } = await loadMemorySettings(source, run.variables, env);
    const all = memories.map((settings) => ({
      settings,
      keys: keysOf(run, settings),
      ...placesOf(run, settings),
    }));
    requireApart(all);
    for (const { folder } of all) command.prepare?.(folder);
    const receipts = command.receipts?.(all.length);
    const gate = openGateContext(step, inputs.token);
    const reports = [];
    for (const [at, { settings, keys, folder, quarantine }] of all.entries()) {
      const found = await levelOfRun(gate, settings);
      const rules = { ...settings, secrets: secrets.all };
      const receiptFile = join(run.tempFolder, `aw-memory-receipt-${keys.name}`);
      const context =
        typeof found === "string"
          ? { ...step, settings, rules, keys, folder, level: found, store: cacheStore(run.tempFolder) }
          : found;
      const outcome = await command.perform(context, receiptFile, step, receipts?.[at]);
      const own = [...(outcome.warnings ?? []), ...quarantineWarnings(outcome)];
      try {
        if (quarantine !== undefined) keepInQuarantine(quarantine, outcome.withheld ?? [], secrets.all);
      } catch (error) {
        own.push(
          `No copies could be kept in ${quarantine ?? ""} (${messageOf(error)}). Set quarantine-path to a writable folder.`,
        );
      }
      const report = { ...outcome, folder, id: settings.id };
      reports.push(report);
      if (all.length === 1) warnings.push(...own);
      else publish({ ...describeMemory(report), heading: `Memory ${report.id}: ${report.status}` }, {}, own);
    }
    const report = combined(reports);
    publish(
      all.length > 1
        ? { heading: `Memory: ${report.status}`, lead: "", problems: [] }
        : describeMemory(report),
      { ...valuesOf(MEMORY_OUTPUTS, report), reason: report.reason, integrity: report.level ?? "" },
      warnings,
    );
  });
}

export const runRestore = (env: Environment): Promise<number> =>
  runMemory(env, {
    prepare: prepareFolder,
    async perform(context, receiptFile) {
      const outcome: Done =
        "status" in context ? context : { ...(await restoreMemory(context)), level: context.level };
      const receipt = receiptFor(outcome.notes ?? [], outcome.level, outcome.position);
      writeFileSync(receiptFile, receipt);
      return { ...outcome, receipt };
    },
  });

export const runSave = (env: Environment): Promise<number> =>
  runMemory(env, {
    receipts(memories) {
      const passed = valueOf(env, RECEIPT_VARIABLE);
      const receipts = passed?.split(",");
      if (!receipts || (receipts.length === memories && receipts.every(isReceipt))) return receipts;
      throw misconfigured(RECEIPT_VARIABLE, {
        value: passed,
        reason: "is not a receipt",
        fix: "Pass the memory_receipt output of a memory-restore with the same settings.",
      });
    },
    async perform(context, receiptFile, { inputs }, passed) {
      if ("status" in context) return context;
      const receipt = passed ?? (existsSync(receiptFile) ? readFileSync(receiptFile, "utf8") : undefined);
      const { level, warning } = levelToSaveAt(context.level, receipt);
      const outcome = await saveMemory({ ...context, level }, { receipt, staged: inputs.staged });
      return { ...outcome, level, warnings: [...(warning ? [warning] : []), ...(outcome.warnings ?? [])] };
    },
  });
