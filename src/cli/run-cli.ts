import manifest from "../../package.json" with { type: "json" };
import { Problem } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { didYouMean } from "../base/words.js";
import { inRunnerLog, oneLine } from "../text/inert.js";
import { adopt } from "./adopt.js";
import { apply } from "./apply.js";
import { audit } from "./audit.js";
import { check } from "./check.js";
import { BadFile, type Command, UsageError, columns, helpFor, parseArguments } from "./command.js";
import { logs } from "./logs.js";
import { mcp } from "./mcp.js";
import { preview } from "./preview.js";
import { schema } from "./schema.js";

const COMMANDS = new Map<string, Command>(
  Object.entries({ preview, apply, check, schema, mcp, adopt, logs, audit }),
);

function overview(): string {
  const rows = [...COMMANDS].map(([name, { description }]): [string, string] => [
    name,
    description.split(/(?<=\.)\s/)[0] ?? "",
  ]);
  return `Usage: aw-safe-outputs COMMAND [options]

${manifest.description}

Commands:
${columns(rows)}

Options:
${columns([
  ["--help", "Show this, or a command's options"],
  ["--version", "Show the version"],
])}

Exit codes: 0 all is well, 1 an item, a file or a request is at fault, 2 the command line is.
`;
}

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

/** Runs the command line, and returns the exit code. */
export async function runCli([name = "--help", ...args]: string[], env: Environment): Promise<number> {
  if (["--help", "-h", "help"].includes(name)) return print(overview());
  if (["--version", "-v"].includes(name)) return print(`${manifest.version}\n`);
  const command = COMMANDS.get(name);
  try {
    if (!command)
      throw new UsageError(`There is no command "${name}". ${didYouMean(name, [...COMMANDS.keys()])}`.trim());
    if (args.includes("--help") || args.includes("-h")) return print(helpFor(command));
    return await command.run(parseArguments(command, args), env);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof Problem)) throw error;
    const advice =
      error instanceof Problem ? error.suggestion : `See aw-safe-outputs ${command ? `${name} ` : ""}--help.`;
    process.stderr.write(inRunnerLog(`${oneLine(error.message)}\n${oneLine(advice)}\n`));
    return error instanceof BadFile ? 1 : 2;
  }
}
