import { oneOf } from "../action/inputs.js";
import { parseSets } from "../audit/artifact-sets.js";
import { audit, auditJson } from "../audit/audit.js";
import { parseDate } from "../audit/dates.js";
import { parseFilters } from "../audit/filters.js";
import { logs } from "../audit/logs.js";
import { runsPage } from "../audit/pages/runs-page.js";
import { comparisonPage } from "../audit/pages/comparison-page.js";
import { type Page, asMarkdown, asTerminal } from "../audit/pages/page.js";
import { runPage } from "../audit/pages/run-page.js";
import { parseReferences } from "../audit/reference.js";
import { prune } from "../audit/store.js";
import { isoSeconds } from "../base/clock.js";
import type { Environment } from "../base/run-context.js";
import { count } from "../base/words.js";
import { inJson, inRunnerLog } from "../text/inert.js";
import { openAuditContext } from "./audit-context.js";
import { type Arguments, UsageError, blameFile } from "./command.js";
import { Progress, wantsColour } from "./terminal.js";

function formatOf(args: Arguments): "json" | "pretty" | "markdown" {
  if (args.has("json") && args.has("format")) throw new UsageError("Give only one of --json and --format.");
  return args.has("json") ? "json" : oneOf("--format", args.text("format"), ["pretty", "markdown"]);
}

function print(format: ReturnType<typeof formatOf>, env: Environment, json: unknown, pages: Page[]): number {
  const render = (page: Page) =>
    format === "markdown" ? asMarkdown(page) : asTerminal(page, wantsColour(env));
  process.stdout.write(format === "json" ? `${inJson(json)}\n` : inRunnerLog(pages.map(render).join("\n")));
  return 0;
}

export async function runAudit(runs: string[], args: Arguments, env: Environment): Promise<number> {
  const format = formatOf(args);
  const references = parseReferences(runs);
  const options = { sets: parseSets(args.list("artifacts")), refresh: args.has("refresh") };
  const progress = new Progress(args.has("verbose"));
  const context = openAuditContext(args, env, { output: args.text("output"), progress });
  const result = await progress.during(audit(context, references, options)).catch(blameFile);
  return print(
    format,
    env,
    auditJson(result),
    Array.isArray(result) ? result.map(comparisonPage) : [runPage(result)],
  );
}

export async function runLogs(args: Arguments, env: Environment): Promise<number> {
  const format = formatOf(args);
  const progress = new Progress(args.has("verbose"));
  const context = openAuditContext(args, env, { output: args.text("output"), progress });
  const now = context.clock.now();
  const sets = parseSets(args.list("artifacts"));
  const filters = parseFilters(
    {
      workflow: args.positionals[0],
      text: (name) => args.text(name) ?? (name === "count" ? args.text("last") : undefined),
      noStaged: args.has("no-staged"),
      filteredIntegrity: args.has("filtered-integrity"),
      exclude: args.list("exclude"),
      spell: (name) => `--${name}`,
    },
    now,
  );
  const after = args.text("after");
  // Every option has been read by now, so a slip in one deletes nothing.
  if (after !== undefined) {
    const { start } = parseDate("--after", after, now);
    const removed = await prune(context.output, start, context.warn);
    progress.say(`Deleted ${count(removed, "kept run")} from before ${isoSeconds(start)}.`);
  }
  const { report, summaries } = await progress.during(logs(context, filters, sets)).catch(blameFile);
  return print(format, env, report, [runsPage(report, summaries, format === "markdown")]);
}
