// Made-up runs in the layouts of gh-aw's artifacts.
import { buffer } from "node:stream/consumers";
import yazl from "yazl";

export const jsonl = (...records) => records.map((record) => `${JSON.stringify(record)}\n`).join("");

/** A file is its content, or `{content, mode}`. */
export function zipOf(files) {
  const zip = new yazl.ZipFile();
  for (const [name, file] of Object.entries(files))
    zip.addBuffer(Buffer.from(file.content ?? file), name, file.mode && { mode: file.mode });
  zip.end();
  return buffer(zip.outputStream);
}

export const request = (host, isAllowed = true, client = "172.30.0.20:4100") =>
  `1800000000.250 ${client} ${host}:443 ${isAllowed ? "192.0.2.7:443" : "-:-"} 1.1 CONNECT ${isAllowed ? "200 TCP_TUNNEL:HIER_DIRECT" : "403 TCP_DENIED:HIER_NONE"} ${host}:443 "node"\n`;

export const modelCall = (second, input_tokens, output_tokens, cache_read_tokens, more) => ({
  timestamp: `2027-01-15T08:00:${second}Z`,
  model: "m1",
  status: 200,
  ...{ input_tokens, output_tokens, cache_read_tokens, cache_write_tokens: 5 },
  ...more,
});

export const toolCall = (tool_name, more) => ({
  event: "tool_call",
  server_name: "github",
  tool_name,
  duration: 40,
  status: "success",
  ...more,
});

export const ISSUE_URL = "https://github.com/acme/widgets/issues/31";

const INFO = { engine_id: "copilot", model: "auto", workflow_name: "Daily Report", staged: false };
export const CALLS = jsonl(modelCall(20, 300, 40, 1000), modelCall(10, 1200, 60, 200), {
  timestamp: "2027-01-15T08:00:05Z",
  status: 429,
});
const TOTALS = { input_tokens: 1500, output_tokens: 100, cache_read_tokens: 1200, cache_write_tokens: 10 };

export const ITEMS = [
  { type: "create_issue", title: "Flaky test", body: "It fails.", temporary_id: "aw_flaky" },
  { type: "add_labels", labels: ["bug", "ci"] },
  { type: "missing_tool", tool: "docker", reason: "To reproduce it." },
  { type: "missing_data", data_type: "crash log", reason: "None is attached." },
  { type: "noop", message: "Nothing else to do." },
];

const ACCESS =
  request("api.github.com").repeat(3) +
  request("Evil.example", false) +
  request("localhost", false, "::1:5000");
const WITHHELD = {
  type: "DIFC_FILTERED",
  server_id: "github",
  tool_name: "list_issues",
  reason: "Below approved.",
  html_url: "https://github.com/acme/widgets/issues/9",
};
const MANIFEST = jsonl({ type: "create_issue", url: ISSUE_URL, number: 31, temporaryId: "aw_flaky" });

/** Today's layout. `agent` and `info` change those files; a file given as undefined is left out. */
export function current({ info, agent, ...artifacts } = {}) {
  const totals = JSON.stringify({ ...TOTALS, ai_credits: 12.5, primary_model: "m1" });
  const files = {
    "agent_output.json": JSON.stringify({ items: ITEMS, errors: [] }),
    "safeoutputs.jsonl": jsonl(...ITEMS),
    "agent_usage.json": totals,
    "agent-stdio.log": "Starting\nError: the test runner crashed\nNo error: here\n",
    "redacted-urls.log": "tracker.example\ntracker.example\n",
    "mcp-logs/gateway.jsonl": jsonl(
      { event: "startup" },
      toolCall("issue_read"),
      toolCall("issue_read"),
      toolCall("search_code", { status: "error", error: "Rate limited" }),
      WITHHELD,
      WITHHELD,
    ),
    "mcp-logs/rpc-messages.jsonl": jsonl(
      {
        type: "REQUEST",
        server_id: "github",
        payload: { id: 1, method: "tools/call", params: { name: "issue_read" } },
      },
      WITHHELD,
    ),
    "sandbox/firewall/logs/access.log": ACCESS,
    "sandbox/firewall/audit/access.log": ACCESS,
    "sandbox/firewall/logs/api-proxy-logs/token-usage.jsonl": CALLS,
    ...agent,
  };
  return {
    activation: { "aw_info.json": JSON.stringify({ ...INFO, ...info }), "aw-prompts/prompt.txt": "Report." },
    agent: Object.fromEntries(Object.entries(files).filter(([, content]) => content !== undefined)),
    usage: {
      "agent_usage.json": totals,
      "agent/token_usage.jsonl": CALLS,
      "detection/token_usage.jsonl": jsonl(modelCall(50, 90, 5, 0, { ai_credits_this_response: 0.5 })),
    },
    "safe-outputs-items": { "safe-output-items.jsonl": MANIFEST },
    ...artifacts,
  };
}

/** The same run as an older release leaves it. */
export function older() {
  const call = (id, name) => ({
    direction: "OUT",
    type: "REQUEST",
    server_id: "github",
    payload: { id, method: "tools/call", params: { name } },
  });
  const reply = (id, payload) => ({
    direction: "IN",
    type: "RESPONSE",
    server_id: "github",
    payload: { id, ...payload },
  });
  return {
    "agent-artifacts": {
      "aw_info.json": JSON.stringify(INFO),
      "agent_usage.json": JSON.stringify({ ...TOTALS, effective_tokens: 2020 }),
      "tmp/mcp-logs/rpc-messages.jsonl": jsonl(
        call(1, "issue_read"),
        call(2, "search_code"),
        reply(2, { error: { code: -32000, message: "Rate limited" } }),
        reply(1, { result: {} }),
        call(3, "issue_read"),
        WITHHELD,
        WITHHELD,
      ),
    },
    "agent-output": { "agent_output.json": JSON.stringify({ items: ITEMS }) },
    "firewall-audit-logs": { "squid-logs/access.log": ACCESS, "api-proxy-logs/token-usage.jsonl": CALLS },
    "safe-outputs-items": { "safe-output-items.jsonl": MANIFEST },
  };
}
