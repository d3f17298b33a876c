import type { JsonObject } from "../../base/json.js";
import { misconfigured } from "../../base/problem.js";
import { type OutputType, defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import type { Plan, Settled } from "../plan.js";
import type { Definition } from "./definition.js";
import { fieldsOf } from "./inputs.js";
import { checkTemplate, planRequest, requireSecrets } from "./request.js";
import { planScript, requireScript } from "./script.js";
import { secretsIn } from "./template.js";

/** What every type that a workflow defines has in common. */
export const CUSTOM_FACTS = {
  example: { item: {} },
  beyondRepositories: true,
  tokenOptional: true,
  mayReachChat: true,
  idsInText: "qualified",
  settings: () => ({}),
} as const;

/** Gives the item to later steps through a step output. */
export function handOn({ show }: PlanContext, item: JsonObject, output: string): Settled {
  show(`hand on, in the output ${output}`, { item: JSON.stringify(item, undefined, 2) });
  return {
    outcome: "handed-on",
    reason: `It is for later steps, in the output ${output}.`,
    handed: { item, output },
  };
}

/** The type that the settings at `section` define. */
export function customType(name: string, section: string, definition: Definition): OutputType {
  const { description = `Ask for ${name}.`, output, inputs, http, script, permissions } = definition;
  const fields = fieldsOf(section, inputs);
  if (http && script !== undefined)
    throw misconfigured(section, { reason: "has both http and script", fix: "Keep one." });
  if (http) checkTemplate(`${section}.http`, http, Object.keys(fields));
  return defineOutput({
    ...CUSTOM_FACTS,
    name,
    description,
    reply: output,
    defaultMax: 1,
    permissions,
    recipient: http ? "the service" : "the script",
    doubtAdvice:
      http && `If the service honours Idempotency-Key, set ${section}.http.idempotent to have it retried.`,
    secretVariables: secretsIn(http),
    fields: () => fields,
    requireReady(run, env) {
      if (http) requireSecrets(`${section}.http`, http, env);
      if (script !== undefined) requireScript(`${section}.script`, script, run);
    },
    plan(values, context): Plan {
      if (http) return [planRequest(http, values, context)];
      const item = { type: name, ...values };
      return script === undefined ? handOn(context, item, "custom") : [planScript(script, item, context)];
    },
  });
}
