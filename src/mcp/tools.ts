import type { Tool } from "@modelcontextprotocol/sdk/types.js";
import type { JsonObject } from "../base/json.js";
import { asMapping, hasAny } from "../base/mappings.js";
import { LEAK_GUARD_KEYS } from "../config/command-keys.js";
import { withWorkflowKeys } from "../config/command-settings.js";
import type { EnabledType } from "../config/settings.js";
import { withoutSecrets } from "../schema/secrets.js";
import { scrub } from "../text/scrub.js";
import { ATTACHERS } from "./attachers.js";
import type { ServerContext } from "./context.js";
import { limitsOf } from "./limits.js";
import { takeCall } from "./take-call.js";
import { type Toolset, toolFields } from "./toolset.js";

const INSTRUCTIONS = [
  "These tools are how you write to GitHub. A call is checked and recorded at once, and is carried out after you finish, so you get no number or address back.",
  "To refer to something that a call creates, give that call a temporary_id such as aw_fix. Then write #aw_fix in any text, or aw_fix in a later call's number field.",
  "A call that is accepted cannot be changed or taken back. One that is refused is not recorded, and does not count against a limit.",
].join("\n");

const offeredTypes = ({ settings }: ServerContext): EnabledType[] =>
  [...settings.types.values()].filter(({ type }) => type.impossible === undefined);

const SECRECY = {
  type: "string",
  enum: ["public", "private", "secret"],
  description:
    "Say private or secret if this holds anything from a private repository. It then goes to no public one.",
};

function inputSchemaOf({ type, common }: EnabledType, mayReadPrivate: boolean): Tool["inputSchema"] {
  const { properties, required } = toolFields(type.itemSchema(), ATTACHERS.get(type.name)?.descriptions);
  // Gemini refuses an object without properties, and every item takes this one.
  const hasSecrecy = mayReadPrivate || Object.keys(properties).length === 0;
  return {
    type: "object",
    properties: { ...properties, ...(hasSecrecy && { secrecy: SECRECY }) },
    required: [...required, ...(common.require_temporary_id ? ["temporary_id"] : [])],
  };
}

/** One tool for each type that the agent can use. */
export function writingTools(context: ServerContext): Toolset {
  const mayReadPrivate = hasAny(LEAK_GUARD_KEYS, withWorkflowKeys(context.source));
  const secrets = [...context.secrets, context.settings.github_token ?? ""];
  const types = offeredTypes(context).map((enabled) => ({
    enabled,
    written: withoutSecrets(enabled.type.settingsSchema(), enabled.written, (secret) => secrets.push(secret)),
  }));
  // A secret may also have been pasted into a setting that is not meant for one.
  const credentials = secrets.filter((secret) => secret.length >= 8);
  const tools = types.map(({ enabled, written }) => {
    const { name, description } = enabled.type;
    const paragraphs = [
      description,
      ATTACHERS.get(name)?.guidance(enabled, context),
      limitsOf(enabled, asMapping(written), context.run),
    ];
    const tool = {
      name,
      description: scrub(paragraphs.filter(Boolean).join("\n\n"), credentials).text,
      inputSchema: inputSchemaOf(enabled, mayReadPrivate),
      annotations: { destructiveHint: false, idempotentHint: true, openWorldHint: false },
    };
    return { tool, call: (args: JsonObject) => takeCall(context, enabled, args) };
  });
  return { instructions: INSTRUCTIONS, tools };
}
