import { homedir } from "node:os";
import { join } from "node:path";
import { artifactStore } from "../action/artifacts.js";
import { ambientSecrets, valueOf } from "../action/environment.js";
import { oneOf } from "../action/inputs.js";
import { cancellation } from "../action/signals.js";
import { systemClock as clock } from "../base/clock.js";
import type { Environment, RunContext } from "../base/run-context.js";
import { splitList } from "../base/words.js";
import { type PipelineResult, type PipelineOptions, runPipeline } from "../pipeline/run-pipeline.js";
import { inJson, inRunnerLog } from "../text/inert.js";
import { fullRecord } from "../report/records.js";
import { renderSummary } from "../report/summary/page.js";
import { renderTerminal } from "../report/terminal.js";
import { FAIL_ON, shouldFail } from "../report/totals.js";
import { type Arguments, type Option, UsageError } from "./command.js";
import { fileJournal } from "./file-journal.js";
import { RUN_OPTIONS, contextOf, prepareOctokit } from "./run-options.js";
import { Progress, columnsOf, wantsColour } from "./terminal.js";

export const FILE_OPTIONS: Record<string, Option> = {
  ...RUN_OPTIONS,
  only: { value: "TYPES", help: "Handle only these types, separated by commas" },
  "fail-on": { value: "LEVEL", help: "Exit with 1 on: refused (default), failed or never" },
  verbose: { help: "Show each body exactly, with its hidden markers" },
  json: { help: "Print the report as JSON" },
  markdown: { help: "Print the report as the step summary" },
};

async function render(
  args: Arguments,
  env: Environment,
  run: RunContext,
  { report, ...page }: PipelineResult,
): Promise<string> {
  // In a workflow's `run:` step the runner reads this output, and must find no command in it.
  const inWorkflow = env.GITHUB_ACTIONS === "true";
  if (args.has("json")) return `${inJson(fullRecord(report))}\n`;
  const text = args.has("markdown")
    ? await renderSummary(report, run, page)
    : renderTerminal(report, {
        repo: run.repo,
        colour: wantsColour(env),
        columns: columnsOf(env),
        verbose: args.has("verbose"),
      });
  return inWorkflow ? inRunnerLog(text) : text;
}

/** What `preview` and `apply` share: one agent's file through the pipeline, and the report on standard output. */
export async function processFile(
  args: Arguments,
  env: Environment,
  mode: Pick<PipelineOptions, "staged" | "offline" | "token"> & { repo: string },
): Promise<number> {
  const [agentOutput = valueOf(env, "GH_AW_AGENT_OUTPUT"), extra] = args.positionals;
  if (agentOutput === undefined || extra !== undefined)
    throw new UsageError("Name one file: the agent's output.");
  if (!args.has("config") && !valueOf(env, "GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG"))
    throw new UsageError("Name the settings with --config FILE.");
  if (args.has("json") && args.has("markdown"))
    throw new UsageError("Give only one of --json and --markdown.");
  const failOn = oneOf("--fail-on", args.text("fail-on"), FAIL_ON);
  const run = contextOf(args, env, mode.repo);
  prepareOctokit(run.apiUrl);

  const { say } = new Progress(false);
  const progress = (message: string) => {
    if (!mode.staged || message.startsWith("Waiting")) say(message);
  };
  const only = args.text("only");
  const state = valueOf(env, "XDG_STATE_HOME") ?? join(homedir(), ".local", "state");
  const processed = await runPipeline(
    {
      agentOutput,
      configFile: args.text("config"),
      only: only === undefined ? undefined : splitList(only),
      ...mode,
    },
    {
      run,
      secrets: ambientSecrets(env),
      journal: fileJournal(args.text("journal") ?? join(state, "aw-safe-outputs"), clock),
      env,
      artifacts: artifactStore(env),
      clock,
      log: { info: progress, warning: progress, error: progress },
      signal: cancellation(),
    },
  );
  process.stdout.write(await render(args, env, run, processed));
  return shouldFail(processed.report, failOn) ? 1 : 0;
}
