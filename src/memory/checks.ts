import { posix } from "node:path";
import { matchesName } from "../base/glob.js";
import { mapStrings, parseJson } from "../base/json.js";
import { count } from "../base/words.js";
import { credentialSpans } from "../text/credentials.js";
import { UNMETERED } from "../text/parse/meter.js";
import { needlessInvisibles } from "../text/sanitiser/invisible.js";
import { HIDDEN_REMOVED, scrub } from "../text/scrub.js";
import { instructionIn } from "./instructions.js";
import type { MemorySettings } from "./settings.js";

// Each check gives the rest of a sentence whose subject is the file, or nothing if it passes.
type Fault = string | undefined;

export interface Rules extends Pick<MemorySettings, "extensions" | "max_file_size"> {
  secrets: readonly string[];
}

export const HOLDS_CREDENTIAL = "holds a credential";
const LONGEST_PATH = 200;
const DEEPEST_PATH = 8;

/** Files that an agent's tool loads as instructions or as settings without being asked to. */
const AGENT_FILES =
  `agent.md agents.md agents.*.md claude.md claude.*.md gemini.md qwen.md crush.md warp.md skill.md
  instructions.md *.instructions.md copilot?instructions.md instructions.txt *.prompt.md *.agent.md *.chatmode.md *.mdc prompt.md prompt.txt
  system?prompt.* mcp.json mcp?config.json opencode.json opencode.jsonc`
    .split(/\s+/)
    .flatMap((name) => (name.includes("?") ? ["-", "_"].map((dash) => name.replace("?", dash)) : name));

/** Emoji pickers often leave one selector too many, and a lone one can spell nothing. */
const holdsHidden = (text: string) =>
  scrub(text, []).edits.some(({ message }) => message === HIDDEN_REMOVED.message) ||
  needlessInvisibles(text, UNMETERED).some((span) => text.slice(...span) !== "\ufe0f");

function faultOfWords(text: string, secrets: readonly string[]): Fault {
  if (credentialSpans(text, secrets).length > 0) return HOLDS_CREDENTIAL;
  if (holdsHidden(text)) return "holds hidden characters";
  const instruction = instructionIn(text);
  return instruction && `reads like instructions to an agent: it ${instruction}`;
}

/** For a file or a folder. An agent reads names too. */
export function faultOfPlace(path: string, { secrets }: Rules): Fault {
  const parts = path.split("/");
  if (path.length > LONGEST_PATH || parts.length > DEEPEST_PATH)
    return `has a path of over ${LONGEST_PATH} characters or ${DEEPEST_PATH} levels`;
  if (parts.some((part) => /^$|^\.\.?$|::\$|[\\\p{Cc}\p{Surrogate}\ufffd]/u.test(part)))
    return "has a name that is not a plain path";
  if (parts.some((part) => part.startsWith("."))) return "is a dot file, or in a dot folder";
  const fault = faultOfWords(path, secrets) ?? faultOfWords(path.replace(/[-_/]/g, " "), []);
  return fault && `has a name that ${fault}`;
}

export function faultOfName(path: string, rules: Rules): Fault {
  const fault = faultOfPlace(path, rules);
  if (fault) return fault;
  if (matchesName(AGENT_FILES, posix.basename(path).normalize("NFKC")))
    return "has the name of an agent's instruction file";
  const isAllowed = rules.extensions?.includes(posix.extname(path).toLowerCase()) ?? true;
  return isAllowed ? undefined : "has an extension that is not in allowed-extensions";
}

export const faultOfSize = (size: number, { max_file_size }: Rules): Fault =>
  size > max_file_size ? `is over max-file-size, ${count(max_file_size, "byte")}` : undefined;

const unescaped = (json: string) =>
  json.replace(/\\(?:u[\dA-Fa-f]{4}|.)/g, (escape) => String(parseJson(`"${escape}"`)));

/** Escapes could hide from the other checks what a parser will show to the agent. */
function faultOfJson(documents: string[], secrets: readonly string[]): Fault {
  const strings: string[] = [];
  try {
    for (const document of documents) {
      const value = parseJson(document);
      if (value === undefined) return "is not valid JSON";
      mapStrings(value, (text) => (strings.push(text), ""));
      // Of a key that is written twice, the parser keeps only the last value.
      if (document.includes("\\")) strings.push(unescaped(document));
    }
  } catch (error) {
    if (error instanceof RangeError) return "is JSON that is nested too deep";
    throw error;
  }
  return faultOfWords(strings.join(" .\n"), secrets);
}

export function faultOfText(path: string, text: string, rules: Rules): Fault {
  const fault = faultOfSize(Buffer.byteLength(text), rules) ?? faultOfWords(text, rules.secrets);
  if (fault) return fault;
  if (text.trimStart().startsWith("#!")) return "is a script: it starts with #!";
  if (/\.json$/i.test(path)) return faultOfJson([text], rules.secrets);
  return /\.(?:jsonl|ndjson)$/i.test(path)
    ? faultOfJson(text.match(/\S[^\n\r]*/g) ?? [], rules.secrets)
    : undefined;
}
