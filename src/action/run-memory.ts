import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf, misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { openInquiry } from "../gate/inquiry.js";
import { type Setting, restoreMemory, saveMemory } from "../memory/commands.js";
import { prepareFolder } from "../memory/folder.js";
import { keysOf } from "../memory/keys.js";
import { levelOfRun, levelToSaveAt } from "../memory/level.js";
import { placesOf } from "../memory/place.js";
import { keepInQuarantine } from "../memory/quarantine.js";
import { isReceipt, receiptFor } from "../memory/receipt.js";
import { MEMORY_OUTPUTS, type MemoryReport, memoryBulletin, quarantineWarnings } from "../memory/report.js";
import type { Outcome } from "../memory/session.js";
import { SECRET_VARIABLE, loadMemorySettings } from "../memory/settings.js";
import { valuesOf } from "../report/bulletin.js";
import { cacheStore } from "./cache-store.js";
import { valueOf } from "./environment.js";
import { type Step, runStep } from "./step.js";

const RECEIPT_VARIABLE = "AW_MEMORY_RECEIPT";

type Done = Outcome & Pick<MemoryReport, "level" | "receipt">;

interface Command {
  prepare?(folder: string): void;
  /**
   * `setting` is an outcome if the run must keep away from the memory. `receiptFile` is where a restore leaves its
   * receipt for a save in the same job.
   */
  perform(setting: Setting | Outcome, receiptFile: string, step: Step): Promise<Done>;
}

function runMemory(env: Environment, command: Command): Promise<number> {
  return runStep(env, { heading: "Memory", outputsOnError: {} }, async (step) => {
    const { source, run, inputs, secrets, publish } = step;
    secrets.learn([env[SECRET_VARIABLE]]);
    const settings = await loadMemorySettings(source, run.variables, env);
    const keys = keysOf(run, settings);
    const { folder, quarantine } = placesOf(run, settings);
    command.prepare?.(folder);
    const found = await levelOfRun(openInquiry(step, inputs.token), settings);
    const rules = { ...settings, secrets: secrets.all };
    const receiptFile = join(run.tempFolder, `aw-memory-receipt-${keys.name}`);
    const setting =
      typeof found === "string"
        ? { ...step, settings, rules, keys, folder, level: found, store: cacheStore(run.tempFolder) }
        : found;
    const outcome = await command.perform(setting, receiptFile, step);
    const warnings = [...settings.warnings, ...(outcome.warnings ?? []), ...quarantineWarnings(outcome)];
    try {
      if (quarantine !== undefined) keepInQuarantine(quarantine, outcome.withheld ?? [], secrets.all);
    } catch (error) {
      warnings.push(
        `No copies could be kept in ${quarantine ?? ""} (${messageOf(error)}). Set quarantine-path to a writable folder.`,
      );
    }
    const report = { ...outcome, folder };
    publish(
      memoryBulletin(report),
      { ...valuesOf(MEMORY_OUTPUTS, report), reason: report.reason, integrity: report.level ?? "" },
      warnings,
    );
  });
}

export const runRestore = (env: Environment): Promise<number> =>
  runMemory(env, {
    prepare: prepareFolder,
    async perform(setting, receiptFile) {
      const outcome: Done =
        "status" in setting ? setting : { ...(await restoreMemory(setting)), level: setting.level };
      const receipt = receiptFor(outcome.notes ?? [], outcome.level, outcome.position);
      writeFileSync(receiptFile, receipt);
      return { ...outcome, receipt };
    },
  });

export const runSave = (env: Environment): Promise<number> =>
  runMemory(env, {
    async perform(setting, receiptFile, { inputs }) {
      if ("status" in setting) return setting;
      const passed = valueOf(env, RECEIPT_VARIABLE);
      if (passed !== undefined && !isReceipt(passed))
        throw misconfigured(RECEIPT_VARIABLE, {
          value: passed,
          reason: "is not a receipt",
          fix: "Pass the memory_receipt output of memory-restore.",
        });
      const receipt = passed ?? (existsSync(receiptFile) ? readFileSync(receiptFile, "utf8") : undefined);
      const { level, warning } = levelToSaveAt(setting.level, receipt);
      const outcome = await saveMemory({ ...setting, level }, { receipt, staged: inputs.staged });
      return { ...outcome, level, warnings: [...(warning ? [warning] : []), ...(outcome.warnings ?? [])] };
    },
  });
