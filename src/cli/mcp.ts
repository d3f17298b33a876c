import { resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };
import { ambientSecrets, valueOf } from "../action/environment.js";
import { cancellation } from "../action/signals.js";
import { systemClock as clock } from "../base/clock.js";
import { oneLine } from "../text/inert.js";
import { type Command, UsageError, blameFile } from "./command.js";
import { RUN_OPTIONS, SOME_REPO, contextOf } from "./run-options.js";
import { readSettings, warningsOf } from "./settings-file.js";

export const mcp: Command = {
  usage: "mcp --config FILE --output FILE [options]",
  description:
    "Serves the enabled types to an agent as MCP tools, on standard input and output.\nIt checks each call as the action will, and adds those that pass to the output file. It needs no token.",
  options: { output: { value: "FILE", help: "The agent's output, as JSON Lines" }, ...RUN_OPTIONS },
  async run(args, env) {
    const [file, output] = [args.text("config"), args.text("output")];
    if (!file || !output || args.positionals.length > 0)
      throw new UsageError(
        "Name the settings with --config FILE, and the agent's output with --output FILE.",
      );
    const run = contextOf(args, env, args.text("repo") ?? valueOf(env, "GITHUB_REPOSITORY") ?? SOME_REPO);
    const { source, settings } = await readSettings(file, run.variables);
    for (const warning of warningsOf(settings)) process.stderr.write(`Warning: ${oneLine(warning)}\n`);

    const [{ openDesk }, { serve }] = await Promise.all([
      import("../mcp/desk.js"),
      import("../mcp/server.js"),
    ]);
    const desk = await openDesk({
      source,
      settings,
      output: resolve(output),
      cwd: process.cwd(),
      run: { ...run, mayBeRepeat: false },
      secrets: ambientSecrets(env),
      env,
      clock,
      signal: cancellation(),
    }).catch(blameFile);
    await serve(desk, { name: manifest.name, version: manifest.version }, process.stdin, process.stdout);
    return 0;
  },
};
