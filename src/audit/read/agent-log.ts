import { type JsonObject, isObject, parseJson } from "../../base/json.js";
import { count } from "../../base/words.js";
import type { RunSummary } from "../summary.js";
import type { Evidence } from "./evidence.js";
import { eachLine } from "./lines.js";
import { listAt, textAt, tidy } from "./values.js";

const MOST_ERRORS = 20;
const ERROR = /^(?:\S{1,40}Z )?(?:##\[error\]|::error\b|\[error\]|error:|fatal:)/i;
const VERDICT = "THREAT_DETECTION_RESULT:";
const THREATS = ["prompt_injection", "secret_leak", "malicious_patch"];

export interface AgentLogs {
  errors: RunSummary["errors"];
  /** Claude Code's closing record, by agent. */
  results: Map<string, JsonObject>;
}

async function threatsIn(evidence: Evidence): Promise<RunSummary["errors"]> {
  const errors: RunSummary["errors"] = [];
  for (const { path } of await evidence.perAgent([/^detection\.log$/], true)) {
    let verdict: unknown;
    await eachLine(path, (line) => {
      if (line?.trimStart().startsWith(VERDICT))
        verdict = parseJson(line.trimStart().slice(VERDICT.length)) ?? verdict;
    });
    const found = THREATS.filter((threat) => isObject(verdict) && verdict[threat] === true);
    const reasons = listAt(verdict, "reasons").flatMap((reason) => textAt(reason) ?? []);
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
  for (const { path, agent } of await evidence.perAgent([/^agent-stdio\.log$/])) {
    await eachLine(path, (line = "") => {
      if (ERROR.test(line)) {
        if (messages.size < MOST_ERRORS) messages.add(tidy(line));
        else more++;
      } else if (line.startsWith("{") && line.includes('"num_turns"')) {
        const record = parseJson(line);
        if (isObject(record) && record.type === "result") results.set(agent, record);
      }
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
