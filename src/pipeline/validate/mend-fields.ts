import * as z from "zod";
import { type JsonObject, digText, isList, isObject } from "../../base/json.js";
import { invalid } from "../../base/problem.js";
import { foldKey, isAmong, quoted, splitList } from "../../base/words.js";
import type { OutputType } from "../../outputs/declare.js";
import { type Path, conformScalar, optionFor } from "../../schema/conform.js";
import { pathName } from "../../schema/explain.js";
import { bare, fieldFor, marksOf, shapeOf } from "../../schema/marks.js";
import { argumentsKey, keyAmong, lifted, without } from "../read/envelopes.js";
import { withLineBreaks } from "./escaped-breaks.js";
import { decoded } from "../read/json-repair.js";
import { linesIn, placeOf } from "./mend-place.js";
import { type Mend, asText } from "../read/mends.js";

type Schema = z.core.$ZodType;

/** No type takes more, and each costs a search of the schema. */
const MOST_ENTRIES = 1000;

const TEXT = ["body", "comment", "text", "content", "description", "message"];
const END_LINE = ["end_line", "line_end", "to_line", "last_line"];
const FILE = ["path", "file", "filename", "file_path"];

/** What GitHub's API and models call a field that an item cannot do without. */
const FOR_REQUIRED: Record<string, string[]> = {
  body: TEXT,
  message: [...TEXT, "reason"],
  reason: TEXT,
  labels: ["label"],
  path: FILE,
  file: FILE,
  line: ["line_number", "lines"],
  comment_id: ["in_reply_to", "in_reply_to_id"],
  severity: ["level"],
  issue_type: ["type_name"],
};

/** An optional field has other names only where they can mean nothing else: `comment` is no new body of an issue. */
const FOR_OPTIONAL: Record<string, Record<string, string[]>> = {
  create_issue: { labels: ["label"], assignees: ["assignee"] },
  create_pull_request: { labels: ["label"], branch: ["head"] },
  close_issue: { body: ["comment"], state_reason: ["reason"] },
  close_pull_request: { body: ["comment"] },
  close_discussion: { body: ["comment"] },
  add_reviewer: { reviewers: ["reviewer"] },
  create_pull_request_review_comment: { start_line: ["line_start", "from_line", "first_line"] },
  submit_pull_request_review: { body: ["summary", "comment"] },
  update_release: { tag: ["tag_name"] },
  dispatch_workflow: { workflow_name: ["workflow", "workflow_id"] },
};

const OTHER_CHOICES = new Map([
  ["approved", "APPROVE"],
  ["changesrequested", "REQUEST_CHANGES"],
  ["commented", "COMMENT"],
  ["new", "RIGHT"],
  ["old", "LEFT"],
]);

const isAbsent = (value: unknown) => value === undefined || value === null;

function optionsOf(schema: Schema): Schema[] {
  const inner = bare(schema);
  return inner instanceof z.ZodUnion ? inner.options.flatMap(optionsOf) : [inner];
}

const takesObject = (schema: Schema) => schema instanceof z.ZodObject || schema instanceof z.ZodRecord;

const QUOTED_NAME = /^(?:"([^"]+)"|'([^']+)'|“([^”]+)”|`([^`]+)`)$/;

/** The names in `"bug", "docs"`: a list that lacks its brackets. */
function quotedNames(text: string): unknown[] | undefined {
  if (text.length > 10_000) return undefined;
  const read = /^\s*["'“]/.test(text) ? decoded(`[${text}]`) : undefined;
  if (isList(read)) return read;
  const names = splitList(text);
  const isWhole = (name: string) => QUOTED_NAME.test(name) || !/^["'“`]|["'”`]$/.test(name);
  return names.some((name) => QUOTED_NAME.test(name)) && names.every(isWhole)
    ? names.map((name) => name.replace(QUOTED_NAME, "$1$2$3$4"))
    : undefined;
}

class Mender {
  readonly mends: Mend[] = [];

  private note<Value>(message: string, was: unknown, became: Value, level?: Mend["level"]): Value {
    if (this.mends.length < 100)
      this.mends.push({ message, level, changes: [{ was: asText(was), became: asText(became) }] });
    return became;
  }

  /** `{type, parameters}`, unless the fields beside it show that the key means something else. */
  unnested(type: OutputType, request: JsonObject): JsonObject {
    const { shape } = type.itemSchema();
    const key = argumentsKey(request) ?? keyAmong(request, ["data", "payload", "fields"]);
    if (key === undefined || fieldFor(shape, key)) return request;
    const ownIn = (fields: JsonObject) =>
      Object.keys(fields).flatMap((name) => fieldFor(shape, name)?.[0] ?? []);
    const outer = ownIn(request);
    const isBare = outer.every((name) => [type.target?.field, "repo", "temporary_id"].includes(name));
    const flat = isBare ? lifted(request, key) : undefined;
    if (!flat || ownIn(flat).length === outer.length) return request;
    this.mends.push({ message: `Took the item's fields from ${quoted(key)}.` });
    return flat;
  }

  renamed(type: OutputType, request: JsonObject): JsonObject {
    const { shape } = type.itemSchema();
    let fields = request;
    for (const [name, schema] of Object.entries<Schema>(shape)) {
      const own = FOR_OPTIONAL[type.name]?.[name];
      const names = own ?? (Object.hasOwn(FOR_REQUIRED, name) ? FOR_REQUIRED[name] : undefined);
      if (!names) continue;
      const given = Object.keys(fields).filter((key) => !isAbsent(fields[key]));
      const [key, ...rivals] = given.filter((other) => isAmong(names, other) && !fieldFor(shape, other));
      if (
        key === undefined ||
        rivals.length > 0 ||
        given.some((other) => fieldFor(shape, other)?.[0] === name)
      )
        continue;
      if (!own && z.safeParse(schema, undefined).success) continue;
      const value = fields[key];
      const inner = bare(schema);
      if (inner instanceof z.ZodEnum && !z.safeParse(inner, conformScalar(inner, value)).success) continue;
      fields = { ...without(fields, key), [this.note(`Took ${quoted(key)} as ${name}.`, key, name)]: value };
    }
    return fields;
  }

  placed(type: OutputType, request: JsonObject, workspace: string): JsonObject {
    const { shape } = type.itemSchema();
    const pathField = ["path", "file"].find((name) => name in shape);
    if (pathField === undefined || !("line" in shape)) return request;
    const keyOf = (name: string) => keyAmong(request, [name]) ?? name;
    const names = [pathField, "line", "start_line", "column"];
    const written = Object.fromEntries(names.map((name) => [name, request[keyOf(name)] ?? undefined]));
    const endKey = keyAmong(request, END_LINE) ?? "end_line";
    const end = request[endKey];
    const place = placeOf({ ...written, end_line: end }, pathField, "start_line" in shape, workspace);
    const isEndTaken = place.line !== undefined && place.line === linesIn(end)?.[1];
    const fields = isEndTaken ? without(request, endKey) : { ...request };
    if (isEndTaken) this.note(`Took ${quoted(endKey)} as line.`, endKey, "line");
    for (const name of names.filter((each) => each in shape)) {
      const [was, became] = [written[name], place[name]];
      if (became === was || became === conformScalar(z.number(), was)) continue;
      const message = became === undefined ? `Took ${name} as absent.` : `Put ${name} in its usual form.`;
      fields[keyOf(name)] = this.note(message, was, became) ?? null;
    }
    return fields;
  }

  value(schema: Schema, written: unknown, path: Path): unknown {
    const value = this.scalar(schema, written, path);
    const union = bare(schema);
    const inner = union instanceof z.ZodUnion ? bare(optionFor(union, value) ?? union) : union;
    const shape = shapeOf(inner);
    if (shape && isObject(value)) {
      const entries = Object.entries(value).map(([key, entry]) => {
        const [name, field] = fieldFor(shape, key) ?? [];
        return [key, name && field ? this.value(field, entry, [...path, name]) : entry];
      });
      return Object.fromEntries(entries);
    }
    if (!(inner instanceof z.ZodArray) || !isList(value) || value.length > MOST_ENTRIES) return value;
    return value.flatMap((entry, at) =>
      // A client that wraps a lone value in a list wraps a list's JSON too.
      value.length === 1 && typeof entry === "string" && isList(decoded(entry) ?? quotedNames(entry))
        ? this.value(inner, entry, path)
        : [this.value(inner.element, entry, [...path, at])],
    );
  }

  private scalar(schema: Schema, value: unknown, path: Path): unknown {
    if (path.length === 0) return value;
    const field = pathName(path);
    const options = optionsOf(schema);
    const [only] = options.length === 1 ? options : [];
    const isEntry = typeof path.at(-1) === "number";
    if (isEntry && only instanceof z.ZodString && isObject(value)) {
      const name = digText(value, "login") ?? digText(value, "name");
      return name === undefined ? value : this.note(`Took ${field} by its name.`, value, name);
    }
    if (only instanceof z.ZodBoolean && /^(?:yes|no|1|0)$/i.test(digText(value) ?? ""))
      return this.note(`Took ${field} as true or false.`, value, /^[y1]/i.test(asText(value)));
    if (only instanceof z.ZodString && marksOf(schema).role === "markdown" && isList(value)) {
      const isLines = value.length > 0 && value.every((line) => typeof line === "string");
      return isLines ? this.note(`Joined the lines of ${field}.`, value, value.join("\n")) : value;
    }
    if (typeof value !== "string") return value;
    if (only instanceof z.ZodEnum && !z.safeParse(only, conformScalar(only, value)).success) {
      const choice = OTHER_CHOICES.get(foldKey(value));
      return choice && only.options.includes(choice)
        ? this.note(`Took ${field} as ${choice}.`, value, choice)
        : value;
    }
    const broken = marksOf(schema).role === "markdown" ? withLineBreaks(value) : undefined;
    if (broken !== undefined)
      return this.note(
        `${field}: Took each \\n outside code and paths as a line break.`,
        value,
        broken,
        "warning",
      );
    return this.structure(options, value, field);
  }

  private structure(options: Schema[], text: string, field: string): unknown {
    const takesList = options.some((option) => option instanceof z.ZodArray);
    if (!takesList && !options.some(takesObject)) return text;
    const read = decoded(text);
    if (isList(read) || isObject(read)) return this.note(`Read ${field} from a string of JSON.`, text, read);
    if (!takesList) return text;
    const takesText = options.some((option) => option instanceof z.ZodString);
    const inQuotes = takesText ? undefined : quotedNames(text);
    if (inQuotes) return this.note(`Read ${field} as a list.`, text, inQuotes);
    // Split at its commas, this would give names with brackets and quotes in them.
    if (/^\s*(?:\[\s*["'“{]|\{\s*["'“])/.test(text) || (!takesText && /["'”]\s?,\s?["'“]/.test(text)))
      throw invalid(field, {
        reason: "is a string of JSON that is broken or cut off",
        fix: `Give ${field} as a list.`,
      });
    const names = /^\[([^[\]]*,[^[\]]*)\]$/.exec(text.slice(0, 10_000).trim())?.[1];
    return names === undefined ? text : this.note(`Read ${field} as a list.`, text, splitList(names));
  }
}

/**
 * Mends the slips in an item's fields that have one reading, where `conform` only takes other spellings.
 * Decoding can reveal a credential, so the result has yet to be scrubbed.
 */
export function mendFields(
  type: OutputType,
  written: JsonObject,
  workspace = "",
): { value: JsonObject; mends: Mend[] } {
  if (Object.keys(written).length > MOST_ENTRIES) return { value: written, mends: [] };
  const mender = new Mender();
  const named = mender.renamed(type, mender.unnested(type, written));
  const value = mender.value(type.itemSchema(), mender.placed(type, named, workspace), []);
  const { mends } = mender;
  return { value: mends.length > 0 && isObject(value) ? value : written, mends };
}
