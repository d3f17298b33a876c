import type { Line } from "./line.js";
import { readDefinition } from "./link-syntax.js";
import { COST, type Meter } from "./meter.js";
import { type Blocks, type Container, type Leaf, insertion } from "./nodes.js";
import { cellsOf } from "./tables.js";

/** Makes leaves of the lines that the block parser has gathered. */
export class LeafMaker {
  constructor(
    private readonly source: string,
    private readonly blocks: Blocks,
    private readonly meter: Meter,
  ) {}

  add(kind: Leaf["kind"], lines: readonly Line[], container: Container | undefined): void {
    const leaf = this.joined(kind, lines, container);
    if (leaf) this.blocks.leaves.push(leaf);
  }

  /** Takes the definitions off the start of a paragraph, and tells whether any text is left. */
  addParagraph(kind: Leaf["kind"], lines: readonly Line[], container: Container | undefined): boolean {
    const leaf = this.joined(kind, lines, container);
    if (!leaf) return false;
    const { text, start } = leaf;
    let at = 0;
    for (let found; text[at] === "[" && (found = readDefinition(text, at, start)); at = found.end - start) {
      this.meter.spend(COST.definition);
      if (found.unbalanced) this.blocks.doubts.push(insertion(found.start, "\\"));
      else this.blocks.definitions.push(found);
      if (found.falseTitle) this.blocks.doubts.push(insertion(found.end, "\\"));
    }
    if (at < text.length)
      this.blocks.leaves.push({ kind, start: start + at, end: leaf.end, text: text.slice(at), container });
    return at < text.length;
  }

  /** GitHub does not look for definitions in the lines above a table's header; other renderers do. */
  addAboveTable(lines: readonly Line[], container: Container | undefined): void {
    const leaf = this.joined("paragraph", lines, container);
    if (!leaf) return;
    if (readDefinition(leaf.text, 0, 0)) this.blocks.doubts.push(insertion(leaf.start, "\\"));
    this.blocks.leaves.push(leaf);
  }

  addRow(line: Line, columns: number, container: Container | undefined): void {
    const cells = cellsOf(line.text, line.first);
    this.meter.spend(cells.length * COST.cell);
    for (const { start, end } of cells.slice(0, columns)) {
      const text = line.text.slice(start, end);
      if (text !== "")
        this.blocks.leaves.push({
          kind: "cell",
          start: line.start + start,
          end: line.start + end,
          text,
          container,
        });
    }
    const surplus = cells[columns];
    if (surplus && /[^ \t|]/.test(line.text.slice(surplus.start))) {
      const start = line.text.lastIndexOf("|", surplus.start - 1) + 1;
      this.blocks.overfullRows.push({ start: line.start, end: line.end, surplus: line.start + start });
    }
  }

  private joined(
    kind: Leaf["kind"],
    lines: readonly Line[],
    container: Container | undefined,
  ): Leaf | undefined {
    const [first, last] = [lines[0], lines.at(-1)];
    if (!first || !last) return undefined;
    const start = first.start + first.first;
    let text = "";
    let copied = start;
    for (const line of lines) {
      if (line === first || line.offset === 0) continue;
      text += this.source.slice(copied, line.start) + " ".repeat(line.offset);
      copied = line.start + line.offset;
    }
    return { kind, start, end: last.end, text: text + this.source.slice(copied, last.end), container };
  }
}
