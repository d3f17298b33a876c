// The files that are derived from the declarations. test/generated.test.js writes and checks them.
import { stringify } from "yaml";
import * as z from "zod";
import { permissionLines } from "../src/base/permissions.js";
import { KIND_NAMES } from "../src/base/places.js";
import { dashed } from "../src/base/words.js";
import { generalSchema, mentionsSchema, messagesSchema } from "../src/config/general.js";
import { loadSettings } from "../src/config/settings.js";
import { GATE_OUTPUTS } from "../src/gate/report.js";
import { gateSchema, menuSchema, rateLimitSchema } from "../src/gate/settings.js";
import { MEMORY_OUTPUTS } from "../src/memory/report.js";
import { memorySchema } from "../src/memory/settings.js";
import { commonSchema, settingGroups } from "../src/outputs/common.js";
import { customTypeSchema, inputSchema, requestSchema } from "../src/outputs/custom/definition.js";
import { loadTypes } from "../src/outputs/registry.js";
import { leakGuardSchema } from "../src/policy/settings.js";
import { declaredOutputs } from "../src/report/step-outputs.js";
import { expectation } from "../src/schema/explain.js";
import { descriptionOf, marksOf } from "../src/schema/marks.js";

const OUTPUT_TYPES = await loadTypes();

const outputs = () => [
  [
    "results_file",
    { description: "The path of a JSON file with the whole report, the final texts included." },
  ],
  ...declaredOutputs(OUTPUT_TYPES),
  ...Object.entries({ ...GATE_OUTPUTS, ...MEMORY_OUTPUTS }),
];

export function actionMetadata(current) {
  const described = Object.fromEntries(outputs().map(([name, { description }]) => [name, { description }]));
  return current.slice(0, current.search(/^outputs:/m)) + stringify({ outputs: described }, { lineWidth: 0 });
}

/** The types' outputs when no item has their type. */
export function outputsAtRest() {
  const own = OUTPUT_TYPES.flatMap(({ outputs = {} }) => Object.entries(outputs));
  return `${JSON.stringify(Object.fromEntries(own.map(([name, { value }]) => [name, value([])])), undefined, 2)}\n`;
}

export function settingDefaults() {
  const schemas = { general: generalSchema(), mentions: mentionsSchema(), common: commonSchema() };
  const parsed = Object.entries(schemas).map(([name, schema]) => [name, schema.parse({})]);
  return `${JSON.stringify(Object.fromEntries(parsed), undefined, 2)}\n`;
}

const code = (text) => `\`${text}\``;
const row = (cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`;
const table = (head, rows) => [row(head), row(head.map(() => "---")), ...rows.map(row)].join("\n");

function valueOf(schema) {
  const { role, limit, minimum } = marksOf(schema);
  const kind = { markdown: "Markdown", title: "one line", plain: "text" }[role];
  const advice = minimum ? `; ${minimum} or more advised` : "";
  return kind
    ? `${kind}, cut at ${limit.toLocaleString("en-US")}${advice}`
    : expectation(schema).replace("a list, each a string", "a list of strings");
}

function defaultOf(schema) {
  const absent = z.safeParse(schema, undefined);
  if (!absent.success) return "required";
  const shown = JSON.stringify(absent.data);
  return [undefined, "[]", "{}"].includes(shown) ? "" : code(shown.replaceAll('"', ""));
}

function keyTable(heading, shape, spell) {
  const rows = Object.entries(shape).map(([key, schema]) => {
    const others = (marksOf(schema).aliases ?? []).filter((name) => name !== key);
    const also =
      others.length > 0 && others.length < 4
        ? ` Also written ${others.map(spell).map(code).join(", ")}.`
        : "";
    return [code(spell(key)), valueOf(schema), defaultOf(schema), `${descriptionOf(schema) ?? ""}${also}`];
  });
  return rows.length > 0 ? [table([heading, "Value", "Default", "Meaning"], rows)] : [];
}

const settingsTable = (shape) => keyTable("Setting", shape, dashed);

async function typeSection(type) {
  const { name, description, defaultMax, target, example } = type;
  const settings = await loadSettings({ origin: "inline", value: { [name]: example.settings ?? null } }, {});
  const permissions = permissionLines(settings.types.get(name).behaviour.permissions());
  const all = Object.entries(type.settingsSchema().shape);
  const fields = Object.entries(type.itemSchema().shape).filter(([, schema]) => !marksOf(schema).internal);
  const shared = all.filter(([key, schema]) => type.isPipelineSetting(key) && !marksOf(schema).aliases);
  return [
    `### ${name}`,
    description,
    [
      `- Default \`max\`: ${defaultMax}`,
      `- Permissions: ${permissions.map(code).join(", ") || "none"}`,
      ...(type.impossible ? [`- Always refused: ${type.impossible}`] : []),
      `- Under a threat warning: ${{ function: "goes ahead if it only changes text", boolean: "goes ahead" }[typeof (type.reviewable || undefined)] ?? "skipped"}`,
      ...(type.tokenAdvice ? [`- Token: ${type.tokenAdvice}`] : []),
      ...(target ? [`- Target: ${target.kinds.map((kind) => KIND_NAMES[kind]).join(", ")}`] : []),
      `- [Shared settings](#shared-settings): ${shared.map(([key]) => code(dashed(key))).join(", ")}`,
      ...(type.foreignSettings
        ? [`- Accepted for gh-aw's other jobs: ${type.foreignSettings.map(dashed).map(code).join(", ")}`]
        : []),
    ].join("\n"),
    `\`\`\`json\n${JSON.stringify({ type: name, ...example.item })}\n\`\`\``,
    ...keyTable("Field", Object.fromEntries(fields), (key) => key),
    ...settingsTable(Object.fromEntries(all.filter((entry) => !shared.includes(entry)))),
  ];
}

export async function reference() {
  const { mentions, messages, ...general } = generalSchema().shape;
  const custom = Object.entries(customTypeSchema().shape).filter(([key]) => !(key in settingGroups().always));
  return `${[
    "# Reference",
    "Every output type, field, setting and step output. `npm run generate` writes this page from the declarations.",
    "In settings, dashes and underscores are alike, and a list may be written as a comma-separated string.",
    `Types: ${OUTPUT_TYPES.map(({ name }) => `[${name}](#${name})`).join(", ")}.`,
    "## General settings",
    ...settingsTable({ ...general, ...leakGuardSchema().shape }),
    "### mentions",
    descriptionOf(mentions),
    ...settingsTable(mentionsSchema().shape),
    "### messages",
    `${descriptionOf(messages)} [Settings](settings.md#templates) lists the placeholders.`,
    ...settingsTable(messagesSchema().shape),
    "## Shared settings",
    "These stand under a type, and mean the same for each type that takes them.",
    ...settingsTable(Object.assign({}, ...Object.values(settingGroups()))),
    "## Types",
    "The field that names a type's target may be written as `item_number`, `issue_number`, `pull_request_number`, `discussion_number`, `pull_number`, `pr_number` or `pr`.",
    ...(await Promise.all(OUTPUT_TYPES.map(typeSection))).flat(),
    "## Custom types",
    "These stand under `jobs.<name>`, beside `max`, `min`, `staged`, `github-token` and `environment`. [Custom types](custom-types.md) explains them.",
    ...settingsTable(Object.fromEntries(custom)),
    "### An input",
    ...settingsTable(inputSchema().shape),
    "### http",
    ...settingsTable(requestSchema().shape),
    "## Gate settings",
    "For `command: gate`. [The gate](gate.md) explains them.",
    ...settingsTable(gateSchema().shape),
    "### rate-limit",
    ...settingsTable(rateLimitSchema().shape),
    "### menu",
    ...settingsTable(menuSchema().shape),
    "## Memory settings",
    "For `command: memory-restore` and `memory-save`, under `memory:` or, in `config`, at the top level. Both also take the gate's integrity settings. [Memory](memory.md) explains them.",
    ...settingsTable(memorySchema().shape),
    "## Step outputs",
    table(
      ["Output", "Meaning"],
      outputs().map(([name, { description }]) => [code(name), description]),
    ),
  ].join("\n\n")}\n`;
}
