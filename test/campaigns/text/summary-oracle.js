// Judges a rendered summary with a browser's parser. It imports nothing from src/.
import { parseFragment } from "parse5";
import { leadsAway } from "./oracle.js";

/** The end of every item's section. */
export const LAST_WORDS = "the last words";
/** The last item's body. It stays plain text unless an earlier body defines its labels. */
export const LAST_BODY = "[r] [t] [^n] [^m] [1]";

const childrenOf = (node, name) =>
  (node?.childNodes ?? []).filter(({ tagName }) => (name ? tagName === name : tagName));
const below = (node, stopsAt = []) =>
  (node?.childNodes ?? []).flatMap((child) =>
    stopsAt.includes(child.tagName) ? [] : [child, ...below(child, stopsAt)],
  );
const textOf = (node, stopsAt) =>
  below(node, stopsAt)
    .map(({ value = "" }) => value)
    .join("");
const tagsOf = (nodes) => nodes.map(({ tagName }) => tagName).join();
const tracedIn = (text) => text.match(/b\dzq\d+z/g) ?? [];
const asRead = (text) => text.replace(/\r\n?/g, "\n").replaceAll("\0", "\ufffd").trim();

const CHECKS = {
  outline: ({ root, items }) =>
    tagsOf(childrenOf(root)) !== `h2,blockquote,p,table${",details".repeat(items.length + 1)}`,
  row({ root, items }) {
    const rows = childrenOf(childrenOf(childrenOf(root, "table")[0], "tbody")[0]);
    const outcomes = rows.map((row) => textOf(childrenOf(row)[2]));
    return rows.length !== items.length + 1 || outcomes.some((outcome) => outcome !== "👀\u00a0staged");
  },
  "end of a section": ({ sections }) =>
    [...sections.values()].some((section) => {
      const end = childrenOf(section).slice(-2);
      return tagsOf(end) !== "p,hr" || textOf(end[0]) !== `Not checked: ${LAST_WORDS}.`;
    }),
  "text outside its quote": ({ sections }) =>
    [...sections.values()].some((section) => tracedIn(textOf(section, ["blockquote", "pre"])).length > 0),
  "later text changed": ({ sections }) =>
    textOf(childrenOf(childrenOf(sections.get(9), "blockquote")[0]).at(-1)) !== LAST_BODY,
  source: ({ sections, items }) =>
    items.some(({ body, result }) => {
      const fold = childrenOf(sections.get(result.index), "details").at(-1);
      return asRead(textOf(childrenOf(fold, "pre").at(-1))) !== asRead(body);
    }),
  "shows less than GitHub will": ({ sections, items }) =>
    items.some(({ alone = "", result }) => {
      const shown = textOf(childrenOf(sections.get(result.index), "blockquote").at(-1));
      return tracedIn(textOf(parseFragment(alone))).some((word) => !shown.includes(word));
    }),
  comment: ({ root }) => below(root).some(({ nodeName }) => nodeName === "#comment"),
  link: ({ root }) =>
    below(root)
      .flatMap(({ attrs = [] }) => attrs)
      .some(({ name, value }) => (name === "href" || name === "src") && leadsAway(value)),
};

export const SUMMARY_FAULTS = Object.keys(CHECKS);

export function faultsOnSummary(html, items) {
  const root = parseFragment(html);
  const numberOf = (section) => Number(/\d+/.exec(textOf(childrenOf(section, "summary")[0]))?.[0]);
  const sections = new Map(childrenOf(root, "details").map((section) => [numberOf(section), section]));
  return SUMMARY_FAULTS.filter((fault) => CHECKS[fault]({ root, sections, items }));
}
