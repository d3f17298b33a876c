import type { Log } from "../base/log.js";
import type { Report } from "../base/results.js";
import { execute } from "../pipeline/execute.js";
import type { Entry } from "../pipeline/read.js";
import type { Desk } from "./desk.js";

const ignore = () => undefined;
export const SILENT: Log = { info: ignore, warning: ignore, error: ignore };

const unreached = () => Promise.reject(new Error("A preview reaches neither the journal nor the artifacts"));

/** What the action would make of these entries of the output, as far as that can be told without GitHub. */
export async function trial(desk: Desk, excerpt: Entry[]): Promise<Report> {
  const { run, secrets, env, clock, signal, output: agentOutput } = desk;
  // The settings are those read at the start: the agent may since have checked out a branch without them.
  const { report } = await execute(
    { agentOutput, excerpt, source: desk.source, staged: true, offline: true },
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
}
