import type { Document } from "../parse/document.js";
import { COST, type Meter } from "../parse/meter.js";

/** In the units of `COST`, for a body of GitHub's greatest length. */
const ONE_READING = 180_000;
const ALL_READINGS = 330_000;
const LONGEST_BODY = 65_536;
/** Some rules search the whole source, whatever it holds. */
const COST_OF_CHARACTER = 1 / 16;
const COST_OF_NOTICE = 100;
/** Enough for the text as one block of code, which is what is left when all else is spent. */
const LEAST_READING = 200;

class TooDense extends Error {}

/** The result of some metered work, unless a reading turned out too dense. */
export function unlessTooDense<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooDense) return undefined;
    throw error;
  }
}

/**
 * Bounds the work on one text: that of each reading by both parsers, and that of all its passes, rewrites and
 * cuts together. What a reading may cost depends on no earlier one, so a result passes when it is read again.
 */
export class Effort implements Meter {
  private spent = 0;
  private stopAt = Infinity;
  private mostInAll = 0;
  private reserved = 0;

  /** Work on code counts toward the whole but ends no reading, as code is what a dense text is posted as. */
  readonly onCode: Meter = {
    spend: (cost) => {
      this.spent += cost;
      this.stopAt += cost;
    },
  };

  /** Up to its limit, a text that is longer than any body may cost more in proportion. */
  constructor(private readonly limit: number) {}

  startReading({ length }: string): void {
    const scale = Math.max(1, Math.min(length, this.limit) / LONGEST_BODY);
    this.spent += length * COST_OF_CHARACTER;
    this.mostInAll = Math.max(this.mostInAll, ALL_READINGS * scale);
    const left = Math.min(ONE_READING * scale - this.reserved, this.mostInAll - this.spent);
    this.stopAt = this.spent + Math.max(LEAST_READING, left);
  }

  spend(cost: number): void {
    this.spent += cost;
    if (this.spent > this.stopAt) throw new TooDense();
  }

  /** The notice of a cut is added unread, and must not tip the result over. */
  leaveRoomForNotice(): void {
    this.reserved = COST_OF_NOTICE;
  }

  /** Counts the patches. Text that is all code may always be changed. */
  allowsChanging({ prose, definitions }: Document, patches: number): boolean {
    this.spent += patches * COST.patch;
    return this.spent <= this.mostInAll || prose.length + definitions.length === 0;
  }
}
