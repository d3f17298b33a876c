import { SILENT } from "../base/log.js";
import type { Report } from "../base/results.js";
import { runPipeline } from "../pipeline/run-pipeline.js";
import type { Entry } from "../pipeline/read/read-file.js";
import type { ServerContext } from "./context.js";

const unreached = () => Promise.reject(new Error("A preview reaches neither the journal nor the artifacts"));

/** What the action would make of these entries of the output, as far as that can be told without GitHub. */
export async function previewEntries(context: ServerContext, excerpt: Entry[]): Promise<Report> {
  const { run, secrets, env, clock, signal, output: agentOutput } = context;
  // The settings are those read at the start: the agent may since have checked out a branch without them.
  const { report } = await runPipeline(
    { agentOutput, excerpt, source: context.source, staged: true, offline: true },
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
