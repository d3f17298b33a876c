export const id = 7492;
export const ids = [7492];
export const modules = {

/***/ 17492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ parseBlocks)
});

// EXTERNAL MODULE: ./src/text/matching.ts
var matching = __webpack_require__(79132);
;// CONCATENATED MODULE: ./src/text/parse/containers.ts

const CODE_INDENT = 4;
const LIST_MARKER = /(?:[-+*]|(\d{1,9})[.)])(?=[ \t]|$)/y;
const FOOTNOTE_MARKER = /\[\^([^\] \t]+)\]:[ \t]*/y;
/** The marker of a quote, list item or footnote that comes next in a line. */
function markerIn({ text, first, next }, interruptsParagraph) {
    if (next === ">")
        return { kind: "quote", length: 1 };
    if (next === "[") {
        const footnote = (0,matching/* matchAt */.pF)(FOOTNOTE_MARKER, text, first);
        return footnote ? { kind: "footnote", length: footnote[0].length, label: footnote[1] } : undefined;
    }
    const item = (0,matching/* matchAt */.pF)(LIST_MARKER, text, first);
    if (!item)
        return undefined;
    const { length } = item[0];
    const mayInterrupt = () => Number(item[1] ?? 1) === 1 && !(0,matching/* matchAt */.pF)(/[ \t]*$/y, text, first + length);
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

// EXTERNAL MODULE: ./src/text/parse/link-syntax.ts
var link_syntax = __webpack_require__(86615);
// EXTERNAL MODULE: ./src/text/parse/nodes.ts
var nodes = __webpack_require__(98882);
;// CONCATENATED MODULE: ./src/text/parse/tables.ts

const SPACES = /[ \t]*/y;
const DELIMITER_CELL = /^:?-+:?[ \t]*$/;
const firstCell = (line, from) => (0,matching/* skip */.iv)(SPACES, line, line[from] === "|" ? from + 1 : from);
const hasCells = (line, from) => firstCell(line, from) < line.length;
/** The cells of the row that starts at `from`. A pipe after a backslash never parts cells; one in code does. */
function cellsOf(line, from) {
    const cells = [];
    let start = firstCell(line, from);
    while (start < line.length) {
        let end = line.indexOf("|", start);
        while (end > 0 && line[end - 1] === "\\")
            end = line.indexOf("|", end + 1);
        if (end < 0)
            end = line.length;
        cells.push({ start, end });
        start = (0,matching/* skip */.iv)(SPACES, line, end + 1);
    }
    return cells;
}
/** How many columns a row such as `| --- | :-: |` declares; 0 for any other line. */
function declaredColumns(line, from) {
    if ((0,matching/* skip */.iv)(/[-|: \t]*/y, line, from) < line.length)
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
        for (let found; text[at] === "[" && (found = (0,link_syntax/* readDefinition */.Ud)(text, at, start)); at = found.end - start) {
            if (found.unbalanced)
                this.blocks.doubts.push((0,nodes/* insertion */.o)(found.start, "\\"));
            else
                this.blocks.definitions.push(found);
            if (found.falseTitle)
                this.blocks.doubts.push((0,nodes/* insertion */.o)(found.end, "\\"));
        }
        if (at < text.length)
            this.blocks.leaves.push({ kind, start: start + at, end: leaf.end, text: text.slice(at), container });
        return at < text.length;
    }
    /** GitHub does not look for definitions in the lines above a table's header; other renderers do. */
    addAboveTable(lines, container) {
        const leaf = this.joined("paragraph", lines, container);
        if (!leaf)
            return;
        if ((0,link_syntax/* readDefinition */.Ud)(leaf.text, 0, 0))
            this.blocks.doubts.push((0,nodes/* insertion */.o)(leaf.start, "\\"));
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
            this.blocks.overfullRows.push({ start: line.start, end: line.end, surplus: line.start + start });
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

// EXTERNAL MODULE: ./src/text/parse/tags.ts
var tags = __webpack_require__(86846);
;// CONCATENATED MODULE: ./src/text/parse/blocks.ts







const DEEPEST_NESTING = 40;
/** GitHub keeps a fence's length in one byte. */
const LONGEST_FENCE = 255;
const LINE = /[^\r\n]*/y;
const MAY_START_BLOCK = /[-#`~<=*_>+[\d|:]/;
const HEADING = /#{1,6}(?:[ \t]|$)/y;
const OPENING_FENCE = /`{3}`*(?=[^`]*$)|~{3}~*/y;
const CLOSING_FENCE = /(`+|~+)[ \t]*$/y;
const UNDERLINE = /(?:=+|-+)[ \t]*$/y;
const RULE = /(?:\*[ \t]*){2}\*[* \t]*$|(?:-[ \t]*){2}-[- \t]*$|(?:_[ \t]*){2}_[_ \t]*$/y;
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
        overfullRows: [],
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
        let emptyLines = 0;
        for (let start = 0; start < source.length;) {
            const end = (0,matching/* skip */.iv)(LINE, source, start);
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
        this.kept = 0;
        for (const container of this.containers) {
            if (!continues(line, container))
                break;
            this.kept++;
        }
        if (!this.staysInAll || !this.extendsLiteralBlock(line))
            this.readBlocks(line);
        if (line.blank || this.blocks.footnotes.length === 0)
            return;
        for (const { footnote } of this.containers)
            if (footnote)
                footnote.end = line.end;
    }
    extendsLiteralBlock(line) {
        const { open } = this;
        if (open?.kind === "fence") {
            const { fence } = open;
            const closer = line.indent < CODE_INDENT && (0,matching/* matchAt */.pF)(CLOSING_FENCE, line.text, line.first)?.[1];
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
        else if (open?.kind === "table" && this.staysInAll && hasCells(line.text, line.first)) {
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
        if (next === "#" && (0,matching/* matchAt */.pF)(HEADING, text, first)) {
            this.start(undefined);
            this.leaves.add("heading", [line], this.containers.at(-1));
        }
        else if (paragraph && (0,matching/* matchAt */.pF)(UNDERLINE, text, first)) {
            const underlinesText = this.leaves.addParagraph("heading", paragraph.lines, this.containers.at(-1));
            this.open = underlinesText ? undefined : { kind: "paragraph", lines: [line] };
        }
        else if ((0,matching/* matchAt */.pF)(RULE, text, first))
            this.start(undefined);
        else
            return false;
        return true;
    }
    startsFence(line) {
        const marker = (0,matching/* matchAt */.pF)(OPENING_FENCE, line.text, line.first)?.[0];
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
        const rule = (0,tags/* htmlBlockAt */.W)(line.text, line.first);
        if (!rule || (rule.weak && paragraph))
            return false;
        if ((rule.weak && this.open?.kind === "paragraph") ||
            (0,matching/* matchAt */.pF)(DISPUTED_BLOCK_TAG, line.text, line.first)) {
            const at = line.start + line.first;
            // An empty line before a lone tag makes it a block to every version.
            const emptyLine = `${line.text.slice(0, line.offset)}\n`;
            this.blocks.doubts.push(rule.weak ? (0,nodes/* insertion */.o)(line.start, emptyLine) : { start: at, end: at + 1, text: "&lt;" });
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
        this.blocks.doubts.push((0,nodes/* insertion */.o)(line.start + line.first + at, "\\"));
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


/***/ }),

/***/ 75272:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ ENTITY),
/* harmony export */   Ey: () => (/* binding */ ENTITIES),
/* harmony export */   SV: () => (/* binding */ HTML_ENTITY),
/* harmony export */   TQ: () => (/* binding */ entityValue),
/* harmony export */   Uh: () => (/* binding */ unescapeHtml),
/* harmony export */   _f: () => (/* binding */ ESCAPE),
/* harmony export */   e8: () => (/* binding */ unescapeMarkdown)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65251);

const { utils } = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A("zero");
const ENTITY = /&(?:#\d{1,8}|#[xX][\da-fA-F]{1,8}|[A-Za-z][A-Za-z\d]{1,31});/y;
/** A browser needs no semicolon after a number, and takes any count of digits. */
const HTML_ENTITY = /&(?:#\d+;?|#[xX][\da-fA-F]+;?|[A-Za-z][A-Za-z\d]{1,31};|shy)/y;
const ESCAPE = /\\[!-/:-@[-`{-~]/y;
/** What an entity stands for; the entity itself if it is not known. */
function entityValue(entity) {
    // The sanitiser writes this one itself, at worst by the ten thousand.
    if (entity === "&lt;")
        return "<";
    if (entity[1] !== "#")
        return utils.unescapeAll(entity.endsWith(";") ? entity : `${entity};`);
    const code = /x/i.test(entity) ? parseInt(entity.slice(3), 16) : parseInt(entity.slice(2), 10);
    const valid = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return valid ? String.fromCodePoint(code) : "\ufffd";
}
const everywhere = ({ source }) => new RegExp(source, "g");
const ENTITIES = everywhere(ENTITY);
const [HTML_ENTITIES, ESCAPES] = [everywhere(HTML_ENTITY), everywhere(ESCAPE)];
/** A destination or info string as GitHub reads it: entities first, then backslashes. */
const unescapeMarkdown = (text) => /[&\\]/.test(text)
    ? text.replace(ENTITIES, entityValue).replace(ESCAPES, (escape) => escape.slice(1))
    : text;
const unescapeHtml = (text) => text.replace(HTML_ENTITIES, entityValue);


/***/ }),

/***/ 86615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ud: () => (/* binding */ readDefinition),
/* harmony export */   br: () => (/* binding */ readInlineTarget),
/* harmony export */   d_: () => (/* binding */ LABEL),
/* harmony export */   kJ: () => (/* binding */ labelKey)
/* harmony export */ });
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79132);
/* harmony import */ var _entities_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75272);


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
        const after = (0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(POINTED, text, at);
        return after > at ? found(at + 1, after - 1, after) : undefined;
    }
    let depth = 0;
    let end = at;
    for (; end < text.length; end++) {
        const code = text.charCodeAt(end);
        if (code <= 0x20 || (code === 0x29 && depth === 0))
            break;
        if (code === 0x5c && (0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(_entities_js__WEBPACK_IMPORTED_MODULE_0__/* .ESCAPE */ ._f, text, end) > end)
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
    const quote = (0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(WHITESPACE, text, at);
    const end = quote > at ? titleEnd(text, quote) : undefined;
    return end === undefined
        ? undefined
        : { start: base + at, end: base + end, text: text.slice(quote + 1, end - 1) };
}
/** Reads `(destination "title")`. */
function readInlineTarget(text, at, base) {
    const target = text[at] === "(" && readDestination(text, (0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(WHITESPACE, text, at + 1), base);
    if (!target)
        return undefined;
    const title = readTitle(text, target.after, base);
    const closing = (0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(WHITESPACE, text, title ? title.end - base : target.after);
    return text[closing] === ")" ? { ...target, title, after: closing + 1 } : undefined;
}
/** Reads `[label]: destination "title"`, and the whitespace up to whatever follows it. */
function readDefinition(text, at, base) {
    const [written, label = ""] = (0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(LABEL, text, at) ?? [];
    if (!written || text[at + written.length] !== ":" || labelKey(label) === "")
        return undefined;
    const from = (0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(TO_NEXT_LINE, text, at + written.length + 1);
    const target = readDestination(text, from, base);
    if (!target || target.after === from)
        return undefined;
    const quoted = readTitle(text, target.after, base);
    const title = quoted && (0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(LINE_END, text, quoted.end - base) ? quoted : undefined;
    const after = title ? title.end - base : target.after;
    if (!(0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .matchAt */ .pF)(LINE_END, text, after))
        return undefined;
    const { destination, unbalanced } = target;
    return {
        start: base + at,
        end: base + (0,_matching_js__WEBPACK_IMPORTED_MODULE_1__/* .skip */ .iv)(WHITESPACE, text, after),
        label,
        destination,
        title,
        unbalanced,
        falseTitle: quoted !== title,
    };
}


/***/ }),

/***/ 98882:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ insertion)
/* harmony export */ });
// What the parser finds. Every offset counts UTF-16 units from the start of the whole text.
const insertion = (at, text) => ({ start: at, end: at, text });


/***/ }),

/***/ 86846:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ htmlBlockAt),
/* harmony export */   z: () => (/* binding */ readTag)
/* harmony export */ });
/* harmony import */ var _matching_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79132);

const NAME = /<(\/?)([A-Za-z][A-Za-z\d-]*)/y;
const ATTRIBUTE = /[ \t\r\n]+([A-Za-z_:][\w:.-]*)(?:[ \t\r\n]*=[ \t\r\n]*("[^"]*"|'[^']*'|[^ \t\r\n"'=<>`]+))?/y;
const OPENING_END = /[ \t\r\n]*\/?>/y;
const CLOSING_END = /[ \t\r\n]*>/y;
/** The well-formed tag at `at` in a text that starts at offset `base`. Markdown and browsers agree on these. */
function readTag(text, at, base) {
    const head = (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .matchAt */ .pF)(NAME, text, at);
    if (!head)
        return undefined;
    const closing = head[1] === "/";
    const attributes = [];
    let position = at + head[0].length;
    for (let found; !closing && (found = (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .matchAt */ .pF)(ATTRIBUTE, text, position)); position += found[0].length) {
        const [whole, name = "", written = ""] = found;
        const end = base + position + whole.length;
        const quote = written.startsWith('"') || written.startsWith("'") ? 1 : 0;
        const inner = written.slice(quote, written.length - quote);
        const value = { start: end - quote - inner.length, end: end - quote, text: inner };
        attributes.push({ start: base + position, end, name: name.toLowerCase(), value });
    }
    const end = (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .skip */ .iv)(closing ? CLOSING_END : OPENING_END, text, position);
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
    const raw = (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .matchAt */ .pF)(RAW_TAG, line, at)?.[1];
    if (raw)
        return { ending: RAW_END, closer: `</${raw}>` };
    const delimited = DELIMITED.find(([opening]) => (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .matchAt */ .pF)(opening, line, at));
    if (delimited)
        return delimited[1];
    if ((0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .matchAt */ .pF)(BLOCK_TAG, line, at))
        return {};
    const tag = readTag(line, at, 0);
    return tag && (0,_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .matchAt */ .pF)(/[ \t]*$/y, line, tag.end) ? { weak: true } : undefined;
}


/***/ })

};
