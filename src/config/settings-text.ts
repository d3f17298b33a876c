import { decode } from "../base/decode.js";
import { readLimited } from "../base/files.js";
import { parseJson } from "../base/json.js";
import { misconfigured } from "../base/problem.js";

const LARGEST_FILE = 1024 * 1024;
const DEEPEST_NESTING = 64;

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

export async function parseJsonOrYaml(text: string, name: string): Promise<unknown> {
  const value = parseJson(text);
  const colons = (json: string) => json.split(":").length;
  // JSON spares loading the YAML parser. If a colon is lost on the way, a key was written twice, and that parser says where.
  if (value !== undefined && colons(asShallowJson(value, name)) === colons(text)) return value;
  const { parseYaml } = await import("./yaml.js");
  return parseJson(asShallowJson(parseYaml(text, name), name));
}

export async function readSettingsText(path: string): Promise<string> {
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
  return text;
}

export const isMarkdown = (path: string): boolean => /\.(?:md|markdown)$/i.test(path);

/** The opening line stays in the frontmatter, so that YAML's line numbers are the file's. */
export function splitMarkdown(text: string): { frontmatter?: string; body: string } {
  const found = /^\s*---[ \t]*\n[^]*?(?=^---[ \t]*$)/my.exec(text)?.[0];
  // gh-aw reads a no-break space as an ordinary one.
  return { frontmatter: found?.replaceAll("\u00a0", " "), body: text.slice(found?.length) };
}
