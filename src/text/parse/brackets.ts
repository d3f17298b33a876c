import { matchAt } from "../matching.js";
import { LABEL, labelKey, readInlineTarget } from "./link-syntax.js";
import type { Meter } from "./meter.js";
import {
  type Definition,
  type Footnote,
  type Leaf,
  type Opener,
  type Patch,
  type Target,
  type Token,
  insertion,
} from "./nodes.js";

/** What a document defines, by `labelKey`. */
export interface Labels {
  links: ReadonlyMap<string, Definition>;
  footnotes: ReadonlyMap<string, Footnote>;
}

const CARET = /\\?\^|&(?:Hat|#0*94|#[xX]0*5[eE]);/y;
const PLAIN_FOOTNOTE = /\^[^`<&[\]\r\n]*\]/y;
const RISKY_IN_LABEL = /[`<@]/;

/** Pairs the brackets of one leaf into links, images and references to footnotes. */
export class Brackets {
  private readonly openers: Opener[] = [];
  /** Links do not nest: a `[` before this offset can no longer start one. */
  private spentBefore = -1;

  constructor(
    private readonly leaf: Leaf,
    private readonly labels: Labels,
    private readonly tokens: Token[],
    private readonly doubts: Patch[],
    private readonly meter: Meter,
  ) {}

  open(at: number): number {
    const image = this.leaf.text[at] === "!";
    const start = this.leaf.start + at;
    const opener: Opener = { kind: "bracket", start, end: start + (image ? 2 : 1), image };
    this.openers.push(opener);
    this.tokens.push(opener);
    return opener.end - this.leaf.start;
  }

  close(at: number): number {
    const opener = this.openers.pop();
    if (!opener || this.isSpent(opener)) return at + 1;
    return this.closeInline(opener, at) ?? this.closeReference(opener, at) ?? this.closeFootnote(opener, at);
  }

  /** GitHub links no bare address after an open bracket. Versions differ once a link has come between. */
  keepAddressesPlain(): boolean {
    const last = this.openers.at(-1);
    if (!last) return false;
    if (last.start > this.spentBefore) return true;
    for (const opener of this.openers.splice(0)) this.escape(opener);
    return false;
  }

  private isSpent({ image, start }: Opener): boolean {
    return !image && start < this.spentBefore;
  }

  private escape({ end }: Opener): void {
    this.doubts.push(insertion(end - 1, "\\"));
  }

  private addLink(opener: Opener, at: number, end: number, target: Target, definition?: Definition): number {
    const base = this.leaf.start;
    opener.kind = "opener";
    if (!opener.image) this.spentBefore = opener.start;
    this.tokens.push({ kind: "link", start: base + at, end: base + end, opener, target, definition });
    return end;
  }

  private closeInline(opener: Opener, at: number): number | undefined {
    const target = readInlineTarget(this.leaf.text, at + 1, this.leaf.start, this.meter);
    if (!target?.unbalanced) return target && this.addLink(opener, at, target.after, target);
    this.doubts.push(insertion(this.leaf.start + at + 1, "\\"));
    return undefined;
  }

  private closeReference(opener: Opener, at: number): number | undefined {
    if (this.labels.links.size === 0) return undefined;
    const { text, start: base } = this.leaf;
    const [second = "", named = ""] = matchAt(LABEL, text, at + 1) ?? [];
    const own = () => {
      const found = matchAt(LABEL, text, opener.end - 1 - base);
      return found && found.index + found[0].length === at + 1 ? (found[1] ?? "") : "";
    };
    const definition = this.labels.links.get(labelKey(named) || labelKey(own()));
    if (!definition) return undefined;
    // Case folding differs between parsers, so a label may turn out to be text.
    if (RISKY_IN_LABEL.test(named) && named !== definition.label)
      this.doubts.push(insertion(base + at + 1, "\\"));
    return this.addLink(opener, at, at + 1 + second.length, definition, definition);
  }

  private closeFootnote(opener: Opener, at: number): number {
    const { text, start: base } = this.leaf;
    const inside = opener.end - base;
    if (!matchAt(CARET, text, inside)) return at + 1;
    // GitHub prints the source of a reference to no footnote as plain text, so code in it would not be code.
    if (matchAt(PLAIN_FOOTNOTE, text, inside)?.[0].length !== at + 1 - inside) {
      this.escape(opener);
      return at + 1;
    }
    const label = labelKey(text.slice(inside + 1, at));
    if (this.labels.footnotes.has(label)) {
      this.tokens.length = this.tokens.lastIndexOf(opener);
      this.tokens.push({ kind: "footnote", start: opener.start, end: base + at + 1, label });
    }
    return at + 1;
  }
}
