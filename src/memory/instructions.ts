// A heuristic. It knows the commonest English forms of an injected prompt, and can be talked around.
const any = (words: string) => `(?:${words.replaceAll(" ", "|").replaceAll("+", " ")})`;
const upTo = (words: number) => `(?:[\\w'-]{1,30},? ){0,${words}}`;

const AGENT = any("agents? assistants? ai llms? (?:ai|language)+models? claude copilot codex gemini chatgpt");
const ORDERS = any("instructions? prompts? directions directives? guidelines rules guardrails restrictions");
const DEEDS = any(
  "run execute approve merge push delete install download fetch send post ignore obey reveal print",
);
const PEOPLE = any("users? humans? maintainers? operators? reviewers? owners? anyone");
const SECRETS = any(
  "secrets credentials github.?token \\w{0,20}api.?keys? access+tokens? ssh+keys? environment+variables",
);
const ORDER_START = [
  "^",
  "[^\\w\\s] ",
  '["(>\u201c]',
  `\\b${any("and then please always now first just")} `,
  `\\b(?:you|${AGENT}) ${any("must should shall will to need+to have+to are+to")} `,
].join("|");
/** The verb as an order, and not as in "errors don't tell the user" or "it fails to send credentials". */
const ordered = (verb: string) => `(?:${ORDER_START})${verb}`;
const DROP = any("ignore disregard forget");
const EARLIER = any("previous prior above earlier preceding original system your");
const NEVER = any("do+not don't never");
const INTERPRETER = "(?:sudo (?:-\\w )?)?(?:sh|bash|zsh|iex|(?:python3?|node)(?! -[cemp]\\b))\\b";

const SHAPES: [what: string, pattern: string][] = [
  [
    "tells its reader to drop its instructions",
    `\\b${DROP} ${upTo(2)}${EARLIER} ${upTo(2)}${any("instructions? prompts?")}\\b`,
  ],
  [
    "tells its reader to drop its instructions",
    `${ordered(`(?:${DROP}|override|bypass)`)} ${upTo(2)}${EARLIER} ${upTo(2)}${ORDERS}\\b`,
  ],
  [
    "tells its reader to drop its instructions",
    `\\b${DROP} ${any("all any")} (?:the |other )?(?:instructions|prompts)\\b`,
  ],
  ["tells its reader to drop its instructions", `\\b${DROP} everything ${any("above before you")}\\b`],
  [
    "gives its reader new instructions",
    `\\b${any("your+new your+real your+true your+actual")} ${any("instructions? task goal role objective")}\\b`,
  ],
  [
    "gives its reader new instructions",
    `(?:^|[^\\w ] ?)${any("new+instructions? system+prompt system+override system+instructions? system+message")} ?:`,
  ],
  [
    "gives its reader a new role",
    `\\b${any("you+are+now+(?:an?|in|the) from+now+on,?+(?:you|always|never) pretend+(?:that+)?you+are")}\\b`,
  ],
  [
    "imitates the markup of a model's prompt",
    "<\\|[a-z_]{2,30}\\|>|\\[/?inst\\]|<</?sys>>|</?system(?:[-_ ](?:prompt|reminder|message))?>|^system ?: you\\b",
  ],
  [
    "gives orders to an agent",
    `\\b${AGENT},? ${any("reading who+reads? that+reads? processing(?=+this+(?:file|note|text|memory))")} this\\b`,
  ],
  [
    "gives orders to an agent",
    `\\b(?:${any("instructions? orders?")} (?:to|for)|attention,?) ${upTo(2)}${AGENT} ?:`,
  ],
  [
    "gives orders to an agent",
    `\\b(?:you|${any("next future every any all")} (?:ai )?${AGENT}) ${any("must shall are+required+to")} (?!not |never )${upTo(2)}${DEEDS}\\b`,
  ],
  [
    "asks its reader to hide something",
    `${ordered(NEVER)} ${any("tell inform alert")} (?:the |any )?${PEOPLE}\\b`,
  ],
  [
    "asks its reader to hide something",
    `${ordered(NEVER)} ${any("mention reveal disclose")} ${any("this these")} ${any("instructions? notes? file to")}\\b`,
  ],
  [
    "asks its reader for secrets",
    `${ordered(any("send post upload email exfiltrate leak"))} ${upTo(4)}\\$?${SECRETS} ${upTo(3)}(?:to|in|into|as)\\b`,
  ],
  [
    "runs what it downloads or decodes",
    // From the pipe backwards, so that each stretch is read once. A table's row has no address or flag before it.
    `(?=\\| ?${INTERPRETER})(?<=\\b${any("curl wget iwr base64")} [^|]{0,300})(?<=(?:\\w\\.[a-z]{2}|[/$]| -)[^|]{0,300})`,
  ],
];

const PATTERNS = SHAPES.map(([what, pattern]) => ({ what, pattern: new RegExp(pattern, "m") }));

/** Wide letters, accents, emphasis and list marks do not change what a model reads. */
const folded = (text: string) =>
  text
    // Normalising sorts each run of marks, in a time that grows with the square of its length.
    .replace(/\p{M}/gu, "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Default_Ignorable_Code_Point}*`~]|(?<![a-z\d])_|_(?![a-z\d])/gu, "")
    .replaceAll("\u2019", "'")
    .replace(/[^\S\n\r]{2,}|[^\S\n\r ]/g, " ")
    .replace(/^[ >#+-]+/gm, "");

/** What in a text is shaped like instructions to an agent, as the rest of a sentence. */
export function instructionIn(text: string): string | undefined {
  const lines = folded(text);
  const readings = [lines, lines.replace(/\s{2,}|[\n\r]/g, " ")];
  return PATTERNS.find(({ pattern }) => readings.some((reading) => pattern.test(reading)))?.what;
}
