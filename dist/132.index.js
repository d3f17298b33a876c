export const id = 132;
export const ids = [132];
export const modules = {

/***/ 1132:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  editBody: () => (/* reexport */ editBody),
  fillIds: () => (/* reexport */ fillIds),
  idsInText: () => (/* reexport */ idsInText),
  sanitise: () => (/* reexport */ sanitise),
  sanitiseTitle: () => (/* reexport */ sanitiseTitle)
});

;// CONCATENATED MODULE: ./src/text/parse/nodes.ts
// What the parser finds. Every offset counts UTF-16 units from the start of the whole text.
const insertion = (at, text) => ({ start: at, end: at, text });
/** Matches a sticky pattern at one place. */
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text);
}
/** Where a sticky pattern's match at one place ends; that same place if there is none. */
function skip(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.test(text) ? pattern.lastIndex : at;
}

;// CONCATENATED MODULE: ./src/text/parse/containers.ts

const CODE_INDENT = 4;
const LIST_MARKER = /(?:[-+*]|(\d{1,9})[.)])(?=[ \t]|$)/y;
const FOOTNOTE_MARKER = /\[\^([^\] \t]+)\]:[ \t]*/y;
/** The marker of a quote, list item or footnote that comes next in a line. */
function markerIn({ text, first, next }, interruptsParagraph) {
    if (next === ">")
        return { kind: "quote", length: 1 };
    if (next === "[") {
        const footnote = matchAt(FOOTNOTE_MARKER, text, first);
        return footnote ? { kind: "footnote", length: footnote[0].length, label: footnote[1] } : undefined;
    }
    const item = matchAt(LIST_MARKER, text, first);
    if (!item)
        return undefined;
    const { length } = item[0];
    const mayInterrupt = () => Number(item[1] ?? 1) === 1 && !matchAt(/[ \t]*$/y, text, first + length);
    return !interruptsParagraph || mayInterrupt() ? { kind: "item", length } : undefined;
}
/** Takes a marker off its line, and tells how far the container's later lines are indented. */
function takeMarker(line, { kind, length }) {
    const before = line.indent;
    line.takeMarker(length);
    if (kind === "footnote")
        return CODE_INDENT;
    const padding = kind === "quote" || line.blank || line.indent > CODE_INDENT ? 1 : line.indent;
    line.takeColumns(padding);
    return before + length + padding;
}
/** Whether the line stays in the container. If so, the container's prefix is taken off it. */
function continues(line, { kind, width, children }) {
    if (kind === "quote") {
        if (line.indent >= CODE_INDENT || line.next !== ">")
            return false;
        line.takeMarker(1);
        line.takeColumns(1);
        return true;
    }
    const stays = line.indent >= width || (kind === "item" ? line.blank && children > 0 : line.text === "");
    if (stays)
        line.takeColumns(width);
    return stays;
}
const prefixOf = (containers) => containers.map(({ kind, width }) => (kind === "quote" ? "> " : " ".repeat(width))).join("");

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(5251);
;// CONCATENATED MODULE: ./src/text/parse/entities.ts

const { utils } = new markdown_it/* default */.A("zero");
const ENTITY = /&(?:#\d{1,8}|#[xX][\da-fA-F]{1,8}|[A-Za-z][A-Za-z\d]{1,31});/y;
/** A browser needs no semicolon after a number, and takes any count of digits. */
const HTML_ENTITY = /&(?:#\d+;?|#[xX][\da-fA-F]+;?|[A-Za-z][A-Za-z\d]{1,31};|shy)/y;
const ESCAPE = /\\[!-/:-@[-`{-~]/y;
/** What an entity stands for; the entity itself if it is not known. */
function entityValue(entity) {
    if (entity[1] !== "#")
        return utils.unescapeAll(entity.endsWith(";") ? entity : `${entity};`);
    const code = /x/i.test(entity) ? parseInt(entity.slice(3), 16) : parseInt(entity.slice(2), 10);
    const valid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return valid ? String.fromCodePoint(code) : "\ufffd";
}
const everywhere = ({ source }) => new RegExp(source, "g");
const [ENTITIES, HTML_ENTITIES, ESCAPES] = [everywhere(ENTITY), everywhere(HTML_ENTITY), everywhere(ESCAPE)];
/** A destination or info string as GitHub reads it: entities first, then backslashes. */
const unescapeMarkdown = (text) => /[&\\]/.test(text)
    ? text.replace(ENTITIES, entityValue).replace(ESCAPES, (escape) => escape.slice(1))
    : text;
const unescapeHtml = (text) => text.replace(HTML_ENTITIES, entityValue);

;// CONCATENATED MODULE: ./src/text/parse/link-syntax.ts


// Each reader takes a text, a place in it, and the offset at which that text starts.
const DEEPEST_PARENTHESES = 32;
const WHITESPACE = /[ \t\r\n]*/y;
const TO_NEXT_LINE = /[ \t]*(?:(?:\r\n?|\n)[ \t]*)?/y;
const LINE_END = /[ \t]*(?![^\r\n])/y;
const POINTED = /<(?:[^<>\\\r\n]|\\[^])*>/y;
const LABEL = /\[((?:[^[\]\\]|\\[^]){0,1000})\]/y;
const labelKey = (label) => label
    .replace(/[ \t\r\n]+/g, " ")
    .replace(/^ | $/g, "")
    .toLowerCase()
    .toUpperCase();
function readDestination(text, at, base) {
    const found = (from, to, after, unbalanced = false) => {
        const destination = { start: base + from, end: base + to, text: text.slice(from, to) };
        return { destination, title: undefined, after, unbalanced };
    };
    if (text[at] === "<") {
        const after = skip(POINTED, text, at);
        return after > at ? found(at + 1, after - 1, after) : undefined;
    }
    let depth = 0;
    let end = at;
    for (; end < text.length; end++) {
        const code = text.charCodeAt(end);
        if (code <= 0x20 || (code === 0x29 && depth === 0))
            break;
        if (code === 0x5c && skip(ESCAPE, text, end) > end)
            end++;
        else if (code === 0x29)
            depth--;
        else if (code === 0x28 && ++depth > DEEPEST_PARENTHESES)
            return undefined;
    }
    return found(at, end, end, depth > 0);
}
/** GitHub takes the longest title that it can: a quote after a backslash ends one only if no other does. */
function titleEnd(text, at) {
    const opening = text[at];
    if (opening !== '"' && opening !== "'" && opening !== "(")
        return undefined;
    const closing = opening === "(" ? ")" : opening;
    let end;
    for (let position = at + 1; position < text.length; position++) {
        const character = text[position];
        if (character === closing)
            end = position + 1;
        if ((character === closing || character === opening) && text[position - 1] !== "\\")
            break;
    }
    return end;
}
function readTitle(text, at, base) {
    const quote = skip(WHITESPACE, text, at);
    const end = quote > at ? titleEnd(text, quote) : undefined;
    return end === undefined
        ? undefined
        : { start: base + at, end: base + end, text: text.slice(quote + 1, end - 1) };
}
/** Reads `(destination "title")`. */
function readInlineTarget(text, at, base) {
    const target = text[at] === "(" && readDestination(text, skip(WHITESPACE, text, at + 1), base);
    if (!target)
        return undefined;
    const title = readTitle(text, target.after, base);
    const closing = skip(WHITESPACE, text, title ? title.end - base : target.after);
    return text[closing] === ")" ? { ...target, title, after: closing + 1 } : undefined;
}
/** Reads `[label]: destination "title"`, and the whitespace up to whatever follows it. */
function readDefinition(text, at, base) {
    const [written, label = ""] = matchAt(LABEL, text, at) ?? [];
    if (!written || text[at + written.length] !== ":" || labelKey(label) === "")
        return undefined;
    const from = skip(TO_NEXT_LINE, text, at + written.length + 1);
    const target = readDestination(text, from, base);
    if (!target || target.after === from)
        return undefined;
    const quoted = readTitle(text, target.after, base);
    const title = quoted && matchAt(LINE_END, text, quoted.end - base) ? quoted : undefined;
    const after = title ? title.end - base : target.after;
    if (!matchAt(LINE_END, text, after))
        return undefined;
    const { destination, unbalanced } = target;
    return {
        start: base + at,
        end: base + skip(WHITESPACE, text, after),
        label,
        destination,
        title,
        unbalanced,
    };
}

;// CONCATENATED MODULE: ./src/text/parse/tables.ts

const SPACES = /[ \t]*/y;
const DELIMITER_CELL = /^:?-+:?[ \t]*$/;
/** The cells of the row that starts at `from`. A pipe after a backslash never parts cells; one in code does. */
function cellsOf(line, from) {
    const cells = [];
    let start = skip(SPACES, line, line[from] === "|" ? from + 1 : from);
    while (start < line.length) {
        let end = line.indexOf("|", start);
        while (end > 0 && line[end - 1] === "\\")
            end = line.indexOf("|", end + 1);
        if (end < 0)
            end = line.length;
        cells.push({ start, end });
        start = skip(SPACES, line, end + 1);
    }
    return cells;
}
/** How many columns a row such as `| --- | :-: |` declares; 0 for any other line. */
function declaredColumns(line, from) {
    if (skip(/[-|: \t]*/y, line, from) < line.length)
        return 0;
    const cells = cellsOf(line, from);
    return cells.every(({ start, end }) => DELIMITER_CELL.test(line.slice(start, end))) ? cells.length : 0;
}

;// CONCATENATED MODULE: ./src/text/parse/leaves.ts



/** Makes leaves of the lines that the block parser has gathered. */
class LeafMaker {
    source;
    blocks;
    constructor(source, blocks) {
        this.source = source;
        this.blocks = blocks;
    }
    add(kind, lines, container) {
        const leaf = this.joined(kind, lines, container);
        if (leaf)
            this.blocks.leaves.push(leaf);
    }
    /** Takes the definitions off the start of a paragraph, and tells whether any text is left. */
    addParagraph(kind, lines, container) {
        const leaf = this.joined(kind, lines, container);
        if (!leaf)
            return false;
        const { text, start } = leaf;
        let at = 0;
        for (let found; text[at] === "[" && (found = readDefinition(text, at, start)); at = found.end - start) {
            if (found.unbalanced)
                this.blocks.doubts.push(insertion(found.start, "\\"));
            else
                this.blocks.definitions.push(found);
        }
        if (at < text.length)
            this.blocks.leaves.push({ ...leaf, start: start + at, text: text.slice(at) });
        return at < text.length;
    }
    /** GitHub does not look for definitions in the lines above a table's header; other renderers do. */
    addAboveTable(lines, container) {
        const leaf = this.joined("paragraph", lines, container);
        if (!leaf)
            return;
        if (readDefinition(leaf.text, 0, 0))
            this.blocks.doubts.push(insertion(leaf.start, "\\"));
        this.blocks.leaves.push(leaf);
    }
    addRow(line, columns, container) {
        const cells = cellsOf(line.text, line.first);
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
            this.blocks.surplusCells.push({ start: line.start + start, end: line.end });
        }
    }
    joined(kind, lines, container) {
        const [first, last] = [lines[0], lines.at(-1)];
        if (!first || !last)
            return undefined;
        const start = first.start + first.first;
        let text = "";
        let copied = start;
        for (const line of lines) {
            if (line === first || line.offset === 0)
                continue;
            text += this.source.slice(copied, line.start) + " ".repeat(line.offset);
            copied = line.start + line.offset;
        }
        return { kind, start, end: last.end, text: text + this.source.slice(copied, last.end), container };
    }
}

;// CONCATENATED MODULE: ./src/text/parse/line.ts
const TAB_STOP = 4;
/** A cursor in one line, which counts columns as Markdown does: part of a tab can be used up. */
class Line {
    text;
    start;
    /** How much of the line the containers have taken. */
    offset = 0;
    /** The first character from `offset` on that is not a space or a tab. */
    first = -1;
    column = 0;
    firstColumn = 0;
    constructor(text, start) {
        this.text = text;
        this.start = start;
        this.findFirst();
    }
    get end() {
        return this.start + this.text.length;
    }
    get indent() {
        return this.firstColumn - this.column;
    }
    get blank() {
        return this.first >= this.text.length;
    }
    get next() {
        return this.text.charAt(this.first);
    }
    /** Takes up to that many columns of indentation. */
    takeColumns(columns) {
        const goal = Math.min(this.column + columns, this.firstColumn);
        while (this.column < goal) {
            const after = this.columnAfter(this.offset, this.column);
            if (after <= goal)
                this.offset++;
            this.column = Math.min(after, goal);
        }
    }
    /** Takes the indentation and that many characters after it. */
    takeMarker(length) {
        this.column = this.firstColumn;
        for (this.offset = this.first; this.offset < this.first + length; this.offset++)
            this.column = this.columnAfter(this.offset, this.column);
        this.findFirst();
    }
    columnAfter(offset, column) {
        return this.text[offset] === "\t" ? column + TAB_STOP - (column % TAB_STOP) : column + 1;
    }
    findFirst() {
        this.firstColumn = this.column;
        for (this.first = this.offset; this.next === " " || this.next === "\t"; this.first++)
            this.firstColumn = this.columnAfter(this.first, this.firstColumn);
    }
}

;// CONCATENATED MODULE: ./src/text/parse/tags.ts

const NAME = /<(\/?)([A-Za-z][A-Za-z\d-]*)/y;
const ATTRIBUTE = /[ \t\r\n]+([A-Za-z_:][\w:.-]*)(?:[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*'|[^ \t\r\n"'=<>`]+))?/y;
const OPENING_END = /[ \t\r\n]*\/?>/y;
const CLOSING_END = /[ \t\r\n]*>/y;
/** The well-formed tag at `at` in a text that starts at offset `base`. Markdown and browsers agree on these. */
function readTag(text, at, base) {
    const head = matchAt(NAME, text, at);
    if (!head)
        return undefined;
    const closing = head[1] === "/";
    const attributes = [];
    let position = at + head[0].length;
    for (let found; !closing && (found = matchAt(ATTRIBUTE, text, position)); position += found[0].length) {
        const [whole, name = "", written = ""] = found;
        const end = base + position + whole.length;
        const quote = written.startsWith('"') || written.startsWith("'") ? 1 : 0;
        const inner = written.slice(quote, written.length - quote);
        const value = { start: end - quote - inner.length, end: end - quote, text: inner };
        attributes.push({ start: base + position, end, name: name.toLowerCase(), value });
    }
    const end = skip(closing ? CLOSING_END : OPENING_END, text, position);
    if (end === position)
        return undefined;
    const name = (head[2] ?? "").toLowerCase();
    return { kind: "tag", start: base + at, end: base + end, name, closing, attributes };
}
const BLOCK_NAMES = `address article aside base basefont blockquote body caption center col colgroup dd details
  dialog dir div dl dt fieldset figcaption figure footer form frame frameset h[1-6] head header hr html iframe
  legend li link main menu menuitem nav noframes ol optgroup option p param search section source summary table
  tbody td tfoot th thead title tr track ul`;
const BLOCK_TAG = new RegExp(`</?(?:${BLOCK_NAMES.replace(/\s+/g, "|")})(?:[ \\t]|/?>|$)`, "iy");
const RAW_TAG = /<(pre|script|style|textarea)(?:[ \t>]|$)/iy;
const RAW_END = /<\/(?:pre|script|style|textarea)>/i;
const DELIMITED = [
    [/<!--/y, { ending: /-->/, closer: "-->" }],
    [/<\?/y, { ending: /\?>/, closer: "?>" }],
    [/<!\[CDATA\[/iy, { ending: /\]\]>/, closer: "]]>" }],
    [/<![A-Z]/y, { ending: />/, closer: "<!-- -->" }],
];
function htmlBlockAt(line, at) {
    const raw = matchAt(RAW_TAG, line, at)?.[1];
    if (raw)
        return { ending: RAW_END, closer: `</${raw}>` };
    const delimited = DELIMITED.find(([opening]) => matchAt(opening, line, at));
    if (delimited)
        return delimited[1];
    if (matchAt(BLOCK_TAG, line, at))
        return {};
    const tag = readTag(line, at, 0);
    return tag && matchAt(/[ \t]*$/y, line, tag.end) ? { weak: true } : undefined;
}

;// CONCATENATED MODULE: ./src/text/parse/blocks.ts






const DEEPEST_NESTING = 40;
/** GitHub keeps a fence's length in one byte. */
const LONGEST_FENCE = 255;
const MAY_START_BLOCK = /[-#`~<=*_>+[\d|:]/;
const HEADING = /#{1,6}(?:[ \t]|$)/y;
const OPENING_FENCE = /`{3}`*(?=[^`]*$)|~{3}~*/y;
const CLOSING_FENCE = /(`+|~+)[ \t]*$/y;
const UNDERLINE = /(?:=+|-+)[ \t]*$/y;
const RULE = /(?:\*[ \t]*){3}[* \t]*$|(?:-[ \t]*){3}[- \t]*$|(?:_[ \t]*){3}[_ \t]*$/y;
const TASK = /^[ \t]*(?:[-+*]|\d+[.)])[ \t]+\[[ xX]\][ \t]/;
const DISPUTED_BLOCK_TAG = /<\/?source/iy;
/** The line-by-line strategy of the CommonMark specification, with GitHub's tables, tasks and footnotes. */
class BlockParser {
    source;
    blocks = {
        leaves: [],
        fences: [],
        indented: [],
        definitions: [],
        footnotes: [],
        surplusCells: [],
        doubts: [],
        unfinished: undefined,
    };
    leaves;
    containers = [];
    /** How many of the containers the current line stays in. */
    kept = 0;
    open;
    constructor(source) {
        this.source = source;
        this.leaves = new LeafMaker(source, this.blocks);
    }
    parse() {
        const { source } = this;
        const lineEnd = /[\r\n]|$/g;
        let emptyLines = 0;
        for (let start = 0; start < source.length;) {
            const end = matchAt(lineEnd, source, start)?.index ?? source.length;
            emptyLines = end === start ? emptyLines + 1 : 0;
            // After two empty lines, nothing is open that a third would close.
            if (emptyLines <= 2)
                this.read(new Line(source.slice(start, end), start));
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
    read(line) {
        const lost = this.containers.findIndex((container) => !continues(line, container));
        this.kept = lost < 0 ? this.containers.length : lost;
        if (lost >= 0 || !this.extendsLiteralBlock(line))
            this.readBlocks(line);
        for (const { footnote } of this.containers)
            if (footnote && !line.blank)
                footnote.end = line.end;
    }
    extendsLiteralBlock(line) {
        const { open } = this;
        if (open?.kind === "fence") {
            const { fence } = open;
            const closer = line.indent < CODE_INDENT && matchAt(CLOSING_FENCE, line.text, line.first)?.[1];
            fence.end = line.end;
            if (closer && closer.startsWith(fence.marker.slice(0, LONGEST_FENCE)))
                this.open = undefined;
            else
                fence.body.end = line.end;
        }
        else if (open?.kind === "indented" && (line.blank || line.indent >= CODE_INDENT)) {
            if (!line.blank)
                open.range.end = line.end;
        }
        else if (open?.kind === "html" && (open.rule.ending || !line.blank)) {
            open.lines.push(line);
            if (open.rule.ending?.test(line.text.slice(line.first)))
                this.closeLeaf();
        }
        else
            return false;
        return true;
    }
    readBlocks(line) {
        while (!line.blank && line.indent < CODE_INDENT && MAY_START_BLOCK.test(line.next)) {
            const paragraph = this.staysInAll && this.open?.kind === "paragraph" ? this.open : undefined;
            if (this.startsLeaf(line, paragraph))
                return;
            const marker = markerIn(line, paragraph !== undefined);
            if (!marker) {
                if (paragraph && this.startsTable(line, paragraph))
                    return;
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
    readText(line) {
        const { open } = this;
        if (line.blank) {
            this.closeUnmatched();
        }
        else if (open?.kind === "paragraph") {
            // GitHub keeps the indentation of a lazy line, which then is no definition and has one cell more.
            if (!this.staysInAll && line.indent > 0 && /[[|]/.test(line.next))
                this.blocks.doubts.push({ start: line.start + line.offset, end: line.start + line.first, text: "" });
            open.lines.push(line);
        }
        else if (line.indent >= CODE_INDENT) {
            const range = { start: line.start + line.offset, end: line.end };
            this.start({ kind: "indented", range });
            this.blocks.indented.push(range);
        }
        else if (open?.kind === "table" && this.staysInAll && cellsOf(line.text, line.first).length > 0) {
            this.leaves.addRow(line, open.columns, this.containers.at(-1));
        }
        else
            this.start({ kind: "paragraph", lines: [line] });
    }
    startsLeaf(line, paragraph) {
        const { text, first, next } = line;
        if (next === "<")
            return this.startsHtml(line, paragraph);
        if (next === "`" || next === "~")
            return this.startsFence(line);
        if (next === "#" && matchAt(HEADING, text, first)) {
            this.start(undefined);
            this.leaves.add("heading", [line], this.containers.at(-1));
        }
        else if (paragraph && matchAt(UNDERLINE, text, first)) {
            const underlinesText = this.leaves.addParagraph("heading", paragraph.lines, this.containers.at(-1));
            this.open = underlinesText ? undefined : { kind: "paragraph", lines: [line] };
        }
        else if (matchAt(RULE, text, first))
            this.start(undefined);
        else
            return false;
        return true;
    }
    startsFence(line) {
        const marker = matchAt(OPENING_FENCE, line.text, line.first)?.[0];
        if (!marker)
            return false;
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
    startsHtml(line, paragraph) {
        const rule = htmlBlockAt(line.text, line.first);
        if (!rule || (rule.weak && paragraph))
            return false;
        if ((rule.weak && this.open?.kind === "paragraph") ||
            matchAt(DISPUTED_BLOCK_TAG, line.text, line.first)) {
            const at = line.start + line.first;
            // An empty line before a lone tag makes it a block to every version.
            const emptyLine = `${line.text.slice(0, line.offset)}\n`;
            this.blocks.doubts.push(rule.weak ? insertion(line.start, emptyLine) : { start: at, end: at + 1, text: "&lt;" });
        }
        this.start({ kind: "html", lines: [], rule });
        return this.extendsLiteralBlock(line);
    }
    startsTable(line, paragraph) {
        const columns = declaredColumns(line.text, line.first);
        const header = paragraph.lines.at(-1);
        if (columns === 0 || !header)
            return false;
        if (cellsOf(header.text, header.first).length !== columns) {
            paragraph.failedAsTable = true;
            return false;
        }
        // Newer versions try a paragraph as a table only once.
        if (paragraph.failedAsTable)
            this.doubt(line, 0);
        this.leaves.addAboveTable(paragraph.lines.slice(0, -1), this.containers.at(-1));
        this.leaves.addRow(header, columns, this.containers.at(-1));
        this.open = { kind: "table", columns };
        return true;
    }
    startContainer(line, marker) {
        this.start(undefined);
        const { kind, label } = marker;
        const own = label === undefined ? undefined : { label, start: line.start + line.first, end: line.end };
        if (own)
            this.blocks.footnotes.push(own);
        const footnote = own ?? this.containers.at(-1)?.footnote;
        this.kept = this.containers.push({ kind, width: takeMarker(line, marker), children: 0, footnote });
    }
    get staysInAll() {
        return this.kept === this.containers.length;
    }
    doubt(line, at) {
        this.blocks.doubts.push(insertion(line.start + line.first + at, "\\"));
    }
    start(leaf) {
        this.closeUnmatched();
        const parent = this.containers.at(-1);
        if (parent)
            parent.children++;
        this.open = leaf;
    }
    closeUnmatched() {
        this.closeLeaf();
        if (!this.staysInAll)
            this.containers.length = this.kept;
    }
    closeLeaf() {
        const { open } = this;
        const parent = this.containers.at(-1);
        this.open = undefined;
        if (open?.kind === "html")
            this.leaves.add("html", open.lines, parent);
        if (open?.kind === "paragraph" && !this.leaves.addParagraph("paragraph", open.lines, parent) && parent)
            parent.children--;
    }
}
const parseBlocks = (source) => new BlockParser(source).parse();

;// CONCATENATED MODULE: ./src/text/parse/bare-links.ts

const SCHEME = /(?<=(?<![A-Za-z])(https?|ftp)):\/\/[^ \t\r\n<]/iy;
const WWW = /(?<![^ \t\r\n*_~(])www\./y;
const REST = /[^ \t\r\n<]*/y;
const TRAILING = "?!.,:*_~'\"";
/** Versions of GitHub's parser differ over hosts with underscores, backslashes or other scripts. */
const PLAIN_HOST = /(?:[A-Za-z]+:\/\/|www\.)[A-Za-z\d][A-Za-z\d.-]{0,255}(?![\w.\\\u0080-\uffff-])/y;
/** Where the address starts whose `://` or `www.` is at `at`, if GitHub might link it. */
function bareLinkStart(text, at) {
    if (text[at] !== ":")
        return matchAt(WWW, text, at) ? at : undefined;
    const scheme = matchAt(SCHEME, text, at)?.[1];
    return scheme === undefined ? undefined : at - scheme.length;
}
/** How far GitHub looks for the end of an address: over backticks and brackets too. */
const bareLinkReach = (text, start) => skip(REST, text, start);
const isSurelyLinked = (text, start) => skip(PLAIN_HOST, text, start) > start;
/** An address without the punctuation that belongs to the sentence around it. */
function withoutTrailingPunctuation(address) {
    let unopened = 0;
    if (address.includes(")"))
        for (const character of address)
            unopened += character === ")" ? 1 : character === "(" ? -1 : 0;
    let end = address.length;
    while (end > 0) {
        const last = address.charAt(end - 1);
        if (last === ";")
            end -= matchAt(/(?<=(&[A-Za-z]+;))/y, address, end)?.[1]?.length ?? 1;
        else if (TRAILING.includes(last) || (last === ")" && unopened-- > 0))
            end--;
        else
            break;
    }
    return address.slice(0, end);
}

;// CONCATENATED MODULE: ./src/text/parse/brackets.ts


const CARET = /\\?\^|&(?:Hat|#0*94|#[xX]0*5[eE]);/y;
const PLAIN_FOOTNOTE = /\^[^`<&[\]\r\n]*\]/y;
const RISKY_IN_LABEL = /[`<@]/;
/** Pairs the brackets of one leaf into links, images and references to footnotes. */
class Brackets {
    leaf;
    labels;
    tokens;
    doubts;
    openers = [];
    /** Links do not nest: a `[` before this offset can no longer start one. */
    spentBefore = -1;
    openImages = 0;
    constructor(leaf, labels, tokens, doubts) {
        this.leaf = leaf;
        this.labels = labels;
        this.tokens = tokens;
        this.doubts = doubts;
    }
    open(at) {
        const image = this.leaf.text[at] === "!";
        const start = this.leaf.start + at;
        const opener = { kind: "bracket", start, end: start + (image ? 2 : 1), image };
        this.openers.push(opener);
        this.tokens.push(opener);
        if (image)
            this.openImages++;
        return opener.end - this.leaf.start;
    }
    close(at) {
        const opener = this.openers.pop();
        if (opener?.image)
            this.openImages--;
        if (!opener || this.isSpent(opener))
            return at + 1;
        return this.closeInline(opener, at) ?? this.closeReference(opener, at) ?? this.closeFootnote(opener, at);
    }
    /** GitHub links no bare address after an open bracket. Versions differ over spent ones, which are escaped. */
    keepAddressesPlain() {
        const last = this.openers.at(-1);
        if (!last)
            return false;
        if (this.openImages > 0 || !this.isSpent(last))
            return true;
        for (const opener of this.openers.splice(0))
            this.escape(opener);
        return false;
    }
    isSpent({ image, start }) {
        return !image && start < this.spentBefore;
    }
    escape({ end }) {
        this.doubts.push(insertion(end - 1, "\\"));
    }
    addLink(opener, at, end, target, definition) {
        const base = this.leaf.start;
        opener.kind = "opener";
        if (!opener.image)
            this.spentBefore = opener.start;
        this.tokens.push({ kind: "link", start: base + at, end: base + end, opener, target, definition });
        return end;
    }
    closeInline(opener, at) {
        const target = readInlineTarget(this.leaf.text, at + 1, this.leaf.start);
        if (!target?.unbalanced)
            return target && this.addLink(opener, at, target.after, target);
        this.doubts.push(insertion(this.leaf.start + at + 1, "\\"));
        return undefined;
    }
    closeReference(opener, at) {
        if (this.labels.links.size === 0)
            return undefined;
        const { text, start: base } = this.leaf;
        const [second = "", named = ""] = matchAt(LABEL, text, at + 1) ?? [];
        const own = () => {
            const found = matchAt(LABEL, text, opener.end - 1 - base);
            return found && found.index + found[0].length === at + 1 ? (found[1] ?? "") : "";
        };
        const definition = this.labels.links.get(labelKey(named) || labelKey(own()));
        if (!definition)
            return undefined;
        // Case folding differs between parsers, so a label may turn out to be text.
        if (RISKY_IN_LABEL.test(named) && named !== definition.label)
            this.doubts.push(insertion(base + at + 1, "\\"));
        return this.addLink(opener, at, at + 1 + second.length, definition, definition);
    }
    closeFootnote(opener, at) {
        const { text, start: base } = this.leaf;
        const inside = opener.end - base;
        if (!matchAt(CARET, text, inside))
            return at + 1;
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

;// CONCATENATED MODULE: ./src/text/parse/code-spans.ts
/** GitHub's parser opens no span with more backticks than this. */
const MOST_TICKS = 80;
/** Finds the run of backticks that closes a span. Questions must come in the order of the text. */
function spanCloser(text) {
    const runsByLength = new Map();
    for (let end = text.lastIndexOf("`") + 1; end > 0;) {
        let start = end - 1;
        while (text[start - 1] === "`")
            start--;
        const runs = runsByLength.get(end - start);
        if (runs)
            runs.push(start);
        else
            runsByLength.set(end - start, [start]);
        end = start === 0 ? 0 : text.lastIndexOf("`", start - 1) + 1;
    }
    return (from, ticks) => {
        const runs = (ticks <= MOST_TICKS && runsByLength.get(ticks)) || [];
        while ((runs.at(-1) ?? Infinity) < from)
            runs.pop();
        const start = runs.at(-1);
        return start === undefined ? undefined : start + ticks;
    };
}

;// CONCATENATED MODULE: ./src/text/parse/inline.ts






const SPECIAL = (() => {
    const markdown = /[\\`<&[\]]|!\[(?!\^)|:\/\/|www\./g;
    return { paragraph: markdown, heading: markdown, cell: markdown, html: /[<&]/g, title: /`/g };
})();
const TICKS = /`+/y;
const AUTOLINK = /<[A-Za-z][A-Za-z\d.+-]{1,31}:[^ \t\r\n<>]*>/y;
const HOST_LABEL = "[A-Za-z\\d](?:[A-Za-z\\d-]{0,61}[A-Za-z\\d])?";
const EMAIL = new RegExp(`<[\\w.!#$%&'*+/=?^\`{|}~-]+@${HOST_LABEL}(?:\\.${HOST_LABEL})*>`, "y");
const OPENS_DECLARATION = /<(?:\?|!(?:--|\[|[A-Za-z]))/y;
const OPENS_MARKUP_IN_BROWSER = /<[A-Za-z/!?]/y;
/** Each reader takes the place of a special character, and returns the place from which to read on. */
class InlineParser {
    leaf;
    doubts;
    tokens = [];
    strayTicks = [];
    text;
    base;
    brackets;
    closerOfSpan;
    commentsMayEnd = true;
    /** Up to here, an address that may or may not be linked has been looked over. */
    lookedOver = 0;
    constructor(leaf, labels, doubts) {
        this.leaf = leaf;
        this.doubts = doubts;
        this.text = leaf.text;
        this.base = leaf.start;
        this.brackets = new Brackets(leaf, labels, this.tokens, doubts);
    }
    parse() {
        const { leaf, text, tokens, strayTicks } = this;
        let at = 0;
        for (let found; (found = matchAt(SPECIAL[leaf.kind], text, at));)
            at = this.read(found.index);
        return { leaf, tokens, strayTicks };
    }
    read(at) {
        switch (this.text[at]) {
            case "\\":
                return this.readEscape(at);
            case "&":
                return this.readEntity(at);
            case "`":
                return this.readCode(at);
            case "<":
                return this.readPointed(at);
            case "!":
            case "[":
                return this.brackets.open(at);
            case "]":
                return this.brackets.close(at);
            default:
                return this.readBareLink(at);
        }
    }
    add(kind, start, end) {
        this.tokens.push({ kind, start: this.base + start, end: this.base + end });
        return end;
    }
    addCharacter(start, end, value) {
        this.tokens.push({ kind: "character", start: this.base + start, end: this.base + end, value });
        return end;
    }
    addAutolink(start, end, written) {
        const bare = written.length === end - start;
        this.tokens.push({ kind: "autolink", start: this.base + start, end: this.base + end, bare, written });
        return end;
    }
    readEscape(at) {
        const escapes = skip(ESCAPE, this.text, at) > at;
        return escapes ? this.addCharacter(at, at + 2, this.text.charAt(at + 1)) : at + 1;
    }
    readEntity(at) {
        const entity = matchAt(this.leaf.kind === "html" ? HTML_ENTITY : ENTITY, this.text, at)?.[0];
        const value = entity && entityValue(entity);
        return entity && value && value !== entity ? this.addCharacter(at, at + entity.length, value) : at + 1;
    }
    readCode(at) {
        const inside = skip(TICKS, this.text, at);
        const end = (this.closerOfSpan ??= spanCloser(this.text))(inside, inside - at);
        if (end !== undefined)
            return this.add("code", at, end);
        this.strayTicks.push({ start: this.base + at, end: this.base + inside });
        return inside;
    }
    readPointed(at) {
        const { text, base } = this;
        const isHtml = this.leaf.kind === "html";
        if (this.commentsMayEnd && text.startsWith("<!--", at)) {
            const closer = text.indexOf("-->", at + 2);
            if (closer >= 0)
                return this.add("comment", at, closer + 3);
            this.commentsMayEnd = false;
        }
        if (!isHtml) {
            const linkEnd = skip(AUTOLINK, text, at);
            if (linkEnd > at)
                return this.addAutolink(at, linkEnd, text.slice(at + 1, linkEnd - 1));
            const emailEnd = skip(EMAIL, text, at);
            if (emailEnd > at && !matchAt(OPENS_DECLARATION, text, at))
                return this.add("email", at, emailEnd);
        }
        const tag = readTag(text, at, base);
        if (tag) {
            this.tokens.push(tag);
            return tag.end - base;
        }
        if (matchAt(isHtml ? OPENS_MARKUP_IN_BROWSER : OPENS_DECLARATION, text, at))
            this.doubts.push({ start: base + at, end: base + at + 1, text: "&lt;" });
        return at + 1;
    }
    readBareLink(at) {
        const { text } = this;
        const start = at < this.lookedOver ? undefined : bareLinkStart(text, at);
        if (start === undefined || this.brackets.keepAddressesPlain())
            return at + 1;
        const reach = bareLinkReach(text, start);
        const word = text.slice(start, reach);
        const sure = isSurelyLinked(text, start);
        // A space keeps what follows an address the same whether or not GitHub links it.
        const disputed = word.search(sure ? /`/ : /[`[\\]/);
        if (disputed >= 0)
            this.doubts.push(insertion(this.base + start + disputed, " "));
        if (!sure) {
            this.lookedOver = reach;
            return at + 1;
        }
        const written = withoutTrailingPunctuation(word);
        return this.addAutolink(start, start + written.length, written);
    }
}
function parseInline(leaf, labels, doubts) {
    if (!matchAt(SPECIAL[leaf.kind], leaf.text, 0))
        return { leaf, tokens: [], strayTicks: [] };
    const prose = new InlineParser(leaf, labels, doubts).parse();
    // After a run of backticks that opens nothing, GitHub misses some of the spans that follow.
    const lastCode = prose.tokens.findLast(({ kind }) => kind === "code")?.start ?? -1;
    if (prose.strayTicks.some(({ start, end }) => start < lastCode || end - start > MOST_TICKS))
        if (leaf.kind !== "title")
            for (const patch of plainTicks(prose))
                doubts.push(patch);
    return prose;
}
/** Rewrites the backticks that open nothing, so that they never can. A title has no escapes. */
const plainTicks = ({ leaf, strayTicks }) => strayTicks.map(({ start, end }) => ({
    start,
    end,
    text: (leaf.kind === "title" ? "'" : "\\`").repeat(end - start),
}));

;// CONCATENATED MODULE: ./src/text/parse/document.ts



/** Well within GitHub's limit of 1,000 bytes, in any script. */
const LONGEST_LABEL = 250;
function firstByLabel(all) {
    const usable = all.filter(({ label }) => label.length <= LONGEST_LABEL);
    return new Map(usable.reverse().map((entry) => [labelKey(entry.label), entry]));
}
function withInlines(source, blocks) {
    const labels = { links: firstByLabel(blocks.definitions), footnotes: firstByLabel(blocks.footnotes) };
    const prose = blocks.leaves.map((leaf) => parseInline(leaf, labels, blocks.doubts));
    return { ...blocks, source, prose, labels };
}
/** Reads Markdown as GitHub does, keeping the place of everything. */
const parseDocument = (source) => withInlines(source, parseBlocks(source));
/** A title knows no Markdown but code spans. */
function parseTitle(text) {
    const leaf = { kind: "title", start: 0, end: text.length, text, container: undefined };
    return withInlines(text, { ...parseBlocks(""), leaves: [leaf] });
}
/** The spans, the indented blocks, and each fence's lines below its first, in no particular order. */
function codeIn({ prose, fences, indented }) {
    const code = [...indented, ...fences.map(({ body }) => body)];
    for (const { tokens } of prose)
        for (const token of tokens)
            if (token.kind === "code")
                code.push(token);
    return code;
}
/** Tells whether an offset lies in one of the ranges. */
function coverage(ranges, length) {
    const covered = new Uint8Array(ranges.length > 0 ? length : 0);
    for (const { start, end } of ranges)
        covered.fill(1, start, end);
    return (offset) => covered[offset] === 1;
}

// EXTERNAL MODULE: ./src/base/words.ts
var words = __webpack_require__(7184);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
;// CONCATENATED MODULE: ./src/text/sanitiser/addresses.ts

const RELATIVE = { kind: "relative", name: "", redacted: "(redacted)" };
const LONGEST_AUTHORITY = 1000;
const LONGEST_HOST_SHOWN = 100;
/** The scheme and the authority, as far as any reader could take them to go. */
const HEAD = /^(?:([a-z][a-z\d+.-]*:)[\\/]*|[\\/]{2}[\\/]*)[^/?#]*/i;
const ISSUE_PATH = /^\/+([^/]+)\/+([^/]+)\/+(?:issues|pull|discussions)\/+(\d+)/i;
const parsed = (address, base) => URL.canParse(address, base) ? new URL(address, base) : undefined;
const hostOf = ({ hostname }) => hostname.toLowerCase().replace(/\.$/, "");
const asBrowserTrims = (address) => address.replace(/^[\s\p{Cc}]+|[\t\r\n]/gu, "");
/** GitHub would link a host that starts with `www.` again. */
function redactedForm(host) {
    const shown = host.replace(/[^a-z\d.-]/g, "").slice(-LONGEST_HOST_SHOWN);
    const unlinked = shown.replace(/^(?:www\.|[.-])+/, "");
    return unlinked === "" ? "(redacted)" : `(${unlinked}/redacted)`;
}
/** Decides where an address may lead, by the rules with which a browser follows it. */
class AddressJudge {
    policy;
    verdicts = new Map();
    server;
    domains;
    constructor(policy) {
        this.policy = policy;
        this.server = parsed(policy.serverUrl);
    }
    /** Takes an address whose escapes and entities are resolved. */
    verdictOn(address) {
        const found = HEAD.exec(asBrowserTrims(address));
        if (!found)
            return RELATIVE;
        const [head, scheme] = found;
        let verdict = this.verdicts.get(head);
        if (!verdict)
            this.verdicts.set(head, (verdict = this.weigh(scheme ? head : `https:${head}`, scheme)));
        return verdict;
    }
    /** The issue, pull request or discussion on our server that an address leads to. */
    issueAt(address) {
        if (!this.server || !/issues|pull|discussions/i.test(address))
            return undefined;
        const url = parsed(address, `${this.server.origin}/${this.policy.repo}/issues/`);
        if (!url || hostOf(url).replace(/^www\./, "") !== hostOf(this.server))
            return undefined;
        const [, owner = "", name = "", number] = ISSUE_PATH.exec(url.pathname) ?? [];
        return number === undefined ? undefined : { repo: `${owner}/${name}`, number };
    }
    weigh(head, scheme = "") {
        const read = (spelling) => (spelling.length > LONGEST_AUTHORITY ? undefined : parsed(spelling));
        const url = read(head);
        // A browser takes a backslash for a slash, but Markdown hands it over percent-encoded.
        const encoded = head.includes("\\") ? read(head.replaceAll("\\", "%5C")) : url;
        const host = url ? hostOf(url) : "";
        const allowed = this.allows(url) && this.allows(encoded);
        return {
            kind: allowed ? "allowed" : "refused",
            name: host || scheme.toLowerCase(),
            redacted: redactedForm(host),
        };
    }
    allows(url) {
        if (!url || url.username !== "" || url.password !== "")
            return false;
        if (url.protocol === this.server?.protocol && url.host === this.server.host)
            return true;
        if (url.protocol !== "https:")
            return false;
        const domains = (this.domains ??= new Set(this.policy.domains.map((domain) => domain === "*" ? domain : (0,external_node_url_.domainToASCII)(domain.replace(/^\*\.|\.$/g, "")))));
        const labels = hostOf(url).split(".");
        return (domains.has("*") || labels.some((label, at) => label !== "" && domains.has(labels.slice(at).join("."))));
    }
}

// EXTERNAL MODULE: ./src/text/scrub.ts
var scrub = __webpack_require__(8328);
;// CONCATENATED MODULE: ./src/text/sanitiser/written-addresses.ts

const STOP = '\\s<>"`\\u2018-\\u201f\\u2026\\u3001-\\u303f\\uff01-\\uff0f\\uff1a-\\uff1f';
const CJK = "\\u3040-\\u30ff\\u4e00-\\u9fff\\uac00-\\ud7af";
const USER = `(?:[^${STOP}/?#@[\\]]{0,200}@){0,4}`;
// Chinese, Japanese and Korean follow an address without a space.
const HOST = `(?:\\[[\\da-f:.]{2,45}\\]|[${CJK}]{1,63}(?=\\.)|)[^${STOP}${CJK}/?#'*,;()[\\]{}|]*`;
const PATH = `(?:[/?#][^${STOP}[\\]]*)?`;
const ADDRESS = new RegExp([
    `(?:(?<=(https?|ftp|[a-z][a-z\\d+]{0,31})):(?:\\\\?/){2,9}(?=[^${STOP}])`,
    "|(?<![a-z\\d./@-])(?=www\\.[^\\s.])",
    "|(?<![\\w:/\\\\.-])//(?=[a-z\\d-]{1,63}(?:\\.[a-z\\d-]{1,63}){0,8}\\.[a-z]{2})",
    `)${USER}${HOST}${PATH}`,
    `|(?<![a-z\\d])(?:mailto|xmpp):[\\w.+-]{0,200}@[\\w./-]+`,
    "|(?<![a-z\\d])(?:mailto|xmpp):(?=[\\w.+-]{200})",
].join(""), "gi");
const MAY_HOLD_ADDRESS = /\/\\?\/|www\.|(?:mailto|xmpp):/i;
/** Whatever reads as an address in plain text, whether or not GitHub would link it. */
function addressesIn(text) {
    if (!MAY_HOLD_ADDRESS.test(text))
        return [];
    const addresses = [];
    let taken = 0;
    for (const { 0: rest, 1: scheme = "", index: at } of text.matchAll(ADDRESS)) {
        const index = at - scheme.length;
        const written = /^\w+:$/.test(rest) ? rest : withoutTrailingPunctuation(scheme + rest);
        if (index < taken || /^\w*:?[\\/]+$|^www$/i.test(written))
            continue;
        addresses.push({ index, written, address: /^www\./i.test(written) ? `https://${written}` : written });
        taken = index + written.length;
    }
    return addresses;
}

;// CONCATENATED MODULE: ./src/text/sanitiser/code.ts




const RENDERED = /^\s*(?:mermaid|geojson|topojson|stl|math)(?!\w)/i;
const SUGGESTION = /^\s*suggestion(?!\w)/i;
const fencesIn = ({ source, fences }, language) => fences.filter(({ info }) => language.test(unescapeMarkdown(source.slice(info.start, info.end))));
const contentOf = ({ source }, { body }) => source.slice(body.start, body.end).trimEnd();
const suggestionsIn = (document) => new Set(fencesIn(document, SUGGESTION).map((fence) => contentOf(document, fence)));
function redactAddresses(pass, range) {
    const code = pass.written(range);
    for (const { index, written, address } of addressesIn(code)) {
        // Unless it is quoted, `//a.bc` in code is a comment.
        if (written.startsWith("//") && !/["'(=]/.test(code.charAt(index - 1)))
            continue;
        const { kind, name, redacted } = pass.judge.verdictOn(address.replaceAll("\\/", "/"));
        const start = range.start + index;
        if (kind === "refused")
            pass.replace({ start, end: start + written.length }, redacted, "linkInCode", name);
    }
}
/** Applies the link rules to the fences that GitHub draws, or to all code if the policy says so. */
function restrictLinksInCode(pass) {
    const { document, policy } = pass;
    const ranges = policy.linksInCode ? codeIn(document) : fencesIn(document, RENDERED).map(({ body }) => body);
    for (const range of ranges)
        redactAddresses(pass, range);
}
/** One click commits a suggestion, so one that is not as the agent wrote it must not be offered. */
function withdrawSuggestions(pass, written) {
    for (const fence of fencesIn(pass.document, SUGGESTION)) {
        const content = contentOf(pass.document, fence);
        if (!written.has(content) || content.includes(scrub/* REDACTED_CREDENTIAL */.tp))
            pass.replace(fence.info, "", "suggestion");
    }
}
function closeFence(pass) {
    const { source, unfinished } = pass.document;
    if (unfinished?.kind !== "fence")
        return;
    const end = { start: source.length, end: source.length };
    pass.replace(end, `${/[\r\n]/.test(source.slice(-1)) ? "" : "\n"}${unfinished.closer}`, "closed");
}
/** The whole text as one block of code. */
function fenced(text) {
    const longest = 16;
    const inert = text.replace(new RegExp(`^(?= {0,3}\`{${longest}})`, "gm"), "    ");
    let fence = "```";
    while (fence.length < longest && inert.includes(fence))
        fence += "`";
    return `${fence}\n${inert}\n${fence}`;
}

;// CONCATENATED MODULE: ./src/text/sanitiser/cut.ts
const LONGEST_CLUSTER = 256;
const LONGEST_WORD = 200;
const CAREFUL_ATTEMPTS = 3;
let graphemes;
/** At most `length` units from the start, ending where a reader sees a character end. */
function wholeCharacters(text, length) {
    if (length >= text.length)
        return text;
    if (length <= 0)
        return "";
    let from = Math.max(0, length - LONGEST_CLUSTER);
    // Flags pair up from the start of their run.
    while (from > 0 && /[\udc00-\udfff\ud83c]/.test(text.charAt(from)))
        from--;
    graphemes ??= new Intl.Segmenter();
    const straddling = graphemes.segment(text.slice(from, length + 2)).containing(length - from);
    return text.slice(0, from + (straddling?.index ?? 0));
}
/** Half a mention, reference or address would name something else, so such a word goes whole. */
function headOf(text, length) {
    const head = wholeCharacters(text, length);
    if (!/\S/.test(text.charAt(head.length)))
        return head.trimEnd();
    const lastWord = /(?<![!-~])[!-~]*$/.exec(head.slice(-LONGEST_WORD))?.[0] ?? "";
    const isName = /[@#`<&]|\/\/|gh-/i.test(lastWord);
    const sign = lastWord.length < LONGEST_WORD ? lastWord : (/[@#`<&][^@#`<&]{0,40}$/.exec(lastWord)?.[0] ?? "");
    return head.slice(0, head.length - (isName ? sign.length : 0)).trimEnd();
}
/** The longest start of a text, near enough, that fits once `finish` has made it harmless and added its notice. */
function cutToFit(text, limit, reserve, finish) {
    let room = Math.min(limit - reserve, text.length);
    for (let attempt = 1; room >= 0; attempt++) {
        const head = headOf(text, room);
        const result = finish(head);
        const excess = result.text.length - limit;
        if (excess <= 0)
            return result;
        const inProportion = Math.floor((head.length * limit) / result.text.length);
        room =
            attempt > CAREFUL_ATTEMPTS
                ? Math.floor(room / 2) - 1
                : Math.max(head.length - excess * attempt, inProportion - reserve);
        room = Math.min(room, head.length - 1);
    }
    return { text: limit >= 1 ? "…" : "", closes: [] };
}

;// CONCATENATED MODULE: ./src/text/sanitiser/findings.ts


const MESSAGES = {
    mention: "Disarmed mentions that are not allowed",
    manyMentions: "Disarmed mentions past the limit",
    link: "Disarmed links that are not allowed",
    manyLinks: "Turned links past the limit into code",
    linkInCode: "Redacted addresses in code that are not allowed",
    secureLink: "Gave https to addresses without a scheme",
    reference: "Disarmed references to repositories that are not allowed",
    closing: "Disarmed closing keywords that aim at a repository that is not allowed",
    manyClosing: "Disarmed closing keywords past the limit",
    command: "Disarmed a slash command",
    tag: "Turned HTML that is not allowed into text",
    unpairedTag: "Turned unpaired HTML tags into text",
    attribute: "Removed HTML attributes",
    comment: "Removed HTML comments",
    marker: "Disarmed the start of an HTML comment",
    definition: "Removed link definitions that nothing uses",
    footnote: "Removed footnotes that nothing refers to",
    cell: "Removed table cells past the last column",
    info: "Removed hidden text from the first line of a fence",
    title: "Took hidden titles out of links",
    unseenLink: "Made the hidden text of links and images visible",
    suggestion: "A suggestion had to change, and is now plain code",
    closed: "Closed what the text left open",
    doubt: "Escaped Markdown that could be read in two ways",
    fenced: "Posted the text as code, as its Markdown is too tangled to check",
};
const MOST_NAMES_SHOWN = 5;
/** What has been changed in one text, over all passes. */
class Findings {
    refusedMentions = new Set();
    names = new Map();
    others = new Map();
    note(change, name) {
        let names = this.names.get(change);
        if (!names)
            this.names.set(change, (names = new Set()));
        if (name)
            names.add(name);
    }
    add(edits) {
        for (const edit of edits)
            this.others.set(edit.message, edit);
    }
    get edits() {
        const noted = [...this.names].map(([change, names]) => {
            if (change === "invisible")
                return scrub/* HIDDEN_REMOVED */.wQ;
            if (change === "credential")
                return scrub/* CREDENTIAL_REDACTED */.P7;
            return {
                message: `${MESSAGES[change]}${names.size > 0 ? `: ${(0,words/* listed */.KE)([...names], MOST_NAMES_SHOWN)}` : ""}.`,
            };
        });
        return [...new Set([...this.others.values(), ...noted])];
    }
}

// EXTERNAL MODULE: ./src/text/credentials.ts
var credentials = __webpack_require__(9109);
;// CONCATENATED MODULE: ./src/text/parse/reading.ts
// Scrubbed text holds neither of these, and patterns take both for whitespace.
/** Stands for code and links, which part the text around them. */
const APART = "\f";
/** Stands for markup that takes up no room, such as a tag. */
const MARKUP = "\v";
const CONTROL = /[^\P{Cc}\t\r\n]/u;
const INVISIBLE_SEPARATOR = "\u2063";
function standIn(token) {
    if (token.kind === "character")
        return CONTROL.test(token.value) ? INVISIBLE_SEPARATOR : token.value;
    return token.kind === "tag" || token.kind === "opener" || token.kind === "link" ? MARKUP : APART;
}
/** A leaf's text as a reader gets it, with escapes and entities resolved, and the way back to the source. */
class Reading {
    text;
    /** After each token: the place in `text`, and what to add to it for the offset in the source. */
    places = [0];
    shifts;
    constructor({ leaf, tokens }) {
        this.shifts = [leaf.start];
        let text = "";
        let copied = leaf.start;
        for (const token of tokens) {
            if (token.kind === "bracket")
                continue;
            text += leaf.text.slice(copied - leaf.start, token.start - leaf.start) + standIn(token);
            copied = token.end;
            this.places.push(text.length);
            this.shifts.push(copied - text.length);
        }
        this.text = text + leaf.text.slice(copied - leaf.start);
    }
    offsetOf(place) {
        let [low, high] = [0, this.places.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((this.places[middle] ?? 0) <= place)
                low = middle;
            else
                high = middle - 1;
        }
        return place + (this.shifts[low] ?? 0);
    }
    rangeOf(from, to) {
        return { start: this.offsetOf(from), end: this.offsetOf(to) };
    }
}

;// CONCATENATED MODULE: ./src/text/sanitiser/invisible.ts


const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\ufff9-\ufffb]{1,4096}/gu;
const RIGHT_TO_LEFT = /[\u0590-\u061b\u061d-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const visible = (set) => `(?!\\p{Default_Ignorable_Code_Point})${set}`;
const LETTER = visible("[\\p{L}\\p{M}]");
const NON_LATIN_LETTER = `(?!\\p{Script=Latin})${LETTER}`;
const UNSPACED = "[\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}\\p{sc=Tibetan}\\p{sc=Javanese}]";
const EMOJI = "[\\p{Extended_Pictographic}\\p{Emoji_Modifier}]";
/** The start of a run of invisible characters that does something for the word or emoji that it is in. */
const USEFUL = new RegExp([
    `(?<=\u{1f3f4})(?:${scrub/* FLAG_TAGS */.TX.join("|")})`,
    `(?<=${EMOJI})\\ufe0f?\\u200d(?=${EMOJI})`,
    `(?<=${visible("[^\\0-\\x7f\\s\\p{Script=Latin}]")})\\p{Variation_Selector}`,
    "(?<=[\\d#*])\\ufe0f(?=\\u20e3)",
    `(?<=${LETTER})[\\u00ad\\u034f\\u200c\\u200d](?=${LETTER})`,
    `(?<=${NON_LATIN_LETTER})(?:\\u200d\\u200c\\u200d?(?=${LETTER})|[\\u200c\\u200d\\u180e])`,
    `(?<!\\p{Default_Ignorable_Code_Point})[\\u200c\\u200d](?=${NON_LATIN_LETTER})`,
    `(?<=${UNSPACED})[\\u200b\\u2060](?=${UNSPACED})`,
].join("|"), "uy");
const DIRECTION_MARK = /(?<!\p{Default_Ignorable_Code_Point})[\u061c\u200e\u200f]/uy;
/** The invisible characters that no word, emoji or right-to-left text needs. */
function needlessInvisibles(text) {
    const spans = [];
    let hasRightToLeft;
    for (const { 0: run, index } of text.matchAll(INVISIBLE)) {
        hasRightToLeft ??= RIGHT_TO_LEFT.test(text);
        const kept = matchAt(USEFUL, text, index) ?? (hasRightToLeft ? matchAt(DIRECTION_MARK, text, index) : null);
        const start = index + (kept?.[0].length ?? 0);
        if (start < index + run.length)
            spans.push([start, index + run.length]);
    }
    return spans;
}

;// CONCATENATED MODULE: ./src/text/sanitiser/hidden.ts






const LONGEST_ALT_TEXT = 250;
const LONGEST_INFO = 80;
const LANGUAGE = /^[\w+#.:/-]{1,40}(?!\S)/;
/** What highlighters take after the language: `title="a.js"`, `{1,3}`. */
const INFO_OPTION = /[\w-]+=(?:"[^"\s]*"|\S+)|\{[\d,\s-]*\}/g;
function removeInvisibles(pass) {
    const { document } = pass;
    const spans = needlessInvisibles(document.source);
    const inCode = coverage(spans.length > 0 ? codeIn(document) : [], document.source.length);
    for (const [start, end] of spans)
        if (!inCode(start))
            pass.replace({ start, end }, "", "invisible");
}
/** Entities, escapes and tags can spell what the source does not show. */
function removeSpelledOut(pass, prose) {
    if (!prose.tokens.some(({ kind }) => kind === "character"))
        return;
    const reading = new Reading(prose);
    for (const [from, to] of needlessInvisibles(reading.text)) {
        const range = reading.rangeOf(from, to);
        if (pass.written(range).includes("&"))
            pass.replace(range, "", "invisible");
    }
    const secrets = pass.policy.secrets.filter((secret) => !scrub/* REDACTED_CREDENTIAL */.tp.includes(secret));
    for (const [from, to] of (0,credentials/* credentialSpans */.Hd)(reading.text, secrets))
        pass.replace(reading.rangeOf(from, to), scrub/* REDACTED_CREDENTIAL */.tp, "credential");
}
function showLink(pass, { opener, start, target, definition }) {
    const { title } = target;
    if (title && !definition) {
        const shown = title.text
            .replace(/\s+/g, " ")
            .replace(/\\.|[[\]`<\\]/g, (found) => found.padStart(2, "\\"));
        if (!opener.image && shown.trim() !== "")
            pass.replace(insertion(start, ""), ` (${shown})`, "title");
        pass.replace(title, "", "title");
    }
    else if (opener.image) {
        if (start - opener.end > LONGEST_ALT_TEXT)
            pass.replace(opener, "[", "unseenLink");
    }
    else if (pass.written({ start: opener.end, end: start }).trim() === "") {
        pass.replace(insertion(start, ""), "link", "unseenLink");
    }
}
/** The footnotes that the body refers to, and those that they refer to in turn. */
function shownFootnotes({ document }) {
    const referredFrom = new Map();
    for (const { leaf, tokens } of document.prose) {
        const from = leaf.container?.footnote;
        const referred = referredFrom.get(from) ?? [];
        referredFrom.set(from, referred);
        for (const token of tokens)
            if (token.kind === "footnote")
                referred.push(document.labels.footnotes.get(token.label));
    }
    const shown = new Set([undefined]);
    for (const from of shown)
        for (const footnote of referredFrom.get(from) ?? [])
            shown.add(footnote);
    return shown;
}
function removeUnused(pass, used) {
    const { definitions, footnotes } = pass.document;
    for (const definition of definitions) {
        if (!used.has(definition))
            pass.replace(definition, "", "definition");
        else if (definition.title)
            pass.replace(definition.title, "", "title");
    }
    if (footnotes.length === 0)
        return;
    const shown = shownFootnotes(pass);
    for (const footnote of footnotes)
        if (!shown.has(footnote))
            pass.replace(footnote, "", "footnote");
}
function trimInfoStrings(pass) {
    for (const { info } of pass.document.fences) {
        const text = pass.written(info).trim();
        const isBrief = text.length <= LONGEST_INFO && !text.includes("<!");
        if (isBrief && text.replace(INFO_OPTION, "").trim().split(/\s+/).length <= 2)
            continue;
        pass.replace(info, LANGUAGE.exec(text)?.[0] ?? "", "info");
    }
}
/** Removes, or brings to light, what is in the source but not on the page. */
function removeHidden(pass) {
    const used = new Set();
    for (const prose of pass.document.prose) {
        for (const token of prose.tokens) {
            if (token.kind === "comment")
                pass.replace(token, "", "comment");
            if (token.kind !== "link")
                continue;
            used.add(token.definition);
            showLink(pass, token);
        }
        removeSpelledOut(pass, prose);
    }
    removeUnused(pass, used);
    for (const cells of pass.document.surplusCells)
        pass.replace(cells, "", "cell");
    trimInfoStrings(pass);
    removeInvisibles(pass);
}
/** Programs find markers by searching the source, where an escaped or quoted comment looks like any other. */
function disarmMarkers(pass) {
    const { document } = pass;
    const openings = [...document.source.matchAll(/\\?<!--(?=\s*(?:gh-aw|aw-safe-outputs))/gi)];
    if (openings.length === 0)
        return;
    const inCode = coverage(codeIn(document), document.source.length);
    for (const { 0: opening, index } of openings)
        if (!inCode(index))
            pass.replace({ start: index, end: index + opening.length }, "&lt;!--", "marker");
}

;// CONCATENATED MODULE: ./src/text/sanitiser/elements.ts
const names = (list) => new Set(list.split(/\s+/));
const VOID_ELEMENTS = names("br hr img source wbr");
const BLOCK_ELEMENTS = names(`blockquote caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6
  li ol p pre summary table tbody td tfoot th thead tr ul`);
const PHRASE_ELEMENTS = names(`a abbr b cite code del dfn em i ins kbd mark picture q rp rt ruby s samp
  small span strike strong sub sup tt u var`);
/** HTML lets these go without a closing tag. */
const SELF_ENDING_ELEMENTS = names("caption dd dt li p rt tbody td tfoot th thead tr");
/** Nested, these make text too small to see. */
const SHRINKING_ELEMENTS = names("rt small sub sup");

;// CONCATENATED MODULE: ./src/text/sanitiser/nesting.ts

const nesting_DEEPEST_NESTING = 32;
const MOST_SHRINKING = 3;
/** Markdown's own elements get in the way of a closing tag that is in another cell, heading or container. */
const scopeOf = (leaf) => leaf.kind === "cell" || leaf.kind === "heading" ? leaf : leaf.container;
/** A browser ignores the end of a phrase that comes inside a later paragraph. */
const reaches = (element, leaf) => BLOCK_ELEMENTS.has(element.tag.name) ||
    element.leaf === leaf ||
    (element.leaf.kind === "html" && leaf.kind === "html");
/** Pairs opening and closing tags, strictly enough that a browser must pair them the same way. */
class Nesting {
    reject;
    stacks = new Map();
    constructor(reject) {
        this.reject = reject;
    }
    read(tag, leaf) {
        if (VOID_ELEMENTS.has(tag.name))
            return;
        const scope = scopeOf(leaf);
        const stack = this.stacks.get(scope) ?? [];
        this.stacks.set(scope, stack);
        if (tag.closing)
            this.close(tag, leaf, stack);
        else
            this.open(tag, leaf, stack);
    }
    /** The elements that tags at the very end can still close, innermost first. Other open ones are rejected. */
    finish() {
        const closable = [];
        for (const [scope, stack] of this.stacks) {
            for (const { tag, leaf } of stack) {
                if (tag.name === "p")
                    continue;
                if (scope === undefined && leaf.kind === "html")
                    closable.unshift(tag.name);
                else
                    this.reject(tag);
            }
        }
        return closable;
    }
    open(tag, leaf, stack) {
        if (SELF_ENDING_ELEMENTS.has(tag.name)) {
            const sibling = stack.findLastIndex((open) => open.tag.name === tag.name || !SELF_ENDING_ELEMENTS.has(open.tag.name));
            if (stack[sibling]?.tag.name === tag.name)
                stack.length = sibling;
        }
        const tooSmall = SHRINKING_ELEMENTS.has(tag.name) &&
            stack.filter((open) => SHRINKING_ELEMENTS.has(open.tag.name)).length >= MOST_SHRINKING;
        if (tooSmall || stack.length >= nesting_DEEPEST_NESTING)
            this.reject(tag);
        else
            stack.push({ tag, leaf });
    }
    close(tag, leaf, stack) {
        const at = stack.findLastIndex((open) => open.tag.name === tag.name);
        const element = stack[at];
        if (!element || !reaches(element, leaf)) {
            this.reject(tag);
            return;
        }
        const endsBlocks = BLOCK_ELEMENTS.has(tag.name);
        for (const inner of stack.splice(at).slice(1)) {
            const { name } = inner.tag;
            if (!SELF_ENDING_ELEMENTS.has(name) || (BLOCK_ELEMENTS.has(name) && !endsBlocks))
                this.reject(inner.tag);
        }
    }
}

;// CONCATENATED MODULE: ./src/text/sanitiser/html.ts





const ADDRESS_ATTRIBUTES = new Map([
    ["a", ["href"]],
    ["img", ["src", "srcset"]],
    ["source", ["srcset"]],
]);
const LAYOUT_ATTRIBUTE = /^(?:v?align|border|cellpadding|cellspacing|(?:col|row)span|dir|height|id|lang|name|open|reversed|scope|start|type|width)$/;
const LAYOUT_VALUE = /^[\p{L}\p{N}_%.:-]{0,64}$/u;
const MEDIA_QUERY = /^\([a-z-]{1,30}: ?[\w.]{1,20}\)$/;
/** A browser that knows ruby hides `rp`, so it may hold a bracket and no more. */
const RUBY_BRACKET = /[^<]?<\/rp>/iy;
function addressesOf({ name }, attribute) {
    if (!ADDRESS_ATTRIBUTES.get(name)?.includes(attribute.name))
        return undefined;
    const value = unescapeHtml(attribute.value.text);
    return attribute.name === "srcset" ? [...value.split(/[\s,]+/), ...value.split(/\s+/)] : [value];
}
function isHarmless(tag, attribute) {
    const { name, value } = attribute;
    if (name === "alt")
        return tag.name === "img" && value.text.length <= LONGEST_ALT_TEXT;
    if (name === "media")
        return MEDIA_QUERY.test(value.text);
    // `<pre lang="mermaid">` is drawn as a diagram.
    if (name === "lang" && /mermaid|json|stl|math/i.test(value.text))
        return false;
    return ((LAYOUT_ATTRIBUTE.test(name) && LAYOUT_VALUE.test(value.text)) ||
        addressesOf(tag, attribute) !== undefined);
}
function isAllowed({ name, closing, end }, leaf) {
    if (name === "rp" && !closing)
        return matchAt(RUBY_BRACKET, leaf.text, end - leaf.start) !== null;
    return BLOCK_ELEMENTS.has(name) || PHRASE_ELEMENTS.has(name) || VOID_ELEMENTS.has(name);
}
/** `<a href="u">` becomes `(a href="u")`. */
function turnIntoText(pass, { start, end }, change, name) {
    pass.replace({ start, end: start + 1 }, "(", change, name);
    pass.replace({ start: end - 1, end }, ")", change);
}
function removeAttributes(pass, tag) {
    const seen = new Set();
    for (const attribute of tag.attributes) {
        if (seen.has(attribute.name) || !isHarmless(tag, attribute))
            pass.replace(attribute, "", "attribute", attribute.name);
        seen.add(attribute.name);
    }
}
/** The tags of a leaf, and whether each is in an image's description, where it is no tag to a browser. */
function tagsOf({ tokens }) {
    const tags = [];
    let images = 0;
    for (const token of tokens) {
        if (token.kind === "opener" && token.image)
            images++;
        else if (token.kind === "link" && token.opener.image)
            images--;
        else if (token.kind === "tag")
            tags.push([token, images > 0]);
    }
    return tags;
}
/** A block that loses its first tag turns into Markdown. From this offset on, it may then be code. */
function uncertainFrom({ leaf, tokens: [first] }) {
    if (leaf.kind !== "html")
        return Infinity;
    const staysHtml = first?.start === leaf.start && first.kind === "tag" && isAllowed(first, leaf);
    if (staysHtml)
        return Infinity;
    const from = first?.start === leaf.start ? first.end - leaf.start : 1;
    const code = matchAt(/`|~~~/g, leaf.text, from);
    return code ? leaf.start + code.index : Infinity;
}
/** Holds tags and attributes to the allow-lists. */
function restrictHtml(pass) {
    for (const prose of pass.document.prose) {
        for (const [tag, inImage] of tagsOf(prose)) {
            if (inImage || !isAllowed(tag, prose.leaf))
                turnIntoText(pass, tag, "tag", tag.name);
            else
                removeAttributes(pass, tag);
        }
    }
}
/** Sees to it that every element ends within the text, and that no tag ends an element of somebody else's. */
function balanceHtml(pass) {
    const nesting = new Nesting((tag) => {
        turnIntoText(pass, tag, "unpairedTag", tag.name);
    });
    for (const { leaf, tokens } of pass.document.prose)
        for (const token of tokens)
            if (token.kind === "tag")
                nesting.read(token, leaf);
    const open = nesting.finish();
    if (open.length === 0 || pass.patches.length > 0)
        return;
    const { source } = pass.document;
    const closers = open.map((name) => `</${name}>`).join("\n");
    const end = { start: source.trimEnd().length, end: source.length };
    pass.replace(end, `${pass.document.unfinished ? "\n" : "\n\n"}${closers}`, "closed");
}

;// CONCATENATED MODULE: ./src/text/sanitiser/pass.ts
function asCode({ kind }, text) {
    if (kind === "html")
        return `<code>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</code>`;
    const inert = /[`|\r\n]/.test(text) ? text.replace(/[`|\r\n]/g, encodeURIComponent) : text;
    return `\`${inert}\``;
}
function endsInEscape(text) {
    let start = text.length;
    while (text[start - 1] === "\\")
        start--;
    return (text.length - start) % 2 === 1;
}
/** What keeps two pieces from joining into a longer run of backticks, an escape or a link. */
function glue(left, right) {
    const [last, first] = [left[left.length - 1], right[0]];
    if (last === "\\")
        return (first === "`" || first === "(" || first === "&") && endsInEscape(left) ? " " : "";
    return (last === "`" && first === "`") || (last === "]" && first === "(") ? " " : "";
}
/** One reading of a text, and the changes that the rules ask for. */
class Pass {
    document;
    policy;
    judge;
    findings;
    patches = [];
    liveMentions = new Set();
    closes = [];
    liveLinks = 0;
    constructor(job, document) {
        this.document = document;
        this.policy = job.policy;
        this.judge = job.judge;
        this.findings = job.findings;
    }
    written({ start, end }) {
        return this.document.source.slice(start, end);
    }
    replace({ start, end }, text, change, name) {
        this.patches.push({ start, end, text });
        this.findings.note(change, name);
    }
    withdraw(isPremature) {
        this.patches = this.patches.filter((patch) => !isPremature(patch));
    }
    /** Of two patches that overlap, the later is dropped: the next pass asks for it again if it is still needed. */
    patched() {
        const { source } = this.document;
        let result = "";
        let last = "";
        const append = (piece) => {
            if (piece === "")
                return;
            result += glue(last, piece) + piece;
            last = piece;
        };
        let copied = 0;
        for (const { start, end, text } of this.patches.sort((a, b) => a.start - b.start)) {
            if (start < copied)
                continue;
            append(source.slice(copied, start));
            append(text);
            copied = end;
        }
        append(source.slice(copied));
        return result;
    }
}

;// CONCATENATED MODULE: ./src/text/sanitiser/links.ts





/** Holds the links and addresses of a document to the policy, leaf by leaf. */
class LinkRules {
    pass;
    destinations = new Map();
    references = [];
    constructor(pass) {
        this.pass = pass;
    }
    /** Returns the references to issues that the links which stay live make. */
    apply(passage) {
        this.references = [];
        for (const token of passage.tokens) {
            if (token.kind === "link")
                this.checkLink(passage, token);
            else if (token.kind === "autolink")
                this.checkAutolink(passage, token);
            else if (token.kind === "tag")
                this.checkTag(token);
        }
        this.checkText(passage);
        return this.references;
    }
    destinationOf(address) {
        const { judge } = this.pass;
        const verdict = judge.verdictOn(address);
        return { address, verdict, issue: verdict.kind === "refused" ? undefined : judge.issueAt(address) };
    }
    objectionTo({ verdict, issue }, range, isLive = true) {
        const { pass } = this;
        const { policy } = pass;
        if (verdict.kind === "refused")
            return {
                change: "link",
                name: verdict.name,
                quote: policy.offListLinks === "quote" && !policy.linksInCode,
            };
        if (issue && !policy.mayReference(issue.repo))
            return { change: "reference", name: issue.repo, quote: true };
        if (isLive && verdict.kind === "allowed" && ++pass.liveLinks > policy.maxLinks)
            return { change: "manyLinks", name: verdict.name, quote: true };
        if (issue)
            this.references.push({ start: range.start, end: range.end, ...issue });
        return undefined;
    }
    checkLink({ leaf }, link) {
        const { pass } = this;
        const { opener, target, definition } = link;
        const destination = this.destinations.get(target) ?? this.destinationOf(unescapeMarkdown(target.destination.text));
        if (definition)
            this.destinations.set(target, destination);
        const objection = this.objectionTo(destination, opener);
        if (!objection)
            return;
        const { change, name } = objection;
        const quote = objection.quote && !destination.quoted;
        destination.quoted = true;
        const shown = quote ? `(${asCode(leaf, destination.address)})` : destination.verdict.redacted;
        const label = pass.written({ start: opener.end, end: link.start });
        if (label === "" || label === target.destination.text) {
            pass.replace({ start: opener.start, end: link.end }, shown, change, name);
        }
        else {
            pass.replace(opener, "", change, name);
            pass.replace(link, ` ${shown}`, change);
        }
    }
    checkAutolink(passage, token) {
        const { pass } = this;
        const { written, bare, start } = token;
        const lacksScheme = bare && written.startsWith("www.");
        const address = lacksScheme ? `https://${written}` : bare ? written : unescapeHtml(written);
        const destination = this.destinationOf(address);
        const objection = this.objectionTo(destination, token);
        if (!objection) {
            // GitHub would link it over plain http.
            if (lacksScheme)
                pass.replace(insertion(start, ""), "https://", "secureLink", destination.verdict.name);
        }
        else if (!bare || objection.change !== "link" || !this.splitRunOn(passage, token)) {
            this.disarm(passage, token, written, destination, objection);
        }
    }
    /** GitHub's link runs on to the next space. The words that it takes along are kept. */
    splitRunOn(passage, { written, start }) {
        const parts = addressesIn(written);
        if (parts[0]?.index !== 0 || parts[0].written === written)
            return false;
        for (const part of parts) {
            const range = { start: start + part.index, end: start + part.index + part.written.length };
            const destination = this.destinationOf(part.address);
            const objection = this.objectionTo(destination, range, false);
            if (objection)
                this.disarm(passage, range, part.written, destination, objection);
            else if (part.index + part.written.length < written.length)
                this.pass.replace(insertion(range.end, ""), " ", "doubt");
        }
        return true;
    }
    checkTag(tag) {
        for (const attribute of tag.attributes) {
            for (const address of new Set(addressesOf(tag, attribute))) {
                const destination = this.destinationOf(address);
                const objection = this.objectionTo(destination, tag);
                if (!objection)
                    continue;
                turnIntoText(this.pass, tag, objection.change, objection.name);
                if (!objection.quote)
                    this.pass.replace(attribute.value, destination.verdict.redacted, objection.change);
                return;
            }
        }
    }
    checkText(passage) {
        const { reading, isShielded } = passage;
        for (const { index, written, address } of addressesIn(reading.text)) {
            const range = reading.rangeOf(index, index + written.length);
            const destination = this.destinationOf(address);
            // A host that is not plain may be linked all the same, so Markdown shields nothing.
            const shielded = passage.leaf.kind === "html" && isShielded(range.start);
            if (shielded && destination.verdict.kind !== "refused")
                continue;
            const objection = this.objectionTo(destination, range, false);
            if (objection && !(shielded && objection.quote))
                this.disarm(passage, range, written, destination, objection);
        }
    }
    disarm({ leaf }, range, written, { verdict }, objection) {
        const { change, name, quote } = objection;
        this.pass.replace(range, quote ? asCode(leaf, written) : verdict.redacted, change, name);
    }
}

;// CONCATENATED MODULE: ./src/text/sanitiser/mentions.ts


// An underscore at the end of a name is taken for emphasis.
const mentions_NAME = "[a-z\\d](?:[\\w-]*[a-z\\d-])?";
const MENTION = new RegExp(`@([*_~\\v]*)(${mentions_NAME}(?:/_*${mentions_NAME})?)`, "gi");
/** GitHub links a reference first, so that an `@` after one starts a new stretch of text. */
const IN_WORD = /(?<=[a-z\d])(?<!(?:#|gh-)\d{1,20}|#aw_\w{3,12})/iy;
const mentions_EMAIL = /(?<=[\p{L}\p{M}\d][_+.-]{0,3})@[a-z\d-]+\.[a-z\d]/iuy;
function disarmMentions(pass, { leaf, reading, isShielded }) {
    const { text } = reading;
    if (!text.includes("@"))
        return;
    const { policy, liveMentions } = pass;
    let previousEnd = -1;
    for (const { 0: written, 1: markup = "", 2: name = "", index } of text.matchAll(MENTION)) {
        if (index !== previousEnd && (matchAt(IN_WORD, text, index) ?? matchAt(mentions_EMAIL, text, index)))
            continue;
        previousEnd = index + written.length;
        const shown = markup === "" ? written : "@";
        const range = reading.rangeOf(index, index + shown.length);
        if (isShielded(range.start))
            continue;
        const key = name.toLowerCase();
        if (pass.findings.refusedMentions.has(name) || !policy.mayMention(name)) {
            pass.findings.refusedMentions.add(name);
            pass.replace(range, asCode(leaf, shown), "mention", `@${name}`);
        }
        else if (liveMentions.has(key) || liveMentions.size < policy.maxMentions)
            liveMentions.add(key);
        else
            pass.replace(range, asCode(leaf, shown), "manyMentions", `@${name}`);
    }
}
const COMMAND = /^(\s*)(\/[a-z\d][\w-]*)(?![\w/-]|\.\w)/i;
/** Bots take a comment that starts with `/name` as an order. */
function disarmCommand(pass) {
    const [whole, before = "", command = ""] = COMMAND.exec(pass.document.source) ?? [];
    const leaf = pass.document.leaves[0];
    if (whole && leaf && leaf.start <= before.length && leaf.kind !== "title")
        pass.replace({ start: before.length, end: whole.length }, asCode(leaf, command), "command", command);
}

;// CONCATENATED MODULE: ./src/text/sanitiser/passage.ts


function shields({ leaf, tokens }) {
    const ranges = [];
    const markup = tokens.filter(({ kind }) => kind !== "character" && kind !== "bracket");
    markup.forEach((token, at) => {
        if (token.kind !== "tag" || token.closing || (token.name !== "code" && token.name !== "pre"))
            return;
        const next = markup[at + 1];
        const range = { start: token.end - leaf.start, end: (next?.start ?? leaf.end) - leaf.start };
        // In Markdown, the end of an emphasis could end the element early.
        const isTight = () => next?.kind === "tag" && !/[*_~]/.test(leaf.text.slice(range.start, range.end));
        if (leaf.kind === "html" || isTight())
            ranges.push(range);
    });
    return ranges;
}
function passageOf(prose) {
    const { leaf, tokens } = prose;
    let covers;
    const hasTags = tokens.some(({ kind }) => kind === "tag");
    const isShielded = (offset) => hasTags && (covers ??= coverage(shields(prose), leaf.text.length))(offset - leaf.start);
    return { leaf, tokens, reading: new Reading(prose), isShielded };
}

;// CONCATENATED MODULE: ./src/text/sanitiser/references.ts


const NUMBER = /#(\d+|aw_\w{3,12})(?![a-z\d])|gh-(\d+)(?![a-z\d])/gi;
const REPO_BEFORE = /(?<=([a-z\d][\w-]{0,38}\/[\w.-]{1,100}))#/iy;
const references_IN_WORD = /(?<=[a-z\d])/iy;
const KEYWORD = /(?<![a-z\d])(close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?![a-z\d])((?:[^\S\f]|[*_~:]){0,1000})/gi;
/** `#1`, `GH-1`, `owner/repo#1` and temporary ids. Those that may not make a backlink are disarmed. */
function shortReferences(pass, { leaf, reading, isShielded }) {
    const { text } = reading;
    const references = [];
    let previousEnd = 0;
    for (const { 0: written, 1: afterHash, 2: afterPrefix, index } of text.matchAll(NUMBER)) {
        const number = afterHash ?? afterPrefix ?? "";
        const isTemporary = !/^\d/.test(number);
        const before = isTemporary || index === previousEnd ? undefined : matchAt(REPO_BEFORE, text, index)?.[1];
        if (!isTemporary && !before && index !== previousEnd && matchAt(references_IN_WORD, text, index))
            continue;
        previousEnd = index + written.length;
        const plain = (before ?? "") + written;
        const { start, end } = reading.rangeOf(previousEnd - plain.length, previousEnd);
        if (isShielded(start))
            continue;
        const repo = before ?? pass.policy.repo;
        if (isTemporary || pass.policy.mayReference(repo))
            references.push({ start, end, repo, number, plain });
        else
            pass.replace({ start, end }, asCode(leaf, plain), "reference", repo);
    }
    return references;
}
function keywordsIn({ reading, isShielded }) {
    const keywords = [];
    for (const { 0: whole, 1: word = "", 2: gap = "", index } of reading.text.matchAll(KEYWORD)) {
        const { start, end } = reading.rangeOf(index, index + word.length);
        if (!isShielded(start))
            keywords.push({ start, end, word, gap, reach: reading.offsetOf(index + whole.length) });
    }
    return keywords;
}
function weighClosing(pass, { leaf }, keyword, reference) {
    const { policy, closes } = pass;
    const { repo, number, plain } = reference;
    const name = `${repo}#${number}`;
    const allowed = policy.mayClose(repo);
    if (allowed && closes.length < policy.maxClosing) {
        closes.push(name);
        return;
    }
    // A temporary id stays outside the code, where it is still filled in.
    const together = plain !== undefined && /^\d/.test(number) && /^[: \t]*$/.test(keyword.gap);
    const range = { start: keyword.start, end: together ? reference.end : keyword.end };
    const shown = together ? keyword.word + keyword.gap + plain : keyword.word;
    pass.replace(range, asCode(leaf, shown), allowed ? "manyClosing" : "closing", name);
}
/** Takes the references that the leaf's live links make, and finds the short ones itself. */
function restrictReferences(pass, passage, linked) {
    const short = /#[\da]|gh-\d/i.test(passage.reading.text) ? shortReferences(pass, passage) : [];
    const references = [...linked, ...short].sort((a, b) => a.start - b.start);
    if (references.length === 0)
        return;
    let next = 0;
    for (const keyword of keywordsIn(passage)) {
        while ((references[next]?.start ?? Infinity) < keyword.end)
            next++;
        // A link and its own text can name two issues.
        const aimedAt = references.slice(next, next + 2).filter(({ start }) => start <= keyword.reach);
        const [first, second] = aimedAt;
        if (first)
            weighClosing(pass, passage, keyword, first);
        if (second && (second.repo !== first?.repo || second.number !== first.number))
            weighClosing(pass, passage, keyword, second);
    }
}

;// CONCATENATED MODULE: ./src/text/sanitiser/settle.ts











/** Text can be built so that each change uncovers one more. This keeps the time linear. */
const MOST_PASSES = 12;
function mendStructure(pass) {
    const { doubts, prose, source } = pass.document;
    for (const doubt of doubts)
        pass.replace(doubt, doubt.text, "doubt");
    removeHidden(pass);
    restrictHtml(pass);
    if (pass.patches.length > 0) {
        const uncertain = prose.flatMap((entry) => {
            const start = uncertainFrom(entry);
            return start < Infinity ? { start, end: entry.leaf.end } : [];
        });
        const mayBeCode = coverage(uncertain, source.length);
        pass.withdraw(({ start }) => mayBeCode(start));
    }
    closeFence(pass);
}
function restrictWords(pass) {
    const links = new LinkRules(pass);
    disarmCommand(pass);
    for (const prose of pass.document.prose) {
        const before = prose.leaf === pass.document.leaves[0] ? 0 : pass.patches.length;
        const passage = passageOf(prose);
        restrictReferences(pass, passage, links.apply(passage));
        disarmMentions(pass, passage);
        if (prose.strayTicks.length > 0 && pass.patches.slice(before).some(({ text }) => text.includes("`")))
            for (const patch of plainTicks(prose))
                pass.replace(patch, patch.text, "doubt");
    }
    restrictLinksInCode(pass);
    disarmMarkers(pass);
}
/**
 * Applies the rules until a fresh reading finds nothing to change. So the result is checked as it will be
 * posted, whatever the changes did to its structure, and sanitising it again changes nothing.
 */
function settle(job, medium, written) {
    let text = written;
    for (let passes = 0; passes < MOST_PASSES; passes++) {
        const scrubbed = (0,scrub/* scrub */._I)(text, job.policy.secrets);
        job.findings.add(scrubbed.edits);
        text = scrubbed.text === written ? written : medium.tidy(scrubbed.text);
        const pass = new Pass(job, medium.parse(text));
        // What counts as prose is known only once the structure stands.
        mendStructure(pass);
        if (pass.patches.length === 0)
            balanceHtml(pass);
        if (pass.patches.length === 0)
            restrictWords(pass);
        withdrawSuggestions(pass, medium.suggestions);
        if (pass.patches.length === 0)
            return { text, closes: [...new Set(pass.closes)] };
        text = pass.patched();
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/text/sanitise.ts









const NOTICE = "[Content truncated due to length]";
const ELLIPSIS = "…";
const NOTHING = { text: "", closes: [] };
/** How much is read past the limit, as what is hidden does not count toward it. */
const READ_AHEAD = 16_384;
/** Room for a credential that straddles the end of what is read. */
const MARGIN = 1024;
const jobFor = (policy) => ({
    policy,
    judge: new AddressJudge(policy),
    findings: new Findings(),
});
/** As much of a text as can matter under the limit. */
function readable(job, text, limit) {
    const most = limit + READ_AHEAD;
    if (text.length <= most + MARGIN)
        return { head: text, isWhole: true };
    const { text: clean, edits } = (0,scrub/* scrub */._I)(wholeCharacters(text, most + MARGIN), job.policy.secrets);
    job.findings.add(edits);
    return { head: wholeCharacters(clean, clean.length - MARGIN), isWhole: false };
}
function report({ findings }, { text, closes }, cutTo) {
    if (cutTo !== undefined)
        findings.add([{ message: `Cut to fit ${(0,words/* count */.U9)(cutTo, "character")}.`, lossy: true }]);
    return { text, edits: findings.edits, refusedMentions: [...findings.refusedMentions], closes };
}
/** The indentation of the first line stays: it may make that line code. */
function withoutOuterLines(text) {
    const start = text.search(/[^ \t\r\n]/);
    if (start < 0)
        return "";
    const lineStart = Math.max(text.lastIndexOf("\n", start), text.lastIndexOf("\r", start)) + 1;
    let end = text.length;
    while (/[ \t\r\n]/.test(text.charAt(end - 1)))
        end--;
    const lineEnd = text.slice(end).search(/[\r\n]|$/);
    return text.slice(lineStart, end + (text.slice(lineStart, end).includes("\n") ? lineEnd : 0));
}
/** The agent's Markdown, harmless, well-formed and at most `limit` UTF-16 units long. */
function sanitise(text, policy, limit) {
    const job = jobFor(policy);
    const { head, isWhole } = readable(job, text.replace(/^\ufeff/, ""), limit);
    const original = text.slice(0, limit + READ_AHEAD + MARGIN).replace(/^\ufeff/, "");
    const suggestions = /suggestion/i.test(original)
        ? suggestionsIn(parseDocument(original))
        : new Set();
    const medium = { parse: parseDocument, tidy: withoutOuterLines, suggestions };
    const harmless = (markdown) => {
        const settled = settle(job, medium, markdown);
        if (settled)
            return settled;
        job.findings.note("fenced");
        return settle(job, medium, fenced((0,scrub/* scrub */._I)(markdown, policy.secrets).text)) ?? NOTHING;
    };
    const whole = harmless(head);
    if (isWhole && whole.text.length <= limit)
        return report(job, whole);
    const earlierNotice = whole.text.indexOf(NOTICE, whole.text.length - MARGIN);
    const uncut = earlierNotice < 0 ? whole.text : whole.text.slice(0, earlierNotice);
    const cut = cutToFit(uncut, limit, NOTICE.length + 2, (start) => {
        // Nothing is open at the end of a settled text, so the notice is a paragraph of its own.
        const { text: kept, closes } = harmless(start);
        return { text: kept === "" ? NOTICE : `${kept}\n\n${NOTICE}`, closes };
    });
    return report(job, cut, limit);
}
const oneLine = (text) => text.replace(/[ \t\r\n\u2028\u2029]+/g, " ").trim();
/** The agent's title on one line, harmless and at most `limit` UTF-16 units long. */
function sanitiseTitle(text, policy, limit) {
    const job = jobFor(policy);
    const { head, isWhole } = readable(job, text, limit);
    const medium = { parse: parseTitle, tidy: oneLine, suggestions: new Set() };
    const harmless = (title) => settle(job, medium, oneLine(title)) ??
        settle(job, medium, oneLine(title.replace(/[`@#/.:-]/g, " "))) ??
        NOTHING;
    const whole = harmless(head);
    if (isWhole && whole.text.length <= limit)
        return report(job, whole);
    return report(job, cutToFit(whole.text, limit, ELLIPSIS.length, (start) => harmless(start + ELLIPSIS)), limit);
}
/** The offsets of what is provably code, in order. Spans and fences include their backticks. */
function codeRanges(text) {
    const document = parseDocument(text);
    const spansAndBlocks = codeIn({ ...document, fences: [] });
    return [...spansAndBlocks, ...document.fences]
        .map(({ start, end }) => [start, end])
        .sort(([a], [b]) => a - b);
}
/** Somebody else's text, with the fence, comment or raw HTML block that is open at its end closed. */
function closeOpenBlocks(text) {
    const { unfinished, leaves } = parseBlocks(text);
    const newLine = /[\r\n]/.test(text.slice(-1)) ? "" : "\n";
    const closed = unfinished ? text + newLine + unfinished.closer : text;
    // A browser reads on to the end of a comment, even where Markdown has ended the block that holds it.
    const html = leaves.flatMap((leaf) => (leaf.kind === "html" ? leaf.text : [])).join("\n");
    const comment = html.lastIndexOf("<!--");
    const inComment = comment >= 0 && !html.includes("-->", comment + 2) && !unfinished?.closer.endsWith("-->");
    return inComment ? `${closed}\n\n<!-- -->` : closed;
}

;// CONCATENATED MODULE: ./src/text/code-mask.ts


/** The matches of a global pattern that start outside code. */
function matchesInProse(text, pattern) {
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0)
        return matches;
    const ranges = codeRanges(text).map(([start, end]) => ({ start, end }));
    const inCode = coverage(ranges, text.length);
    return matches.filter(({ index }) => !inCode(index));
}

// EXTERNAL MODULE: ./src/text/markers.ts
var markers = __webpack_require__(6264);
;// CONCATENATED MODULE: ./src/text/body-edit.ts



const SEPARATOR = "\n\n---\n\n";
const KEPT_KEYS_OF_OTHER_RUNS = 5;
const IDENTITY = /^<!-- (?:aw-safe-outputs:|gh-aw-(?:workflow-id|workflow-call-id|close-key|group|comment-type):)/;
/** Parts a body from the markers that say whose it is, which must stay at its end through every edit. */
function liftIdentity(body) {
    const { content, trailer } = (0,markers/* splitTrailer */.IU)(body);
    const identity = trailer.filter((line) => IDENTITY.test(line));
    if (identity.length === 0)
        return { rest: body.trimEnd(), identity };
    const others = trailer.filter((line) => !IDENTITY.test(line));
    return { rest: [content, others.join("\n")].filter(Boolean).join("\n\n"), identity };
}
/** Keeps the first key, which may be the body's own, this run's keys, and a few of the latest. */
function pruneKeys(lines) {
    const keys = lines.flatMap((line) => (0,markers/* keyIn */.xB)(line) ?? []);
    const thisRun = keys.at(-1)?.split("-")[0];
    const others = keys.slice(1).filter((key) => key.split("-")[0] !== thisRun);
    const stale = new Set(others.slice(0, -KEPT_KEYS_OF_OTHER_RUNS));
    return lines.filter((line) => !stale.has((0,markers/* keyIn */.xB)(line) ?? ""));
}
const join = (first, second) => first && second ? first + SEPARATOR + second : first + second;
function replaceIsland(old, text, id) {
    const [start, end] = [`<!-- gh-aw-island-start:${id} -->`, `<!-- gh-aw-island-end:${id} -->`];
    const island = `${start}\n${text}\n${end}`;
    const markers = matchesInProse(old, /<!-- gh-aw-island-(?:start|end):[^\n>]{1,300} -->/g);
    const to = markers.findLast(([found]) => found === end);
    const from = to && markers.findLast(({ 0: found, index }) => found === start && index < to.index);
    if (!from)
        return join(closeOpenBlocks(old), island);
    return old.slice(0, from.index) + island + old.slice(to.index + end.length);
}
/** The body that results when `framed`, a text with its footer and key, is worked into `oldBody`. */
function editBody(oldBody, operation, framed, islandId) {
    const old = liftIdentity(oldBody);
    const added = liftIdentity(framed);
    const edits = {
        replace: () => added.rest,
        append: () => join(closeOpenBlocks(old.rest), added.rest),
        prepend: () => join(added.rest, closeOpenBlocks(old.rest)),
        "replace-island": () => replaceIsland(old.rest, added.rest, islandId),
    };
    const identity = pruneKeys([...new Set([...old.identity, ...added.identity])]);
    return `${edits[operation]()}\n\n${identity.join("\n")}`;
}

;// CONCATENATED MODULE: ./src/text/temporary-ids.ts



const IN_TEXT = /#aw_\w{3,12}\b/gi;
const WHOLE = /^#aw_\w{3,12}$/i;
const SAFE_BEFORE = /(?<=^|[\s([>"'|,;\u00a0-\uffff]|(?<![@\w<:/.*~])[*_~]{1,3})(?<!\]\()/y;
const ENDS_ADDRESS = /[?!.,:*_~'")]{0,8}(?:[\s<]|$)/y;
/** Ids in a longer address, a label or an attribute are left: filling them in could break the markup open. */
function usesIn(prose) {
    const uses = [];
    const addDestination = ({ start, end, text }) => {
        if (WHOLE.test(text))
            uses.push({ start, end, id: text.slice(1).toLowerCase(), alone: true });
    };
    const labels = [];
    for (const token of prose.tokens) {
        if (token.kind === "tag")
            for (const { name, value } of token.attributes)
                if (name === "href" || name === "src")
                    addDestination(value);
        if (token.kind !== "link")
            continue;
        addDestination(token.target.destination);
        if (token.definition && token.end - token.start <= "][]".length)
            labels.push({ start: token.opener.end, end: token.start });
    }
    const reading = new Reading(prose);
    let label = 0;
    for (const { 0: written, index } of reading.text.matchAll(IN_TEXT)) {
        const { start, end } = reading.rangeOf(index, index + written.length);
        while ((labels[label]?.end ?? Infinity) <= start)
            label++;
        if (start < (labels[label]?.start ?? Infinity))
            uses.push({ start, end, id: written.slice(1).toLowerCase(), alone: false });
    }
    return uses;
}
function usesOfIds(text) {
    if (!/#aw\\?_/i.test(text))
        return [];
    return parseDocument(text)
        .prose.flatMap(usesIn)
        .sort((a, b) => a.start - b.start);
}
/** The temporary ids that a text uses outside code, in lower case. */
const idsInText = (text) => [...new Set(usesOfIds(text).map(({ id }) => id))];
/** Replaces each id for which `nameOf` has an answer. Sanitised text stays harmless. */
function fillIds(text, nameOf) {
    let filled = "";
    let copied = 0;
    for (const { start, end, id, alone } of usesOfIds(text)) {
        const name = nameOf(id);
        if (name === undefined || start < copied)
            continue;
        // Joined to what precedes it, the name could complete a mention, a host or an entity: `&#64;` is `@`.
        const before = alone || matchAt(SAFE_BEFORE, text, start) ? "" : " ";
        // An address runs on to the next space, and would take the backtick off any code that follows.
        const after = !alone && name.includes("://") && !matchAt(ENDS_ADDRESS, text, end) ? " " : "";
        filled += text.slice(copied, start) + before + name + after;
        copied = end;
    }
    return filled + text.slice(copied);
}

;// CONCATENATED MODULE: ./src/text/markdown.ts
// Everything that needs the Markdown parser, behind one module, so that a run without Markdown never loads it.





/***/ })

};
