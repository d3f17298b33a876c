const LENGTH = 65_536;

function filled(piece, head = "", tail = "") {
  let text = head;
  for (let at = 0; text.length < LENGTH; at++) text += typeof piece === "string" ? piece : piece(at);
  return text.slice(0, LENGTH - tail.length) + tail;
}

/** Only `length` characters of pieces, after plain words: as dense as a body can be and not be given up on. */
const diluted = (length, piece, head = "", tail = "") =>
  filled("word ", "", `\n\n${filled(piece, head).slice(0, length)}${tail}`);

const name = (at) => at.toString(36);

const section = (at) => `## Finding ${at + 1}: the cache is read before it is filled

The nightly run fails about once in ten, and only on the larger runners. \`loadIndex\` starts the download and
returns at once, so the first look-up can see an **empty** index. The change in #${100 + at} made this more likely, as
it moved the look-up ahead of the checkout. See [the log](https://github.com/acme/app/actions/runs/${9000 + at}).

- Await the download in \`src/cache/index-${at}.ts\`.
- Keep the old behaviour behind a flag until the next release.

\`\`\`ts
const index = await loadIndex(key);
if (!index.has(name)) throw new Error(\`No entry for \${name}\`);
\`\`\`

| Runner | Runs | Failures |
| ------ | ---- | -------- |
| small  | 120  | 0        |
| large  | 118  | 11       |

`;

/** A long report as an agent writes one, of whole sections, which breaks no rule. */
export const PROSE = filled(section)
  .replace(/## Finding(?![^]*## Finding)[^]*/, "")
  .padEnd(LENGTH, "That is all that was found. ");

/** The two parsers disagree on where this address ends, so the text is read again. */
const DISPUTE = "\n\nhttps://github.com/a\u00a0@eve";
/** Each change uncovers another, the two parsers disagree, and the result needs a cut. */
const DISPUTES = "<!-- -->[[a](//e)](//e)\n\n`\n:-\n`@eve`" + DISPUTE;

/** The slowest bodies known, of the same length. */
export const HOSTILE = {
  "mentions in a table": filled("a|@b\n", "|a|b|\n|-|-|\n"),
  "mentions in every cell": filled((at) => `@${name(at % 1296)}|@b\n`, "|a|b|\n|-|-|\n"),
  "mentions in a list": filled("- @a\n"),
  mentions: filled("@a "),
  "distinct mentions": filled((at) => `@${name(at)} `),
  "open blocks": filled("<div>\n\n"),
  "open tags": filled("<a>"),
  "unknown tags": filled("<x>"),
  declarations: filled("<?"),
  definitions: filled("[a]: b\n"),
  entities: filled("&#64;a"),
  "off-list hosts": filled((at) => `https://${name(at)}.co `),
  "stars after a mention": filled("*", "@"),
  "emphasis and an entity": filled("*a_ ", "&amp;"),
  "open links": filled("[a]("),
  "links in links": filled("a\n\n", "", `${"[".repeat(30)}a${"](//e)".repeat(30)}`),
  "cells, then disputes": filled("a|b\n", "@a\n\n|a|b|\n|-|-|\n", `\n\n${DISPUTES}`),
  "paragraphs, then disputes": filled("a\n\n", "@a ", `\n\n${DISPUTES}`),
  "distinct code in cells": filled((at) => `\`@${name(at)}\`\n`, "|a|\n|-|\n"),
  "distinct escapes in a list": filled((at) => `- \\&${name(at)}\n`, "@a\n"),
  "one-letter cells": filled("a\n", "@a\n\n|a|\n|-|\n"),
  "nested quotes": filled(`${">".repeat(39)}&\n\n`, "@a\n"),
  "brackets, then a dispute": filled("[]\n", "[a]: /b\n\n[a]", DISPUTE),
  "empty blocks, then a dispute": filled("*\n\n#\n", "&amp;", DISPUTE),
  "tags, then a dispute": filled("\n`\n\n<b>", "@a", DISPUTE),
  "addresses in a list": filled("\n\n- www.", "<div>"),
  "nested lists": filled("- - - - - - - - &\n"),
  "as many mentions as are mended": diluted(24_000, (at) => `@${name(at)}&amp;\n\n`),
  "as many references as are read": diluted(34_000, "ao/r#1\n\n", "<details>\n\n"),
  "as many addresses as are read": filled(
    (at) => `- https://github.com/a/b/pull/${1000 + at}\n`,
    "<details>\n\n@a\n",
  ),
  "a temporary id before addresses": filled(
    (at) => `- https://github.com/a/b/pull/${1000 + at}\n`,
    "<details>\n\n@a #aw_abc\n",
  ),
  "a temporary id before escapes": filled("- \\&\n", "#aw_abc\n"),
  "numbered mentions": filled("1. @alicea\n\n"),
  "stray tags, then disputes": filled("</div>&#64;>a)", "[a](", `\n\n${DISPUTES}`),
  "hosts between paragraphs": filled((at) => `\n\n&https://${name(at)}.co\n\n`, "@a\n\n"),
  "joiners, then links in links": filled(
    "é\u200d\u200b&amp;",
    "",
    `\n\n${"[".repeat(9)}a${"](//e)".repeat(9)}`,
  ),
};
