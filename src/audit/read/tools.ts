import { type JsonObject, dig, digText } from "../../base/json.js";
import type { RunSummary, ToolUse } from "../summary.js";
import type { Evidence } from "./evidence.js";
import { CappedMap, textAt } from "./values.js";

const MOST_NAMES = 1000;
const MOST_PENDING = 10_000;
const [GATEWAY, MESSAGES] = [/^gateway\.jsonl$/, /^rpc-messages\.jsonl$/];

type Withheld = RunSummary["withheld"][number];

/** `REQUEST` and `rpc_request` alike. */
const kindOf = (record: JsonObject) =>
  (digText(record, "event") ?? digText(record, "type") ?? "").toLowerCase().replace(/^rpc_/, "");

const isOfKind = ({ event, type }: JsonObject, kind: string) =>
  [event, type].some((each) => digText(each)?.toLowerCase() === kind);

const unused = (name: string): ToolUse => ({ name, calls: 0, failures: 0, blocked: 0 });

const serverOf = (record: JsonObject) => digText(record, "server_name") ?? digText(record, "server_id");
const fullName = (record: JsonObject, tool = "unknown") => [serverOf(record), tool].filter(Boolean).join(".");
const keyOf = (record: JsonObject, id = "") => `${serverOf(record) ?? ""} ${id}`.slice(-200);

/** The gateway's log also tells of replies, and of requests that call no tool. */
function isCall(record: JsonObject, kind: string): boolean {
  const namesTool = digText(record, "tool_name") !== undefined || record.method === "tools/call";
  return kind === "tool_call" || (namesTool && ["call", "request", ""].includes(kind));
}

/** One log's account of the agent's tool calls. */
class Calls {
  readonly tools = new CappedMap<ToolUse>(MOST_NAMES, unused);
  readonly withheld = new Map<string, Withheld>();
  /** By server and id, the oldest first. Null is a request that calls no tool. */
  private readonly pending = new Map<string, (ToolUse | null)[]>();

  take(record: JsonObject): void {
    const kind = kindOf(record);
    if (isOfKind(record, "difc_filtered")) this.withhold(record);
    else if (isOfKind(record, "guard_policy_blocked")) this.block(record);
    else if (!("payload" in record)) this.event(record, kind);
    else if (kind === "request") this.request(record);
    else if (kind === "response") this.response(record);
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

  private block(record: JsonObject): void {
    const tool = this.tools.of(fullName(record, digText(record, "tool_name")));
    tool.blocked++;
    tool.last_error = textAt(record, "message") ?? textAt(record, "reason") ?? tool.last_error;
  }

  private event(record: JsonObject, kind: string): void {
    const name = digText(record, "tool_name");
    const hasFailed =
      Boolean(record.error) ||
      record.level === "error" ||
      /^(?:err|fail)/i.test(digText(record, "status") ?? "");
    if (!isCall(record, kind) && !(hasFailed && name !== undefined)) return;
    const tool = this.tools.of(fullName(record, name ?? digText(record, "method")));
    if (isCall(record, kind)) tool.calls++;
    if (hasFailed) this.fail(tool, record.error ?? record.message);
  }

  private request(record: JsonObject): void {
    const { payload } = record;
    const method = digText(payload, "method") ?? digText(record, "method") ?? "";
    const id = digText(payload, "id");
    const tool =
      method === "tools/call" ? this.tools.of(fullName(record, digText(payload, "params", "name"))) : null;
    if (tool) tool.calls++;
    const key = keyOf(record, id);
    const waiting = id === undefined ? (this.pending.get(key) ?? []) : [];
    const isFull = this.pending.size >= MOST_PENDING || waiting.length >= MOST_PENDING;
    if (isFull || method.startsWith("notifications/")) return;
    waiting.push(tool);
    this.pending.set(key, waiting);
  }

  /** The gateway may log requests without their ids. A reply is then taken for that of the server's oldest. */
  private response(record: JsonObject): void {
    const { payload } = record;
    const own = keyOf(record, digText(payload, "id"));
    const key = this.pending.has(own) ? own : keyOf(record);
    const waiting = this.pending.get(key);
    const tool = waiting?.shift();
    if (waiting?.length === 0) this.pending.delete(key);
    if (!tool) return;
    const error = dig(payload, "error") ?? record.error;
    if (error) this.fail(tool, error);
    else if (dig(payload, "result", "isError") === true)
      this.fail(tool, dig(payload, "result", "content", 0, "text"));
  }
}

/** A block or a failure may have a line of its own, with or without one for its call. */
function settled(tool: ToolUse): ToolUse {
  const failures = Math.max(tool.failures, tool.blocked);
  return { ...tool, calls: Math.max(tool.calls, failures), failures };
}

export function addUp(all: readonly ToolUse[]): ToolUse[] {
  const total = new CappedMap<ToolUse>(Infinity, unused);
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
    const [known, uses] = [tools.get(log.agent) ?? [], calls.tools.sorted()];
    if (uses.length > 0 && !known.some((tool) => tool.calls > 0)) tools.set(log.agent, uses);
    if (!withheld.get(log.agent)?.length) withheld.set(log.agent, [...calls.withheld.values()]);
  }
  return {
    tools: logs.length > 0 ? addUp([...tools.values()].flat().map(settled)) : null,
    withheld: [...withheld.values()].flat(),
  };
}
