import { systemClock as clock } from "../base/clock.js";
import { asProblem } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { type SettingsSource, loadSource } from "../config/source.js";
import type { ClientOptions } from "../github/clients.js";
import { Secrets } from "../pipeline/credentials.js";
import { type ShortReport, renderShortReport } from "../report/short-report.js";
import { pastMasker } from "../report/masker.js";
import { oneLine } from "../text/inert.js";
import { ambientSecrets, readRunContext } from "./environment.js";
import { type Inputs, readInputs } from "./inputs.js";
import { addToSummary, runnerLog, setOutputs } from "./runner.js";
import { cancellation } from "./signals.js";

/** What the gate and the memory commands have in common. */
export interface Step extends ClientOptions {
  inputs: Inputs;
  source: SettingsSource;
  secrets: Secrets;
  publish: (shortReport: ShortReport, outputs: Record<string, string>, warnings: string[]) => void;
}

/** An error in the inputs or the settings fails the step, with `outputsOnError`. Returns the exit code. */
export async function runStep(
  env: Environment,
  { heading, outputsOnError }: { heading: string; outputsOnError: Record<string, string> },
  work: (step: Step) => Promise<void>,
): Promise<number> {
  const secrets = new Secrets(ambientSecrets(env));
  const log = secrets.masking(runnerLog);
  function show(shortReport: ShortReport, outputs: Record<string, string>, warnings: string[]) {
    const hidden = Object.entries(outputs).map(([name, value]): [string, string] => [
      name,
      secrets.conceal(name === "reason" ? oneLine(value) : value),
    ]);
    setOutputs(env, pastMasker(hidden));
    addToSummary(env, renderShortReport(shortReport, warnings, secrets.conceal));
  }
  const publish: Step["publish"] = (shortReport, outputs, warnings) => {
    for (const warning of warnings) log.warning(warning);
    for (const { code, message, suggestion } of shortReport.problems)
      log.warning(`${code}: ${message} ${suggestion}`);
    log.info(`${shortReport.heading}. ${shortReport.lead}`);
    show(shortReport, outputs, warnings);
  };
  try {
    const inputs = readInputs(env);
    secrets.learn([inputs.token]);
    const run = readRunContext(env, inputs.caller);
    secrets.learnFrom(run.variables);
    const source = await loadSource({
      inline: inputs.config,
      file: inputs.configFile,
      optional: true,
      repo: run.repo,
    });
    secrets.learnFrom(source.value);
    await work({ inputs, source, secrets, publish, run, clock, log, signal: cancellation() });
    return 0;
  } catch (error) {
    const problem = asProblem(error, "run", "aw-safe-outputs");
    const reason = `${problem.message} ${problem.suggestion}`;
    log.error(`${problem.code}: ${reason}`);
    show({ heading, lead: "", problems: [problem] }, { ...outputsOnError, reason }, []);
    return 1;
  }
}
