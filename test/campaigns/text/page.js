// Reads HTML as a browser does, as far as the oracle needs: what is text, and inside which elements.
const set = (names) => new Set(names.split(" "));
const VOID = set("br hr img input source wbr");
const FORMATTING = set("a b code em i s small strike strong tt u");
const TABLE_PARTS = set("caption tbody td tfoot th thead tr");
const WALLS = set("caption table td th");
const BLOCKS = set(
  "blockquote dd details div dl dt h1 h2 h3 h4 h5 h6 hr li ol p pre section summary table ul",
);
const NAMED = { amp: "&", lt: "<", gt: ">", quot: '"', commat: "@", colon: ":", ZeroWidthSpace: "\u200b" };

const S = "\\t\\n\\f\\r ";
const ATTRIBUTE = `([^${S}/>][^${S}/>=]*)(?:[${S}]*=[${S}]*(?:"([^"]*)"?|'([^']*)'?|([^${S}>]*)))?`;
const MARKUP = new RegExp(
  [
    `<(?<end>/?)(?<name>[A-Za-z][^${S}/>]*)(?<attributes>(?:[${S}/]|${ATTRIBUTE})*)>?`,
    "<!--(?:-?>|[^]*?(?:--!?>|$))",
    "<[!?/][^>]*>?",
  ].join("|"),
  "g",
);

const decoded = (html) =>
  html.replace(/&(?:#(\d+);?|#x([\da-f]+);?|(\w+);)/gi, (entity, decimal, hex, name) => {
    if (name) return Object.hasOwn(NAMED, name) ? NAMED[name] : entity;
    const code = decimal ? Number(decimal) : parseInt(hex, 16);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd";
  });

/** Ends an element if a browser would, and tells whether it did. */
function close(open, name) {
  const at = open.lastIndexOf(name);
  if (at < 0) return false;
  const inner = open.slice(at + 1);
  if (name === "table" || TABLE_PARTS.has(name)) {
    if (inner.includes("table")) return false;
    open.length = at;
  } else if (inner.some((other) => WALLS.has(other))) return false;
  else if (FORMATTING.has(name)) open.splice(at, 1);
  else if (!BLOCKS.has(name) && inner.some((other) => BLOCKS.has(other))) return false;
  // Formatting that is cut off starts again after the element.
  else open.splice(at, Infinity, ...inner.filter((other) => FORMATTING.has(other)));
  return true;
}

function start(open, name) {
  if (TABLE_PARTS.has(name) && !open.includes("table")) return false;
  if (
    name === "li" &&
    open.findLast((other) => BLOCKS.has(other) && other !== "div" && other !== "p") === "li"
  )
    close(open, "li");
  if (BLOCKS.has(name)) close(open, "p");
  if (name === "a") close(open, "a");
  if (!VOID.has(name)) open.push(name);
  return true;
}

export function readPage(html) {
  const page = { texts: [], elements: [], comments: [] };
  const open = [];
  let read = 0;
  // The text on both sides of a tag that a browser ignores is one text.
  let joins = false;
  const addText = (end) => {
    const text = decoded(html.slice(read, end));
    if (joins) page.texts.at(-1).text += text;
    else page.texts.push({ text, inside: [...open] });
  };
  for (const { 0: markup, groups, index } of html.matchAll(MARKUP)) {
    addText(index);
    read = index + markup.length;
    const name = groups.name?.toLowerCase();
    if (!name) page.comments.push(markup);
    else if (!groups.end) {
      const attributes = Array.from(
        groups.attributes.matchAll(new RegExp(ATTRIBUTE, "g")),
        ([, key, ...value]) => [key.toLowerCase(), decoded(value.join(""))],
      );
      page.elements.push({ name, attributes });
    }
    joins = !name || !(groups.end ? close(open, name) || name === "p" || name === "br" : start(open, name));
  }
  addText(html.length);
  return page;
}
