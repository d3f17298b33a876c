#!/usr/bin/env node
import { digText } from "./base/json.js";

async function main(): Promise<number> {
  const { argv, env } = process;
  const args = argv.slice(2);
  const startedByRunner =
    env.GITHUB_ACTIONS === "true" ||
    Object.keys(env).some((name) => /^(?:INPUT_|GH_AW_AGENT_OUTPUT$)/.test(name));
  if (args.length > 0 || !startedByRunner) return (await import("./cli/run-cli.js")).runCli(args, env);
  const command = env.INPUT_COMMAND?.trim().toLowerCase();
  if (command === "gate") return (await import("./action/run-gate.js")).runGate(env);
  if (command === "memory-restore") return (await import("./action/run-memory.js")).runRestore(env);
  if (command === "memory-save") return (await import("./action/run-memory.js")).runSave(env);
  return (await import("./action/run-action.js")).runAction(env);
}

// A reader that has seen enough, such as `head`, is no reason to stop halfway through the writes.
process.stdout.on("error", (error) => {
  if (digText(error, "code") !== "EPIPE") throw error;
});

// Node's own report of a defect would quote a whole line of the minified bundle.
function reportDefect(error: unknown): number {
  console.error(error);
  return 1;
}

// A cache request that missed its deadline would otherwise keep the process alive.
void main()
  .catch(reportDefect)
  .then((code) => process.stdout.write("", () => process.stderr.write("", () => process.exit(code))));
