import * as z from "zod";
import { lazy } from "../../base/lazy.js";
import { choice, flag, name, names, phrase } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import { settingGroups } from "../common.js";

export const LONGEST_TEXT = 65_000;

const length = (description: string) => z.number().int().min(0).max(1_000_000).describe(description);

export const inputSchema = () =>
  z.object({
    type: choice(
      "The kind of value. It is `choice` if there are `options`, else `string`. An `environment` is a string.",
      ["string", "number", "boolean", "choice", "environment"],
    ).optional(),
    description: phrase("What the agent is told about the field.").optional(),
    required: flag("Refuse an item that lacks it.").default(false),
    default: z
      .union([z.string(), z.number(), z.boolean()])
      .describe("The value when the item gives none.")
      .optional(),
    options: names("The values of a `choice`.").optional(),
    min_length: length("Refuse a shorter string.").optional(),
    max_length: length("Refuse a longer string.").optional(),
    pattern: name(
      "A regular expression that the whole string must match. A plain prefix or suffix, such as `^PROJ-`, is the exception.",
      1000,
    ).optional(),
    sanitize: flag("`false` passes a string on without the Markdown rules, for a path or an id.").optional(),
    minimum: z.number().describe("Refuse a smaller number.").optional(),
    maximum: z.number().describe("Refuse a greater number.").optional(),
  });

export const requestSchema = () =>
  z.object({
    method: choice("The request's method.", ["POST", "PUT", "PATCH", "DELETE", "GET"]).default("POST"),
    url: mark(name("The address, as a template. https only, loopback aside.", 4000), { secret: true }),
    headers: z
      .record(z.string(), mark(z.string(), { secret: true }))
      .describe("Headers by name, as templates.")
      .default({}),
    body: mark(z.unknown().describe("Its strings are templates. By default it is the item's fields."), {
      expects: "any JSON",
    }).optional(),
    idempotent: flag(
      "A second copy does no harm, so it may be resent after a failure that leaves doubt. The default is true except for POST and PATCH.",
    ).optional(),
  });

export const customTypeSchema = lazy(() =>
  z.object({
    description: phrase("What the agent is told about the type.").optional(),
    output: phrase("The tool server's reply when it accepts an item.").optional(),
    ...settingGroups().always,
    inputs: z.record(z.string(), inputSchema().optional()).describe("The fields, by name.").default({}),
    http: requestSchema().describe("Send a request for each item.").optional(),
    script: name(
      "Call this module's default export for each item. It is relative to the workspace.",
      1000,
    ).optional(),
    permissions: z
      .record(z.string(), z.enum(["read", "write"]))
      .describe("What a `script` needs of the job's token, for `check` and for error messages.")
      .default({}),
  }),
);

export type Input = z.output<ReturnType<typeof inputSchema>>;
export type RequestTemplate = z.output<ReturnType<typeof requestSchema>>;
export type Definition = z.output<ReturnType<typeof customTypeSchema>>;

/** Keys of a gh-aw job that shape the job itself. */
export const JOB_KEYS = [
  "name",
  "runs_on",
  "runner",
  "steps",
  "needs",
  "if",
  "env",
  "timeout_minutes",
  "concurrency",
  "container",
  "services",
  "artifacts",
  "outputs",
  "agent_output",
];
