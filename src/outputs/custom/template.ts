import { type JsonObject, dig, isList, isObject } from "../../base/json.js";
import { misconfigured } from "../../base/problem.js";
import type { RunContext } from "../../base/run-context.js";
import { didYouMean } from "../../base/words.js";

const PLACEHOLDER = /\{([a-z][\w-]*(?:\.[\w-]+)?)\}/gi;
const RUN_FACTS = ["run.url", "run.id", "run.repository", "run.workflow"];
const SECRET = "secrets.";

/** What the placeholders stand for. */
export interface Values {
  fields: JsonObject;
  run: RunContext;
  secret: (variable: string) => string;
}

export const isSecret = (name: string): boolean => name.startsWith(SECRET);

export function placeholdersIn(template: unknown): string[] {
  if (typeof template === "string") return [...template.matchAll(PLACEHOLDER)].map(([, name = ""]) => name);
  return isList(template) || isObject(template) ? Object.values(template).flatMap(placeholdersIn) : [];
}

export const secretsIn = (template: unknown): string[] => [
  ...new Set(
    placeholdersIn(template)
      .filter(isSecret)
      .map((name) => name.slice(SECRET.length)),
  ),
];

/** Throws if a template would be sent with something in it that was meant as a placeholder. */
export function requireSound(key: string, template: unknown, fields: readonly string[]): void {
  const known = [...fields, ...RUN_FACTS];
  const isKnown = (name: string) => known.includes(name) || isSecret(name);
  if (isList(template) || isObject(template)) {
    const [[name, value] = [""], another] = Object.entries(template);
    if (isKnown(name) && value === null && !another)
      throw misconfigured(key, {
        reason: `holds {${name}}, which YAML reads as a mapping`,
        fix: "Quote it.",
      });
    for (const entry of Object.values(template)) requireSound(key, entry, fields);
  }
  if (typeof template !== "string") return;
  const doubled = [...template.matchAll(/\{\{\s*([\w.-]+)\s*\}\}/g)].find(([, name = ""]) => isKnown(name));
  if (doubled)
    throw misconfigured(key, {
      reason: `holds ${doubled[0]}`,
      fix: `Write {${doubled[1] ?? ""}}, with single braces.`,
    });
  const stranger = placeholdersIn(template).find((name) => !isKnown(name));
  if (stranger === undefined) return;
  throw misconfigured(key, {
    reason: `holds {${stranger}}, which is not one of the inputs`,
    fix: `${didYouMean(stranger, known)}A secret is {secrets.NAME}. For literal braces, put a space inside them.`,
  });
}

function valueOf(name: string, { fields, run, secret }: Values): unknown {
  if (isSecret(name)) return secret(name.slice(SECRET.length));
  const facts = { url: run.url, id: run.id, repository: run.repo, workflow: run.workflow.name };
  return name.includes(".") ? dig({ run: facts }, ...name.split(".")) : dig(fields, name);
}

export const fillSecrets = (template: string, secret: Values["secret"]): string =>
  template.replace(PLACEHOLDER, (whole, name: string) =>
    isSecret(name) ? secret(name.slice(SECRET.length)) : whole,
  );

/** One pass, so that a field which holds a placeholder is only text. `encode` is for all but secrets. */
export function fillText(template: string, values: Values, encode = (text: string) => text): string {
  return template.replace(PLACEHOLDER, (_whole, name: string) => {
    const value = valueOf(name, values) ?? "";
    const text = typeof value === "string" ? value : JSON.stringify(value);
    return isSecret(name) ? text : encode(text);
  });
}

/** A string that is one placeholder takes the value's own type, and is left out if there is no value. */
export function fillJson(template: unknown, values: Values): unknown {
  if (isList(template))
    return template.map((entry) => fillJson(entry, values)).filter((entry) => entry !== undefined);
  if (isObject(template))
    return Object.fromEntries(Object.entries(template).map(([key, entry]) => [key, fillJson(entry, values)]));
  if (typeof template !== "string") return template;
  const [name] = placeholdersIn(template);
  return name !== undefined && template === `{${name}}` ? valueOf(name, values) : fillText(template, values);
}
