const DRAFT = '{"type":"noop","message":"A draft"}';

const inside = (text) => JSON.stringify(text).slice(1, -1);
const STRINGS = [
  JSON.stringify,
  JSON.stringify,
  (text) => `'${inside(text).replaceAll('\\"', '"')}'`,
  (text) => `“${inside(text)}”`,
  (text) => JSON.stringify(text).replaceAll("\\n", "\n"),
];

/** The items as a careless model writes them, with the offset at which each ends. */
export function slipped({ pick, oneIn }, items) {
  const string = pick(STRINGS);
  const key = oneIn(4) ? (name) => name : string;
  const gap = pick(["", " ", "\n  "]);
  const last = () => pick(["", "", ",", ", /* done */"]);
  const comma = () => (gap.includes("\n") ? pick([",", ",", "", ", // next"]) : ",");
  const write = (value) => {
    if (typeof value === "string") return string(value);
    if (typeof value !== "object") return String(value);
    if (Array.isArray(value)) return `[${value.map(write).join(", ")}${last()}]`;
    const fields = Object.entries(value).map(([name, entry]) => `${gap}${key(name)}: ${write(entry)}`);
    return `{${fields.join(comma())}${last()}${gap}}`;
  };
  const written = items.map((item) =>
    write(
      pick([
        item,
        item,
        item,
        { name: item.type, arguments: { ...item, type: item.type } },
        { [item.type]: item },
        { ...item, type: `mcp__safeoutputs__${item.type}` },
      ]),
    ),
  );
  const isDocument = oneIn(2);
  if (isDocument) {
    const list = `[\n${written.join(pick([",\n", "\n", ", // next\n"]))}${last()}\n]`;
    const text = pick([
      list,
      `{${gap}${key("items")}: ${list}}`,
      `{${key("note")}: 1, ${key("items")}: ${list}}`,
    ]);
    return { text, ends: [], isDocument };
  }
  const between = pick(["\n", ",\n", " ", "\n// next\n", "\n\n"]);
  const ends = written.map((_, at) => written.slice(0, at + 1).join(between).length);
  return { text: written.join(between), ends, isDocument };
}

/** With what a model says around its answer. */
export function wrapped({ pick }, text) {
  const reasoning = pick([
    "",
    "",
    `<think>\nPerhaps:\n${DRAFT}\n[\n</think>\n`,
    `Perhaps:\n${DRAFT}\n</think>\n`,
    `<seed:think>\n${DRAFT}\n</seed:think>\n`,
  ]);
  const before = pick([
    "",
    "Here's what I found:\n\n",
    "## Result\n",
    "[**Note**](https://docs.example) on the <think> tag\n",
  ]);
  const after = pick(["", "\n", "\n\nSay if [this](https://docs.example) isn't enough."]);
  const answer = pick([text, `\`\`\`json\n${text}\n\`\`\``, `<output>\n${text}\n</output>`]);
  return reasoning + before + answer + after;
}

/** An answer beside an item that the model only quotes. */
export function withQuotation({ pick, oneIn }, text) {
  const fenced = (json, language = "json") => `\`\`\`${language}\n${json}\n\`\`\``;
  const [quotation, answer] = pick([
    [DRAFT, fenced(text)],
    [fenced(DRAFT), text],
    [fenced(`emit(\n${DRAFT}\n)`, pick(["python", "text"])), pick([text, fenced(text)])],
    [`<quote>\n${fenced(DRAFT)}\n</quote>`, fenced(text)],
    [`${pick(["For example:", "I will not send:", "A draft:"])}\n${fenced(DRAFT)}`, fenced(text)],
  ]);
  return (oneIn(2) ? [quotation, answer] : [answer, quotation]).join(pick(["\n", "\n\nAnd:\n\n"]));
}
