import { decode } from "../base/decode.js";
import { readLimited } from "../base/files.js";
import { type JsonObject, isObject, parseJson } from "../base/json.js";
import { misconfigured } from "../base/problem.js";
import { foldKey } from "../base/words.js";

const LARGEST_FILE = 1024 * 1024;
const DEEPEST_NESTING = 64;
const COMPILED = "GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG";

export interface SettingsSource {
  /** `compiled` is gh-aw's JSON, which may hold keys newer than this release. */
  origin: "inline" | "file" | "compiled";
  value: JsonObject;
  /** The whole frontmatter, when the settings are a workflow's. */
  workflow?: JsonObject;
}

type Parsed = Omit<SettingsSource, "origin">;

/** What a file is taken for: a workflow that must have `safe-outputs:`, one that need not, or either settings or a workflow. */
type Form = "workflow with outputs" | "workflow" | "any";

const isDeeperThan = (levels: number, value: unknown): boolean =>
  typeof value === "object" &&
  value !== null &&
  (levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner)));

/** Whatever reads the settings later may recurse freely. */
function asShallowJson(value: unknown, name: string): string {
  if (!isDeeperThan(DEEPEST_NESTING, value)) return JSON.stringify(value);
  throw misconfigured(name, {
    reason: `is nested more than ${DEEPEST_NESTING} deep`,
    fix: "Check its brackets and indentation.",
    code: "ERR_LIMIT",
  });
}

async function parseJsonOrYaml(text: string, name: string): Promise<unknown> {
  const value = parseJson(text);
  const colons = (json: string) => json.split(":").length;
  // JSON spares loading the YAML parser. If a colon is lost on the way, a key was written twice, and that parser says where.
  if (value !== undefined && colons(asShallowJson(value, name)) === colons(text)) return value;
  const { parseYaml } = await import("./yaml.js");
  return parseJson(asShallowJson(parseYaml(text, name), name));
}

async function parseSettings(text: string, name: string, form: Form = "any"): Promise<Parsed> {
  const document = await parseJsonOrYaml(text, name);
  const wrapper = isObject(document)
    ? Object.entries(document).find(([key]) => foldKey(key) === "safeoutputs")
    : undefined;
  if (form === "workflow with outputs" && !wrapper) {
    throw misconfigured(name, {
      reason: "has no safe-outputs: in its frontmatter",
      fix: "Add that section, or name another file.",
    });
  }
  const isWorkflow = isObject(document) && (form !== "any" || (wrapper !== undefined && "on" in document));
  const value = wrapper || isWorkflow ? (wrapper?.[1] ?? {}) : document;
  if (!isObject(value)) {
    throw misconfigured(name, {
      reason: "is not a mapping of output types",
      fix: 'Write one key for each type, such as "add-comment:".',
    });
  }
  if (isWorkflow) return { value, workflow: document };
  const stray =
    wrapper && isObject(document) ? Object.keys(document).find((key) => key !== wrapper[0]) : undefined;
  if (stray !== undefined) {
    throw misconfigured(stray, {
      reason: "stands beside safe-outputs:, where it would have no effect",
      fix: "Indent it under safe-outputs:.",
    });
  }
  return { value };
}

async function readSettingsFile(path: string, needsOutputs: boolean): Promise<Parsed> {
  const content = await readLimited(path, LARGEST_FILE);
  if (!("bytes" in content)) {
    const reason = "tooLarge" in content ? "is over 1 MiB" : content.unreadable;
    throw misconfigured(`The settings file ${path}`, {
      reason,
      fix: "Check the path. In a workflow, check the file out first.",
    });
  }
  const { text, damagedLines } = decode(content.bytes);
  const [damaged] = damagedLines;
  if (damaged !== undefined) {
    throw misconfigured(path, {
      reason: `is not UTF-8 at line ${damaged}`,
      fix: "Save it as UTF-8.",
      code: "ERR_PARSE",
    });
  }
  if (!/\.(?:md|markdown)$/i.test(path)) return parseSettings(text, path);
  // The opening line stays, so that YAML's line numbers are the file's.
  const frontmatter = /^\s*---[ \t]*\n[^]*?(?=^---[ \t]*$)/my.exec(text)?.[0];
  // Without frontmatter, nothing in the file would be read.
  return parseSettings(
    frontmatter ?? "{}",
    path,
    needsOutputs || !frontmatter ? "workflow with outputs" : "workflow",
  );
}

export async function loadSource(given: {
  inline?: string;
  file?: string;
  compiled?: string;
  /** The command can do without settings, and without a workflow's `safe-outputs:`. */
  optional?: boolean;
}): Promise<SettingsSource> {
  const { inline, file, compiled, optional = false } = given;
  if (inline !== undefined && file !== undefined) {
    throw misconfigured("config", { reason: "and config-file are both set", fix: "Keep one of them." });
  }
  if (inline !== undefined) return { origin: "inline", ...(await parseSettings(inline, "config")) };
  if (file !== undefined) return { origin: "file", ...(await readSettingsFile(file, !optional)) };
  if (optional) return { origin: "inline", value: {} };
  if (compiled === undefined) {
    throw misconfigured("config", {
      reason: "is not set",
      fix: `Say what the agent may do in config or config-file, or set ${COMPILED}.`,
    });
  }
  const value = parseJson(compiled);
  if (isObject(value)) return { origin: "compiled", value };
  throw misconfigured(COMPILED, {
    reason: "is not a JSON object",
    fix: "Compile the workflow again, and check the expressions in its settings.",
    code: "ERR_PARSE",
  });
}
