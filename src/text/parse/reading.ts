import type { Prose, Range, Token } from "./nodes.js";

// Scrubbed text holds neither of these, and patterns take both for whitespace.
/** Stands for code and links, which part the text around them. */
const APART = "\f";
/** Stands for markup that takes up no room, such as a tag. */
const MARKUP = "\v";
const CONTROL = /[^\P{Cc}\t\r\n]/u;
const INVISIBLE_SEPARATOR = "\u2063";

function standIn(token: Token): string {
  if (token.kind === "character") return CONTROL.test(token.value) ? INVISIBLE_SEPARATOR : token.value;
  return token.kind === "tag" || token.kind === "opener" || token.kind === "link" ? MARKUP : APART;
}

/** A leaf's text as a reader gets it, with escapes and entities resolved, and the way back to the source. */
export class Reading {
  readonly text: string;
  /** After each token: the place in `text`, and what to add to it for the offset in the source. */
  private readonly places = [0];
  private readonly shifts: number[];

  constructor({ leaf, tokens }: Prose) {
    this.shifts = [leaf.start];
    let text = "";
    let copied = leaf.start;
    for (const token of tokens) {
      if (token.kind === "bracket") continue;
      text += leaf.text.slice(copied - leaf.start, token.start - leaf.start) + standIn(token);
      copied = token.end;
      this.places.push(text.length);
      this.shifts.push(copied - text.length);
    }
    this.text = text + leaf.text.slice(copied - leaf.start);
  }

  offsetOf(place: number): number {
    let [low, high] = [0, this.places.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((this.places[middle] ?? 0) <= place) low = middle;
      else high = middle - 1;
    }
    return place + (this.shifts[low] ?? 0);
  }

  rangeOf(from: number, to: number): Range {
    return { start: this.offsetOf(from), end: this.offsetOf(to) };
  }
}
