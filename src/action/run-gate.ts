import type { Environment } from "../base/run-context.js";
import { cancelRun, decide, isOverLimit } from "../gate/decide.js";
import { openGateContext } from "../gate/context.js";
import { GATE_OUTPUTS, describeDecision } from "../gate/report.js";
import { loadGateSettings, uncheckedRules } from "../gate/settings.js";
import { valuesOf } from "../report/short-report.js";
import { inMarkdown } from "../text/inert.js";
import { addToSummary } from "./runner.js";
import { runStep } from "./step.js";

const ON_ERROR = { heading: "Gate: closed", outputsOnError: { activated: "false", selected: "[]" } };

export function runGate(env: Environment): Promise<number> {
  return runStep(env, ON_ERROR, async (step) => {
    const { inputs, source, run, log, secrets, publish } = step;
    const settings = await loadGateSettings(source, run.variables);
    const context = openGateContext(step, inputs.token);
    const decision = await decide(context, settings);
    // First, since a cancellation ends this step too.
    publish(describeDecision(decision), valuesOf(GATE_OUTPUTS, decision), [
      ...settings.warnings,
      ...uncheckedRules(source),
    ]);
    if (!isOverLimit(decision)) return;
    const problem = inputs.staged ? undefined : await cancelRun(context);
    const done = inputs.staged ? "A real run would be cancelled." : "The run is cancelled.";
    const said = problem ? `${problem.code}: ${problem.message} ${problem.suggestion}` : done;
    log.warning(`${decision.reason} ${said}`);
    addToSummary(env, `\n${inMarkdown(secrets.conceal(said))}\n`);
  });
}
