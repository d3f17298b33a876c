import { type JsonObject, digText } from "../../base/json.js";
import type { Usage } from "../summary.js";
import type { Evidence, Source } from "./evidence.js";
import { amountAt, sumOf, textAt } from "./values.js";

const TOKEN_KINDS = ["input_tokens", "output_tokens", "cache_read_tokens", "cache_write_tokens"] as const;
const DOLLARS_PER_CREDIT = 0.01;
const CALLS = /^token[-_]usage\.jsonl$/;
const MOST_IDS = 100_000;

type Metric = (typeof TOKEN_KINDS)[number] | "effective_tokens" | "turns" | "failed_calls" | "cost_usd";

/** What one file says of one agent. */
interface AgentUsage extends Partial<Record<Metric, number>> {
  model?: string;
  first?: { at: number; call: NonNullable<Usage["first_call"]> };
  /** The input as the file states it, which may include cached tokens. */
  statedInput?: number;
}

const inDollars = (credits: number | undefined) =>
  credits === undefined ? undefined : credits * DOLLARS_PER_CREDIT;

/** OpenAI's models count cached tokens among the input too, and Anthropic's do not. Later logs say which. */
function tokensOf(call: JsonObject): Record<(typeof TOKEN_KINDS)[number], number> {
  const [input = 0, output = 0, read = 0, written = 0] = TOKEN_KINDS.map((kind) => amountAt(call, kind));
  const isOpenAi = call.provider === "openai" || /^(?:gpt-|o\d)/.test(digText(call, "model") ?? "");
  const overlaps = (call.input_tokens_include_cache ?? isOpenAi) === true && read + written <= input;
  return {
    input_tokens: overlaps ? input - read - written : input,
    output_tokens: output,
    cache_read_tokens: read,
    cache_write_tokens: written,
  };
}

async function fromCalls(evidence: Evidence, source: Source): Promise<AgentUsage> {
  const account: AgentUsage = {};
  const add = (key: Metric | "statedInput", amount: number | undefined) => {
    if (amount !== undefined) account[key] = (account[key] ?? 0) + amount;
  };
  const seen = new Set<string>();
  await evidence.records(source, (call) => {
    const id = digText(call, "request_id") ?? "";
    if (seen.has(id)) return;
    if (id !== "" && id.length < 100 && seen.size < MOST_IDS) seen.add(id);
    const hasFailed = (amountAt(call, "status") ?? 200) >= 400;
    // The proxy's own call, by which it picks a model, is no turn of the agent's.
    const isTurn = !hasFailed && call.purpose !== "routing_classification";
    const tokens = tokensOf(call);
    for (const kind of TOKEN_KINDS) add(kind, tokens[kind]);
    add("statedInput", amountAt(call, "input_tokens"));
    add("cost_usd", inDollars(amountAt(call, "ai_credits_this_response")));
    add("turns", Number(isTurn));
    add("failed_calls", Number(hasFailed));
    // A call is logged when it ends, so the first need not be on the first line.
    const at = Date.parse(digText(call, "timestamp") ?? "") || Infinity;
    if (!isTurn || (account.first && account.first.at <= at)) return;
    const { input_tokens, cache_read_tokens: cached_tokens, cache_write_tokens } = tokens;
    account.first = { at, call: { input_tokens, cached_tokens, cache_write_tokens } };
    account.model = textAt(call, "model");
  });
  return account;
}

const fromTotals = (totals: JsonObject | undefined): AgentUsage => ({
  ...Object.fromEntries([...TOKEN_KINDS, "effective_tokens"].map((kind) => [kind, amountAt(totals, kind)])),
  cost_usd: inDollars(amountAt(totals, "ai_credits")),
  model: textAt(totals, "primary_model"),
});

const fromResult = (result: JsonObject): AgentUsage => ({
  input_tokens: amountAt(result, "usage", "input_tokens"),
  output_tokens: amountAt(result, "usage", "output_tokens"),
  cache_read_tokens: amountAt(result, "usage", "cache_read_input_tokens"),
  cache_write_tokens: amountAt(result, "usage", "cache_creation_input_tokens"),
  turns: amountAt(result, "num_turns"),
  cost_usd: amountAt(result, "total_cost_usd"),
});

/** For each agent, its accounts from the best to the worst. */
async function accountsOf(
  evidence: Evidence,
  results: ReadonlyMap<string, JsonObject>,
  ofDetection: boolean,
): Promise<AgentUsage[][]> {
  const byAgent = new Map<string, AgentUsage[]>();
  const add = (agent: string, account: AgentUsage) =>
    byAgent.set(agent, [...(byAgent.get(agent) ?? []), account]);
  for (const source of await evidence.perAgent([/^agent_usage\.json$/], ofDetection))
    add(source.agent, fromTotals(await evidence.document(source)));
  for (const source of await evidence.perAgent([CALLS], ofDetection)) {
    const calls = await fromCalls(evidence, source);
    // Totals that only add up the calls have their overlap too.
    for (const totals of byAgent.get(source.agent) ?? [])
      if (totals.input_tokens === calls.statedInput) totals.input_tokens = calls.input_tokens;
    add(source.agent, calls);
  }
  for (const [agent, result] of results) add(agent, fromResult(result));
  return [...byAgent.values()];
}

const best = <K extends keyof AgentUsage>(agents: AgentUsage[][], key: K) =>
  agents.map((accounts) => accounts.find((account) => account[key] !== undefined)?.[key]);

/** Each figure of an agent comes from one file, so that nothing is counted twice. */
export async function readUsage(
  evidence: Evidence,
  results: ReadonlyMap<string, JsonObject>,
): Promise<{ usage: Usage; model?: string }> {
  const [agents, detectors] = [
    await accountsOf(evidence, results, false),
    await accountsOf(evidence, new Map(), true),
  ];
  const allTokens = (of: AgentUsage[][]) => sumOf(TOKEN_KINDS.flatMap((kind) => best(of, kind)));
  const [first] = best(agents, "first")
    .filter((call) => call !== undefined)
    .sort((a, b) => a.at - b.at || 0);
  const total = (key: Metric) => sumOf(best(agents, key));
  return {
    model: best(agents, "model").find(Boolean),
    usage: {
      input_tokens: total("input_tokens"),
      output_tokens: total("output_tokens"),
      cache_read_tokens: total("cache_read_tokens"),
      cache_write_tokens: total("cache_write_tokens"),
      total_tokens: allTokens(agents),
      effective_tokens: total("effective_tokens"),
      turns: total("turns"),
      failed_calls: total("failed_calls"),
      detection_tokens: allTokens(detectors),
      cost_usd: sumOf(best([...agents, ...detectors], "cost_usd")),
      first_call: first?.call ?? null,
    },
  };
}
