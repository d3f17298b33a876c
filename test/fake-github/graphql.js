import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Refusal } from "./errors.js";
import { loadAll, mergeOnce } from "./modules.js";

const require = createRequire(import.meta.url);
const ERROR_TYPES = { 403: "FORBIDDEN", 404: "NOT_FOUND" };

const resolvers = {};
for (const part of await loadAll("graphql")) {
  for (const [type, fields] of Object.entries(part)) mergeOnce((resolvers[type] ??= {}), fields);
}

const checked = new Map();
let loaded;
function load() {
  const graphql = require("graphql");
  const file = new URL("../../node_modules/@octokit/graphql-schema/schema.json", import.meta.url);
  const introspection = JSON.parse(readFileSync(file, "utf8"));
  return {
    graphql,
    schema: graphql.buildClientSchema(introspection.data ?? introspection, { assumeValid: true }),
  };
}

function connection(nodes, { first, last, after }, wantsNodes) {
  if (wantsNodes && !((first ?? last) >= 1 && (first ?? last) <= 100))
    throw new Error("a connection needs first or last, from 1 to 100");
  const start = last ? Math.max(nodes.length - last, 0) : Number(after ?? 0);
  const end = last ? nodes.length : start + (first ?? 0);
  return {
    nodes: nodes.slice(start, end),
    totalCount: nodes.length,
    pageInfo: { hasNextPage: end < nodes.length, endCursor: String(end) },
  };
}

/** A field is its resolver's answer, else the object's property. An array becomes a connection where the schema has one. */
function fieldResolver(source, args, context, { parentType, fieldName, returnType, fieldNodes }) {
  const resolve = [parentType, ...parentType.getInterfaces()]
    .map(({ name }) => resolvers[name]?.[fieldName])
    .find(Boolean);
  if (!resolve && !source) throw new Error(`the fake does not implement ${fieldName}`);
  const value = resolve
    ? resolve(source, parentType.name === "Mutation" ? args.input : args, context)
    : source[fieldName];
  if (parentType.name === "Mutation") return value ?? {};
  if (!String(returnType).replace("!", "").endsWith("Connection")) return value;
  return connection(
    value,
    args,
    fieldNodes[0].selectionSet.selections.some(({ name }) => name?.value === "nodes"),
  );
}

/** Names a document and checks it against GitHub's schema. `respond` then executes it. */
export function prepareGraphql({ body }, violations) {
  const { graphql, schema } = (loaded ??= load());
  if (!checked.has(body.query)) {
    const parsed = graphql.parse(body.query);
    checked.set(body.query, { document: parsed, faults: graphql.validate(schema, parsed) });
  }
  const { document, faults } = checked.get(body.query);
  const { operation, selectionSet } = document.definitions[0];
  const name = `${operation} ${selectionSet.selections[0].name.value}`;
  violations.push(...faults.map(({ message }) => `${name}: ${message}`));

  function respond(world, access) {
    if (faults.length > 0) return { status: 200, data: { errors: faults } };
    const node = (id, ...typenames) => {
      const thing = world.nodes.get(id);
      if (!thing || (typenames.length > 0 && !typenames.includes(thing.typename))) {
        throw new Refusal(404, `Could not resolve to a node with the global id of '${id}'`);
      }
      if (thing.repo) access.see(thing.repo);
      return thing;
    };
    const { data, errors } = graphql.executeSync({
      schema,
      document,
      variableValues: body.variables,
      contextValue: { world, access, node },
      fieldResolver,
      typeResolver: ({ typename }) => typename,
    });
    const described = errors?.map(({ message, path, originalError: cause }) => {
      if (!(cause instanceof Refusal)) violations.push(`${name}: ${message}`);
      return {
        type: ERROR_TYPES[cause?.status] ?? "UNPROCESSABLE",
        path,
        message: cause?.errors?.[0]?.message ?? message,
      };
    });
    return { status: 200, data: { data, errors: described } };
  }
  return { name, write: operation === "mutation", input: body.variables?.input ?? body.variables, respond };
}
