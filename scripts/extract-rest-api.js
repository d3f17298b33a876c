// Cuts GitHub's OpenAPI description (398 MB as a package) down to what the fake GitHub checks requests against.
// Usage: node scripts/extract-rest-api.js [--check]
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const PACKAGE = "@octokit/openapi@24.0.0";
const DESCRIPTION = "package/generated/api.github.com.json";
const OUTPUT = new URL("../test/fake-github/rest-api.json", import.meta.url);
const PROSE = new Set([
  "description",
  "example",
  "examples",
  "title",
  "default",
  "deprecated",
  "format",
  "discriminator",
]);

function download() {
  const folder = mkdtempSync(join(tmpdir(), "openapi-"));
  try {
    const tarball = execFileSync("npm", ["pack", PACKAGE, "--silent"], {
      cwd: folder,
      encoding: "utf8",
    }).trim();
    execFileSync("tar", ["-xzf", tarball, DESCRIPTION], { cwd: folder });
    return JSON.parse(readFileSync(join(folder, DESCRIPTION), "utf8"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const api = download();
const follow = (node) =>
  node?.$ref
    ? node.$ref
        .split("/")
        .slice(1)
        .reduce((at, key) => at[key], api)
    : node;
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function plainSchema(node) {
  if (Array.isArray(node)) return node.map(plainSchema);
  if (typeof node !== "object" || node === null) return node;
  const { nullable, properties, ...rest } = follow(node);
  const kept = Object.entries(rest).filter(([key]) => !PROSE.has(key) && !key.startsWith("x-"));
  const schema = {
    ...mapValues(Object.fromEntries(kept), plainSchema),
    ...(properties && { properties: mapValues(properties, plainSchema) }),
  };
  return nullable ? { anyOf: [{ type: "null" }, schema] } : schema;
}

const operations = {};
for (const [path, methods] of Object.entries(api.paths)) {
  for (const [method, { parameters = [], requestBody, responses }] of Object.entries(methods)) {
    const inUrl = parameters.map(follow).filter((parameter) => parameter.in !== "header");
    const body = follow(requestBody);
    operations[`${method.toUpperCase()} ${path}`] = {
      parameters: Object.fromEntries(inUrl.map(({ name, schema }) => [name, plainSchema(schema)])),
      required: inUrl.filter(({ required }) => required).map(({ name }) => name),
      body: plainSchema(body?.content["application/json"]?.schema),
      bodyRequired: body?.required,
      statuses: Object.keys(responses)
        .map(Number)
        .filter((status) => status < 400),
    };
  }
}

const lines = Object.entries(operations).map(
  ([route, operation]) => `${JSON.stringify(route)}:${JSON.stringify(operation)}`,
);
const source = `${PACKAGE}: GitHub's REST API description, Copyright (c) GitHub, Inc., MIT licence`;
const extract = `{"source":${JSON.stringify(source)},"operations":{\n${lines.join(",\n")}\n}}\n`;

if (!process.argv.includes("--check")) writeFileSync(OUTPUT, extract);
else if (readFileSync(OUTPUT, "utf8") !== extract) {
  console.error("test/fake-github/rest-api.json is stale. Run: node scripts/extract-rest-api.js");
  process.exitCode = 1;
}
