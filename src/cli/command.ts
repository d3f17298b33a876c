import { parseArgs } from "node:util";
import { Problem, messageOf } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { didYouMean, splitList } from "../base/words.js";

export interface Option {
  /** What the value is called in the help. An option without one is a switch. */
  value?: string;
  short?: string;
  /** Each use adds to a list. */
  repeatable?: boolean;
  help: string;
}

export interface Arguments {
  positionals: string[];
  text(name: string): string | undefined;
  /** The values of a repeatable option, split on commas. */
  list(name: string): string[];
  has(name: string): boolean;
}

export interface Command {
  usage: string;
  description: string;
  options: Record<string, Option>;
  /** Returns the exit code. */
  run(args: Arguments, env: Environment): Promise<number>;
}

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** A file or a run that the command line names is at fault. */
export class BadFile extends Problem {}

export function blameFile(error: unknown): never {
  throw error instanceof Problem
    ? new BadFile(error.code, error.message, error.suggestion, error.details)
    : error;
}

/** Node's parser would take the `-30d` of `--start-date -30d` for an option. */
function withNegativeValues(options: Command["options"], args: readonly string[]): string[] {
  const isPair = (at: number) =>
    args[at]?.startsWith("--") &&
    options[args[at].slice(2)]?.value !== undefined &&
    /^-\d/.test(args[at + 1] ?? "");
  return args.flatMap((arg, at) => (isPair(at - 1) ? [] : isPair(at) ? `${arg}=${args[at + 1] ?? ""}` : arg));
}

export function parseArguments({ options }: Command, args: string[]): Arguments {
  const types = Object.entries(options).map(
    ([name, { value, short, repeatable = false }]) =>
      [name, { type: value ? "string" : "boolean", multiple: repeatable, ...(short && { short }) }] as const,
  );
  try {
    const { values, positionals } = parseArgs({
      args: withNegativeValues(options, args),
      options: Object.fromEntries(types),
      allowPositionals: true,
    });
    const text = (name: string) => {
      const value = values[name];
      // Node's parser leaves the `=` of `-o=x` in the value.
      return typeof value !== "string" ? undefined : options[name]?.short ? value.replace(/^=/, "") : value;
    };
    const list = (name: string) => [values[name] ?? []].flat().flatMap((value) => splitList(String(value)));
    return { positionals, text, list, has: (name) => values[name] !== undefined };
  } catch (error) {
    const unknown = /^Unknown option '([^']*)'/.exec(messageOf(error))?.[1];
    const known = Object.keys(options).map((name) => `--${name}`);
    throw new UsageError(
      unknown === undefined
        ? messageOf(error)
        : `There is no option ${unknown}. ${didYouMean(unknown, known)}`.trim(),
    );
  }
}

export function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join("\n");
}

export function helpFor({ usage, description, options }: Command): string {
  const rows = Object.entries(options).map(([name, { value, short, help }]): [string, string] => [
    `${short ? `-${short}, ` : ""}--${name}${value ? ` ${value}` : ""}`,
    help,
  ]);
  return `Usage: aw-safe-outputs ${usage}\n\n${description}\n\nOptions:\n${columns(rows)}\n`;
}
