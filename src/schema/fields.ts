import * as z from "zod";
import { REPO_PATTERN } from "../base/places.js";
import { mark } from "./marks.js";

/** For a schema that is new. zod's `describe` builds a copy, as does each link in a chain of checks. */
export function described<S extends z.ZodType>(description: string, schema: S): S {
  z.globalRegistry.add(schema, { description });
  return schema;
}

const nonBlank = (description: string) =>
  described(
    description,
    z.string().refine((text) => text.trim() !== "", "is empty"),
  );

const trimmedName = (most: number) => z.string().check(z.trim(), z.minLength(1), z.maxLength(most));

export const matching = (pattern: RegExp) => z.string().check(z.trim(), z.regex(pattern));

export const atLeast = (least: number) => z.number().check(z.int(), z.gte(least));

/** Markdown that GitHub will render. `minimum` is advice to the agent. */
export const markdown = (description: string, { limit = 65_000, minimum = 0 } = {}) =>
  mark(nonBlank(description), { role: "markdown", limit, ...(minimum > 0 && { minimum }) });

/** One line that people will read, such as a title. */
export const title = (description: string, limit = 128) =>
  mark(nonBlank(description), { role: "title", limit });

/** Text that goes to a report or to a program, never to a Markdown renderer. */
export const plain = (description: string, limit: number) =>
  mark(nonBlank(description), { role: "plain", limit });

/** Something that is looked up or matched. Cutting it would name something else, so a long one is refused. */
export const name = (description: string, most = 256) => described(description, trimmedName(most));

export const whole = (description: string) => described(description, z.number().check(z.int(), z.positive()));

export const flag = (description: string) => described(description, z.boolean());

export const choice = <const T extends readonly [string, ...string[]]>(description: string, options: T) =>
  described(description, z.enum(options));

export const names = (description: string, most = 256) =>
  described(description, z.array(trimmedName(most)).max(1000));

/** A string in the settings, whose outer spaces may matter, as in a title prefix. */
export const phrase = (description: string) => described(description, z.string());

export const repository = (description: string) =>
  mark(described(description, matching(REPO_PATTERN)), { expects: "owner/repo" });

export const TEMPORARY_ID = /^#?aw_\w{3,12}$/i;

const THREAD_REFERENCE = /^(?:#?aw_\w{3,12}|[\w-]+\/[\w.-]+#[1-9]\d{0,8}|https?:\/\/\S+\/[1-9]\d{0,8}\/?)$/i;

export type Reference = number | string;

/** An issue, pull request or discussion. A plan turns it into a `Thread` with `locate`. */
export const reference = (description: string) =>
  mark(
    described(
      description,
      z.union([z.number().check(z.int(), z.positive(), z.lte(2 ** 31 - 1)), matching(THREAD_REFERENCE)]),
    ),
    {
      role: "reference",
      expects: "a number, a temporary id, owner/repo#number or a URL",
    },
  );

/** An address or id that a temporary id may stand for, such as a project's. A plan looks it up with `receiptOf`. */
export const handle = (description: string) => mark(name(description, 512), { role: "handle" });

/** The temporary id that a field's value is, or that ends an address. */
export const idInHandle = (value: string): string | undefined =>
  /(?:^#?|\/#?)(aw_\w{3,12})$/i.exec(value.trim())?.[1]?.toLowerCase();

/** Free JSON, such as a workflow's inputs. */
export const data = (description: string) =>
  mark(z.record(z.string(), z.unknown()).describe(description), { role: "data" });

const HOURS = { h: 1, d: 24, w: 7 * 24, m: 30 * 24, y: 365 * 24 };

function inHours(value: boolean | number | string): number | undefined {
  if (typeof value === "boolean") return undefined;
  if (typeof value === "number") return value || undefined;
  const unit = Object.entries(HOURS).find(([letter]) => value.toLowerCase().endsWith(letter));
  return Number.parseInt(value, 10) * (unit?.[1] ?? 1) || undefined;
}

/** A length of time, in hours. Loading hand-written settings turns a bare number into days first. */
export const duration = (description: string) =>
  mark(
    z
      .union([
        z.number().int().min(0).max(1_000_000),
        z
          .string()
          .trim()
          .regex(/^\d{1,4}[hdwmy]$/i),
        z.boolean().refine((value) => !value, "is not a length of time"),
      ])
      .transform(inHours)
      .describe(description),
    { expects: "a length of time (7, 12h, 7d, 2w, 1m, 1y) or false" },
  );
