import { type JsonObject, dig, digText } from "../../base/json.js";
import type { RunSummary, ToolUse } from "../summary.js";
import type { Evidence } from "./evidence.js";
import { Tally, textAt } from "./values.js";

const MOST_NAMES = 1000;
const MOST_PENDING = 10_000;
const [GATEWAY, MESSAGES] = [/^gateway\.jsonl$/, /^rpc-messages\.jsonl$/];

type Withheld = RunSummary["withheld"][number];

/** `REQUEST` and `rpc_request` alike. */
const kindOf = (record: JsonObject) =>
  (digText(record, "event") ?? digText(record, "type") ?? "").toLowerCase().replace(/^rpc_/, "");

const isWithheld = (record: JsonObject) =>
  [record.event, record.type].some((kind) => /^difc_filtered$/i.test(digText(kind) ?? ""));

const serverOf = (record: JsonObject) => digText(record, "server_name") ?? digText(record, "server_id");
const fullName = (record: JsonObject, tool = "unknown") => [serverOf(record), tool].filter(Boolean).join(".");

/** One log's account of the agent's tool calls. */
class Calls {
  readonly tools = new Tally<ToolUse>(MOST_NAMES, (name) => ({ name, calls: 0, failures: 0, blocked: 0 }));
  readonly withheld = new Map<string, Withheld>();
  private readonly pending = new Map<string, ToolUse>();

  take(record: JsonObject): void {
    const kind = kindOf(record);
    if (isWithheld(record)) this.withhold(record);
    else if ("payload" in record) this.message(record, kind);
    else if (digText(record, "tool_name") !== undefined) this.call(record);
  }

  private withhold(record: JsonObject): void {
    const found = {
      tool: textAt(record, "tool_name") ?? "unknown",
      reason: textAt(record, "reason") ?? "",
      url: textAt(record, "html_url"),
    };
    const entry =
      this.withheld.size < MOST_NAMES || this.withheld.has(JSON.stringify(found))
        ? found
        : { tool: "(others)", reason: "" };
    const key = JSON.stringify(entry);
    this.withheld.set(key, { ...entry, times: (this.withheld.get(key)?.times ?? 0) + 1 });
  }

  private fail(tool: ToolUse, error: unknown): void {
    const code = dig(error, "code");
    tool.failures++;
    // The gateway's codes for a call that its policy blocked.
    if (typeof code === "number" && code <= -32001 && code >= -32006) tool.blocked++;
    tool.last_error = textAt(error) ?? textAt(error, "message") ?? tool.last_error;
  }

  private call(record: JsonObject): void {
    const tool = this.tools.of(fullName(record, digText(record, "tool_name")));
    tool.calls++;
    if (record.error || /^(?:err|fail)/i.test(digText(record, "status") ?? "")) this.fail(tool, record.error);
  }

  private message(record: JsonObject, kind: string): void {
    const { payload } = record;
    const key = `${serverOf(record) ?? ""} ${digText(payload, "id") ?? ""}`.slice(-200);
    if (kind === "request") {
      this.pending.delete(key);
      if (dig(payload, "method") !== "tools/call") return;
      const tool = this.tools.of(fullName(record, digText(payload, "params", "name")));
      tool.calls++;
      if (this.pending.size < MOST_PENDING) this.pending.set(key, tool);
      return;
    }
    const tool = kind === "response" ? this.pending.get(key) : undefined;
    if (!tool) return;
    this.pending.delete(key);
    if (dig(payload, "error")) this.fail(tool, dig(payload, "error"));
    else if (dig(payload, "result", "isError") === true)
      this.fail(tool, dig(payload, "result", "content", 0, "text"));
  }
}

export function addUp(all: readonly ToolUse[]): ToolUse[] {
  const total = new Tally<ToolUse>(Infinity, (name) => ({ name, calls: 0, failures: 0, blocked: 0 }));
  for (const { name, calls, failures, blocked, last_error } of all) {
    const tool = total.of(name);
    Object.assign(tool, {
      calls: tool.calls + calls,
      failures: tool.failures + failures,
      blocked: tool.blocked + blocked,
    });
    tool.last_error = last_error ?? tool.last_error;
  }
  return total.sorted();
}

/** Both logs tell of the same calls, so the messages count only where the gateway's log has none. */
export async function readTools(evidence: Evidence): Promise<Pick<RunSummary, "tools" | "withheld">> {
  const logs = [...(await evidence.perAgent([GATEWAY])), ...(await evidence.perAgent([MESSAGES]))];
  const [tools, withheld] = [new Map<string, ToolUse[]>(), new Map<string, Withheld[]>()];
  for (const log of logs) {
    const calls = new Calls();
    await evidence.records(log, (record) => {
      calls.take(record);
    });
    if (!tools.get(log.agent)?.length) tools.set(log.agent, calls.tools.sorted());
    if (!withheld.get(log.agent)?.length) withheld.set(log.agent, [...calls.withheld.values()]);
  }
  return {
    tools: logs.length > 0 ? addUp([...tools.values()].flat()) : null,
    withheld: [...withheld.values()].flat(),
  };
}
