import { dirname } from "node:path";
import { type Clock, isoTime } from "../base/clock.js";
import { dig, parseJson } from "../base/json.js";
import type { Log } from "../base/log.js";
import { asProblem, misconfigured } from "../base/problem.js";
import type { ItemResult, Report } from "../base/results.js";
import { loadSettings } from "../config/settings.js";
import { type SettingsSource, loadSource } from "../config/source.js";
import type { Messages } from "../text/templates.js";
import type { PipelineContext } from "./context.js";
import { withGathered } from "./read/gather.js";
import { type Entry, readAgentOutput } from "./read/read-file.js";
import { processItems } from "./process-items.js";
import { Secrets } from "./credentials.js";
import { allowedDomains } from "./plan/text-policy.js";

/** What the action and the command line both ask for. */
export interface PipelineOptions {
  agentOutput?: string;
  /** Judge only these entries, in place of what that file holds. */
  excerpt?: Entry[];
  config?: string;
  configFile?: string;
  /** Settings that have been read already, in place of those two. */
  source?: SettingsSource;
  only?: string[];
  staged: boolean;
  token?: string;
  /** Use no token, not even one in the settings. */
  offline?: boolean;
}

/** `secrets` are the credentials in the environment that are not the order's token. */
export type PipelineServices = Pick<
  PipelineContext,
  | "run"
  | "secrets"
  | "env"
  | "artifacts"
  | "journal"
  | "provideScriptGlobals"
  | "reportsInRun"
  | "clock"
  | "log"
  | "signal"
> & { whileWriting?: (results: readonly ItemResult[], domains: readonly string[]) => void };

export interface PipelineResult {
  /** It holds none of the run's credentials. */
  report: Report;
  messages: Messages;
  /** Those that the agent may link to. */
  domains: string[];
}

/** Done before any rendering, whose escapes would hide a credential from a later search. */
function concealed<T extends object>(data: T, conceal: (text: string) => string): T {
  for (const key of Object.keys(data)) {
    const value = dig(data, key);
    if (typeof value === "string") Reflect.set(data, key, conceal(value));
    else if (typeof value === "object" && value !== null) concealed(value, conceal);
  }
  return data;
}

/** The report of a run that could not start. */
export function haltedReport(error: unknown, staged: boolean, clock: Clock, log: Log): Report {
  const problem = asProblem(error, "run", "aw-safe-outputs");
  log.error(`${problem.code}: ${problem.message} ${problem.suggestion}`);
  const problems = [problem.record(isoTime(clock.now()))];
  return { staged, results: [], warnings: [], problems, halted: true, permissions: [], temporaryIds: {} };
}

/** Loads the settings and the agent's file, and runs the pipeline. Whatever happens, it ends in a report. */
export async function runPipeline(
  options: PipelineOptions,
  services: PipelineServices,
): Promise<PipelineResult> {
  const { run, clock } = services;
  const { variables } = run;
  const secrets = new Secrets([options.token, ...services.secrets]);
  secrets.learnFrom([variables, parseJson(variables.SAFE_OUTPUTS_HANDLER_CONFIG ?? "")]);
  const { conceal } = secrets;
  const log = secrets.masking(services.log);

  let staged = options.staged || variables.SAFE_OUTPUTS_STAGED?.toLowerCase() === "true";
  try {
    const source =
      options.source ??
      (await loadSource({
        inline: options.config,
        file: options.configFile,
        compiled: variables.SAFE_OUTPUTS_HANDLER_CONFIG,
        repo: run.repo,
      }));
    secrets.learnFrom(source.value);
    const isPreview = staged || source.value.staged === true;
    const settings = await loadSettings({ ...source, isPreview }, variables, options.only);
    staged ||= settings.staged;
    for (const { type } of settings.types.values())
      secrets.learn((type.secretVariables ?? []).map((name) => services.env[name]));
    const path = options.agentOutput ?? variables.AGENT_OUTPUT;
    if (path === undefined) {
      const fix =
        "Set agent-output or GH_AW_AGENT_OUTPUT to the agent's file. Under gh-aw, check that the agent's artifact was downloaded.";
      throw misconfigured("agent-output", { reason: "is not set", fix });
    }
    const output = options.excerpt
      ? { entries: options.excerpt, errors: [] }
      : await withGathered(await readAgentOutput(path), dirname(path), settings);
    const domains = allowedDomains({ settings, run });
    const report = await processItems(
      {
        ...services,
        log,
        settings,
        staged,
        secrets: secrets.all,
        folder: dirname(path),
        token: options.token,
        offline: options.offline,
        whileWriting: (results) => services.whileWriting?.(results, domains),
      },
      output,
    );
    return { report: concealed(report, conceal), messages: settings.messages, domains };
  } catch (error) {
    return { report: concealed(haltedReport(error, staged, clock, log), conceal), messages: {}, domains: [] };
  }
}
