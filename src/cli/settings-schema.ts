import * as z from "zod";
import type { JsonObject } from "../base/json.js";
import { FOREIGN_KEYS, FOREIGN_MESSAGES, generalSchema, messagesSchema } from "../config/general.js";
import {
  type Form,
  GENERAL_FORMS,
  MESSAGE_FORMS,
  foreignKeysOf,
  formsOf,
  sharedSchema,
} from "../config/gh-aw-forms.js";
import { TYPE_ALIASES, UNSUPPORTED_TYPES } from "../config/gh-aw-types.js";
import { gateSchema } from "../gate/settings.js";
import { FOREIGN_MEMORY_KEYS, memorySchema } from "../memory/settings.js";
import { JOB_KEYS, customTypeSchema } from "../outputs/custom/definition.js";
import type { OutputType } from "../outputs/declare.js";
import { leakGuardSchema } from "../policy/settings.js";
import { DIALECT, anyOf } from "../schema/json-schema.js";
import { bare, descriptionOf } from "../schema/marks.js";
import { type Key, SettingsJsonSchema, oneOfWords } from "../schema/settings-json-schema.js";

const FOREIGN = { description: "For gh-aw's compiler or its other jobs. It has no effect here." };

const foreign = (names: readonly string[] = []): Key[] => names.map((name) => ({ name, value: FOREIGN }));
const APP: Key = { name: "github_app", aliases: ["app", "head_github_app"], value: FOREIGN };

/** Adds gh-aw's forms to the keys, as another option where the key is ours too. */
function withForms(writer: SettingsJsonSchema, keys: Key[], forms: readonly Form[]): Key[] {
  const theirs = forms.map(({ key, schema }) => ({ name: key, value: writer.setting(schema().optional()) }));
  const merged = keys.map((key) => {
    const other = theirs.find(({ name }) => name === key.name);
    if (!other) return key;
    return { ...key, value: { description: key.value.description, anyOf: [key.value, other.value] } };
  });
  return [...merged, ...theirs.filter(({ name }) => !keys.some((key) => key.name === name))];
}

function typeKey(writer: SettingsJsonSchema, type: OutputType): Key {
  const { name, description, shorthand, entriesUnder } = type;
  const foreignSettings = foreignKeysOf(type);
  const shape: z.core.$ZodShape = type.settingsSchema().shape;
  const [listed, grouped] = [shorthand, entriesUnder].map((key) =>
    key === undefined ? undefined : shape[key],
  );
  const entries = grouped && bare(grouped);
  const own = writer
    .keysOf(shape)
    .filter((key) => !foreignSettings.includes(key.name))
    .map((key) => (key.name === entriesUnder ? { ...key, required: false } : key));
  const others = entries instanceof z.ZodRecord ? writer.value(entries.valueType) : undefined;
  const hasDefaults = type.settingsSchema().safeParse({}).success;
  const switches = hasDefaults ? [true, false] : [false];
  const options = [
    writer.mapping([...withForms(writer, own, formsOf(type)), ...foreign(foreignSettings), APP], { others }),
    { type: "boolean", enum: switches },
    oneOfWords(switches.map(String)),
    writer.expression,
    ...(hasDefaults ? [writer.unset] : []),
    ...(listed ? [writer.value(listed)] : []),
  ];
  const aliases = Object.keys(TYPE_ALIASES).filter((other) => TYPE_ALIASES[other] === name);
  return { name, aliases, value: { description, ...anyOf(options) } };
}

function jobsKey(writer: SettingsJsonSchema): Key {
  // In a job of gh-aw's these two are GitHub's to apply, and have its forms too.
  const keys = writer
    .keysOf(customTypeSchema().shape)
    .map((key) =>
      ["environment", "permissions"].includes(key.name)
        ? { ...key, value: { description: key.value.description } }
        : key,
    );
  const definition = writer.mapping([...keys, ...foreign(JOB_KEYS), APP]);
  const jobs = {
    type: "object",
    additionalProperties: anyOf([definition, { type: "null" }, { const: false }]),
  };
  return {
    name: "jobs",
    value: { description: "Types of your own, by name.", ...anyOf([jobs, { type: "null" }]) },
  };
}

function generalKeys(writer: SettingsJsonSchema): Key[] {
  const { messages, ...rest } = generalSchema().shape;
  const templates = writer.mapping(withForms(writer, writer.keysOf(messagesSchema().shape), MESSAGE_FORMS), {
    patterns: { [FOREIGN_MESSAGES.source]: FOREIGN },
  });
  return [
    ...withForms(writer, writer.keysOf({ ...rest, ...sharedSchema().shape }), GENERAL_FORMS),
    jobsKey(writer),
    {
      name: "messages",
      value: { description: descriptionOf(messages), ...anyOf([templates, writer.unset]) },
    },
  ];
}

function commandKeys(writer: SettingsJsonSchema): Key[] {
  const memory = writer.mapping([
    ...writer.keysOf(memorySchema().shape),
    ...foreign([...FOREIGN_MEMORY_KEYS, "validation"]),
  ]);
  const description = "For memory-restore and memory-save.";
  return [
    ...writer.keysOf({ ...gateSchema().shape, ...leakGuardSchema().shape }),
    {
      name: "memory",
      aliases: ["cache_memory"],
      value: {
        description,
        ...anyOf([memory, { type: "array", items: memory }, { type: "boolean" }, writer.unset]),
      },
    },
  ];
}

/** A settings file as JSON Schema: the bare settings, or under `safe-outputs:`, alone or in a workflow's frontmatter. */
export function settingsSchema(types: readonly OutputType[]): JsonObject {
  const writer = new SettingsJsonSchema();
  const keys = [
    ...types.map((type) => typeKey(writer, type)),
    ...generalKeys(writer),
    ...commandKeys(writer),
    ...foreign([...FOREIGN_KEYS, ...UNSUPPORTED_TYPES]),
    APP,
  ];
  const settings = writer.shared("settings", writer.mapping(keys));
  const wrapper: Key = {
    name: "safe_outputs",
    required: true,
    value: { description: "What the agent may ask for.", ...anyOf([settings, { type: "null" }]) },
  };
  const frontmatter = writer.mapping([wrapper, { name: "on", required: true, value: FOREIGN }], {
    others: {},
  });
  return {
    $schema: DIALECT,
    title: "aw-safe-outputs settings",
    anyOf: [settings, writer.mapping([wrapper]), frontmatter],
    definitions: writer.definitions,
  };
}
