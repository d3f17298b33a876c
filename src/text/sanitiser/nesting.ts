import type { Container, Leaf, Tag } from "../parse/nodes.js";
import {
  BLOCK_ELEMENTS,
  ENDED_WITH,
  SELF_ENDING_ELEMENTS,
  SHRINKING_ELEMENTS,
  TABLE_PART_ELEMENTS,
  VOID_ELEMENTS,
} from "./elements.js";

const DEEPEST_NESTING = 32;
const MOST_SHRINKING = 3;

interface Element {
  tag: Tag;
  leaf: Leaf;
}

/** Markdown's own elements get in the way of a closing tag that is in another cell, heading or container. */
const scopeOf = (leaf: Leaf): Leaf | Container | undefined =>
  leaf.kind === "cell" || leaf.kind === "heading" ? leaf : leaf.container;

/** A browser ignores the end of a phrase that comes inside a later paragraph. */
const reaches = (element: Element, leaf: Leaf) =>
  BLOCK_ELEMENTS.has(element.tag.name) ||
  element.leaf === leaf ||
  (element.leaf.kind === "html" && leaf.kind === "html");

/** Pairs opening and closing tags, strictly enough that a browser must pair them the same way. */
export class Nesting {
  private readonly stacks = new Map<ReturnType<typeof scopeOf>, Element[]>();

  private readonly firstFormatting = new Map<Leaf, number>();

  constructor(private readonly reject: (tag: Tag) => void) {}

  read(tag: Tag, leaf: Leaf): void {
    if (VOID_ELEMENTS.has(tag.name)) return;
    const scope = scopeOf(leaf);
    const stack = this.stacks.get(scope) ?? [];
    this.stacks.set(scope, stack);
    if (tag.closing) this.close(tag, leaf, stack);
    else this.open(tag, leaf, stack);
  }

  /** The elements that tags at the very end can still close, innermost first. Other open ones are rejected. */
  finish(): string[] {
    const closable: string[] = [];
    for (const [scope, stack] of this.stacks) {
      for (const { tag, leaf } of stack) {
        if (tag.name === "p") continue;
        if (scope === undefined && leaf.kind === "html") closable.unshift(tag.name);
        else this.reject(tag);
      }
    }
    return closable;
  }

  /** A browser ignores the end of a link or emphasis inside a table that it started outside of, so it never ends. */
  private mayTrapFormatting({ name, start }: Tag, leaf: Leaf): boolean {
    if (name !== "table" || leaf.kind === "html") return false;
    const first = this.firstFormatting.get(leaf) ?? leaf.text.search(/[*_~[]|$/);
    this.firstFormatting.set(leaf, first);
    return leaf.start + first < start;
  }

  private open(tag: Tag, leaf: Leaf, stack: Element[]): void {
    if (SELF_ENDING_ELEMENTS.has(tag.name)) {
      const endsWithSibling = tag.name === "tr" ? /^(?:p|td|th)$/ : /^p$/;
      const sibling = stack.findLastIndex(
        ({ tag: { name } }) => name === tag.name || !endsWithSibling.test(name),
      );
      if (stack[sibling]?.tag.name === tag.name) stack.length = sibling;
    }
    const tooSmall =
      SHRINKING_ELEMENTS.has(tag.name) &&
      stack.filter((open) => SHRINKING_ELEMENTS.has(open.tag.name)).length >= MOST_SHRINKING;
    const isStray = TABLE_PART_ELEMENTS.has(tag.name) && !stack.some((open) => open.tag.name === "table");
    if (tooSmall || isStray || this.mayTrapFormatting(tag, leaf) || stack.length >= DEEPEST_NESTING)
      this.reject(tag);
    else stack.push({ tag, leaf });
  }

  private close(tag: Tag, leaf: Leaf, stack: Element[]): void {
    const at = stack.findLastIndex((open) => open.tag.name === tag.name);
    const element = stack[at];
    if (!element || !reaches(element, leaf)) {
      this.reject(tag);
      return;
    }
    for (const { tag: inner } of stack.splice(at).slice(1)) {
      const ends =
        inner.name === "p" ? BLOCK_ELEMENTS.has(tag.name) : ENDED_WITH.get(tag.name)?.has(inner.name);
      if (!ends) this.reject(inner);
    }
  }
}
