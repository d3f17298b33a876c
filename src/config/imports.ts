import { realpathSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { type JsonObject, canonicalJson, dig, digText, isList, isObject } from "../base/json.js";
import { asMapping } from "../base/mappings.js";
import { misconfigured } from "../base/problem.js";
import { quoted } from "../base/words.js";
import { type Remote, besideRemote, checkoutOf, fileWithin, remoteIn, storedCopy } from "./import-paths.js";
import { isMarkdown, parseJsonOrYaml, readSettingsText, splitMarkdown } from "./settings-text.js";

const MOST_FILES = 200;
const DIRECTIVE = /^(?:@(?:include|import)(\?)?[ \t]+|\{\{#import(\?)?[ \t:]+(?=.*\}\}$))(.+)$/;
const INPUT = /\$\{\{\s*github\.aw\.(?:import-)?inputs\.([\w.-]+)\s*\}\}/g;

export interface Importer {
  path: string;
  workflow: JsonObject;
  body: string;
}

interface Request {
  /** Without its section, which chooses among the prose and not among the settings. */
  path: string;
  isOptional: boolean;
  inputs: JsonObject;
  /** The file that asks, if not the workflow itself. */
  from?: { file: string; remote?: Remote };
  /** gh-aw does not follow the imports of a file that the body includes. */
  isInBody?: boolean;
}

function requestFor(written: string, inputs: JsonObject = {}): Request {
  const [path = ""] = written.trim().split("#");
  return { path: path.replace(/\?$/, ""), isOptional: /\?(?:#|$)/.test(written.trim()), inputs };
}

function requestsIn({ imports }: JsonObject): Request[] {
  return [(isObject(imports) ? imports.aw : imports) ?? []].flat().map((entry: unknown) => {
    const written = typeof entry === "string" ? entry : (digText(entry, "path") ?? digText(entry, "uses"));
    if (written) return requestFor(written, asMapping(dig(entry, "inputs") ?? dig(entry, "with")));
    const fix = "Write a path, or a mapping with path or uses.";
    throw misconfigured("imports", { reason: "has an entry that names no file", fix });
  });
}

function requestsInBody(body: string): Request[] {
  return body.split("\n").flatMap((line) => {
    const [, older, newer, path] = DIRECTIVE.exec(line.trim().slice(0, 1000)) ?? [];
    if (path === undefined) return [];
    return { ...requestFor(path.replace(/\}\}$/, "")), isOptional: (older ?? newer) === "?", isInBody: true };
  });
}

/** An input that has neither a value nor a default stays an expression. */
function withInputs(frontmatter: JsonObject, inputs: JsonObject): JsonObject {
  const declared = frontmatter["import-schema"] ?? frontmatter.inputs;
  function valueOf(name: string): unknown {
    const [key = "", ...below] = name.split(".");
    const usual = dig(declared, key, ...below.flatMap((part) => ["properties", part]), "default");
    return dig(inputs, key, ...below) ?? dig(declared, key, "default", ...below) ?? usual;
  }
  function fill(value: unknown): unknown {
    if (isList(value)) return value.flatMap(fill);
    if (isObject(value))
      return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, fill(each)]));
    if (typeof value !== "string") return value;
    const [first] = value.matchAll(INPUT);
    if (first?.[0] === value) return valueOf(first[1] ?? "") ?? value;
    return value.replace(INPUT, (whole, name: string) => {
      const given = valueOf(name) ?? whole;
      return typeof given === "string" ? given : JSON.stringify(given);
    });
  }
  return asMapping(fill(frontmatter));
}

class ImportReader {
  readonly files: { name: string; frontmatter: JsonObject }[] = [];
  readonly warnings: string[] = [];
  private readonly checkout: string;
  private readonly folder: string;
  private readonly inputsByFile = new Map<string, string>();

  constructor(workflow: string) {
    this.checkout = checkoutOf(workflow);
    this.folder = realpathSync(dirname(resolve(workflow)));
    this.inputsByFile.set(realpathSync(workflow), canonicalJson({}));
  }

  private localPath({ path, from }: Request): string {
    if (/^(?:\/|\.github\/|\.agents\/)/.test(path)) return join(this.checkout, path);
    const isBeside = from && (!path.includes("/") || path.startsWith("./"));
    return resolve(isBeside ? dirname(from.file) : this.folder, path);
  }

  private locateRemote(remote: Remote): Request["from"] {
    const written = `${remote.repo}/${remote.path}${remote.ref === undefined ? "" : `@${remote.ref}`}`;
    const copy = storedCopy(this.checkout, remote, written);
    if (!copy)
      this.warnings.push(
        `The import ${quoted(written)} is not in this checkout, so its types and restrictions are left out. Pin it to a commit, and commit the copy that gh aw compile keeps in .github/aw/imports.`,
      );
    else if (!copy.isPinned)
      this.warnings.push(
        `The import ${quoted(written)} is read from its only copy in .github/aw/imports, of commit ${copy.commit}. Pin it to that commit.`,
      );
    return copy && { file: copy.file, remote: { ...remote, ref: copy.commit } };
  }

  private locate(request: Request): Request["from"] {
    const { path, from, isOptional } = request;
    const remote = remoteIn(path);
    // An agent's file, a YAML workflow and a whole repository bring no settings.
    if (!isMarkdown(remote?.path ?? path) || /(?:^|\/)(?:\.github|\.\.)\/agents\//.test(path))
      return undefined;
    if (from?.remote) return this.locateRemote(remote ?? besideRemote(from.remote, path));
    const file =
      remote?.ref === undefined ? fileWithin(this.checkout, this.localPath(request), path) : undefined;
    if (file !== undefined) return { file };
    // Without a ref, `a/b/c.md` may as well be a file of this repository.
    if (remote && (remote.ref !== undefined || !isOptional)) return this.locateRemote(remote);
    if (!isOptional)
      this.warnings.push(
        `The import ${quoted(path)} does not exist, so its types and restrictions are left out. Check the path. In a workflow, check out the files that it imports too.`,
      );
    return undefined;
  }

  /** Returns what the file imports in its turn. Each file is read once, so a cycle ends. */
  async read(request: Request): Promise<Request[]> {
    const from = this.locate(request);
    if (!from) return [];
    const name = relative(this.checkout, from.file).replaceAll(sep, "/");
    const [inputs, earlier] = [canonicalJson(request.inputs), this.inputsByFile.get(from.file)];
    if (earlier === inputs || (earlier !== undefined && request.isInBody)) return [];
    if (earlier !== undefined)
      throw misconfigured(name, { reason: "is imported twice, with other inputs", fix: "Import it once." });
    if (this.files.length === MOST_FILES)
      throw misconfigured("imports", {
        reason: `come to more than ${MOST_FILES} files`,
        fix: "Import fewer.",
        code: "ERR_LIMIT",
      });
    this.inputsByFile.set(from.file, inputs);
    const text = splitMarkdown(await readSettingsText(from.file)).frontmatter ?? "{}";
    const frontmatter = withInputs(asMapping(await parseJsonOrYaml(text, name)), request.inputs);
    this.files.push({ name, frontmatter });
    return request.isInBody ? [] : requestsIn(frontmatter).map((nested) => ({ ...nested, from }));
  }
}

/** In gh-aw's order: the workflow's own imports, then theirs, and last those that its body includes. */
export async function readImports({
  path,
  workflow,
  body,
}: Importer): Promise<Pick<ImportReader, "files" | "warnings">> {
  const queues = [requestsIn(workflow), requestsInBody(body)];
  if (queues.flat().length === 0) return { files: [], warnings: [] };
  const reader = new ImportReader(path);
  for (const queue of queues) for (const request of queue) queue.push(...(await reader.read(request)));
  const { files, warnings } = reader;
  return { files, warnings: [...new Set(warnings)] };
}
