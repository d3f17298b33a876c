import * as z from "zod";
import { type JsonObject, dig, digText, parseJson } from "../../base/json.js";
import { forbidden, invalid } from "../../base/problem.js";
import { foldKey, listed, quoted } from "../../base/words.js";
import { choice, flag, name, names, phrase, repository } from "../../schema/fields.js";
import { alias, mark } from "../../schema/marks.js";
import { settingGroups } from "../common.js";
import type { PlanContext } from "../context.js";
import { removed } from "../shared/adjustments.js";

const inputRule = () =>
  z.object({
    type: choice("The kind of value.", ["string", "number", "boolean", "choice", "environment"]).optional(),
    description: phrase("What the input is for. An item that lacks it is told this.").optional(),
    required: flag("Refuse an item that lacks it.").optional(),
    default: z.unknown().describe("The value when the item gives none.").optional(),
    options: names("The only values allowed.").optional(),
  });

export const repositoryPatterns = (description: string) =>
  z
    .array(
      mark(
        z
          .string()
          .trim()
          .regex(/^\*$|^[\w*-]+\/[\w.*-]+$/),
        { expects: "owner/repo, owner/* or *" },
      ),
    )
    .describe(description);

export function toolSchema() {
  const { max, staged, github_token } = settingGroups().always;
  return z
    .object({
      event_type: name("The event's type, which the receiving workflow listens for.", 100),
      description: phrase("What the tool is for. An item that names no known tool is told this.").optional(),
      workflow: name("Sent as `workflow` in the payload.").optional(),
      repository: repository("Where the event goes, unless the item names another.").optional(),
      allowed_repositories: alias(
        repositoryPatterns("Other repositories that an item may name.").default([]),
        "allowed_repos",
      ),
      inputs: z.record(z.string(), inputRule()).describe("If set, the only inputs that are sent.").optional(),
      max,
      staged,
      github_token,
    })
    .refine((tool) => tool.repository !== undefined || tool.allowed_repositories.length > 0, {
      path: ["repository"],
    });
}

export type Tool = z.output<ReturnType<typeof toolSchema>> & { name: string };
type InputRule = z.output<ReturnType<typeof inputRule>>;

export function toolNamed(asked: string, written: Record<string, Omit<Tool, "name">>): Tool {
  const tools = Object.entries(written).map(([key, tool]) => ({ ...tool, name: key }));
  const found =
    tools.find((tool) => tool.name === asked) ?? tools.find((tool) => foldKey(tool.name) === foldKey(asked));
  if (found) return found;
  const offered = tools.map((tool) => quoted(tool.name) + (tool.description ? ` (${tool.description})` : ""));
  const fix = `Add it to dispatch-repository.tools, which has ${offered.join(", ") || "none"}.`;
  throw forbidden("tool_name", { value: asked, reason: "is not a configured tool", fix });
}

function conformed(field: string, rule: InputRule, given: unknown): unknown {
  const { type, options, required, description = "" } = rule;
  const written = given ?? rule.default;
  if (written === undefined) {
    if (!required) return undefined;
    throw invalid(field, { reason: "is missing", fix: `The tool requires it. ${description}`.trim() });
  }
  const text = typeof written === "boolean" ? String(written) : (digText(written) ?? written);
  if (options && !options.some((option) => option === text))
    throw forbidden(field, {
      value: written,
      reason: "is not among its options",
      fix: `Use one of ${listed(options)}.`,
    });
  if (type === undefined) return written;
  const kind = type === "number" || type === "boolean" ? type : "string";
  const value = kind !== "string" && typeof text === "string" ? parseJson(text) : text;
  if (typeof value === kind) return value;
  throw invalid(field, {
    value: written,
    reason: `is not a ${kind}`,
    fix: `The tool declares it as ${type}.`,
  });
}

/** The inputs as the tool declares them, if it does. */
export function declaredInputs(
  { adjust }: PlanContext,
  { name: tool, inputs: rules }: Tool,
  given: JsonObject,
): JsonObject {
  if (!rules) return given;
  const undeclared = Object.keys(given).filter((key) => !Object.hasOwn(rules, key));
  if (undeclared.length > 0) {
    const added = undeclared.filter((key) => /^[a-z][\w-]{0,99}$/i.test(key));
    const inputs = { ...rules, ...Object.fromEntries(added.map((key) => [key, { required: false }])) };
    adjust(`Dropped ${listed(undeclared)}: not among the tool's inputs.`, {
      ...removed(undeclared.map((key) => ({ [key]: given[key] }))),
      ownSetting: added.length > 0 ? { tools: { [tool]: { inputs } } } : undefined,
    });
  }
  return Object.fromEntries(
    Object.entries(rules)
      .map(([key, rule]): [string, unknown] => [key, conformed(`inputs.${key}`, rule, dig(given, key))])
      .filter(([, value]) => value !== undefined),
  );
}
