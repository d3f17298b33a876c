/** What each thing costs to read, measured against a table's cell of plain words. */
export const COST = {
  cell: 1,
  line: 1,
  /** A quote or list item that a line stays in. */
  indent: 0.5,
  /** A paragraph, heading, fence, quote, list item or the like. */
  block: 2,
  definition: 14,
  /** A block or cell that is more than plain words. */
  markedUp: 4,
  /** A character that may start a span, link, tag or escape. */
  sign: 4,
  /** A character of a link's destination. One that never ends is read again from each later link. */
  destination: 0.1,
  tag: 1,
  attribute: 8,
  /** A block or cell that may hold a mention, reference or address. */
  passage: 4,
  /** Something that reads as a mention, reference, keyword or address. */
  name: 3,
  /** An address that is held to the policy. */
  address: 12,
  invisible: 4,
  patch: 2,
};

/** Is told of work as it is done, and may throw to end it. */
export interface Meter {
  spend(cost: number): void;
}

export const UNMETERED: Meter = { spend: () => undefined };
