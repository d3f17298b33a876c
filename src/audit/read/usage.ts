import { type JsonObject, digText } from "../../base/json.js";
import type { Usage } from "../summary.js";
import type { Evidence, Source } from "./evidence.js";
import { amountAt, sumOf, textAt } from "./values.js";

export const TOKEN_KINDS = [
  "input_tokens",
  "output_tokens",
  "cache_read_tokens",
  "cache_write_tokens",
] as const;
const DOLLARS_PER_CREDIT = 0.01;
const CALLS = /^token[-_]usage\.jsonl$/;

/** What one file says of one agent. */
interface Account extends Partial<
  Record<(typeof TOKEN_KINDS)[number] | "effective_tokens" | "turns" | "failed_calls" | "cost_usd", number>
> {
  model?: string;
  first?: { at: number; input_tokens: number; cached_tokens: number };
}

const inDollars = (credits: number | undefined) =>
  credits === undefined ? undefined : credits * DOLLARS_PER_CREDIT;

async function fromCalls(evidence: Evidence, source: Source): Promise<Account> {
  const account: Account = {};
  const add = (key: keyof Omit<Account, "model" | "first">, amount: number | undefined) => {
    if (amount !== undefined) account[key] = (account[key] ?? 0) + amount;
  };
  await evidence.records(source, (call) => {
    const hasFailed = (amountAt(call, "status") ?? 200) >= 400;
    for (const kind of TOKEN_KINDS) add(kind, amountAt(call, kind) ?? 0);
    add("cost_usd", inDollars(amountAt(call, "ai_credits_this_response")));
    add("turns", Number(!hasFailed));
    add("failed_calls", Number(hasFailed));
    // A call is logged when it ends, so the first need not be on the first line.
    const at = Date.parse(digText(call, "timestamp") ?? "") || Infinity;
    if (hasFailed || (account.first && account.first.at <= at)) return;
    account.first = {
      at,
      input_tokens: amountAt(call, "input_tokens") ?? 0,
      cached_tokens: amountAt(call, "cache_read_tokens") ?? 0,
    };
    account.model = textAt(call, "model");
  });
  return account;
}

const fromTotals = (totals: JsonObject | undefined): Account => ({
  ...Object.fromEntries([...TOKEN_KINDS, "effective_tokens"].map((kind) => [kind, amountAt(totals, kind)])),
  cost_usd: inDollars(amountAt(totals, "ai_credits")),
  model: textAt(totals, "primary_model"),
});

const fromResult = (result: JsonObject): Account => ({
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
): Promise<Account[][]> {
  const byAgent = new Map<string, Account[]>();
  const add = (agent: string, account: Account) =>
    byAgent.set(agent, [...(byAgent.get(agent) ?? []), account]);
  for (const source of await evidence.perAgent([/^agent_usage\.json$/], ofDetection))
    add(source.agent, fromTotals(await evidence.document(source)));
  for (const source of await evidence.perAgent([CALLS], ofDetection))
    add(source.agent, await fromCalls(evidence, source));
  for (const [agent, result] of results) add(agent, fromResult(result));
  return [...byAgent.values()];
}

const best = <K extends keyof Account>(agents: Account[][], key: K) =>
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
  const allTokens = (of: Account[][]) => sumOf(TOKEN_KINDS.flatMap((kind) => best(of, kind)));
  const [first] = best(agents, "first")
    .filter((call) => call !== undefined)
    .sort((a, b) => a.at - b.at || 0);
  const total = (key: Exclude<keyof Account, "model" | "first">) => sumOf(best(agents, key));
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
      first_call: first ? { input_tokens: first.input_tokens, cached_tokens: first.cached_tokens } : null,
    },
  };
}
