import type { Environment } from "../base/run-context.js";
import { shorten } from "../base/words.js";
import { inRunnerLog, oneLine } from "../text/inert.js";

const CLEAR_LINE = "\r\u001b[K";

export const wantsColour = (env: Environment): boolean =>
  process.stdout.isTTY && !env.NO_COLOR && env.TERM !== "dumb";

/** On standard error: a line for each step if verbose, else one line that is rewritten on a terminal, else nothing. */
export class Progress {
  private isShowing = false;

  constructor(private readonly verbose: boolean) {}

  readonly step = (message: string): void => {
    if (this.verbose) this.say(message);
    else if (process.stderr.isTTY) {
      process.stderr.write(CLEAR_LINE + shorten(oneLine(message), (process.stderr.columns || 80) - 1));
      this.isShowing = true;
    }
  };

  /** A line that stays. */
  say(message: string): void {
    this.clear();
    process.stderr.write(`${inRunnerLog(oneLine(message))}\n`);
  }

  during<T>(work: Promise<T>): Promise<T> {
    return work.finally(() => {
      this.clear();
    });
  }

  private clear(): void {
    if (this.isShowing) process.stderr.write(CLEAR_LINE);
    this.isShowing = false;
  }
}
