// The front module of @actions/core also loads HTTP, TLS and child processes, a tenth of a short run.
// These two of its modules are all that speaks to the runner.
import { appendFileSync } from "node:fs";
import { issue } from "../../node_modules/@actions/core/lib/command.js";
import { prepareKeyValueMessage } from "../../node_modules/@actions/core/lib/file-command.js";
import type { Log } from "../base/log.js";
import type { Environment } from "../base/run-context.js";
import { inRunnerLog, oneLine } from "../text/inert.js";
import { valueOf } from "./environment.js";

/** An annotation of several lines. */
export function annotateError(message: string): void {
  issue("error", inRunnerLog(message));
}

export const runnerLog: Log = {
  info(message) {
    process.stdout.write(`${inRunnerLog(oneLine(message))}\n`);
  },
  warning(message) {
    issue("warning", inRunnerLog(oneLine(message)));
  },
  error(message) {
    annotateError(oneLine(message));
  },
};

function appendTo(env: Environment, variable: string, text: () => string): void {
  const file = valueOf(env, variable);
  if (file !== undefined) appendFileSync(file, text());
}

export function setOutputs(env: Environment, outputs: Record<string, string>): void {
  appendTo(env, "GITHUB_OUTPUT", () =>
    Object.entries(outputs)
      .map(([name, value]) => `${prepareKeyValueMessage(name, value)}\n`)
      .join(""),
  );
}

export function addToSummary(env: Environment, markdown: string): void {
  appendTo(env, "GITHUB_STEP_SUMMARY", () => markdown);
}
