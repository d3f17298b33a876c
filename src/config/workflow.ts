import { type JsonObject, dig, isObject, mapStrings } from "../base/json.js";
import { asMapping, valueAt } from "../base/mappings.js";
import { type Importer, readImports } from "./imports.js";
import { mergeOutputs, mergeTools } from "./merge-imports.js";

const OWN_REPOSITORY = /^\$\{\{\s*github\.repository\s*\}\}$/;

/** gh-aw's schema has this one expression as a fixed word of `allowed-repos`. */
function withOwnRepository(tools: JsonObject, repo: string | undefined): JsonObject {
  if (repo === undefined || !isObject(tools.github)) return tools;
  const github = mapStrings(tools.github, (text) => text.replace(OWN_REPOSITORY, () => repo.toLowerCase()));
  return { ...tools, github };
}

/** A workflow's settings as gh-aw's compiler gathers them: its own, and those of the files that it imports. */
export async function wholeWorkflow(main: Importer & { value: JsonObject }, repo?: string) {
  const { files, warnings } = await readImports(main);
  const tools = files
    .map(({ frontmatter }) => asMapping(frontmatter.tools))
    .reduce(mergeTools, asMapping(main.workflow.tools));
  const outputs = mergeOutputs(
    main.value,
    files.map(({ name, frontmatter }) => ({
      name,
      outputs: asMapping(valueAt(frontmatter, "safe_outputs")),
    })),
  );
  // gh-aw enables this type as a tool.
  const memory = valueAt(outputs, "comment_memory") === undefined ? dig(tools, "comment-memory") : undefined;
  const skipRules = files.flatMap(({ frontmatter }) =>
    Object.entries(asMapping(frontmatter.on)).filter(([key]) => key.startsWith("skip-")),
  );
  const on = skipRules.length > 0 && {
    on: { ...Object.fromEntries(skipRules), ...asMapping(main.workflow.on) },
  };
  return {
    value: { ...outputs, ...(memory !== undefined && { "comment-memory": memory }) },
    workflow: { ...main.workflow, ...on, tools: withOwnRepository(tools, repo) },
    importWarnings: warnings,
  };
}
