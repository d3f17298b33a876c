import { resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { ambientSecrets, valueOf } from "../action/environment.js";
import { cancellation } from "../action/signals.js";
import { systemClock as clock } from "../base/clock.js";
import type { Environment } from "../base/run-context.js";
import type { Toolset } from "../mcp/toolset.js";
import { oneLine } from "../text/inert.js";
import { CONTEXT_OPTIONS } from "./audit-options.js";
import { type Arguments, type Command, UsageError, blameFile } from "./command.js";
import { RUN_OPTIONS, SOME_REPO, contextOf } from "./run-options.js";
import { readSettings, warningsOf } from "./settings-file.js";
import { Progress } from "./terminal.js";

async function forWriting(args: Arguments, env: Environment, signal: AbortSignal): Promise<Toolset> {
  const [file, output] = [args.text("config"), args.text("output")];
  if (!file || !output)
    throw new UsageError("Name the settings with --config FILE, and the agent's output with --output FILE.");
  const run = contextOf(args, env, args.text("repo") ?? valueOf(env, "GITHUB_REPOSITORY") ?? SOME_REPO);
  const { source, settings } = await readSettings(file, run.variables, run.repo);
  for (const warning of warningsOf(settings)) process.stderr.write(`Warning: ${oneLine(warning)}\n`);
  const [{ openServerContext }, { writingTools }] = await Promise.all([
    import("../mcp/context.js"),
    import("../mcp/tools.js"),
  ]);
  const context = await openServerContext({
    source,
    settings,
    output: resolve(output),
    cwd: process.cwd(),
    run: { ...run, mayBeRepeat: false },
    secrets: ambientSecrets(env),
    env,
    clock,
    signal,
  }).catch(blameFile);
  return writingTools(context);
}

async function forAuditing(args: Arguments, env: Environment): Promise<Toolset> {
  const [{ openAuditContext }, { auditTools }] = await Promise.all([
    import("./audit-context.js"),
    import("../mcp/audit-tools.js"),
  ]);
  const output = args.text("logs") ?? (args.has("config") ? undefined : args.text("output"));
  return auditTools(openAuditContext(args, env, { output, progress: new Progress(false) }));
}

export const mcp: Command = {
  usage: "mcp [--config FILE --output FILE] [--audit] [options]",
  description:
    "Serves the enabled types to an agent as MCP tools, on standard input and output.\nIt checks each call as the action will, and adds those that pass to the output file. That needs no token.",
  options: {
    output: { value: "FILE", help: "The agent's output, as JSON Lines" },
    ...RUN_OPTIONS,
    audit: { help: "Serve logs and audit as read-only tools, alone or beside the types" },
    logs: { value: "FOLDER", help: "Where those two keep runs (default: ./logs)" },
    "max-size": CONTEXT_OPTIONS["max-size"],
  },
  async run(args, env) {
    if (args.positionals.length > 0)
      throw new UsageError(
        "Name the settings with --config FILE, and the agent's output with --output FILE.",
      );
    if (!args.has("audit") && (args.has("logs") || args.has("max-size")))
      throw new UsageError("--logs and --max-size need --audit.");
    const stop = cancellation();
    const toolsets = [
      ...(args.has("config") || !args.has("audit") ? [await forWriting(args, env, stop)] : []),
      ...(args.has("audit") ? [await forAuditing(args, env)] : []),
    ];
    const names = toolsets.flatMap(({ tools }) => tools.map(({ tool }) => tool.name));
    const clash = names.find((name, at) => names.indexOf(name) < at);
    if (clash !== undefined)
      throw new UsageError(`--audit has a tool ${clash}, and so have the settings. Serve them apart.`);
    const { serve } = await import("../mcp/server.js");
    await serve(
      toolsets,
      { name: manifest.name, version: manifest.version },
      { input: process.stdin, output: process.stdout, stop },
    );
    return 0;
  },
};
