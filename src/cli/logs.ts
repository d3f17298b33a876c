import { CONTEXT_OPTIONS } from "./audit-options.js";
import { type Command, UsageError } from "./command.js";

export const logs: Command = {
  usage: "logs [WORKFLOW] [options]",
  description:
    "Downloads recent runs of agentic workflows, and prints a table with totals and charts.\nWith --format markdown it is a report across runs. A date is YYYY-MM-DD, or -12h, -30d, -1w or -1mo.",
  options: {
    count: { value: "NUMBER", short: "c", help: "How many runs (default: 10)" },
    last: { value: "NUMBER", help: "The same as --count" },
    "start-date": { value: "DATE", help: "Only runs created then or later" },
    "end-date": { value: "DATE", help: "Only runs created then or earlier" },
    "after-run-id": { value: "ID", help: "Only runs with a higher id" },
    "before-run-id": { value: "ID", help: "Only runs with a lower id" },
    ref: { value: "NAME", help: "Only runs on this branch or tag" },
    engine: { value: "NAME", short: "e", help: "Only runs of this engine" },
    "no-staged": { help: "Leave out staged runs" },
    "safe-output": { value: "TYPE", help: "Only runs that asked for an item of this type" },
    "filtered-integrity": { help: "Only runs from which content was withheld for its integrity" },
    exclude: { value: "WORKFLOWS", repeatable: true, help: "Leave out these workflows, separated by commas" },
    after: { value: "DATE", help: "First delete the kept runs that were created before this" },
    ...CONTEXT_OPTIONS,
  },
  async run(args, env) {
    if (args.positionals.length > 1)
      throw new UsageError("Name at most one workflow. Quote a name that has spaces.");
    if (args.has("count") && args.has("last")) throw new UsageError("Give only one of --count and --last.");
    return (await import("./run-audit.js")).runLogs(args, env);
  },
};
