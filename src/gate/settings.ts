import * as z from "zod";
import { type JsonObject, dig, isObject } from "../base/json.js";
import { lazy } from "../base/lazy.js";
import { only } from "../base/mappings.js";
import type { Environment } from "../base/run-context.js";
import { withAdvice } from "../config/advice.js";
import { GATE_KEYS, POLICY_KEYS } from "../config/command-keys.js";
import { ownSettings } from "../config/command-settings.js";
import { withoutSuppliedExpressions } from "../config/policy-expressions.js";
import { type Loading, loadSection } from "../config/section.js";
import type { SettingsSource } from "../config/source.js";
import { type Policy, policyOf, policySchema, variableLevel } from "../policy/settings.js";
import { pathName } from "../schema/explain.js";
import { names, phrase, whole } from "../schema/fields.js";
import { alias, mark } from "../schema/marks.js";
import { EVENT_NAMES } from "./event-names.js";
import { type Stop, parseStop } from "./stop-time.js";

export const rateLimitSchema = lazy(() =>
  z.object({
    max: alias(
      whole("The most runs that one user may start in a window, up to 10.").max(10),
      "max_runs",
      "max_runs_per_window",
    ),
    window: whole("The window's length in minutes, up to 180.").max(180).default(60),
    events: z
      .array(mark(z.enum(EVENT_NAMES), { expects: "an event's name, such as issue_comment" }))
      .min(1)
      .describe(
        "The events that are limited and counted. The default is those that a user can raise at will.",
      )
      .optional(),
    ignored_roles: z
      .array(z.enum(["admin", "maintain", "write", "triage", "read"]))
      .describe("The roles that are exempt. `[]` exempts nobody.")
      .default(["admin", "maintain", "write"]),
  }),
);

export const menuSchema = lazy(() =>
  z.object({
    bots: names("The apps whose comments count as menus.").default(["github-actions"]),
    options: names("The only choices that can be selected. Unset allows any.").optional(),
  }),
);

export const gateSchema = lazy(() =>
  z.object({
    rate_limit: mark(
      rateLimitSchema().describe("Limits how often one user can start this workflow.").optional(),
      { aliases: ["user_rate_limit"], bareIsEmpty: true },
    ),
    stop_after: phrase("A date, or a time after the run's trigger such as `+48h`.").optional(),
    ...policySchema().shape,
    menu: mark(
      z
        .union([z.boolean(), menuSchema()])
        .describe("Treat a bot's checklist as a menu, and pass a comment's event only if it ticks a box.")
        .default(false),
      { bareIsTrue: true },
    ),
  }),
);

export type RateLimit = z.output<ReturnType<typeof rateLimitSchema>>;
export type Menu = z.output<ReturnType<typeof menuSchema>>;

export interface GateSettings {
  policy: Policy;
  rateLimit?: RateLimit;
  stop?: Stop;
  menu?: Menu;
  warnings: string[];
}

function rateLimitIn(loading: Loading, variables: Environment): RateLimit | undefined {
  const given = Object.entries(variables)
    .filter(([name]) => /^RATE_LIMIT_(?:MAX|WINDOW|EVENTS|IGNORED_ROLES)$/.test(name))
    .map(([name, value]): [string, unknown] => [name.slice("RATE_LIMIT_".length).toLowerCase(), value]);
  if (given.length === 0) return undefined;
  const written = { max: 5, ...Object.fromEntries(given) };
  const variable = (path: readonly PropertyKey[]) => `GH_AW_RATE_LIMIT_${pathName(path).toUpperCase()}`;
  return loadSection({ ...loading, origin: "inline" }, variable, rateLimitSchema(), written).parsed;
}

const TRIGGER_RULES = [
  "roles",
  "bots",
  "skip_roles",
  "skip_bots",
  "skip_author_associations",
  "skip_if_match",
  "skip_if_no_match",
  "skip_if_check_failing",
  "manual_approval",
];

/** A workflow's other rules on who may start it, which its reader could take the gate to enforce. */
export function uncheckedRules({ workflow }: SettingsSource): string[] {
  const keysIn = (prefix: string, mapping: JsonObject) =>
    Object.entries(mapping).flatMap(([key, value]) => (value === "all" ? [] : prefix + key));
  const keys = [
    ...keysIn("", only(["roles", "bots"], workflow)),
    ...keysIn("on.", only(TRIGGER_RULES, workflow?.on)),
    ...keysIn("tools.github.", only(["disapproval_reactions"], dig(workflow, "tools", "github"))),
  ];
  return keys.length > 0 ? [`The gate does not check ${keys.join(", ")}. Only gh-aw's own jobs do.`] : [];
}

/** A setting goes before gh-aw's variable for the same thing. */
export function loadGateSettings(source: SettingsSource, variables: Environment): Promise<GateSettings> {
  return withAdvice(source, (loading) => {
    const written = ownSettings(source, [...GATE_KEYS, ...POLICY_KEYS]);
    const own = withoutSuppliedExpressions(loading, written, variables);
    const { rate_limit, stop_after, menu, ...policy } = loadSection(loading, "", gateSchema(), own).parsed;
    const [stopKey, stop] =
      stop_after === undefined ? ["GH_AW_STOP_TIME", variables.STOP_TIME] : ["stop-after", stop_after];
    return {
      policy: policyOf(
        { ...policy, min_integrity: policy.min_integrity ?? variableLevel(variables) },
        variables,
      ),
      rateLimit: rate_limit ?? rateLimitIn(loading, variables),
      stop: stop === undefined ? undefined : parseStop(stopKey, stop),
      menu: menu === false ? undefined : isObject(menu) ? menu : menuSchema().parse({}),
    };
  });
}
