import * as z from "zod";
import type { JsonObject } from "../base/json.js";
import { dashed, foldKey } from "../base/words.js";
import { anyOf, defaultOf, isRequired, keywordsOf } from "./json-schema.js";
import { bare, descriptionOf, marksOf, shapeOf } from "./marks.js";

const matching = (pattern: string): JsonObject => ({ type: "string", pattern });

/** JSON Schema's patterns have no flag for ignoring case. */
const inAnyCase = (word: string) =>
  word.replace(/[^]/g, (character) => {
    if (/[a-z]/i.test(character)) return `[${character.toLowerCase()}${character.toUpperCase()}]`;
    return /[-_ ]/.test(character) ? "[-_ ]?" : character.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
  });

export const oneOfWords = (words: readonly string[]): JsonObject =>
  matching(`^(?:${words.map(inAnyCase).join("|")})$`);

function spellingsOf(key: string): string[] {
  const camel = key.replace(/[-_](\w)/g, (_all, letter: string) => letter.toUpperCase());
  return [...new Set([dashed(key), key.replaceAll("-", "_"), camel])];
}

export interface Key {
  name: string;
  aliases?: readonly string[];
  required?: boolean;
  value: JsonObject;
}

/** Writes settings as JSON Schema for editors. It takes what `conform` does, in the forms that people use. */
export class SettingsJsonSchema {
  /** Most settings recur under many types, and each has several spellings. */
  readonly definitions: Record<string, JsonObject> = {};
  private readonly names = new Map<string, string>();

  readonly unset = this.shared("unset", { anyOf: [{ type: "null" }, matching("^\\s*$")] });
  readonly expression = this.shared("expression", matching("\\$\\{\\{"));

  shared(wanted: string, schema: JsonObject): JsonObject {
    const text = JSON.stringify(schema);
    let name = this.names.get(text);
    for (let number = 1; name === undefined; number++) {
      const candidate = number === 1 ? wanted : `${wanted}-${number}`;
      if (!Object.hasOwn(this.definitions, candidate)) name = candidate;
    }
    this.names.set(text, name);
    this.definitions[name] = schema;
    return { $ref: `#/definitions/${name}` };
  }

  /** An editor offers each key with dashes, and accepts its other spellings. */
  mapping(keys: readonly Key[], more: { patterns?: JsonObject; others?: JsonObject } = {}): JsonObject {
    const properties: JsonObject = {};
    const patternProperties: JsonObject = { ...more.patterns };
    const demands: JsonObject[] = [];
    const own = new Set(keys.map(({ name }) => foldKey(name)));
    for (const { name, aliases = [], required, value } of keys) {
      const reference = this.shared(dashed(name), value);
      const spellings = [name, ...aliases.filter((other) => !own.has(foldKey(other)))].flatMap(spellingsOf);
      properties[dashed(name)] = reference;
      if (spellings.length > 1) patternProperties[`^(?:${spellings.slice(1).join("|")})$`] = reference;
      if (required) demands.push(anyOf(spellings.map((spelling) => ({ required: [spelling] }))));
    }
    return {
      type: "object",
      properties,
      patternProperties,
      additionalProperties: more.others ?? false,
      ...(demands.length > 0 && { allOf: demands }),
    };
  }

  keysOf(shape: z.core.$ZodShape): Key[] {
    return Object.entries(shape).map(([name, schema]) => ({
      name,
      aliases: marksOf(schema).aliases,
      required: isRequired(schema),
      value: this.setting(schema),
    }));
  }

  setting(schema: z.core.$ZodType): JsonObject {
    const options = [this.value(schema), this.expression, ...(isRequired(schema) ? [] : [this.unset])];
    return { description: descriptionOf(schema), default: defaultOf(schema), ...anyOf(options) };
  }

  value(schema: z.core.$ZodType): JsonObject {
    const inner = bare(schema);
    const shape = shapeOf(inner);
    if (shape) return this.mapping(this.keysOf(shape));
    if (inner instanceof z.ZodUnion) return anyOf(inner.options.map((option) => this.value(option)));
    if (inner instanceof z.ZodRecord)
      return { type: "object", additionalProperties: this.setting(inner.valueType) };
    if (inner instanceof z.ZodArray) {
      const entry = this.value(inner.element);
      const list = { ...keywordsOf(inner), items: anyOf([entry, this.expression, this.unset]) };
      // One entry may stand alone, and several may share a string.
      return anyOf([list, entry, ...(shapeOf(inner.element) ? [] : [matching("[,\\n]")])]);
    }
    if (inner instanceof z.ZodBoolean) {
      const taken = [true, false].filter((value) => z.safeParse(inner, value).success);
      return anyOf([{ type: "boolean", enum: taken }, oneOfWords(taken.map(String))]);
    }
    const keywords = keywordsOf(inner);
    if (inner instanceof z.ZodEnum) return anyOf([keywords, oneOfWords(inner.options.map(String))]);
    if (inner instanceof z.ZodNumber) return anyOf([keywords, matching("^(?:#\\d+|-?\\d+(?:\\.\\d+)?)$")]);
    return inner instanceof z.ZodString && !("pattern" in keywords)
      ? anyOf([keywords, { type: "number" }])
      : keywords;
  }
}
