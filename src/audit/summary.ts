import * as z from "zod";

export const SUMMARY_VERSION = 1;

const text = z.string();
const amount = z.number();
/** `null` is a figure that the run's artifacts do not give, which is not the same as 0. */
const figure = z.number().nullable();

const overview = z.object({
  run_id: amount,
  attempt: amount,
  server: text,
  repository: text,
  url: text,
  workflow_name: text,
  workflow_file: text,
  event: text,
  branch: text,
  sha: text,
  actor: text,
  status: text,
  conclusion: text.nullable(),
  created_at: text,
  updated_at: text,
  duration_seconds: figure,
  engine: text.nullable(),
  model: text.nullable(),
  staged: z.boolean(),
});

const step = z.object({
  number: amount,
  name: text,
  conclusion: text.nullable(),
  started_at: text.nullable(),
  completed_at: text.nullable(),
});

const job = z.object({
  id: amount,
  attempt: amount,
  name: text,
  status: text,
  conclusion: text.nullable(),
  duration_seconds: figure,
  steps: z.array(step),
});

const item = z.object({
  index: amount,
  type: text,
  outcome: text,
  /** Its title, or the start of its text. */
  subject: text,
  url: text.optional(),
  reason: text.optional(),
  code: text.optional(),
  fix: text.optional(),
});

const usage = z.object({
  input_tokens: figure,
  output_tokens: figure,
  cache_read_tokens: figure,
  cache_write_tokens: figure,
  total_tokens: figure,
  effective_tokens: figure,
  turns: figure,
  failed_calls: figure,
  /** Threat detection's, which are not among the agent's tokens. Its cost is in `cost_usd`. */
  detection_tokens: figure,
  cost_usd: figure,
  first_call: z
    .object({ input_tokens: amount, cached_tokens: amount, cache_write_tokens: amount.optional() })
    .nullable(),
});

const tool = z.object({
  name: text,
  calls: amount,
  failures: amount,
  blocked: amount,
  last_error: text.optional(),
});
const domain = z.object({ domain: text, allowed: amount, blocked: amount });
const signal = z.object({ what: text, reason: text });

/** All that is known of one run. It holds no path and no time of its own making, so it reads the same anywhere. */
export const summarySchema = z.object({
  version: z.literal(SUMMARY_VERSION),
  /** The sets of artifacts that it was made from. */
  artifact_sets: z.array(text),
  overview,
  jobs: z.array(job),
  items: z.array(item),
  created: z.array(z.object({ type: text, url: text })),
  missing_tools: z.array(signal),
  missing_data: z.array(signal),
  noops: z.array(text),
  usage,
  tools: z.array(tool).nullable(),
  withheld: z.array(z.object({ tool: text, reason: text, url: text.optional(), times: amount })),
  domains: z.array(domain).nullable(),
  redacted_domains: z.array(text),
  errors: z.array(z.object({ source: text, message: text })),
  artifacts: z.array(
    z.object({ name: text, state: z.enum(["read", "partial", "expired", "failed", "not-asked"]) }),
  ),
  /** What could not be read. */
  gaps: z.array(text),
});

export type RunSummary = z.output<typeof summarySchema>;
export type Overview = RunSummary["overview"];
export type Job = RunSummary["jobs"][number];
export type AuditedItem = RunSummary["items"][number];
export type Usage = RunSummary["usage"];
export type ToolUse = z.output<typeof tool>;
export type DomainUse = z.output<typeof domain>;

/** Another try could give no more. */
export const isWhole = (artifacts: RunSummary["artifacts"]): boolean =>
  artifacts.every(({ state }) => state !== "failed" && state !== "partial");
