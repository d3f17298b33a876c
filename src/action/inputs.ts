import { misconfigured } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { splitList } from "../base/words.js";
import type { PipelineOptions } from "../pipeline/run-pipeline.js";
import { FAIL_ON, type FailOn } from "../report/totals.js";
import { valueOf } from "./environment.js";

export function oneOf<const T extends readonly [string, ...string[]]>(
  name: string,
  value: string | undefined,
  options: T,
): T[number] {
  const chosen = value === undefined ? options[0] : options.find((option) => option === value.toLowerCase());
  if (chosen !== undefined) return chosen;
  throw misconfigured(name, {
    value,
    reason: "is not understood",
    fix: `Set it to one of ${options.join(", ")}.`,
  });
}

export interface Inputs extends PipelineOptions {
  failOn: FailOn;
  caller?: string;
  resultsDir?: string;
}

export function readInputs(env: Environment): Inputs {
  const input = (name: string) => valueOf(env, `INPUT_${name.toUpperCase()}`);
  oneOf("command", input("command"), ["apply", "gate", "memory-restore", "memory-save"]);
  const only = input("only");
  return {
    agentOutput: input("agent-output"),
    // Not trimmed: the first line's indentation is part of the YAML.
    config: input("config") && env.INPUT_CONFIG,
    configFile: input("config-file"),
    only: only === undefined ? undefined : splitList(only),
    staged: oneOf("staged", input("staged"), ["false", "true"]) === "true",
    token: input("github-token"),
    failOn: oneOf("fail-on", input("fail-on"), FAIL_ON),
    caller: input("caller"),
    resultsDir: input("results-dir"),
  };
}
