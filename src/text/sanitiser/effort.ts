import type { Document } from "../parse/document.js";

/** A long report has some 1,500 blocks, cells, links, spans and tags. */
const PARTS = 40_000;
const CHARACTERS_PER_PART = 2;

/**
 * Bounds the work on one text over all its passes, rewrites and cuts, which would otherwise multiply.
 * A reading that changes nothing is free, so a harmless text is never too much, however dense.
 */
export class Effort {
  constructor(private partsLeft: number) {}

  static forLength(length: number): Effort {
    return new Effort(Math.max(PARTS, length / CHARACTERS_PER_PART));
  }

  /** Counts a reading that asks for changes. Text that is all code has no parts, and may always be changed. */
  allowsChanging({ prose, definitions }: Document): boolean {
    let parts = definitions.length;
    for (const { tokens } of prose) parts += 1 + tokens.length;
    this.partsLeft -= parts;
    return parts === 0 || this.partsLeft >= 0;
  }
}
