import { rm, writeFile } from "node:fs/promises";
import type { Log } from "../base/log.js";
import type { Report } from "../base/results.js";
import { settingsOfApply } from "../config/command-settings.js";
import { execute } from "../pipeline/execute.js";
import type { Desk } from "./desk.js";
import { passingFile } from "./workspace.js";

const ignore = () => undefined;
export const SILENT: Log = { info: ignore, warning: ignore, error: ignore };

const unreached = () => Promise.reject(new Error("A preview reaches neither the journal nor the artifacts"));

/** What the action would make of an output with this content, as far as that can be told without GitHub. */
export async function trial(desk: Desk, content: Buffer): Promise<Report> {
  const { run, secrets, env, clock, signal } = desk;
  const agentOutput = passingFile(desk.output, "trial");
  await rm(agentOutput, { force: true });
  await writeFile(agentOutput, content, { flag: "wx" });
  try {
    // The settings are those read at the start: the agent may since have checked out a branch without them.
    const { report } = await execute(
      { agentOutput, config: JSON.stringify(settingsOfApply(desk.source)), staged: true, offline: true },
      {
        run,
        secrets,
        env,
        clock,
        signal,
        log: SILENT,
        journal: { recall: unreached, record: unreached },
        artifacts: { find: unreached, upload: unreached },
      },
    );
    return report;
  } finally {
    await rm(agentOutput, { force: true });
  }
}
