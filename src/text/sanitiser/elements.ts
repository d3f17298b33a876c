const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const VOID_ELEMENTS = names("br hr img source wbr");

export const BLOCK_ELEMENTS =
  names(`blockquote caption dd details div dl dt figcaption figure h1 h2 h3 h4 h5 h6
  li ol p pre summary table tbody td tfoot th thead tr ul`);

export const PHRASE_ELEMENTS = names(`a abbr b cite code del dfn em i ins kbd mark picture q rp rt ruby s samp
  small span strike strong sub sup tt u var`);

const TABLE_PARTS = "caption tbody td tfoot th thead tr";

/** A browser drops these outside a table, and joins the text around them. */
export const TABLE_PART_ELEMENTS = names(TABLE_PARTS);

/** HTML lets these go without a closing tag. */
export const SELF_ENDING_ELEMENTS = names(`${TABLE_PARTS} dd dt li p rt`);

/** Which of those end with an element's closing tag, besides `p`. */
export const ENDED_WITH = new Map([
  ["dl", names("dd dt")],
  ["ol", names("li")],
  ["ul", names("li")],
  ["ruby", names("rt")],
  ...["table", "tbody", "tfoot", "thead", "tr"].map((name): [string, ReadonlySet<string>] => [
    name,
    names(TABLE_PARTS),
  ]),
]);

/** Nested, these make text too small to see. */
export const SHRINKING_ELEMENTS = names("rt small sub sup");
