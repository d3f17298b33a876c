import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf, misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { openInquiry } from "../gate/inquiry.js";
import { type Setting, restoreMemory, saveMemory } from "../memory/commands.js";
import { prepareFolder } from "../memory/folder.js";
import { keysOf } from "../memory/keys.js";
import { levelOfRun } from "../memory/level.js";
import { placesOf } from "../memory/place.js";
import { keepInQuarantine } from "../memory/quarantine.js";
import { isReceipt, receiptFor } from "../memory/receipt.js";
import { MEMORY_OUTPUTS, memoryBulletin, quarantineWarnings } from "../memory/report.js";
import type { Outcome } from "../memory/session.js";
import { SECRET_VARIABLE, loadMemorySettings } from "../memory/settings.js";
import { valuesOf } from "../report/bulletin.js";
import { cacheStore } from "./cache-store.js";
import { valueOf } from "./environment.js";
import { type Step, runStep } from "./step.js";

const RECEIPT_VARIABLE = "AW_MEMORY_RECEIPT";

interface Command {
  prepare?(folder: string): void;
  /** `receiptFile` is where a restore leaves its receipt for a save in the same job. */
  perform(setting: Setting, receiptFile: string, step: Step): Promise<Outcome & { receipt?: string }>;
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
    const level = typeof found === "string" ? found : undefined;
    const outcome =
      typeof found === "string"
        ? await command.perform(
            { ...step, settings, rules, keys, folder, level: found, store: cacheStore(run.tempFolder) },
            receiptFile,
            step,
          )
        : found;
    const warnings = [...settings.warnings, ...quarantineWarnings(outcome)];
    try {
      if (quarantine !== undefined) keepInQuarantine(quarantine, outcome.withheld ?? [], secrets.all);
    } catch (error) {
      warnings.push(
        `No copies could be kept in ${quarantine ?? ""} (${messageOf(error)}). Set quarantine-path to a writable folder.`,
      );
    }
    const report = { ...outcome, folder, level };
    publish(
      memoryBulletin(report),
      { ...valuesOf(MEMORY_OUTPUTS, report), reason: report.reason, integrity: level ?? "" },
      warnings,
    );
  });
}

export const runRestore = (env: Environment): Promise<number> =>
  runMemory(env, {
    prepare: prepareFolder,
    async perform(setting, receiptFile) {
      const outcome = await restoreMemory(setting);
      const receipt = receiptFor(outcome.notes ?? []);
      writeFileSync(receiptFile, receipt);
      return { ...outcome, receipt };
    },
  });

export const runSave = (env: Environment): Promise<number> =>
  runMemory(env, {
    perform(setting, receiptFile, { inputs }) {
      const receipt = valueOf(env, RECEIPT_VARIABLE);
      if (receipt !== undefined && !isReceipt(receipt))
        throw misconfigured(RECEIPT_VARIABLE, {
          value: receipt,
          reason: "is not a receipt",
          fix: "Pass the memory_receipt output of memory-restore.",
        });
      const left = existsSync(receiptFile) ? readFileSync(receiptFile, "utf8") : undefined;
      return saveMemory(setting, { receipt: receipt ?? left, staged: inputs.staged });
    },
  });
