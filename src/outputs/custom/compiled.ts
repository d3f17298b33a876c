import { join } from "node:path";
import * as z from "zod";
import { type JsonObject, dig, digText } from "../../base/json.js";
import { without } from "../../base/mappings.js";
import { messageOf } from "../../base/problem.js";
import { mark } from "../../schema/marks.js";
import { type OutputType, defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import { type Plan, Skip } from "../plan.js";
import { CUSTOM_FACTS, handOn } from "./custom-type.js";
import { LONGEST_TEXT } from "./definition.js";
import { receiptFrom } from "./receipt.js";
import { type Callable, callScript, isCallable, loadModule, scriptFailure } from "./script.js";

/** gh-aw checks these types' fields in the agent's job, and tells this one nothing of them. */
function withAnyFields(
  facts: Pick<OutputType, "name" | "defaultMax" | "idsInText" | "recipient" | "fixedMax">,
  plan: (fields: JsonObject, context: PlanContext) => Plan,
): OutputType {
  const description = "A type that the compiled workflow defines.";
  const type = defineOutput({
    ...CUSTOM_FACTS,
    ...facts,
    description,
    permissions: {},
    fields: () => ({}),
    plan,
  });
  const schema = z.object({}).catchall(mark(z.unknown(), { role: "markdown", limit: LONGEST_TEXT }));
  return {
    ...type,
    itemSchema: () => schema,
    configure: (settings) => ({
      ...type.configure(settings),
      plan: (item, context) => plan(without(["type"], item), { ...context, settings }),
    }),
  };
}

/** An entry of `GH_AW_SAFE_OUTPUT_ACTIONS`: a later step runs if its output is not empty. */
export const compiledAction = (name: string): OutputType =>
  withAnyFields({ name, defaultMax: 1, fixedMax: "The step that takes it runs once." }, (fields, context) =>
    handOn(context, fields, `action_${name}_payload`),
  );

async function loadHandler(file: string, settings: unknown, context: PlanContext): Promise<Callable> {
  if (!/^\w[\w.-]*$/.test(file)) throw new Error("that is not a bare file name");
  await context.scripts.provideGlobals();
  const loaded = await loadModule(join(context.run.tempFolder, "gh-aw", "actions", file));
  const main = dig(loaded, "main") ?? dig(loaded, "default", "main");
  if (!isCallable(main)) throw new Error("it exports no main function");
  const handler = await main(settings);
  if (isCallable(handler)) return handler;
  throw new Error("its main function returned no handler");
}

/** An entry of `GH_AW_SAFE_OUTPUT_SCRIPTS`. The script resolves temporary ids itself. */
export function compiledScript(name: string, file: string, settings: unknown): OutputType {
  let loading: Promise<Callable> | undefined;
  const run = async (item: JsonObject, context: PlanContext) => {
    const handler = await (loading ??= loadHandler(file, settings, context)).catch((error: unknown) => {
      const [reason = ""] = messageOf(error).split("\n");
      context.adjust(`${file} could not be loaded: ${reason}`);
      throw new Error("it could not be loaded");
    });
    const ids = context.otherItems.temporaryIds();
    return handler(item, ids, new Map(Object.entries(ids)));
  };
  const facts = { name, defaultMax: Infinity, idsInText: "kept", recipient: "the script" } as const;
  return withAnyFields(facts, (fields, context) => [
    {
      action: `run ${file}`,
      shows: { item: JSON.stringify(fields, undefined, 2) },
      once: "journal",
      async perform() {
        const reply = await callScript(file, context, () => run({ type: name, ...fields }, context));
        const said = digText(reply, "error") ?? digText(reply, "reason") ?? "it gave no reason";
        if (dig(reply, "skipped") === true) throw new Skip(`The script skipped it: ${said}.`);
        if (dig(reply, "deferred") === true)
          throw new Skip(`The script put it off, although all that it refers to has had its turn: ${said}.`);
        if (dig(reply, "success") === false) throw scriptFailure(file, said);
        return receiptFrom(reply);
      },
    },
  ]);
}
