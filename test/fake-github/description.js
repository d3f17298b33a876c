import { readFileSync } from "node:fs";
import Ajv from "ajv";

const { operations } = JSON.parse(readFileSync(new URL("rest-api.json", import.meta.url), "utf8"));

// GitHub documents this in "Using Copilot cloud agent via the API", and leaves it out of the description.
const DOCUMENTED_ELSEWHERE = {
  "POST /repos/{owner}/{repo}/issues/{issue_number}/assignees": ["agent_assignment"],
};

// These parameters may hold slashes.
const SPANNING = new Set(["ref", "path", "branch", "basehead"]);

const routes = Object.keys(operations)
  .map((route) => {
    const names = [];
    const source = route
      .replace(/[.]/g, "\\.")
      .replace(/\{([^}]+)\}/g, (_whole, name) => (names.push(name), SPANNING.has(name) ? "(.+)" : "([^/]+)"));
    return { route, names, source, literal: route.replace(/\{[^}]+\}/g, "").length };
  })
  .sort((a, b) => b.literal - a.literal);

const forBodies = new Ajv({ strict: false });
const forUrls = new Ajv({ strict: false, coerceTypes: true });
const validators = new Map();

function validate(ajv, key, schema, value, what) {
  if (!validators.has(key)) validators.set(key, ajv.compile(schema));
  const check = validators.get(key);
  return check(value) ? [] : [ajv.errorsText(check.errors, { dataVar: what })];
}

function knownKeys(schema) {
  return [
    ...Object.keys(schema?.properties ?? {}),
    ...[schema?.oneOf, schema?.anyOf, schema?.allOf].flatMap((list) => list ?? []).flatMap(knownKeys),
  ];
}

const byStart = new Map();

/** The route of GitHub's that a request is for, if it has one. */
export function matchRoute(method, path) {
  const request = `${method} ${path}`;
  const start = request.slice(0, method.length + 4);
  if (!byStart.has(start))
    byStart.set(
      start,
      routes.filter(({ route }) => route.startsWith(start)),
    );
  for (const candidate of byStart.get(start)) {
    const match = (candidate.pattern ??= new RegExp(`^${candidate.source}$`)).exec(request);
    if (match)
      return {
        route: candidate.route,
        params: Object.fromEntries(
          candidate.names.map((name, at) => [name, decodeURIComponent(match[at + 1])]),
        ),
      };
  }
  return undefined;
}

export const isRoute = (route) => route in operations;
export const statusesOf = (route) => operations[route].statuses;

/** How a request departs from the description. Unknown keys count, since GitHub would ignore them in silence. */
export function departures(route, inUrl, body) {
  const operation = operations[route];
  // A parameter that may be a number or a name is, in a URL, both at once.
  const properties = JSON.parse(JSON.stringify(operation.parameters).replaceAll('"oneOf"', '"anyOf"'));
  const urlSchema = { type: "object", properties, required: operation.required, additionalProperties: false };
  const found = validate(forUrls, `url ${route}`, urlSchema, { ...inUrl }, "url");
  if (body === undefined) return operation.bodyRequired ? [...found, "the body is missing"] : found;
  const known = [...knownKeys(operation.body), ...(DOCUMENTED_ELSEWHERE[route] ?? [])];
  const unknown = Array.isArray(body) ? [] : Object.keys(body).filter((key) => !known.includes(key));
  return [
    ...found,
    ...validate(forBodies, route, operation.body ?? {}, body, "body"),
    ...unknown.map((key) => `body has the unknown key ${key}`),
  ];
}
