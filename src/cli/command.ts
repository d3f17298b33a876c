import { parseArgs } from "node:util";
import { Problem, messageOf } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { didYouMean } from "../base/words.js";

export interface Option {
  /** What the value is called in the help. An option without one is a switch. */
  value?: string;
  help: string;
}

export interface Arguments {
  positionals: string[];
  text(name: string): string | undefined;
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

/** A file that the command line names is at fault. */
export class BadFile extends Problem {}

export function blameFile(error: unknown): never {
  throw error instanceof Problem
    ? new BadFile(error.code, error.message, error.suggestion, error.particulars)
    : error;
}

export function parseArguments({ options }: Command, args: string[]): Arguments {
  const types = Object.entries(options).map(
    ([name, { value }]) => [name, { type: value ? "string" : "boolean" }] as const,
  );
  try {
    const { values, positionals } = parseArgs({
      args,
      options: Object.fromEntries(types),
      allowPositionals: true,
    });
    const text = (name: string) => {
      const value = values[name];
      return typeof value === "string" ? value : undefined;
    };
    return { positionals, text, has: (name) => values[name] !== undefined };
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
  const rows = Object.entries(options).map(([name, { value, help }]): [string, string] => [
    `--${name}${value ? ` ${value}` : ""}`,
    help,
  ]);
  return `Usage: aw-safe-outputs ${usage}\n\n${description}\n\nOptions:\n${columns(rows)}\n`;
}
