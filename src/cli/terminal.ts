import type { Environment } from "../base/run-context.js";
import { shorten } from "../base/words.js";
import { inRunnerLog, oneLine } from "../text/inert.js";

const NARROWEST = 30;
const CLEAR_LINE = "\r\u001b[K";

export function wantsColour({ NO_COLOR, FORCE_COLOR, TERM }: Environment): boolean {
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== "0" && FORCE_COLOR !== "false";
  return process.stdout.isTTY && TERM !== "dumb";
}

/** The width to wrap at. What goes to a pipe is not wrapped, unless COLUMNS asks. */
export const columnsOf = ({ COLUMNS }: Environment): number =>
  Math.max(
    NARROWEST,
    Number.parseInt(COLUMNS ?? "") || (process.stdout.isTTY && process.stdout.columns) || Infinity,
  );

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
  readonly say = (message: string): void => {
    this.clear();
    process.stderr.write(`${inRunnerLog(oneLine(message))}\n`);
  };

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
