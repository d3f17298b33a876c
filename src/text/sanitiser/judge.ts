// markdown-it's verdict on a finished body. It must use nothing from ../parse, or one bug could fool both.
import type { Env, StateBlock, StateInline, Token } from "markdown-it";
import { lazy } from "../../base/lazy.js";
import { loadMarkdownIt } from "../load-markdown-it.cjs";
import { matchesOf } from "../matching.js";
import { Effort } from "./effort.js";
import { BLOCK_ELEMENTS, PHRASE_ELEMENTS, VOID_ELEMENTS } from "./elements.js";
import type { SanitiserContext } from "./pass.js";

type Rules = Pick<SanitiserContext, "policy" | "judge" | "effort">;
/** By a block's content. The more blocks a text has, the shorter they are and the more they repeat. */
type Verdicts = Map<string, boolean>;
/** From the first line up to, but not including, the second. Lines count from 0. */
export type Lines = [from: number, to: number];

/** At 100 levels, markdown-it drops text without a word. */
const DEEPEST_NESTING = 96;
/** What markdown-it's work costs, in the units of our own parser's. */
const COST = { line: 3, block: 3, inline: 14, address: 2, step: 4, token: 9 };
const MAY_BE_LIVE = /[@<&]|:\/\/|www\.|\][(:]/;
const SCHEME_END = /:\/\/|mailto:/gi;
const MENTION = /(?<!\w)@([a-z\d](?:[\w-]*[a-z\d-])?(?:\/[a-z\d](?:[\w-]*[a-z\d-])?)?)(\.[a-z\d])?/gi;
const WWW = /(?<![^\s*_~(])www(?:\.[\w-]*[a-z\d])+/g;
const MARKUP = /<(\/?)([a-z][a-z\d-]*)(?=[\s/>])((?:=\s*(?:"[^"]*"|'[^']*')|[^"'<>])*)>|<[a-z/!?]/gi;
const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

/** Without this, a footnote is taken for a link definition and its later paragraphs for code. */
function readFootnote(state: StateBlock, line: number, end: number, silent: boolean): boolean {
  const [begin = 0, shift = 0, indent = 0] = [state.bMarks[line], state.tShift[line], state.sCount[line]];
  const marker = /^\[\^[^\] \t]+\]:[ \t]*/.exec(state.src.slice(begin + shift, state.eMarks[line]))?.[0];
  if (!marker || indent - state.blkIndent >= 4) return false;
  if (silent) return true;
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

function spend({ effort }: Env, cost: number): void {
  if (effort instanceof Effort) effort.spend(cost);
}

/** Asked, like every rule that can end a block, about each line that might. */
function countLine({ env }: StateBlock): boolean {
  spend(env, COST.line);
  return false;
}

function giveUpOnBlocks(state: StateBlock, line: number, end: number): boolean {
  if (state.level < DEEPEST_NESTING) return false;
  state.push("unread", "", 0).map = [line, end];
  state.line = end;
  return true;
}

/** Ends the search for a link's closing bracket, which is the only silent reading. */
function giveUpOnBrackets(state: StateInline, silent: boolean): boolean {
  const { env } = state;
  spend(env, COST.step);
  if (state.level >= DEEPEST_NESTING) env.unread = true;
  if (!silent || (env.mayLink && !env.unread)) return false;
  state.pos = state.posMax;
  return true;
}

const markdownIt = lazy(() => {
  const MarkdownIt = loadMarkdownIt();
  const parser = new MarkdownIt({ html: true, linkify: true });
  parser.validateLink = () => true;
  parser.normalizeLink = parser.normalizeLinkText = (address) => address;
  // E-mail addresses are allowed, and GitHub links neither `//host` nor a host that starts with punctuation.
  const linkify = parser.linkify.set({ fuzzyEmail: false, urlAuth: true }).add("//", null);
  const lengthOfAddress = linkify.testSchemaAt.bind(linkify);
  linkify.testSchemaAt = (text, scheme, at) =>
    /^\/\/[!-/:-@[-`{-~]/.test(text.slice(at, at + 3)) ? 0 : lengthOfAddress(text, scheme, at);
  parser.block.ruler.before("table", "unread", giveUpOnBlocks);
  parser.block.ruler.before("table", "count", countLine, { alt: ["paragraph", "reference", "blockquote"] });
  parser.block.ruler.before("reference", "footnote", readFootnote, {
    alt: ["paragraph", "reference", "blockquote"],
  });
  // Tokens are slow to make, and most only mark where an inner block starts or ends. One stands for all of those.
  const edge = new MarkdownIt.Token("edge", "", 0);
  edge.level = Infinity;
  parser.block.State = class extends MarkdownIt.StateBlock {
    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      if (tag === "td") return edge;
      if (nesting === 0 || (nesting === 1 && this.level === (tag === "li" ? 1 : 0))) {
        spend(this.env, COST.block);
        return super.push(type, tag, nesting);
      }
      this.level += nesting;
      this.tokens.push(edge);
      return edge;
    }
  };
  parser.inline.State = class extends MarkdownIt.StateInline {
    override push(type: string, tag: string, nesting: Token["nesting"]): Token {
      spend(this.env, COST.token);
      return super.push(type, tag, nesting);
    }
  };
  parser.inline.ruler.before("text", "unread", giveUpOnBrackets);
  return parser;
});

/** A browser knows no backslash escapes, and needs no semicolon after a number. */
const decoded = (html: string) =>
  markdownIt().utils.unescapeAll(
    html.replaceAll("\\", "\\\\").replace(/&#(?:0*(\d+)|(x)0*([\da-f]+));?/gi, "&#$1$2$3;"),
  );

/** Looks through the content of one block. Each method tells whether it found harm. */
class Inspection {
  /** Right after `<code>` or `<pre>`, where GitHub makes no mention. */
  private inCode = false;

  constructor(private readonly rules: Rules) {}

  inline(tokens: readonly Token[]): boolean {
    return tokens.some((token, at) => {
      const { type, content, markup } = token;
      if (type === "html_inline") return this.html(content);
      if (type === "image") return this.address(String(token.attrGet("src")));
      if (type === "link_open") {
        const href = String(token.attrGet("href"));
        const isEmail = markup === "autolink" && href !== tokens[at + 1]?.content;
        return !isEmail && this.address(href);
      }
      const before = tokens[at - 1];
      const isAddress = before?.type === "link_open" && before.info === "auto";
      if (type !== "text" || isAddress) return false;
      return this.text(content) || matchesOf(WWW, content).some(([host]) => this.address(`//${host}`));
    });
  }

  html(html: string): boolean {
    let read = 0;
    for (const { 0: whole, 1: slash, 2: written = "", 3: attributes = "", index } of matchesOf(
      MARKUP,
      html,
    )) {
      const name = written.toLowerCase();
      const isAllowed = BLOCK_ELEMENTS.has(name) || PHRASE_ELEMENTS.has(name) || VOID_ELEMENTS.has(name);
      if (!isAllowed || this.text(decoded(html.slice(read, index))) || this.attributes(attributes))
        return true;
      this.inCode = !slash && (name === "code" || name === "pre");
      read = index + whole.length;
    }
    return this.text(decoded(html.slice(read)));
  }

  private attributes(written: string): boolean {
    return matchesOf(ATTRIBUTE, written).some(([, name = "", double, single, bare]) => {
      if (!/^(?:href|src|srcset)$/i.test(name)) return false;
      const value = decoded(double ?? single ?? bare ?? "");
      return (/set$/i.test(name) ? value.split(/[\s,]+/) : [value]).some((address) => this.address(address));
    });
  }

  private text(text: string): boolean {
    if (this.inCode) return false;
    return matchesOf(MENTION, text).some(
      ([, name = "", domain]) => !domain && !this.rules.policy.mayMention(name),
    );
  }

  private address(address: string): boolean {
    return this.rules.judge.verdictOn(address).kind === "refused";
  }
}

function isHarmfulText(rules: Rules, content: string, { references }: Env, verdicts: Verdicts): boolean {
  const mayLink = content.includes(references ? "]" : "](");
  if (!mayLink && !MAY_BE_LIVE.test(content)) return false;
  let verdict = verdicts.get(content);
  if (verdict === undefined) {
    const { effort } = rules;
    effort.spend(COST.inline + matchesOf(SCHEME_END, content).length * COST.address);
    const env: Env = references ? { effort, references, mayLink } : { effort, mayLink };
    const [inline] = markdownIt().parseInline(content, env);
    verdict = env.unread === true || new Inspection(rules).inline(inline?.children ?? []);
    verdicts.set(content, verdict);
  }
  return verdict;
}

/**
 * The outermost blocks and list items in which markdown-it finds a mention or address that is refused,
 * a comment, a tag off the allow-list, or more than it can read.
 */
export function harmfulBlocks(rules: Rules, text: string): Lines[] {
  if (!MAY_BE_LIVE.test(text)) return [];
  const env: Env = { effort: rules.effort };
  const tokens: Token[] = [];
  const source = text.replace(/\r\n?/g, "\n");
  markdownIt().block.parse(source, markdownIt(), env, tokens);
  const verdicts: Verdicts = new Map();
  const isHarmful = ({ type, content }: Token) => {
    if (type === "inline") return isHarmfulText(rules, content, env, verdicts);
    return type === "html_block" ? new Inspection(rules).html(content) : type === "unread";
  };
  const harmful: Lines[] = [];
  let block: Lines = [0, Infinity];
  for (const token of tokens) {
    if (token.map && token.level === (token.type === "list_item_open" ? 1 : 0)) block = token.map;
    if (harmful.at(-1) !== block && isHarmful(token)) harmful.push(block);
  }
  return harmful;
}
