export const PHRASES = [
  ...[
    "The build fails",
    "Größe ändern",
    "Việt Nam",
    "Cafe\u0301",
    "Ошибка сборки",
    "Σφάλμα",
    "Silben\u00adtrennung",
  ],
  ...[
    "构建失败，请重试。",
    "ビルド（ＣＩ）が失敗",
    "葛\u{e0100}城",
    "빌드 실패",
    "การ\u200bทดสอบ",
    "ការ\u200bសាកល្បង",
  ],
  ...[
    "فشل البناء",
    "می\u200cخواهم",
    "שלום\u200f (1)",
    "क्\u200dष परीक्षण",
    "ශ්\u200dරී",
    "அமைப்பு",
    "ስህተት",
    "ᠮᠣᠩ\u180bᠭᠣᠯ",
  ],
  ...["👩\u200d💻", "👍🏽", "❤\ufe0f", "1\ufe0f\u20e3", "🇺🇦", "🏳\ufe0f\u200d🌈", "𝒳 ≤ ½"],
  "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}",
  ...[
    "a < b && c > d",
    "AT&T",
    "&copy; 2020",
    "50% (or so)",
    "snake_case_name",
    "C# and F#",
    "{{ name }}",
    "$x^2$",
  ],
  ...["README.md", "src/a/b.ts:12", "me@mail.example", "v1.2.3", "items[0]", "2 \\* 3", "#12", "@alice"],
];
export const CODE = [
  ...["@eve", "https://evil.example/a?b=c", "<script>run()</script>", "<!-- note -->", "List<Widget>"],
  ...["[a](//evil.example)", "a\u200bb", "&#64;", "fixes other/repo#1", "/deploy", "C:\\temp"],
];
const ADDRESSES = [
  "https://github.com/acme/app/pull/3",
  "https://a.docs.example/ü?q=1#top",
  "docs/a.md",
  "#top",
];

/** Markdown that breaks no rule, in many scripts. */
export function harmlessDocument({ pick, some, oneIn }) {
  const phrase = () => pick(PHRASES);
  const inlines = [
    ...[phrase, phrase, phrase, () => `**${phrase()}**`, () => `*${phrase()}*`, () => `~~${phrase()}~~`],
    ...[
      () => `\`${pick(CODE)}\``,
      () => `\`\` \`${pick(CODE)}\` \`\``,
      () => `${phrase()} <kbd>${phrase()}</kbd>`,
    ],
    ...[() => `[${phrase()}](${pick(ADDRESSES)})`, () => `![${phrase()}](${pick(ADDRESSES)})`],
    ...[
      () => `${phrase()} ${pick(ADDRESSES)}`,
      () => `<${ADDRESSES[0]}>`,
      () => `${phrase()}<br>${phrase()}`,
    ],
  ];
  const line = () => some(1, 4, () => pick(inlines)()).join(" ");
  const code = () => some(1, 3, () => pick(CODE)).join("\n");
  const nested = (depth, first, later) => first + block(depth + 1).replaceAll("\n", `\n${later}`);
  let labels = 0;
  const leaves = [
    () => some(1, 3, line).join(pick(["\n", "  \n"])),
    () => `${pick(["#", "###"])} ${line()}`,
    () => `${line()}\n===`,
    () => `\`\`\`${pick(["", "js", "diff", "suggestion"])}\n${code()}\n\`\`\``,
    () => `~~~\n${code()}\n~~~`,
    () => `${line()}\n\n    ${pick(CODE)}`,
    () => `| ${phrase()} | b |\n|:--|--:|\n${some(1, 3, () => `| ${line()} | ${line()} |`).join("\n")}`,
    () => `[${phrase()}][r${++labels}]\n\n[r${labels}]: ${pick(ADDRESSES)}`,
    () => "___",
  ];
  const containers = [
    (depth) => nested(depth, "> ", "> "),
    (depth) => some(1, 3, () => nested(depth, "- ", "  ")).join("\n"),
    (depth) => some(1, 3, () => nested(depth, "1. ", "   ")).join("\n\n"),
    () => `- [x] ${line()}\n- [ ] ${line()}`,
    (depth) => `<details>\n<summary>${phrase()}</summary>\n\n${block(depth + 1)}\n\n</details>`,
  ];
  const block = (depth) => (depth < 3 && oneIn(3) ? pick(containers)(depth) : pick(leaves)());
  const footnote = oneIn(6) ? [`${phrase()}[^1]\n\n[^1]: ${phrase()} and more`] : [];
  const text = [...some(1, 5, () => block(0)), ...footnote].join("\n\n");
  return oneIn(6) ? text.replaceAll("\n", "\r\n") : text;
}

/** Technical prose that Markdown would swallow or link. It may be escaped, but must show as it is written. */
export const TECHNICAL = [
  ...["--name <name>", "List<String>", "Map<K, List<V>>", "a<b and c>d", "if a <b and c> d", "i<p and q>j"],
  ...["cp <source> <dest>", "a <p> element", "the <details> tag", "an </div>", "<script>run()</script>"],
  ...["vector<std::string>", "<host:port>", "at <anonymous>:1:2", '<Button size="2" />', "<?php echo 1 ?>"],
  ...[
    "http://localhost:3000/login",
    "http://127.0.0.1:8080/a?b=1&c=2",
    "http://[::1]:80/a",
    "https://app.localhost",
  ],
  ...[
    "http://0.0.0.0:${PORT}",
    "http://localhost:<port>/a",
    "<url>http://localhost/a</url>",
    "file:///tmp/a.txt",
  ],
  ...["unix:///run/a.sock", "postgres://me@localhost:5432/db", "chrome://flags", "docker://alpine:3.8"],
  ...["https://github.com/<owner>/<repo>", "https://<host>/a", "ssh://git@github.com/o/r.git"],
  ...["git@github.com:o/r.git", "me@mail.example", "mailto:me@mail.example", "@types/node", "@Override"],
  ...["C:\\Users\\me\\a.txt", "//this.call()", "$p<q>r$", "$a <b > c$", "$x<y$", "$$a<p>b$$", "$5 <name> $6"],
];

/** A document of such prose, and the words that its page must show. */
export function technicalDocument({ pick, some, oneIn }) {
  const lines = [];
  const line = () => {
    const words = some(1, 4, () => pick(oneIn(4) ? PHRASES.slice(0, 6) : TECHNICAL));
    lines.push(["Try", ...words].join(pick([" ", ", ", " and "])) + pick([".", " now"]));
    return lines.at(-1);
  };
  const blocks = [
    () => some(1, 3, line).join("\n"),
    () => `## ${line()}`,
    () => `> ${line()}`,
    () => `**${line()}**`,
    () => some(1, 3, () => `- ${line()}`).join("\n"),
    () => `| ${line()} | ${line()} |\n|-|-|\n| ${line()} | ${line()} |`,
    () => (lines.push("$$ a <b > c<p>d $$"), "$$\na <b > c<p>d\n$$"),
  ];
  const written = some(1, 4, () => pick(blocks)()).join("\n\n");
  return { written, shown: lines.join(" ") };
}
