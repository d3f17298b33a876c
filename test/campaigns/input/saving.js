const utf16 = (text) => Buffer.from(text, "utf16le");
const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => utf16(`\ufeff${text}`),
  (text) => utf16(`\ufeff${text}`).swap16(),
  utf16,
  (text) => utf16(text).swap16(),
];

/** The bytes that some editor or shell would write. */
export function saved({ pick }, text) {
  const ends = pick([["\n"], ["\n"], ["\r\n"], ["\r"], ["\n", "\r\n"]]);
  return pick(ENCODINGS)(text.replaceAll("\n", () => pick(ends)));
}

/** With stray spaces at the ends of lines, and empty lines between them. */
export const untidy = ({ pick, oneIn }, text) =>
  pick(["", "", "\n", "  \n\n"]) +
  text.replaceAll("\n", () => (oneIn(4) ? pick([" \n", "  \n", "\n\n", "\n \n"]) : "\n")) +
  pick(["", "\n", " \n\n"]);

const asAscii = (json) =>
  json.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** The text of an agent's file that holds these items. */
export function laidOut(roll, items) {
  const { pick, oneIn } = roll;
  const lines = items.map((item) => JSON.stringify(item));
  const indent = pick([0, 2, 4, "\t"]);
  const json = pick([
    () => lines.map((line) => pick(["", "", " ", "\t"]) + line).join("\n"),
    () => `[\n${lines.join(",\n")}\n]`,
    () => JSON.stringify(items, undefined, indent),
    () =>
      JSON.stringify(pick([{ items }, { errors: [], items }, { note: "items", items }]), undefined, indent),
    () => JSON.stringify(items.length === 1 ? items[0] : { items }, undefined, indent),
    () => (items.length === 1 ? JSON.stringify(items[0], undefined, 2).replace("\n ", "") : lines.join("\n")),
  ])();
  const text = oneIn(5) ? asAscii(json) : json;
  const fence = pick(["```", "````", "~~~"]);
  return untidy(roll, oneIn(4) ? `${fence}${pick(["", "json", " JSONL"])}\n${text}\n${fence}` : text);
}

const SPLINTERS = [...'{}[]",:\\ 0“\0', '"items":[', "```", "\ufeff", "//"].map((text) => Buffer.from(text));

/** With a few bytes lost, added or changed, but no new line end. */
export function damaged({ pick, below }, bytes) {
  const at = below(bytes.length);
  const added = pick([Buffer.alloc(0), pick(SPLINTERS), pick(SPLINTERS), Buffer.of(0x80 + below(0x80))]);
  return Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + pick([0, 1, 1, 3, bytes.length]))]);
}
