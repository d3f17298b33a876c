import type { JsonObject } from "../base/json.js";
import { didYouMean } from "../base/words.js";
import { loadTypes } from "../outputs/registry.js";
import { oneLine } from "../text/inert.js";
import { type Arguments, type Command, UsageError } from "./command.js";
import type { Provider } from "./output-schema.js";
import { readSettings } from "./settings-file.js";

const PROVIDERS: Provider[] = ["openai", "anthropic", "gemini"];

function providerIn(args: Arguments): Provider | undefined {
  const written = args.text("provider") ?? (args.has("strict") ? "openai" : undefined);
  const provider = PROVIDERS.find((name) => name === written?.toLowerCase());
  if (written !== undefined && !provider)
    throw new UsageError(`--provider takes one of ${PROVIDERS.join(", ")}.`);
  if (args.has("strict") && provider !== "openai")
    throw new UsageError("--strict is --provider openai. Give one of them.");
  return provider;
}

async function ofOutput(args: Arguments): Promise<JsonObject> {
  const provider = providerIn(args);
  const { outputSchema } = await import("./output-schema.js");
  const file = args.text("config");
  const settings = file === undefined ? undefined : (await readSettings(file)).settings;
  if (settings?.hasGaps)
    for (const warning of settings.warnings) process.stderr.write(`Warning: ${oneLine(warning)}\n`);
  const types = settings ? [...settings.types.values()].map(({ type }) => type) : await loadTypes();
  if (types.every(({ impossible }) => impossible !== undefined))
    throw new UsageError("The settings enable no type that an agent could ask for.");
  return outputSchema(types, provider);
}

async function ofSettings(args: Arguments): Promise<JsonObject> {
  if (["config", "provider", "strict"].some((name) => args.has(name)))
    throw new UsageError("--config, --provider and --strict are for `schema output`.");
  return (await import("./settings-schema.js")).settingsSchema(await loadTypes());
}

const SUBJECTS = new Map(Object.entries({ output: ofOutput, settings: ofSettings }));

export const schema: Command = {
  usage: "schema [output|settings] [options]",
  description:
    "Prints JSON Schema for the agent's output, or for the settings.\nThe first is for a model that answers in JSON, and the second for an editor.",
  options: {
    config: { value: "FILE", help: "Cover only the types that these settings enable" },
    provider: {
      value: "NAME",
      help: `Keep to what this structured-output API takes: ${PROVIDERS.join(", ")}`,
    },
    strict: { help: "The same as --provider openai" },
  },
  async run(args) {
    const [subject = "output", extra] = args.positionals;
    const build = SUBJECTS.get(subject);
    if (!build)
      throw new UsageError(
        `There is no schema "${subject}". ${didYouMean(subject, [...SUBJECTS.keys()])}`.trim(),
      );
    if (extra !== undefined) throw new UsageError("Name one schema: output or settings.");
    process.stdout.write(`${JSON.stringify(await build(args), undefined, 2)}\n`);
    return 0;
  },
};
