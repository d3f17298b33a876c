export const id = 6154;
export const ids = [6154];
export const modules = {

/***/ 26154:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  editBody: () => (/* reexport */ editBody),
  fillIds: () => (/* reexport */ fillIds),
  idsInText: () => (/* reexport */ idsInText),
  sanitise: () => (/* reexport */ sanitise),
  sanitiseTitle: () => (/* reexport */ sanitiseTitle)
});

// EXTERNAL MODULE: ./src/text/parse/blocks.ts + 4 modules
var blocks = __webpack_require__(17492);
// EXTERNAL MODULE: ./src/text/matching.ts
var matching = __webpack_require__(79132);
;// CONCATENATED MODULE: ./src/text/parse/bare-links.ts

const SCHEME = /(?<=(?<![A-Za-z])(https?|ftp)):\/\/[A-Za-z\d\u0080-\uffff]/iy;
const WWW = /(?<![^ \t\r\n*_~(])www\./y;
const REST = /[^ \t\r\n<]*/y;
const TRAILING = "?!.,:*_~'\"";
/** Versions of GitHub's parser differ over hosts with underscores, backslashes or other scripts. */
const PLAIN_HOST = /(?:[A-Za-z]+:\/\/|www\.)[A-Za-z\d][A-Za-z\d.-]{0,255}(?![\w.\\\u0080-\uffff-])/y;
/** Where the address starts whose `://` or `www.` is at `at`, if GitHub might link it. */
function bareLinkStart(text, at) {
    if (text[at] !== ":")
        return (0,matching/* matchAt */.pF)(WWW, text, at) ? at : undefined;
    const scheme = (0,matching/* matchAt */.pF)(SCHEME, text, at)?.[1];
    return scheme === undefined ? undefined : at - scheme.length;
}
/** How far GitHub looks for the end of an address: over backticks and brackets too. */
const bareLinkReach = (text, start) => (0,matching/* skip */.iv)(REST, text, start);
const isSurelyLinked = (text, start) => (0,matching/* skip */.iv)(PLAIN_HOST, text, start) > start;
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
            end -= (0,matching/* matchAt */.pF)(/(?<=(&[A-Za-z]+;))/y, address, end)?.[1]?.length ?? 1;
        else if (TRAILING.includes(last) || (last === ")" && unopened-- > 0))
            end--;
        else
            break;
    }
    return address.slice(0, end);
}

// EXTERNAL MODULE: ./src/text/parse/link-syntax.ts
var link_syntax = __webpack_require__(86615);
// EXTERNAL MODULE: ./src/text/parse/nodes.ts
var nodes = __webpack_require__(98882);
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
        return opener.end - this.leaf.start;
    }
    close(at) {
        const opener = this.openers.pop();
        if (!opener || this.isSpent(opener))
            return at + 1;
        return this.closeInline(opener, at) ?? this.closeReference(opener, at) ?? this.closeFootnote(opener, at);
    }
    /** GitHub links no bare address after an open bracket. Versions differ once a link has come between. */
    keepAddressesPlain() {
        const last = this.openers.at(-1);
        if (!last)
            return false;
        if (last.start > this.spentBefore)
            return true;
        for (const opener of this.openers.splice(0))
            this.escape(opener);
        return false;
    }
    isSpent({ image, start }) {
        return !image && start < this.spentBefore;
    }
    escape({ end }) {
        this.doubts.push((0,nodes/* insertion */.o)(end - 1, "\\"));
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
        const target = (0,link_syntax/* readInlineTarget */.br)(this.leaf.text, at + 1, this.leaf.start);
        if (!target?.unbalanced)
            return target && this.addLink(opener, at, target.after, target);
        this.doubts.push((0,nodes/* insertion */.o)(this.leaf.start + at + 1, "\\"));
        return undefined;
    }
    closeReference(opener, at) {
        if (this.labels.links.size === 0)
            return undefined;
        const { text, start: base } = this.leaf;
        const [second = "", named = ""] = (0,matching/* matchAt */.pF)(link_syntax/* LABEL */.d_, text, at + 1) ?? [];
        const own = () => {
            const found = (0,matching/* matchAt */.pF)(link_syntax/* LABEL */.d_, text, opener.end - 1 - base);
            return found && found.index + found[0].length === at + 1 ? (found[1] ?? "") : "";
        };
        const definition = this.labels.links.get((0,link_syntax/* labelKey */.kJ)(named) || (0,link_syntax/* labelKey */.kJ)(own()));
        if (!definition)
            return undefined;
        // Case folding differs between parsers, so a label may turn out to be text.
        if (RISKY_IN_LABEL.test(named) && named !== definition.label)
            this.doubts.push((0,nodes/* insertion */.o)(base + at + 1, "\\"));
        return this.addLink(opener, at, at + 1 + second.length, definition, definition);
    }
    closeFootnote(opener, at) {
        const { text, start: base } = this.leaf;
        const inside = opener.end - base;
        if (!(0,matching/* matchAt */.pF)(CARET, text, inside))
            return at + 1;
        // GitHub prints the source of a reference to no footnote as plain text, so code in it would not be code.
        if ((0,matching/* matchAt */.pF)(PLAIN_FOOTNOTE, text, inside)?.[0].length !== at + 1 - inside) {
            this.escape(opener);
            return at + 1;
        }
        const label = (0,link_syntax/* labelKey */.kJ)(text.slice(inside + 1, at));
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
/** Where a span ends if the very next run of backticks closes it, as it mostly does. */
function nearCloser(text, from, ticks) {
    const start = text.indexOf("`", from);
    let end = start;
    while (text[end] === "`")
        end++;
    return end - start === ticks && ticks <= MOST_TICKS ? end : undefined;
}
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

// EXTERNAL MODULE: ./src/text/parse/entities.ts
var entities = __webpack_require__(75272);
// EXTERNAL MODULE: ./src/text/parse/tags.ts
var tags = __webpack_require__(86846);
;// CONCATENATED MODULE: ./src/text/parse/inline.ts







const SPECIAL = (() => {
    const markdown = /[\\`<&[\]]|!\[(?!\^)|:\/\/|www\./g;
    return { paragraph: markdown, heading: markdown, cell: markdown, html: /[<&]/g, title: /`/g };
})();
const NONE = [];
const TICKS = /`+/y;
const OVERLONG_ENTITY = /^&#(?:\d{8}|x\w{7})/i;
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
    constructor(leaf, labels, doubts) {
        this.leaf = leaf;
        this.doubts = doubts;
        this.text = leaf.text;
        this.base = leaf.start;
        this.brackets = new Brackets(leaf, labels, this.tokens, doubts);
    }
    parse() {
        const { leaf, text, tokens, strayTicks } = this;
        const special = SPECIAL[leaf.kind];
        for (let at = 0, found; at < text.length && (found = (0,matching/* matchAt */.pF)(special, text, at));)
            at = this.read(found.index);
        // A list that has grown keeps spare room, which adds up over thousands of short leaves.
        return { leaf, tokens: tokens.slice(), strayTicks: strayTicks.length > 0 ? strayTicks : NONE };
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
    addAutolink(start, end, written, form) {
        this.tokens.push({ kind: "autolink", start: this.base + start, end: this.base + end, form, written });
        return end;
    }
    readEscape(at) {
        const escapes = (0,matching/* skip */.iv)(entities/* ESCAPE */._f, this.text, at) > at;
        return escapes ? this.addCharacter(at, at + 2, this.text.charAt(at + 1)) : at + 1;
    }
    readEntity(at) {
        const entity = (0,matching/* matchAt */.pF)(this.leaf.kind === "html" ? entities/* HTML_ENTITY */.SV : entities/* ENTITY */.Ct, this.text, at)?.[0];
        if (entity && this.leaf.kind !== "html" && OVERLONG_ENTITY.test(entity))
            this.doubts.push((0,nodes/* insertion */.o)(this.base + at, "\\"));
        const value = entity && (0,entities/* entityValue */.TQ)(entity);
        return entity && value && value !== entity ? this.addCharacter(at, at + entity.length, value) : at + 1;
    }
    readCode(at) {
        const inside = (0,matching/* skip */.iv)(TICKS, this.text, at);
        const ticks = inside - at;
        const end = nearCloser(this.text, inside, ticks) ?? (this.closerOfSpan ??= spanCloser(this.text))(inside, ticks);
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
            const linkEnd = (0,matching/* skip */.iv)(AUTOLINK, text, at);
            if (linkEnd > at)
                return this.addAutolink(at, linkEnd, text.slice(at + 1, linkEnd - 1), "pointed");
            const emailEnd = (0,matching/* skip */.iv)(EMAIL, text, at);
            if (emailEnd > at && !(0,matching/* matchAt */.pF)(OPENS_DECLARATION, text, at))
                return this.add("email", at, emailEnd);
        }
        const tag = (0,tags/* readTag */.z)(text, at, base);
        if (tag) {
            this.tokens.push(tag);
            return tag.end - base;
        }
        if ((0,matching/* matchAt */.pF)(isHtml ? OPENS_MARKUP_IN_BROWSER : OPENS_DECLARATION, text, at))
            this.doubts.push({ start: base + at, end: base + at + 1, text: "&lt;" });
        return at + 1;
    }
    readBareLink(at) {
        const { text } = this;
        const start = bareLinkStart(text, at);
        if (start === undefined || this.brackets.keepAddressesPlain())
            return at + 1;
        const sure = isSurelyLinked(text, start);
        if (!sure && start === at) {
            this.doubts.push((0,nodes/* insertion */.o)(this.base + at + "www".length, "\\"));
            return at + 1;
        }
        const word = text.slice(start, bareLinkReach(text, start));
        // A space keeps what follows an address the same whether or not GitHub links it.
        const disputed = word.search(sure ? /`/ : /[`[\\]/);
        if (disputed >= 0)
            this.doubts.push((0,nodes/* insertion */.o)(this.base + start + disputed, " "));
        const written = withoutTrailingPunctuation(word);
        return this.addAutolink(start, start + written.length, written, sure ? "bare" : "disputed");
    }
}
function parseInline(leaf, labels, doubts) {
    if ((0,matching/* skip */.iv)(SPECIAL[leaf.kind], leaf.text, 0) === 0)
        return { leaf, tokens: NONE, strayTicks: NONE };
    const prose = new InlineParser(leaf, labels, doubts).parse();
    if (prose.strayTicks.length === 0)
        return prose;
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
    return new Map(usable.reverse().map((entry) => [(0,link_syntax/* labelKey */.kJ)(entry.label), entry]));
}
const isTag = ({ kind }) => kind === "tag";
function withInlines(source, blocks) {
    const labels = { links: firstByLabel(blocks.definitions), footnotes: firstByLabel(blocks.footnotes) };
    const prose = blocks.leaves.map((leaf) => parseInline(leaf, labels, blocks.doubts));
    const tagged = prose.filter(({ tokens }) => tokens.some(isTag));
    return { ...blocks, source, prose, tagged, labels };
}
/** Reads Markdown as GitHub does, keeping the place of everything. */
const parseDocument = (source) => withInlines(source, (0,blocks/* parseBlocks */.S)(source));
/** A title knows no Markdown but code spans. */
function parseTitle(text) {
    const leaf = { kind: "title", start: 0, end: text.length, text, container: undefined };
    return withInlines(text, { ...(0,blocks/* parseBlocks */.S)(""), leaves: [leaf] });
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
var words = __webpack_require__(97184);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;// CONCATENATED MODULE: ./src/text/sanitiser/addresses.ts

const RELATIVE = { kind: "relative", name: "", redacted: "(redacted)" };
const LONGEST_AUTHORITY = 1000;
const LONGEST_HOST_SHOWN = 100;
/** The scheme and the authority, as far as any reader could take them to go. */
const HEAD = /^(?:([a-z][a-z\d+.-]*:)[\\/]*|[\\/]{2}[\\/]*)[^/?#]*/i;
const ISSUE_PATH = /^\/+([^/]+)\/+([^/]+)\/+(?:issues|pull|discussions)\/+(\d+)/i;
const parsed = (address, base) => URL.canParse(address, base) ? new URL(address, base) : undefined;
const hostOf = ({ hostname }) => hostname.toLowerCase().replace(/\.$/, "");
/** A browser drops tabs and line ends, and Markdown has by then dropped the indentation after them. */
const asBrowserTrims = (address) => address.replace(/^[\s\p{Cc}]+|\t|[\r\n][ \t]*/gu, "");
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
    issueAt(written) {
        const address = asBrowserTrims(written);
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
        this.domains ??= this.policy.domains
            .map((domain) => (domain === "*" ? domain : (0,external_node_url_.domainToASCII)(domain.replace(/^\*\.|\.$/g, ""))))
            .filter((domain) => domain !== "");
        const host = `.${hostOf(url)}`;
        return this.domains.some((domain) => domain === "*" || host.endsWith(`.${domain}`));
    }
}

// EXTERNAL MODULE: ./src/text/scrub.ts
var scrub = __webpack_require__(58328);
;// CONCATENATED MODULE: ./src/text/sanitiser/written-addresses.ts


const STOP = '\\s<>"`\\u2018-\\u201f\\u2026\\u3001-\\u303f\\uff01-\\uff0f\\uff1a-\\uff1f';
const CJK = "\\u3040-\\u30ff\\u4e00-\\u9fff\\uac00-\\ud7af";
const USER = `(?:[^${STOP}/?#@[\\]]{0,200}@){0,4}`;
// Chinese, Japanese and Korean follow an address without a space.
const HOST = `(?:\\[[\\da-f:.]{2,45}\\]|[${CJK}]{1,63}(?=\\.)|)[^${STOP}${CJK}/?#'*,;()[\\]{}|]*`;
const PATH = `(?:[/?#][^${STOP}[\\]]*)?`;
const ADDRESS = new RegExp([
    `(?:(?<=(https?|[a-z][a-z\\d+]{0,31})):(?:\\\\?/){2,9}(?![${STOP}]|[$({*](?![^\\s/]{0,200}@)|$)`,
    "|(?<![a-z\\d./@-])(?=www\\.[^\\s.])",
    "|(?<![\\w:/\\\\.-])//(?=[a-z\\d-]{1,63}(?:\\.[a-z\\d-]{1,63}){0,8}\\.[a-z]{2})",
    `)${USER}${HOST}${PATH}`,
].join(""), "gi");
/** GitHub links these wherever they stand, even inside another address that it has left as text. */
const MESSAGE_ADDRESS = /(?<![a-z\d])(?:mailto|xmpp):[\w.+-]*@[\w./-]*[\w/-]/gi;
const MAY_HOLD_ADDRESS = /\/\\?\/|www\.|(?:mailto|xmpp):/i;
/** Whatever reads as an address in plain text, whether or not GitHub would link it. */
function addressesIn(text) {
    if (!MAY_HOLD_ADDRESS.test(text))
        return [];
    const addresses = [];
    let taken = 0;
    for (const { 0: rest, 1: scheme = "", index: at } of (0,matching/* matchesOf */.th)(ADDRESS, text)) {
        const index = at - scheme.length;
        const written = withoutTrailingPunctuation(scheme + rest);
        if (index < taken || /^\w*:?[\\/]+$|^www$/i.test(written))
            continue;
        addresses.push({ index, written, address: /^www\./i.test(written) ? `https://${written}` : written });
        taken = index + written.length;
    }
    for (const { 0: written, index } of (0,matching/* matchesOf */.th)(MESSAGE_ADDRESS, text))
        addresses.push({ index, written, address: written });
    return addresses;
}

;// CONCATENATED MODULE: ./src/text/sanitiser/code.ts





const RENDERED = /^\s*(?:mermaid|geojson|topojson|stl|math)(?!\w)/i;
const QUOTED_WORD = /[^"\s](?<=" {0,20}.)[^"\s]*|(?<==')[^'\s]+/g;
const LEADS_AWAY = /^(?:(?:https?|javascript|data):|[\\/]{2})./i;
const SUGGESTION = /^\s*suggestion(?!\w)/i;
const fencesIn = ({ source, fences }, language) => fences.filter(({ info }) => language.test((0,entities/* unescapeMarkdown */.e8)(source.slice(info.start, info.end))));
const contentOf = ({ source }, { body }) => source.slice(body.start, body.end).trimEnd();
const suggestionsIn = (document) => new Set(fencesIn(document, SUGGESTION).map((fence) => contentOf(document, fence)));
function redactIfRefused(pass, start, written, address) {
    const { kind, name, redacted } = pass.judge.verdictOn(address.replaceAll("\\/", "/"));
    if (kind === "refused")
        pass.replace({ start, end: start + written.length }, redacted, "linkInCode", name);
}
function redactAddresses(pass, range) {
    const code = pass.written(range);
    for (const { index, written, address } of addressesIn(code)) {
        // Unless it is quoted, `//a.bc` in code is a comment.
        const isComment = written.startsWith("//") && !/["'(=]/.test(code.charAt(index - 1));
        if (!isComment)
            redactIfRefused(pass, range.start + index, written, address);
    }
}
/** A diagram links what it has in quotes, which need not look like an address until a browser reads it. */
function redactQuoted(pass, range) {
    for (const { 0: written, index } of (0,matching/* matchesOf */.th)(QUOTED_WORD, pass.written(range))) {
        // Mermaid writes `&#58;` as `#58;`.
        const address = (0,entities/* unescapeHtml */.Uh)(written.replace(/&?#(?=\d+;)/g, "&#").replace(/#(?=[a-z]+;)/g, "&"));
        if (LEADS_AWAY.test(address))
            redactIfRefused(pass, range.start + index, written, address);
    }
}
/** Applies the link rules to the fences that GitHub draws, or to all code if the policy says so. */
function restrictLinksInCode(pass) {
    const { document, policy } = pass;
    const drawn = fencesIn(document, RENDERED).map(({ body }) => body);
    for (const range of drawn)
        redactQuoted(pass, range);
    for (const range of policy.linksInCode ? codeIn(document) : drawn)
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

// EXTERNAL MODULE: ./node_modules/markdown-it/dist/markdown-it.mjs + 12 modules
var markdown_it = __webpack_require__(65251);
;// CONCATENATED MODULE: ./src/text/sanitiser/elements.ts
const names = (list) => new Set(list.split(/\s+/));
const VOID_ELEMENTS = names("br hr img source wbr");
const BLOCK_ELEMENTS = names(`blockquote caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6
  li ol p pre summary table tbody td tfoot th thead tr ul`);
const PHRASE_ELEMENTS = names(`a abbr b cite code del dfn em i ins kbd mark picture q rp rt ruby s samp
  small span strike strong sub sup tt u var`);
const TABLE_PARTS = "caption tbody td tfoot th thead tr";
/** A browser drops these outside a table, and joins the text around them. */
const TABLE_PART_ELEMENTS = names(TABLE_PARTS);
/** HTML lets these go without a closing tag. */
const SELF_ENDING_ELEMENTS = names(`${TABLE_PARTS} dd dt li p rt`);
/** Which of those end with an element's closing tag, besides `p`. */
const ENDED_WITH = new Map([
    ["dl", names("dd dt")],
    ["ol", names("li")],
    ["ul", names("li")],
    ["ruby", names("rt")],
    ...["table", "tbody", "tfoot", "thead", "tr"].map((name) => [
        name,
        names(TABLE_PARTS),
    ]),
]);
/** Nested, these make text too small to see. */
const SHRINKING_ELEMENTS = names("rt small sub sup");

;// CONCATENATED MODULE: ./src/text/sanitiser/judge.ts
// markdown-it's verdict on a finished body. It must use nothing from ../parse, or one bug could fool both.



/** At 100 levels, markdown-it drops text without a word. */
const DEEPEST_NESTING = 96;
/** Only tables whose short rows are padded out make more. */
const TOKENS_PER_CHARACTER = 2;
const SPARE_TOKENS = 20_000;
const MAY_BE_LIVE = /[@<&]|:\/\/|www\.|\][(:]/;
const MENTION = /(?<!\w)@([a-z\d](?:[\w-]*[a-z\d-])?(?:\/[a-z\d](?:[\w-]*[a-z\d-])?)?)(\.[a-z\d])?/gi;
const judge_WWW = /(?<![^\s*_~(])www(?:\.[\w-]*[a-z\d])+/g;
const MARKUP = /<(\/?)([a-z][a-z\d-]*)(?=[\s/>])((?:=\s*(?:"[^"]*"|'[^']*')|[^"'<>])*)>|<[a-z/!?]/gi;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
/** Without this, a footnote is taken for a link definition and its later paragraphs for code. */
function readFootnote(state, line, end, silent) {
    const [begin = 0, shift = 0, indent = 0] = [state.bMarks[line], state.tShift[line], state.sCount[line]];
    const marker = /^\[\^[^\] \t]+\]:[ \t]*/.exec(state.src.slice(begin + shift, state.eMarks[line]))?.[0];
    if (!marker || indent - state.blkIndent >= 4)
        return false;
    if (silent)
        return true;
    const opening = state.push("footnote_open", "", 1);
    state.blkIndent += 4;
    [state.bMarks[line], state.tShift[line]] = [begin + shift + marker.length, 0];
    state.sCount[line] = state.blkIndent;
    state.md.block.tokenize(state, line, end);
    [state.bMarks[line], state.tShift[line], state.sCount[line]] = [begin, shift, indent];
    state.blkIndent -= 4;
    opening.map = [line, state.line];
    state.push("footnote_close", "", -1);
    return true;
}
const tooMany = (tokens, text) => tokens.length > SPARE_TOKENS + TOKENS_PER_CHARACTER * text.length;
function giveUpOnBlocks(state, line, end) {
    if (state.level < DEEPEST_NESTING && !tooMany(state.tokens, state.src))
        return false;
    state.push("unread", "", 0).map = [line, end];
    state.line = end;
    return true;
}
/** Ends the search for a link's closing bracket, which is the only silent reading. */
function giveUpOnBrackets(state, silent) {
    const { env } = state;
    if (state.level >= DEEPEST_NESTING)
        env.unread = true;
    if (!silent || (env.mayLink && !env.unread))
        return false;
    state.pos = state.posMax;
    return true;
}
const parser = new markdown_it/* default */.A({ html: true, linkify: true });
parser.validateLink = () => true;
parser.normalizeLink = parser.normalizeLinkText = (address) => address;
// E-mail addresses are allowed, and GitHub links neither `//host` nor a host that starts with punctuation.
const linkify = parser.linkify.set({ fuzzyEmail: false, urlAuth: true }).add("//", null);
const lengthOfAddress = linkify.testSchemaAt.bind(linkify);
linkify.testSchemaAt = (text, scheme, at) => /^\/\/[!-/:-@[-`{-~]/.test(text.slice(at, at + 3)) ? 0 : lengthOfAddress(text, scheme, at);
parser.block.ruler.before("table", "unread", giveUpOnBlocks);
parser.block.ruler.before("reference", "footnote", readFootnote, {
    alt: ["paragraph", "reference", "blockquote"],
});
// Tokens are slow to make, and most only mark where an inner block starts or ends. One stands for all of those.
const edge = new markdown_it/* default */.A.Token("edge", "", 0);
edge.level = Infinity;
parser.block.State = class extends markdown_it/* default */.A.StateBlock {
    push(type, tag, nesting) {
        if (tag === "td")
            return edge;
        if (nesting === 0 || (nesting === 1 && this.level === (tag === "li" ? 1 : 0)))
            return super.push(type, tag, nesting);
        this.level += nesting;
        this.tokens.push(edge);
        return edge;
    }
};
parser.inline.ruler.before("text", "unread", giveUpOnBrackets);
/** A browser knows no backslash escapes, and needs no semicolon after a number. */
const decoded = (html) => parser.utils.unescapeAll(html.replaceAll("\\", "\\\\").replace(/&#(?:0*(\d+)|(x)0*([\da-f]+));?/gi, "&#$1$2$3;"));
/** Looks through the content of one block. Each method tells whether it found harm. */
class Inspection {
    rules;
    /** Right after `<code>` or `<pre>`, where GitHub makes no mention. */
    inCode = false;
    constructor(rules) {
        this.rules = rules;
    }
    inline(tokens) {
        return tokens.some((token, at) => {
            const { type, content, markup } = token;
            if (type === "html_inline")
                return this.html(content);
            if (type === "image")
                return this.address(String(token.attrGet("src")));
            if (type === "link_open") {
                const href = String(token.attrGet("href"));
                const isEmail = markup === "autolink" && href !== tokens[at + 1]?.content;
                return !isEmail && this.address(href);
            }
            const before = tokens[at - 1];
            const isAddress = before?.type === "link_open" && before.info === "auto";
            if (type !== "text" || isAddress)
                return false;
            return this.text(content) || (0,matching/* matchesOf */.th)(judge_WWW, content).some(([host]) => this.address(`//${host}`));
        });
    }
    html(html) {
        let read = 0;
        for (const { 0: whole, 1: slash, 2: written = "", 3: attributes = "", index } of (0,matching/* matchesOf */.th)(MARKUP, html)) {
            const name = written.toLowerCase();
            const isAllowed = BLOCK_ELEMENTS.has(name) || PHRASE_ELEMENTS.has(name) || VOID_ELEMENTS.has(name);
            if (!isAllowed || this.text(decoded(html.slice(read, index))) || this.attributes(attributes))
                return true;
            this.inCode = !slash && (name === "code" || name === "pre");
            read = index + whole.length;
        }
        return this.text(decoded(html.slice(read)));
    }
    attributes(written) {
        return (0,matching/* matchesOf */.th)(ATTRIBUTE, written).some(([, name = "", double, single, bare]) => {
            if (!/^(?:href|src|srcset)$/i.test(name))
                return false;
            const value = decoded(double ?? single ?? bare ?? "");
            return (/set$/i.test(name) ? value.split(/[\s,]+/) : [value]).some((address) => this.address(address));
        });
    }
    text(text) {
        if (this.inCode)
            return false;
        return (0,matching/* matchesOf */.th)(MENTION, text).some(([, name = "", domain]) => !domain && !this.rules.policy.mayMention(name));
    }
    address(address) {
        return this.rules.judge.verdictOn(address).kind === "refused";
    }
}
function isHarmfulText(rules, content, { references }, verdicts) {
    const mayLink = content.includes(references ? "]" : "](");
    if (!mayLink && !MAY_BE_LIVE.test(content))
        return false;
    let verdict = verdicts.get(content);
    if (verdict === undefined) {
        const env = references ? { references, mayLink } : { mayLink };
        const [inline] = parser.parseInline(content, env);
        verdict = env.unread === true || new Inspection(rules).inline(inline?.children ?? []);
        verdicts.set(content, verdict);
    }
    return verdict;
}
/**
 * The outermost blocks and list items in which markdown-it finds a mention or address that is refused,
 * a comment, a tag off the allow-list, or more than it can read.
 */
function harmfulBlocks(rules, text) {
    if (!MAY_BE_LIVE.test(text))
        return [];
    const env = {};
    const tokens = [];
    const source = text.replace(/\r\n?/g, "\n");
    parser.block.parse(source, parser, env, tokens);
    if (tooMany(tokens, source))
        return [[0, Infinity]];
    const verdicts = new Map();
    const isHarmful = ({ type, content }) => {
        if (type === "inline")
            return isHarmfulText(rules, content, env, verdicts);
        return type === "html_block" ? new Inspection(rules).html(content) : type === "unread";
    };
    const harmful = [];
    let block = [0, Infinity];
    for (const token of tokens) {
        if (token.map && token.level === (token.type === "list_item_open" ? 1 : 0))
            block = token.map;
        if (harmful.at(-1) !== block && isHarmful(token))
            harmful.push(block);
    }
    return harmful;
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
        this.patches.push({ start, end, text, change, name });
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
        for (const { start, end, text, change, name } of this.patches.sort((a, b) => a.start - b.start)) {
            if (start < copied)
                continue;
            append(source.slice(copied, start));
            append(text);
            this.findings.note(change, name);
            copied = end;
        }
        append(source.slice(copied));
        return result;
    }
}

// EXTERNAL MODULE: ./src/text/credentials.ts
var credentials = __webpack_require__(49109);
;// CONCATENATED MODULE: ./src/text/parse/reading.ts
// Scrubbed text holds neither of these, and patterns take both for whitespace.
/** Stands for code and links, which part the text around them. */
const APART = "\f";
/** Stands for markup that takes up no room, such as a tag. */
const reading_MARKUP = "\v";
const CONTROL = /[^\P{Cc}\t\r\n]/u;
const INVISIBLE_SEPARATOR = "\u2063";
function standIn(token) {
    if (token.kind === "character")
        return CONTROL.test(token.value) ? INVISIBLE_SEPARATOR : token.value;
    return token.kind === "tag" || token.kind === "opener" || token.kind === "link" ? reading_MARKUP : APART;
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
    `(?<=${EMOJI}|(?![\\0-\\x7f])\\p{S})[\\ufe0e\\ufe0f]`,
    "(?<=\\p{sc=Han})[\\ufe00-\\ufe02\\u{e0100}-\\u{e011f}]",
    "(?<=(?![\\0-\\x7f])[\\p{Sm}\\p{P}\\p{sc=Myanmar}\\p{sc=Phags_Pa}])[\\ufe00\\ufe01]",
    `(?<=${visible("\\p{sc=Mongolian}")})[\\u180b-\\u180d\\u180f]`,
    "(?<=[\\d#*])[\\ufe0e\\ufe0f](?=\\u20e3)",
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
    for (const { 0: run, index } of (0,matching/* matchesOf */.th)(INVISIBLE, text)) {
        hasRightToLeft ??= RIGHT_TO_LEFT.test(text);
        const kept = (0,matching/* matchAt */.pF)(USEFUL, text, index) ?? (hasRightToLeft ? (0,matching/* matchAt */.pF)(DIRECTION_MARK, text, index) : null);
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
/** Between `<` and `>`, an address has its entities resolved too. */
function removeSpelledOutInAddress(pass, address) {
    for (const { 0: entity, index } of (0,matching/* matchesOf */.th)(entities/* ENTITIES */.Ey, pass.written(address))) {
        const start = address.start + index;
        if (/[\p{Default_Ignorable_Code_Point}\p{Cc}\ufff9-\ufffb]/u.test((0,entities/* entityValue */.TQ)(entity)))
            pass.replace({ start, end: start + entity.length }, "", "invisible");
    }
}
/** A comment takes its line along where an empty line would end the block. */
function removeComment(pass, leaf, { start, end }) {
    const endsLine = (0,matching/* matchAt */.pF)(/[ \t]*(?![^\r\n])/y, leaf.text, end - leaf.start);
    const lineBreak = endsLine && (0,matching/* matchAt */.pF)(/(?<=(\r?\n[ \t]*))/y, leaf.text, start - leaf.start)?.[1];
    pass.replace({ start: start - (lineBreak?.length ?? 0), end }, "", "comment");
}
function showLink(pass, { opener, start, target, definition }) {
    const { title } = target;
    if (title && !definition) {
        const shown = title.text
            .replace(/\s+/g, " ")
            .replace(/\\.|[[\]`<\\]/g, (found) => found.padStart(2, "\\"));
        if (!opener.image && shown.trim() !== "")
            pass.replace((0,nodes/* insertion */.o)(start, ""), ` (${shown})`, "title");
        pass.replace(title, "", "title");
    }
    else if (opener.image) {
        if (start - opener.end > LONGEST_ALT_TEXT)
            pass.replace(opener, "[", "unseenLink");
    }
    else if (pass.written({ start: opener.end, end: start }).trim() === "") {
        pass.replace((0,nodes/* insertion */.o)(start, ""), "link", "unseenLink");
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
/** `[Bug]: crash` is meant to be read, though Markdown takes it for a definition. */
const readsAsText = ({ label, destination, title }) => !title && /^[\p{L}\p{N} ]{1,20}$/u.test(label) && /^[\p{L}\p{N}][^/:#.]*\.*$/u.test(destination.text);
function removeUnused(pass, used) {
    const { definitions, footnotes } = pass.document;
    for (const definition of definitions) {
        if (used.has(definition)) {
            if (definition.title)
                pass.replace(definition.title, "", "title");
        }
        else if (readsAsText(definition))
            pass.replace((0,nodes/* insertion */.o)(definition.start, ""), "\\", "notDefinition");
        else
            pass.replace(definition, "", "definition");
    }
    if (footnotes.length === 0)
        return;
    const shown = shownFootnotes(pass);
    for (const footnote of footnotes)
        if (!shown.has(footnote))
            pass.replace(footnote, "", "footnote");
}
/** A row mostly has too many cells because of a pipe in code. Escaped, that pipe hides nothing. */
function trimRows(pass) {
    for (const row of pass.document.overfullRows) {
        const written = pass.written(row);
        const escaped = written.replace(/`[^`]+`/g, (code) => code.replace(/(?<!\\)\|/g, "\\|"));
        if (escaped === written)
            pass.replace({ start: row.surplus, end: row.end }, "", "cell");
        else
            pass.replace(row, escaped, "pipe");
    }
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
        if (prose.tokens.length === 0)
            continue;
        for (const token of prose.tokens) {
            if (token.kind === "comment")
                removeComment(pass, prose.leaf, token);
            if (token.kind === "autolink" && token.form === "pointed")
                removeSpelledOutInAddress(pass, token);
            if (token.kind !== "link")
                continue;
            used.add(token.definition);
            showLink(pass, token);
        }
        removeSpelledOut(pass, prose);
    }
    removeUnused(pass, used);
    trimRows(pass);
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
            const endsWithSibling = tag.name === "tr" ? /^(?:p|td|th)$/ : /^p$/;
            const sibling = stack.findLastIndex(({ tag: { name } }) => name === tag.name || !endsWithSibling.test(name));
            if (stack[sibling]?.tag.name === tag.name)
                stack.length = sibling;
        }
        const tooSmall = SHRINKING_ELEMENTS.has(tag.name) &&
            stack.filter((open) => SHRINKING_ELEMENTS.has(open.tag.name)).length >= MOST_SHRINKING;
        const isStray = TABLE_PART_ELEMENTS.has(tag.name) && !stack.some((open) => open.tag.name === "table");
        if (tooSmall || isStray || stack.length >= nesting_DEEPEST_NESTING)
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
        for (const { tag: inner } of stack.splice(at).slice(1)) {
            const ends = inner.name === "p" ? BLOCK_ELEMENTS.has(tag.name) : ENDED_WITH.get(tag.name)?.has(inner.name);
            if (!ends)
                this.reject(inner);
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
    const value = (0,entities/* unescapeHtml */.Uh)(attribute.value.text);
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
        return (0,matching/* matchAt */.pF)(RUBY_BRACKET, leaf.text, end - leaf.start) !== null;
    return BLOCK_ELEMENTS.has(name) || PHRASE_ELEMENTS.has(name) || VOID_ELEMENTS.has(name);
}
/** `<a href="u">` becomes `(a href="u")`. */
function turnIntoText(pass, { start, end }, change, name) {
    pass.replace({ start, end: start + 1 }, "(", change, name);
    pass.replace({ start: end - 1, end }, ")", change);
}
/** `Promise<void>` and `a<b and c>d`: joined to a word, without values, and never closed. */
function isMeantAsText(pass, tag, closed) {
    if (closed.has(tag.name) || !/[\w<]/.test(pass.document.source.charAt(tag.start - 1)))
        return false;
    const written = pass.written(tag);
    const needsNoEnd = VOID_ELEMENTS.has(tag.name) || SELF_ENDING_ELEMENTS.has(tag.name);
    return !/[=/]/.test(written) && (!needsNoEnd || written === "<P>");
}
/** To a browser, `<a name="top" />` is an element that never ends. */
function closeSelfClosed(pass, { name, attributes, end }) {
    const ending = { start: end - "/>".length, end };
    const isSelfClosed = pass.written(ending) === "/>" && (attributes.at(-1)?.end ?? 0) <= ending.start;
    if (isSelfClosed && name === "a")
        pass.replace(ending, "></a>", "closed");
}
function removeAttributes(pass, tag) {
    if (tag.attributes.length === 0)
        return;
    const seen = new Set();
    for (const attribute of tag.attributes) {
        if (seen.has(attribute.name) || !isHarmless(tag, attribute))
            pass.replace(attribute, "", "attribute", attribute.name);
        seen.add(attribute.name);
    }
}
/** A block that loses its first tag turns into Markdown. From this offset on, it may then be code. */
function uncertainFrom({ leaf, tokens }) {
    if (leaf.kind !== "html")
        return Infinity;
    const [first] = tokens;
    const staysHtml = first?.start === leaf.start && first.kind === "tag" && isAllowed(first, leaf);
    if (staysHtml)
        return Infinity;
    const from = first?.start === leaf.start ? first.end - leaf.start : 1;
    const code = (0,matching/* matchAt */.pF)(/`|~~~/g, leaf.text, from);
    return code ? leaf.start + code.index : Infinity;
}
/** Holds tags and attributes to the allow-lists. */
function restrictHtml(pass) {
    const { tagged } = pass.document;
    const closed = new Set();
    for (const { tokens } of tagged)
        for (const token of tokens)
            if (token.kind === "tag" && token.closing)
                closed.add(token.name);
    for (const prose of tagged) {
        // In an image's description, a tag is no tag to a browser.
        let images = 0;
        for (const tag of prose.tokens) {
            if (tag.kind === "opener" && tag.image)
                images++;
            else if (tag.kind === "link" && tag.opener.image)
                images--;
            if (tag.kind !== "tag")
                continue;
            if (isMeantAsText(pass, tag, closed))
                pass.replace({ start: tag.start, end: tag.start + 1 }, "&lt;", "tag", tag.name);
            else if (images > 0 || !isAllowed(tag, prose.leaf))
                turnIntoText(pass, tag, "tag", tag.name);
            else {
                removeAttributes(pass, tag);
                closeSelfClosed(pass, tag);
            }
        }
    }
}
/** Sees to it that every element ends within the text, and that no tag ends an element of somebody else's. */
function balanceHtml(pass) {
    const nesting = new Nesting((tag) => {
        turnIntoText(pass, tag, "unpairedTag", tag.name);
    });
    for (const { leaf, tokens } of pass.document.tagged)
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
        const destination = this.destinations.get(target) ?? this.destinationOf((0,entities/* unescapeMarkdown */.e8)(target.destination.text));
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
        if (destination.address === `mailto:${label}`) {
            pass.replace({ start: opener.start, end: link.end }, label, change, name);
        }
        else if (label === "" || label === target.destination.text) {
            pass.replace({ start: opener.start, end: link.end }, shown, change, name);
        }
        else {
            pass.replace(opener, "", change, name);
            pass.replace(link, ` ${shown}`, change);
        }
    }
    checkAutolink(passage, token) {
        const { pass } = this;
        const { written, form, start } = token;
        const bare = form !== "pointed";
        const lacksScheme = bare && written.startsWith("www.");
        const address = lacksScheme ? `https://${written}` : bare ? written : (0,entities/* unescapeHtml */.Uh)(written);
        const destination = this.destinationOf(address);
        const objection = this.objectionTo(destination, token);
        if (!objection) {
            // GitHub would link it over plain http.
            if (lacksScheme)
                pass.replace((0,nodes/* insertion */.o)(start, ""), "https://", "secureLink", destination.verdict.name);
            // Were it not linked, a part of it could be a mention or a reference.
            if (form === "disputed" && /[@#&]|gh-/i.test(written))
                pass.replace(token, `<${written}>`, "doubt");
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
                this.pass.replace((0,nodes/* insertion */.o)(range.end, ""), " ", "doubt");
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
            const shielded = isShielded(range.start);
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
const NAME = "[a-z\\d](?:[\\w-]*[a-z\\d-])?";
const mentions_MENTION = new RegExp(`@([*_~\\v]*)(${NAME}(?:/_*${NAME})?)`, "gi");
/** An `@` starts a new stretch of text after a reference, and after an entity such as `&amp` in raw HTML. */
const IN_WORD = /(?<=[a-z\d])(?<!(?:#|gh-)\d{1,20}|#aw_\w{3,12}|&[a-z\d]{2,6})/iy;
/** The domain of `a[bot]@b.example`, or the version of `@scope/name@1.2`, even once that name is code. */
const DOMAIN_OR_VERSION = /(?<=[\p{L}\p{M}\d][_+.\])-]{0,3}|\f)@[a-z\d-]+\.[a-z\d]/iuy;
const BEFORE_TAG = /@[\w/-]*(?=\v)/g;
const TABLE_TAG = /<(?:t[dh]|\/?(?:table|caption|tbody|tfoot|thead|tr))[\s/>]/iy;
/** A browser gathers a table's text that is in no cell, so a name that ends at a table's tag may go on elsewhere. */
function disarmUnfinished(pass, { leaf, reading, isShielded }) {
    for (const { 0: written, index } of (0,matching/* matchesOf */.th)(BEFORE_TAG, reading.text)) {
        const range = reading.rangeOf(index, index + written.length);
        if ((0,matching/* matchAt */.pF)(TABLE_TAG, pass.document.source, range.end) && !isShielded(range.start))
            pass.replace(range, asCode(leaf, written), "mention", written);
    }
}
function disarmMentions(pass, passage) {
    const { leaf, reading, isShielded } = passage;
    const { text } = reading;
    if (!text.includes("@"))
        return;
    disarmUnfinished(pass, passage);
    const { policy, liveMentions } = pass;
    let previousEnd = -1;
    for (const { 0: written, 1: markup = "", 2: name = "", index } of (0,matching/* matchesOf */.th)(mentions_MENTION, text)) {
        if ((0,matching/* matchAt */.pF)(DOMAIN_OR_VERSION, text, index))
            continue;
        if (index !== previousEnd && (0,matching/* matchAt */.pF)(IN_WORD, text, index))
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
const references_IN_WORD = /(?<=[a-z\d])(?<!&[a-z\d]{2,6})/iy;
const KEYWORD = /(?<![a-z\d])(close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?![a-z\d])([ \t\r\n\v\u00a0\u2000-\u200a\u3000*_~:]*)/gi;
/** `#1`, `GH-1`, `owner/repo#1` and temporary ids. Those that may not make a backlink are disarmed. */
function shortReferences(pass, { leaf, reading, isShielded }) {
    const { text } = reading;
    const references = [];
    let previousEnd = 0;
    for (const { 0: written, 1: afterHash, 2: afterPrefix, index } of (0,matching/* matchesOf */.th)(NUMBER, text)) {
        const number = afterHash ?? afterPrefix ?? "";
        const isTemporary = !/^\d/.test(number);
        const before = isTemporary || index === previousEnd ? undefined : (0,matching/* matchAt */.pF)(REPO_BEFORE, text, index)?.[1];
        if (!isTemporary && !before && index !== previousEnd && (0,matching/* matchAt */.pF)(references_IN_WORD, text, index))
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
    for (const { 0: whole, 1: word = "", 2: gap = "", index } of (0,matching/* matchesOf */.th)(KEYWORD, reading.text)) {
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
const MAY_NAME_SOMETHING = /[@#]|\/\\?\/|www\.|gh-|mailto:|xmpp:/i;
function mendStructure(pass) {
    const { doubts, prose, source } = pass.document;
    for (const doubt of doubts)
        pass.replace(doubt, doubt.text, "doubt");
    removeHidden(pass);
    restrictHtml(pass);
    if (pass.patches.length > 0) {
        const uncertain = [];
        for (const entry of prose) {
            const start = uncertainFrom(entry);
            if (start < Infinity)
                uncertain.push({ start, end: entry.leaf.end });
        }
        const mayBeCode = coverage(uncertain, source.length);
        pass.withdraw(({ start }) => mayBeCode(start));
    }
    closeFence(pass);
}
/** Spares the rules a leaf that is only code and plain words. */
function mayNameSomething({ leaf, tokens }) {
    let read = 0;
    for (const { kind, start, end } of tokens) {
        if (kind === "bracket")
            continue;
        if (kind !== "code" || MAY_NAME_SOMETHING.test(leaf.text.slice(read, start - leaf.start)))
            return true;
        read = end - leaf.start;
    }
    return MAY_NAME_SOMETHING.test(leaf.text.slice(read));
}
function restrictWords(pass) {
    const links = new LinkRules(pass);
    disarmCommand(pass);
    for (const prose of pass.document.prose) {
        if (!mayNameSomething(prose))
            continue;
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
        if (!medium.effort.allowsChanging(pass.document))
            return undefined;
        text = pass.patched();
    }
    return undefined;
}

;// CONCATENATED MODULE: ./src/text/sanitiser/agree.ts






/** A rewrite can uncover another dispute. This keeps the time linear. */
const MOST_REWRITES = 3;
/** Were the address to end sooner, its tail could be a mention or another link. */
const HAS_LIVELY_TAIL = /^\w+:\/\/[^/]*\/.*(?:[@&:\]]|www\.)/s;
/** Lines as offsets, widened so as not to split what our parser takes for one block. */
function rangesOf({ source, fences, leaves }, blocks) {
    const inBlock = coverage([...fences, ...leaves], source.length);
    const endings = (0,matching/* matchesOf */.th)(/\r\n?|\n|$/g, source);
    const endOf = (line) => endings[line]?.index ?? source.length;
    const startOf = (line) => (line === 0 ? 0 : endOf(line - 1) + (endings[line - 1]?.[0].length ?? 0));
    const ranges = [];
    let free = 0;
    for (const [from, to] of blocks) {
        let [first, last] = [Math.max(from, free), Math.min(to, endings.length) - 1];
        while (last > first && startOf(last) === endOf(last))
            last--;
        if (first > last)
            continue;
        while (first > free && inBlock(endOf(first - 1)))
            first--;
        while (inBlock(endOf(last)))
            last++;
        ranges.push({ start: startOf(first), end: endOf(last) });
        free = last + 1;
    }
    return ranges;
}
/** Parsers differ most over where a bare address ends, which `<` and `>` settle. Other disputes become code. */
function rewrite(pass, blocks) {
    const addresses = pass.document.prose
        .flatMap(({ tokens }) => tokens)
        .filter((token) => token.kind === "autolink")
        .filter(({ form, written }) => form !== "pointed" && HAS_LIVELY_TAIL.test(written));
    let next = 0;
    for (const block of blocks) {
        const before = pass.patches.length;
        for (let address; (address = addresses[next]) && address.start < block.end; next++)
            if (address.start >= block.start)
                pass.replace(address, `<${address.written.replaceAll(">", "%3E")}>`, "doubt");
        if (pass.patches.length === before)
            pass.replace(block, fenced(pass.written(block)), "disputed");
    }
}
/**
 * Settles a body until markdown-it, too, finds no harm in it. One that comes out longer than `limit` is
 * returned unjudged: it cannot be posted before it is cut, and then comes here again.
 */
function agree(job, medium, written, limit) {
    let settled = settle(job, medium, written);
    for (let rewrites = 0; settled && settled.text.length <= limit; rewrites++) {
        const blocks = harmfulBlocks(job, settled.text);
        if (blocks.length === 0)
            break;
        if (rewrites === MOST_REWRITES)
            return undefined;
        const pass = new Pass(job, medium.parse(settled.text));
        if (!medium.effort.allowsChanging(pass.document))
            return undefined;
        rewrite(pass, rangesOf(pass.document, blocks));
        settled = settle(job, medium, pass.patched());
    }
    return settled;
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

;// CONCATENATED MODULE: ./src/text/sanitiser/effort.ts
/** A long report has some 1,500 blocks, cells, links, spans and tags. */
const PARTS = 40_000;
const CHARACTERS_PER_PART = 2;
/**
 * Bounds the work on one text over all its passes, rewrites and cuts, which would otherwise multiply.
 * A reading that changes nothing is free, so a harmless text is never too much, however dense.
 */
class Effort {
    partsLeft;
    constructor(partsLeft) {
        this.partsLeft = partsLeft;
    }
    static forLength(length) {
        return new Effort(Math.max(PARTS, length / CHARACTERS_PER_PART));
    }
    /** Counts a reading that asks for changes. Text that is all code has no parts, and may always be changed. */
    allowsChanging({ prose, definitions }) {
        let parts = definitions.length;
        for (const { tokens } of prose)
            parts += 1 + tokens.length;
        this.partsLeft -= parts;
        return parts === 0 || this.partsLeft >= 0;
    }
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
    notDefinition: "Escaped lines that would vanish as link definitions",
    footnote: "Removed footnotes that nothing refers to",
    cell: "Removed table cells past the last column",
    pipe: "Escaped pipes in code that would hide the end of a table row",
    info: "Removed hidden text from the first line of a fence",
    title: "Took hidden titles out of links",
    unseenLink: "Made the hidden text of links and images visible",
    suggestion: "A suggestion had to change, and is now plain code",
    closed: "Closed what the text left open",
    doubt: "Escaped Markdown that could be read in two ways",
    disputed: "Posted blocks as code, as their Markdown could be read in two ways",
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
/** Indentation stays, as it may make a line code, and so does the end of such a line. */
function withoutOuterLines(text) {
    const start = text.search(/[^ \t\r\n]/);
    if (start < 0)
        return "";
    const lineStart = (at) => Math.max(text.lastIndexOf("\n", at), text.lastIndexOf("\r", at)) + 1;
    let end = text.length;
    while (/[ \t\r\n]/.test(text.charAt(end - 1)))
        end--;
    const mayBeCode = / {4}|\t/.test(text.slice(lineStart(end - 1), end));
    return text.slice(lineStart(start), mayBeCode ? end + text.slice(end).search(/[\r\n]|$/) : end);
}
/** The agent's Markdown, harmless, well-formed and at most `limit` UTF-16 units long. */
function sanitise(text, policy, limit) {
    const job = jobFor(policy);
    const { head, isWhole } = readable(job, text.replace(/^\ufeff/, ""), limit);
    const original = text.slice(0, limit + READ_AHEAD + MARGIN).replace(/^\ufeff/, "");
    const suggestions = /suggestion/i.test(original)
        ? suggestionsIn(parseDocument(original))
        : new Set();
    const effort = Effort.forLength(head.length);
    const medium = { parse: parseDocument, tidy: withoutOuterLines, suggestions, effort };
    const harmless = (markdown) => {
        const settled = agree(job, medium, markdown, limit);
        if (settled)
            return settled;
        job.findings.note("fenced");
        return agree(job, medium, fenced((0,scrub/* scrub */._I)(markdown, policy.secrets).text), limit) ?? NOTHING;
    };
    const whole = harmless(head);
    if (isWhole && whole.text.length <= limit)
        return report(job, whole);
    const earlierNotice = whole.text.indexOf(NOTICE, whole.text.length - MARGIN);
    const uncut = earlierNotice < 0 ? whole.text : whole.text.slice(0, earlierNotice);
    const cut = cutToFit(uncut, limit, NOTICE.length + 2, (start) => {
        // Nothing is open at the end of a settled text, so the notice is a paragraph of its own.
        const { text: kept, closes } = harmless(start);
        const noticed = kept === "" ? NOTICE : `${kept}\n\n${NOTICE}`;
        // A definition could make a link of the notice.
        return /length\s*\]:/i.test(kept) ? harmless(noticed) : { text: noticed, closes };
    });
    return report(job, cut, limit);
}
const oneLine = (text) => text.replace(/[ \t\r\n\u2028\u2029]+/g, " ").trim();
/** The agent's title on one line, harmless and at most `limit` UTF-16 units long. */
function sanitiseTitle(text, policy, limit) {
    const job = jobFor(policy);
    const { head, isWhole } = readable(job, text, limit);
    const medium = {
        parse: parseTitle,
        tidy: oneLine,
        suggestions: new Set(),
        effort: new Effort(Infinity),
    };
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
    const { unfinished, leaves } = (0,blocks/* parseBlocks */.S)(text);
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
var markers = __webpack_require__(36264);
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
/** Joined to such text, a name could complete a mention, a host or an entity: `&#64;` is `@`. */
const JOINS = /(?<=[^\s([>"'|,;*_~\u00a0-\uffff]|[@A-Za-z\d][*_~\v]{1,20})/y;
const ENDS_ADDRESS = /[?!.,:*_~'")]{0,8}(?:[\s<]|$)/y;
/** Ids in a longer address, a label or an attribute are left: filling them in could break the markup open. */
function usesIn(prose) {
    const uses = [];
    const addDestination = ({ start, end, text }) => {
        if (WHOLE.test(text))
            uses.push({ start, end, id: text.slice(1).toLowerCase(), joins: false, runsOn: false });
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
    for (const { 0: written, index } of (0,matching/* matchesOf */.th)(IN_TEXT, reading.text)) {
        const { start, end } = reading.rangeOf(index, index + written.length);
        while ((labels[label]?.end ?? Infinity) <= start)
            label++;
        if (start >= (labels[label]?.start ?? Infinity))
            continue;
        const joins = (0,matching/* matchAt */.pF)(JOINS, reading.text, index) !== null;
        const runsOn = !(0,matching/* matchAt */.pF)(ENDS_ADDRESS, prose.leaf.text, end - prose.leaf.start);
        uses.push({ start, end, id: written.slice(1).toLowerCase(), joins, runsOn });
    }
    return uses;
}
const mayUseIds = (text) => /#aw\\?_/i.test(text);
const usesOfIds = ({ prose }) => prose.flatMap(usesIn).sort((a, b) => a.start - b.start);
/** The temporary ids that a text uses outside code, in lower case. */
function idsInText(text) {
    return mayUseIds(text) ? [...new Set(usesOfIds(parseDocument(text)).map(({ id }) => id))] : [];
}
/** What must be the same before and after, for the sanitiser's verdict on a text to hold. */
function outline({ prose, fences, indented, definitions }) {
    const markup = prose.map(({ leaf, tokens }) => {
        const kinds = tokens.map(({ kind }) => kind).filter((kind) => !/autolink|character/.test(kind));
        return `${leaf.kind} ${leaf.container?.kind ?? ""} ${kinds.join(" ")}`;
    });
    return [fences.length, indented.length, definitions.length, ...markup].join();
}
/**
 * Replaces each id for which `nameOf` has an answer. Sanitised text stays harmless: one that is built so
 * that the names would change its structure keeps its ids.
 */
function fillIds(text, nameOf) {
    if (!mayUseIds(text))
        return text;
    const document = parseDocument(text);
    let filled = "";
    let copied = 0;
    for (const { start, end, id, joins, runsOn } of usesOfIds(document)) {
        const name = nameOf(id);
        if (name === undefined || start < copied)
            continue;
        filled += `${text.slice(copied, start)}${joins ? " " : ""}${name}${runsOn && name.includes("://") ? " " : ""}`;
        copied = end;
    }
    filled += text.slice(copied);
    return filled === text || outline(parseDocument(filled)) === outline(document) ? filled : text;
}

;// CONCATENATED MODULE: ./src/text/markdown.ts
// Everything that needs the Markdown parser, behind one module, so that a run without Markdown never loads it.





/***/ })

};
