import { matchAt, skip } from "../matching.js";
import { CODE_INDENT, type Marker, continues, markerIn, prefixOf, takeMarker } from "./containers.js";
import { LeafMaker } from "./leaves.js";
import { Line } from "./line.js";
import { COST, type Meter, UNMETERED } from "./meter.js";
import { type Blocks, type Container, type Fence, type Range, insertion } from "./nodes.js";
import { cellsOf, declaredColumns, hasCells } from "./tables.js";
import { type HtmlBlockRule, htmlBlockAt } from "./tags.js";

const DEEPEST_NESTING = 40;
/** GitHub keeps a fence's length in one byte. */
const LONGEST_FENCE = 255;
const LINE = /[^\r\n]*/y;
const MAY_START_BLOCK = /[-#`~<=*_>+[\d|:]/;
const HEADING = /#{1,6}(?:[ \t]|$)/y;
const OPENING_FENCE = /`{3}`*(?=[^`]*$)|~{3}~*/y;
const CLOSING_FENCE = /(`+|~+)[ \t]*$/y;
const CLOSING_LINE = /[\r\n] {0,3}(`{3}`*|~{3}~*)[ \t]*(?![^\r\n])/g;
const UNDERLINE = /(?:=+|-+)[ \t]*$/y;
const RULE = /(?:\*[ \t]*){2}\*[* \t]*$|(?:-[ \t]*){2}-[- \t]*$|(?:_[ \t]*){2}_[_ \t]*$/y;
const TASK = /^[ \t]*(?:[-+*]|\d+[.)])[ \t]+\[[ xX]\][ \t]/;
const DISPUTED_BLOCK_TAG = /<\/?source/iy;

function withoutLineEnd(source: string, end: number): number {
  const beforeFeed = source[end - 1] === "\n" ? end - 1 : end;
  return source[beforeFeed - 1] === "\r" ? beforeFeed - 1 : beforeFeed;
}

interface Paragraph {
  kind: "paragraph";
  lines: Line[];
  failedAsTable?: boolean;
}

type OpenLeaf =
  | Paragraph
  | { kind: "html"; lines: Line[]; rule: HtmlBlockRule }
  | { kind: "fence"; fence: Fence }
  | { kind: "indented"; range: Range }
  | { kind: "table"; columns: number };

/** The line-by-line strategy of the CommonMark specification, with GitHub's tables, tasks and footnotes. */
class BlockParser {
  private readonly blocks: Blocks = {
    leaves: [],
    fences: [],
    indented: [],
    definitions: [],
    footnotes: [],
    overfullRows: [],
    doubts: [],
    unfinished: undefined,
  };
  private readonly leaves: LeafMaker;
  private readonly containers: Container[] = [];
  /** How many of the containers the current line stays in. */
  private kept = 0;
  private open: OpenLeaf | undefined;

  constructor(
    private readonly source: string,
    private readonly meter: Meter,
  ) {
    this.leaves = new LeafMaker(source, this.blocks, meter);
  }

  parse(): Blocks {
    const { source } = this;
    let emptyLines = 0;
    for (let start = 0; start < source.length;) {
      let end = skip(LINE, source, start);
      emptyLines = end === start ? emptyLines + 1 : 0;
      // After two empty lines, nothing is open that a third would close.
      if (emptyLines <= 2) this.read(new Line(source.slice(start, end), start));
      if (this.open?.kind === "fence" && this.containers.length === 0)
        end = this.readToCloser(this.open.fence);
      start = end + (source.startsWith("\r\n", end) ? 2 : 1);
    }
    const { open } = this;
    const prefix = prefixOf(this.containers);
    if (open?.kind === "fence")
      this.blocks.unfinished = { kind: "fence", closer: prefix + open.fence.marker };
    if (open?.kind === "html" && open.rule.closer)
      this.blocks.unfinished = { kind: "html", closer: prefix + open.rule.closer };
    this.closeLeaf();
    return this.blocks;
  }

  /** A fence outside any container is read in one search, and for free. Returns where its last line ends. */
  private readToCloser(fence: Fence): number {
    const { source } = this;
    const marker = fence.marker.slice(0, LONGEST_FENCE);
    let closer = matchAt(CLOSING_LINE, source, fence.end);
    while (closer && !closer[1]?.startsWith(marker)) closer = CLOSING_LINE.exec(source);
    fence.body.end = withoutLineEnd(source, closer ? closer.index + 1 : source.length);
    fence.end = closer ? closer.index + closer[0].length : fence.body.end;
    if (closer) this.open = undefined;
    return fence.end;
  }

  private read(line: Line): void {
    this.kept = 0;
    for (const container of this.containers) {
      if (!continues(line, container)) break;
      this.kept++;
    }
    this.meter.spend(COST.line + this.kept * COST.indent);
    if (!this.staysInAll || !this.extendsLiteralBlock(line)) this.readBlocks(line);
    if (line.blank || this.blocks.footnotes.length === 0) return;
    for (const { footnote } of this.containers) if (footnote) footnote.end = line.end;
  }

  private extendsLiteralBlock(line: Line): boolean {
    const { open } = this;
    if (open?.kind === "fence") {
      const { fence } = open;
      const closer = line.indent < CODE_INDENT && matchAt(CLOSING_FENCE, line.text, line.first)?.[1];
      fence.end = line.end;
      if (closer && closer.startsWith(fence.marker.slice(0, LONGEST_FENCE))) this.open = undefined;
      else fence.body.end = line.end;
    } else if (open?.kind === "indented" && (line.blank || line.indent >= CODE_INDENT)) {
      if (!line.blank) open.range.end = line.end;
    } else if (open?.kind === "html" && (open.rule.ending || !line.blank)) {
      open.lines.push(line);
      if (open.rule.ending?.test(line.text.slice(line.first))) this.closeLeaf();
    } else return false;
    return true;
  }

  private readBlocks(line: Line): void {
    while (!line.blank && line.indent < CODE_INDENT && MAY_START_BLOCK.test(line.next)) {
      const paragraph = this.staysInAll && this.open?.kind === "paragraph" ? this.open : undefined;
      if (this.startsLeaf(line, paragraph)) return;
      const marker = markerIn(line, paragraph !== undefined);
      if (!marker) {
        if (paragraph && this.startsTable(line, paragraph)) return;
        break;
      }
      if (this.kept >= DEEPEST_NESTING) {
        this.doubt(line, marker.kind === "item" ? marker.length - 1 : 0);
        break;
      }
      this.startContainer(line, marker);
      if (marker.kind === "item" && this.kept > 0 && line.indent < CODE_INDENT && TASK.test(line.text)) {
        line.takeMarker("[ ]".length);
        line.takeColumns(Infinity);
        break;
      }
    }
    this.readText(line);
  }

  private readText(line: Line): void {
    const { open } = this;
    if (line.blank) {
      this.closeUnmatched();
    } else if (open?.kind === "paragraph") {
      // GitHub keeps the indentation of a lazy line, which then is no definition and has one cell more.
      if (!this.staysInAll && line.indent > 0 && /[[|]/.test(line.next))
        this.blocks.doubts.push({ start: line.start + line.offset, end: line.start + line.first, text: "" });
      open.lines.push(line);
    } else if (line.indent >= CODE_INDENT) {
      const range = { start: line.start + line.offset, end: line.end };
      this.start({ kind: "indented", range });
      this.blocks.indented.push(range);
    } else if (open?.kind === "table" && this.staysInAll && hasCells(line.text, line.first)) {
      this.leaves.addRow(line, open.columns, this.containers.at(-1));
    } else this.start({ kind: "paragraph", lines: [line] });
  }

  private startsLeaf(line: Line, paragraph: Paragraph | undefined): boolean {
    const { text, first, next } = line;
    if (next === "<") return this.startsHtml(line, paragraph);
    if (next === "`" || next === "~") return this.startsFence(line);
    if (next === "#" && matchAt(HEADING, text, first)) {
      this.start(undefined);
      this.leaves.add("heading", [line], this.containers.at(-1));
    } else if (paragraph && matchAt(UNDERLINE, text, first)) {
      const underlinesText = this.leaves.addParagraph("heading", paragraph.lines, this.containers.at(-1));
      this.open = underlinesText ? undefined : { kind: "paragraph", lines: [line] };
    } else if (matchAt(RULE, text, first)) this.start(undefined);
    else return false;
    return true;
  }

  private startsFence(line: Line): boolean {
    const marker = matchAt(OPENING_FENCE, line.text, line.first)?.[0];
    if (!marker) return false;
    const [start, end] = [line.start + line.first, line.end];
    const fence = {
      start,
      end,
      marker,
      info: { start: start + marker.length, end },
      body: { start: end, end },
    };
    this.start({ kind: "fence", fence });
    this.blocks.fences.push(fence);
    return true;
  }

  private startsHtml(line: Line, paragraph: Paragraph | undefined): boolean {
    const rule = htmlBlockAt(line.text, line.first);
    if (!rule || (rule.weak && paragraph)) return false;
    if (
      (rule.weak && this.open?.kind === "paragraph") ||
      matchAt(DISPUTED_BLOCK_TAG, line.text, line.first)
    ) {
      const at = line.start + line.first;
      // An empty line before a lone tag makes it a block to every version.
      const emptyLine = `${line.text.slice(0, line.offset)}\n`;
      this.blocks.doubts.push(
        rule.weak ? insertion(line.start, emptyLine) : { start: at, end: at + 1, text: "&lt;" },
      );
    }
    this.start({ kind: "html", lines: [], rule });
    return this.extendsLiteralBlock(line);
  }

  private startsTable(line: Line, paragraph: Paragraph): boolean {
    const columns = declaredColumns(line.text, line.first);
    const header = paragraph.lines.at(-1);
    if (columns === 0 || !header) return false;
    if (cellsOf(header.text, header.first).length !== columns) {
      paragraph.failedAsTable = true;
      return false;
    }
    // Newer versions try a paragraph as a table only once.
    if (paragraph.failedAsTable) this.doubt(line, 0);
    this.leaves.addAboveTable(paragraph.lines.slice(0, -1), this.containers.at(-1));
    this.leaves.addRow(header, columns, this.containers.at(-1));
    this.open = { kind: "table", columns };
    return true;
  }

  private startContainer(line: Line, marker: Marker): void {
    this.start(undefined);
    const { kind, label } = marker;
    const own = label === undefined ? undefined : { label, start: line.start + line.first, end: line.end };
    if (own) this.blocks.footnotes.push(own);
    const footnote = own ?? this.containers.at(-1)?.footnote;
    this.kept = this.containers.push({ kind, width: takeMarker(line, marker), children: 0, footnote });
  }

  private get staysInAll(): boolean {
    return this.kept === this.containers.length;
  }

  private doubt(line: Line, at: number): void {
    this.blocks.doubts.push(insertion(line.start + line.first + at, "\\"));
  }

  private start(leaf: OpenLeaf | undefined): void {
    this.meter.spend(COST.block);
    this.closeUnmatched();
    const parent = this.containers.at(-1);
    if (parent) parent.children++;
    this.open = leaf;
  }

  private closeUnmatched(): void {
    this.closeLeaf();
    if (!this.staysInAll) this.containers.length = this.kept;
  }

  private closeLeaf(): void {
    const { open } = this;
    const parent = this.containers.at(-1);
    this.open = undefined;
    if (open?.kind === "html") this.leaves.add("html", open.lines, parent);
    if (open?.kind === "paragraph" && !this.leaves.addParagraph("paragraph", open.lines, parent) && parent)
      parent.children--;
  }
}

export const parseBlocks = (source: string, meter = UNMETERED): Blocks =>
  new BlockParser(source, meter).parse();
