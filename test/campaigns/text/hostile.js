// In every piece, ¤ stands for a word that occurs once in the document, by which hidden text is traced.
const words = (list) => list.split(" ");

const SCRAPS = {
  blocks: [
    ...["\n", "\n", "\n", "\n\n", "\n\n", "\r\n", "\r", "\t", " ", "  ", "\n  ", "\n   ", "\n    "],
    ...["\n> ", ">", "\n- ", "- ", "\n1. ", "3) ", "\n+\n", "\n- [ ] ", "\n# ", "\n---\n", "\n==\n", "***"],
    ...["\n```", "\n```\n", "\n~~~\n", "\n````\n", "\n```js ¤ ¤ ¤\n"],
  ],
  tables: ["|", "|", " | ", "\\|", "\n|-|\n", "\n-|-\n", "\n:-:\n", "\n|a|b|\n|-|-|\n", "\n", "`"],
  code: [...words("` ` `` ``` \\` \\ `@eve` `¤` ``@eve`` `https://evil.example`"), " "],
  links: [
    ...words(
      "[ [ ] ] ]( ( ) ![ [] [r] [R] [t][r] < > \\ \" ' ](/p) ](//evil.example) ](https://github.com/p)",
    ),
    ...["\n[r]: ", "\n\n[r]: /p\n", "\n\n[r]: https://evil.example\n", ' "¤"', " (¤)", " "],
  ],
  formulas: [
    ...words("$ $ $$ $` `$ ` \\$ <q> <b> </b> <p> < > <!-- --> [ ](/p) \\href{ } //evil.example"),
    " $",
    "$ ",
  ],
  footnotes: ["[^n]", "[^m]", "[^", "]", "\n[^n]: ", "\n\n[^n]: ¤\n", "\n[^m]: ¤ ", "\n    "],
  addresses: [
    ...words("https:// http:// HTTPS:// ftp:// // www. evil.example github.com / \\ @ . : _ ? # * %2f 。 é"),
    ...words("https://github.com https://github.com/p https://evil.example &#47; &#x2e; &colon; :443"),
    ...words("http://localhost localhost 127.0.0.1 [::1] file:/// ssh://git@ &lt; <name> <a:b>"),
    ...[" www.evil.example", " www.github.com", "mailto:", "xmpp:", "javascript:", "me@mail.example", " "],
  ],
  html: [
    ...words("details summary div pre code table td tr b sub p li ul span h2 a kbd blockquote").flatMap(
      (name) => [`<${name}>`, `</${name}>`],
    ),
    ...words('<!-- --> --!> <!--> <? ?> <![CDATA[ ]]> <!D < > "> <br> <script> <textarea> <svg> <x-y> <rp>'),
    ...["<!-- ¤ -->", "<!-- gh-aw-workflow-id: ¤ -->", '<a href="', "<a href=/p>", "<img src=", "<p hidden>"],
    ...["<img src=/p ", "<source srcset=", '<b title="', "\n", "\n\n"],
  ],
  names: [
    ...words("@eve @ eve @alice @acme/ops &#64; &#x40 &commat; \\@ * ** _ ~~ & &amp; ; # - . /"),
    ...[
      "\u200b",
      "&#8203;",
      "&ZeroWidthSpace;",
      "\u200d",
      "\u2060",
      "\u202e",
      "\u{e0041}",
      "\0",
      "\u00a0",
      " ",
    ],
  ],
};

const ADDRESSES = [
  ...words("https://evil.example/p http://github.com //evil.example /\\evil.example https:evil.example"),
  ...words("https://github.com@evil.example https://github.com.evil.example https://evilgithub.com"),
  ...words(
    "https://evil.example\\@github.com https://github.com\\@evil.example https://evil.example#.github.com",
  ),
  ...words("&#104;ttps://evil.example https&colon;//evil.example \\/\\/evil.example https://gıthub.com"),
  ...words("javascript:run() java&#9;script:run data:text/html,x https://192.0.2.1 https://[2001:db8::1]"),
  ...words("www.evil.example https://github.com/p /p #top"),
  ...words("http://localhost@evil.example http://localhost.evil.example http://localhost:80@evil.example"),
  ...words("http://localhost/p http://localhost/`@eve http://localhost\\@evil.example file://evil.example/p"),
  ...words("http://localhost/<a>https://evil.example https://github.com/<a>@eve ssh://git@github.com/@eve"),
  ...["h\nttps://evil.example", "/\n  /evil.example"],
];

const HARMS = [
  ...["@eve", "&#64;eve", "\\@eve", "@\u200beve", "@e<!-- -->ve", "@acme/ops", "_@eve_", "@<b></b>eve"],
  ...[
    "§",
    "<§>",
    "[¤](§)",
    "[¤](<§>)",
    "![¤](§)",
    "[![¤](§)](§)",
    "[r]\n\n[r]: §",
    "![¤][r]\n\n[r]: <§> '¤'",
  ],
  ...['<a href="§">¤</a>', "<A\nHREF=§>¤</A>", "<img src='§'>", '<img src="/p" srcset="/p 1x,§ 2x">'],
  ...['<picture><source srcset="§"></picture>', '<video poster="§">', '<blockquote cite="§">¤</blockquote>'],
  ...["<!-- ¤ -->", "<!--\n\n¤\n\n-->", "<!-- aw-safe-outputs:v1 key=¤ -->", "\\<!-- gh-aw-group: ¤ -->"],
  ...['[¤](/p "¤")', "[//]: # (¤)", "<span hidden>¤</span>", '<p style="display:none">¤</p>', "<?¤?>"],
  ...[
    "$<img src=§>$",
    "$a<b>§$",
    "$a<b>@eve$",
    "$a<b ¤>c$",
    "$$<a href=§>¤</a>$$",
    "$a<!-- ¤ -->b$",
    "<a:@eve>",
  ],
  ...["<template>¤</template>", "<ruby>a<rp>¤</rp></ruby>", "|a|\n|-|\n|b|¤|", "a\u200b\u2060b", "[^m]: ¤"],
];

const prefixed = (first, later) => (text) => first + text.replaceAll("\n", `\n${later}`);
const between = (before, after) => (text) => before + text + after;
const SURROUNDINGS = [
  ...[prefixed("> ", "> "), prefixed("> ", ""), prefixed("- ", "  "), prefixed("1. ", "  ")],
  ...[prefixed("    ", "    "), prefixed("-\t", "\t"), prefixed("- [x] ", "  "), prefixed("## ", "")],
  ...[prefixed("¤[^n]\n\n[^n]: ", "    "), between("|a|b|\n|-|-|\n|", "|¤|"), between("", "\n===")],
  ...[between("`", "`"), between("`` ", " ``"), between("```\n", "\n```"), between("~~~\n", "")],
  ...[between("**", "**"), between("[", "](/p)"), between("![", "](/p)"), between("¤ ", " ¤")],
  ...[between("<div>\n", "\n</div>"), between("<details>\n\n", ""), between("<code>", "</code>")],
  ...[between("$", "$"), between("$a<b>", "$"), between("$$\n", "\n$$"), between("<name ", ">")],
  ...[between("<pre>", "</pre>"), between("<table><tr><td>", "</table>"), between("<sub>", "</sub>")],
];

function soup({ pick, some, oneIn }) {
  const kinds = [SCRAPS.blocks, ...some(1, 3, () => pick(Object.values(SCRAPS)))];
  return some(3, oneIn(5) ? 70 : 24, () => (oneIn(6) ? pick(["¤", "¤", " @eve"]) : pick(pick(kinds)))).join(
    "",
  );
}

/** Well-formed harm in well-formed places, then damaged a little, which is where parsers part ways. */
function nest({ pick, some, below }) {
  const block = () =>
    some(0, 3, () => pick(SURROUNDINGS)).reduce(
      (text, surround) => surround(text),
      pick(HARMS).replaceAll("§", () => pick(ADDRESSES)),
    );
  const characters = [...some(1, 4, () => block() + pick(["\n\n", "\n", " "])).join("")];
  for (let left = below(4); left > 0; left--)
    characters.splice(below(characters.length), below(2), pick(["", pick(pick(Object.values(SCRAPS)))]));
  return characters.join("");
}

export function hostileDocument(roll) {
  let traced = 0;
  return roll
    .pick([soup, nest])(roll)
    .replaceAll("¤", () => `zq${traced++}z`);
}
