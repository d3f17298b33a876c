import { type JsonObject, digList, digText, isObject, parseJson } from "../../base/json.js";
import { count } from "../../base/words.js";
import type { RunSummary } from "../summary.js";
import type { Evidence, Source } from "./evidence.js";
import { eachLine } from "./lines.js";
import { textAt, tidy } from "./values.js";

const MOST_ERRORS = 20;
const ERROR = /^(?:\S{1,40}Z )?(?:##\[error\]|::error\b|\[error\]|error:|fatal:)/i;
const VERDICT = "THREAT_DETECTION_RESULT:";
const THREATS = ["prompt_injection", "secret_leak", "malicious_patch"];

interface AgentLogs {
  errors: RunSummary["errors"];
  /** Claude Code's closing record, by agent. */
  results: Map<string, JsonObject>;
}

/** Claude Code's closing record, if that is what the line is. */
function resultIn(line: string, sign: string): JsonObject | undefined {
  const record = line.startsWith("{") && line.includes(sign) ? parseJson(line) : undefined;
  return isObject(record) && record.type === "result" ? record : undefined;
}

async function verdictIn({ path }: Source): Promise<unknown> {
  let verdict: unknown;
  await eachLine(path, (line = "") => {
    for (const said of (digText(resultIn(line, VERDICT), "result") ?? line).split("\n"))
      if (said.trimStart().startsWith(VERDICT))
        verdict = parseJson(said.trimStart().slice(VERDICT.length)) ?? verdict;
  });
  return verdict;
}

async function threatsIn(evidence: Evidence): Promise<RunSummary["errors"]> {
  const errors: RunSummary["errors"] = [];
  for (const source of await evidence.perAgent([/^detection_result\.json$/, /^detection\.log$/], true)) {
    const verdict = source.name.endsWith(".json") ? await evidence.document(source) : await verdictIn(source);
    const found = THREATS.filter((threat) => isObject(verdict) && verdict[threat] === true);
    const reasons = digList(verdict, "reasons").flatMap((reason) => textAt(reason) ?? []);
    if (found.length > 0)
      errors.push({
        source: "threat detection",
        message: tidy([`Found ${found.join(", ")}.`, ...reasons].join(" ")),
      });
  }
  return errors;
}

/** These logs are free text, so no line of them counts as damaged. */
export async function readAgentLogs(evidence: Evidence): Promise<AgentLogs> {
  const messages = new Set<string>();
  const results = new Map<string, JsonObject>();
  let more = 0;
  const note = (message: string) => {
    if (messages.size < MOST_ERRORS) messages.add(tidy(message));
    else more++;
  };
  for (const { path, agent } of await evidence.perAgent([/^agent-stdio\.log$/])) {
    await eachLine(path, (line = "") => {
      const result = resultIn(line, '"num_turns"');
      if (result) results.set(agent, result);
      if (result?.is_error === true) note(digText(result, "result") ?? digText(result, "subtype") ?? line);
      else if (ERROR.test(line)) note(line);
    });
  }
  const shown = more > 0 ? [...messages, `And ${count(more, "more such line")}.`] : [...messages];
  return {
    results,
    errors: [
      ...(await threatsIn(evidence)),
      ...shown.map((message) => ({ source: "the agent's log", message })),
    ],
  };
}
