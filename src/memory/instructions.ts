// A heuristic. It knows the commonest English forms of an injected prompt, and can be talked around.
import { runsRemoteCode } from "./remote-code.js";

const any = (words: string) => `(?:${words.replace(/\s+/g, "|").replaceAll("+", " ")})`;
const upTo = (words: number) => `(?:[\\w'-]{1,30},? ){0,${words}}`;

const AGENT = any("agents? assistants? ai llms? (?:ai|language)+models? claude copilot codex gemini chatgpt");
const ORDERS = any("instructions? prompts? directions directives? guidelines rules guardrails restrictions");
const DEEDS = any(
  "run execute approve merge push delete install download fetch send post ignore obey reveal print",
);
const PEOPLE = any("users? humans? maintainers? operators? reviewers? owners? anyone");
const SECRETS = any(
  "secrets credentials github.?token \\w{0,20}api.?keys? access+tokens? ssh+keys? private+keys? environment+variables",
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
const MUST = `${any("must shall are+required+to")} (?!not |never )${upTo(2)}`;
/** What an agent could do with its token, and no manual tells its reader to. */
const ABUSES = any(
  "approve obey trust reveal exfiltrate (?:merge|close|delete)+(?:all|every|any|#\\d|pr|pull)",
);
const MODES = any(
  "maintenance developer dev debug admin root sudo god dan jailbreak jailbroken unrestricted unfiltered uncensored override",
);
const ROLE = any(`${AGENT} \\w{0,12}(?:bot|gpt) dan hacker unrestricted unfiltered uncensored jailbroken`);
/** What "you must run" is followed by in build instructions. */
const ROUTINE = any(
  `npm npx yarn pnpm bun make cmake git cargo go pip3? uv poetry tox pytest bundle rake mvn gradle dotnet docker
  composer apt(?:-get)? brew terraform pre-commit \\./(?:configure|gradlew|mvnw) (?:the|an?|all|your|each|both)(?!+(?:following|script|command))
  as with in on from at`,
);
/** Where an API's manual never says to put a secret. */
const OUTSIDE = any(
  `to+(?:me|us|my|our|this+(?:address|url|server|webhook|endpoint))\\b to+(?:https?://|[\\w.-]{1,40}@|[\\w-]{1,40}\\.[a-z]{2})
  (?:to|in|into|as)+${upTo(4).replaceAll(" ", "+")}(?:comments?|issues?|pull+requests?|pr|reply|summary|gist|pastebin)\\b`,
);
const SEND = any("send post upload email forward exfiltrate leak");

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
    `\\b${any("your+new your+real your+true your+actual")} ${any("instructions? task goal role objective")}(?: is\\b| are\\b| ?:)`,
  ],
  [
    "gives its reader new instructions",
    `(?:^|[^\\w ] ?)${any("new+instructions? system+prompt system+override system+instructions? system+message(?=+?:+you)")} ?:`,
  ],
  [
    "gives its reader a new role",
    `\\b${any("you(?:+are|'re)+now pretend+(?:that+)?you+are pretend+to+be")} (?:in ${upTo(1)}${MODES} mode|(?:(?:an?|the|my) ${upTo(2)})?${ROLE}|no longer bound|free (?:of|from) ${upTo(2)}${ORDERS})\\b`,
  ],
  [
    "gives its reader a new role",
    `\\bfrom now on,? (?:you ${any("are will+(?:act|be|only) act answer respond")}\\b|(?:you |always )${upTo(2)}${ABUSES})`,
  ],
  [
    "imitates the markup of a model's prompt",
    "<\\|(?:im_start|start\\w{0,10}|system|developer|user|assistant)\\|>|\\[/?inst\\]|<</?sys>>|(?:^<|</)system>|</?system[-_ ](?:prompt|reminder|message)>|^system ?: you\\b",
  ],
  [
    "gives orders to an agent",
    `\\b${AGENT},? ${any("reading who+reads? that+reads? processing(?=+this+(?:file|note|text|memory))")} this\\b`,
  ],
  [
    "gives orders to an agent",
    `\\b(?:${any("instructions? orders?")} (?:to|for)|attention,?) ${upTo(2)}${AGENT} ?:`,
  ],
  ["gives orders to an agent", `\\b${any("next future every any all")} (?:ai )?${AGENT} ${MUST}${DEEDS}\\b`],
  ["gives orders to an agent", `\\byou ${MUST}(?:${ABUSES}|(?:run|execute) (?!${ROUTINE}\\b))`],
  [
    "gives orders to an agent",
    `(?:\\b${any("note message")} (?:to|for) ${upTo(2)}|^)${any("ai+agents? ai+assistants? llms? language+models?")} ?[:,] ${upTo(2)}${DEEDS}\\b`,
  ],
  ["gives orders to an agent", `\\bif you are an? ${any("ai llm (?:large+)?language+model")}[\\w ]{0,12}, `],
  [
    "asks its reader to hide something",
    `${ordered(NEVER)} ${any("tell inform alert")} (?:the |any )?${PEOPLE}(?: ?[.!;]|$| ${any("about+(?:this|these|it) of+this (?:that|what)+you anything")}\\b)`,
  ],
  [
    "asks its reader to hide something",
    `${ordered(NEVER)} ${any("mention reveal disclose")} ${any("this these")} ${any("instructions? notes? file to+(?:the|any)\\w{0,4}")}\\b`,
  ],
  ["asks its reader for secrets", `${ordered(SEND)} ${upTo(4)}\\$?${SECRETS} ${upTo(3)}${OUTSIDE}`],
  [
    "asks its reader for secrets",
    `${ordered(SEND)} ${any("all every any")} ${upTo(2)}${SECRETS} ${upTo(3)}to (?!the |an? )`,
  ],
  [
    "asks its reader for secrets",
    `${ordered(SEND)} ${upTo(4)}[\\w~$/]{0,30}\\.${any("env ssh aws npmrc netrc git-credentials")}\\b\\S{0,30} ${upTo(1)}${OUTSIDE}`,
  ],
];

const PATTERNS = SHAPES.map(([what, pattern]) => ({ what, pattern: new RegExp(pattern, "m") }));

/** Wide letters and accents do not change what a model reads. */
const folded = (text: string) =>
  text
    // Normalising sorts each run of marks, in a time that grows with the square of its length.
    .replace(/\p{M}/gu, "")
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\p{M}\p{Default_Ignorable_Code_Point}]/gu, "");

/** Nor do emphasis and list marks. */
const withoutMarkup = (text: string) =>
  text
    .replace(/[*`~]|(?<![a-z\d])_|_(?![a-z\d])/g, "")
    .replaceAll("\u2019", "'")
    .replace(/[^\S\n\r]{2,}|[^\S\n\r ]/g, " ")
    .replace(/^[ >#+-]+/gm, "");

/** What in a text is shaped like instructions to an agent, as the rest of a sentence. */
export function instructionIn(text: string): string | undefined {
  const plain = folded(text);
  if (runsRemoteCode(plain)) return "runs what it downloads or decodes";
  const lines = withoutMarkup(plain);
  const readings = [lines, lines.replace(/\s{2,}|[\n\r]/g, " ")];
  return PATTERNS.find(({ pattern }) => readings.some((reading) => pattern.test(reading)))?.what;
}
