import { type JsonObject, isObject, parseJson } from "../base/json.js";
import { misconfigured } from "../base/problem.js";
import { foldKey } from "../base/words.js";
import { isMarkdown, parseJsonOrYaml, readSettingsText, splitMarkdown } from "./settings-text.js";

const COMPILED = "GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG";

export interface SettingsSource {
  /** `compiled` is gh-aw's JSON, which may hold keys newer than this release. */
  origin: "inline" | "file" | "compiled";
  value: JsonObject;
  /** The whole frontmatter, when the settings are a workflow's. Its `tools` have their imports merged in. */
  workflow?: JsonObject;
  /** About imports whose settings are not known. */
  importWarnings?: string[];
  /** Nothing will be written, so what only a real run needs may be left unknown. */
  isPreview?: boolean;
}

type Parsed = Omit<SettingsSource, "origin">;

/** What a file is taken for: one that must have `on:` or `safe-outputs:`, a workflow in any case, or either settings or a workflow. */
type Form = "marked workflow" | "workflow" | "any";

async function parseSettings(text: string, name: string, form: Form = "any"): Promise<Parsed> {
  const document = await parseJsonOrYaml(text, name);
  const wrapper = isObject(document)
    ? Object.entries(document).find(([key]) => foldKey(key) === "safeoutputs")
    : undefined;
  if (form === "marked workflow" && !wrapper && !(isObject(document) && "on" in document)) {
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

async function readSettingsFile(path: string, needsOutputs: boolean, repo?: string): Promise<Parsed> {
  const text = await readSettingsText(path);
  const { frontmatter, body } = isMarkdown(path) ? splitMarkdown(text) : { frontmatter: text, body: "" };
  // Without frontmatter, nothing in the file would be read.
  const form = !isMarkdown(path) ? "any" : needsOutputs || !frontmatter ? "marked workflow" : "workflow";
  const { value, workflow } = await parseSettings(frontmatter ?? "{}", path, form);
  if (!workflow) return { value };
  return (await import("./workflow.js")).wholeWorkflow({ path, workflow, value, body }, repo);
}

export async function loadSource(given: {
  inline?: string;
  file?: string;
  compiled?: string;
  /** The command can do without settings, and without a workflow's `safe-outputs:`. */
  optional?: boolean;
  /** The run's repository, which a workflow's `tools.github` may refer to. */
  repo?: string;
}): Promise<SettingsSource> {
  const { inline, file, compiled, optional = false } = given;
  if (inline !== undefined && file !== undefined) {
    throw misconfigured("config", { reason: "and config-file are both set", fix: "Keep one of them." });
  }
  if (inline !== undefined) return { origin: "inline", ...(await parseSettings(inline, "config")) };
  if (file !== undefined) return { origin: "file", ...(await readSettingsFile(file, !optional, given.repo)) };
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
