import { invalid } from "../../base/problem.js";
import { count } from "../../base/words.js";
import { slot } from "../../github/read-cache.js";
import { data, name, names } from "../../schema/fields.js";
import { defineOutput } from "../declare.js";
import type { Settled } from "../plan.js";
import { awContext, withoutAwContext } from "../shared/aw-context.js";
import { fromFirst } from "../shared/step-outputs.js";
import { requireListedWorkflow } from "./listed-workflow.js";

// What is left of a job's 1 MB of outputs, counted in UTF-16, beside the longest `results`.
const LONGEST_PAYLOAD = 100_000;

const validCalls = slot<{ workflow: string; payload: string }[]>("run", () => []);

export const callWorkflow = defineOutput({
  name: "call_workflow",
  description:
    "Choose the reusable workflow that a later job of this run calls. Only the last choice counts.",
  defaultMax: 1,
  example: {
    settings: { workflows: ["deploy"] },
    item: { workflow_name: "deploy", inputs: { stage: "test" } },
  },
  local: true,
  permissions: {},
  shorthand: "workflows",
  foreignSettings: ["workflow_files"],
  fields: () => ({
    workflow_name: name("The workflow, as the settings list it."),
    inputs: data("The workflow's inputs.").default({}),
  }),
  settings: () => ({ workflows: names("The workflows that may be chosen.").min(1) }),
  outputs: {
    call_workflow_name: fromFirst(
      "The workflow that a later job should call.",
      ({ values }) => values?.workflow,
    ),
    call_workflow_payload: fromFirst(
      "That workflow's inputs as a JSON object, with `aw_context`.",
      ({ values }) => values?.payload,
    ),
  },
  plan(item, context) {
    const workflow = requireListedWorkflow(context.settings.workflows, item.workflow_name);
    const payload = JSON.stringify({
      ...withoutAwContext(context, item.inputs),
      aw_context: JSON.stringify(awContext(context)),
    });
    if (payload.length > LONGEST_PAYLOAD) {
      const fix = `Keep them under ${count(LONGEST_PAYLOAD, "character")}, or pass them in an artifact.`;
      throw invalid("inputs", { reason: "are too long for a job's output", fix, code: "ERR_LIMIT" });
    }
    const call = { workflow, payload };
    const calls = validCalls(context.github.readCache);
    calls.push(call);
    const outcome = (): Settled =>
      calls.at(-1) === call
        ? { outcome: "noted", reason: `A later job is to call ${workflow}.`, receipt: { values: call } }
        : {
            outcome: "skipped",
            reason: "A run calls one workflow, and a later item chose it.",
            notable: true,
          };
    // A batch of one, since only after every item's turn is it known whether a later one stands.
    return {
      action: `call ${workflow}`,
      shows: { payload },
      enter: () => ({ plan: () => Promise.resolve(outcome()) }),
    };
  },
});
