import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { redact, scrub } from "../../src/text/scrub.js";
import { SECRET } from "./policy.js";

const clean = (text) => scrub(text, [SECRET]).text;
const GONE = "(credential redacted)";
// Tokens are put together here, so that no scanner takes this file for a leak.
const random = (length) => "aB3dE6gH9".repeat(40).slice(0, length);
const tags = (text) =>
  [...text].map((letter) => String.fromCodePoint(0xe0000 + letter.charCodeAt(0))).join("");
const flag = (code) => `\u{1f3f4}${tags(code)}\u{e007f}`;
const pem = (edge) => `-----${edge} RSA PRIVATE KEY-----`;

describe("hidden characters", () => {
  test.each([
    ["colours", "\x1b[1;31mred\x1b[0m", "red"],
    ["a terminal link", "\x1b]8;;https://evil.example\x07text\x1b]8;;\x1b\\", "text"],
    ["controls", "a\0b\x07c\x7fd\x85e", "abcde"],
    ["bidi overrides and isolates", "a\u202eb\u2066c\u2069", "abc"],
    ["tag characters", `ok${tags("hi")}`, "ok"],
    ["a flag that does not exist", flag("obey"), "\u{1f3f4}"],
    ["tags after a real flag", flag("gbsct") + tags("hi"), flag("gbsct")],
    ["lone surrogates", "a\ud83d\0\ude00", "a\ufffd\ufffd"],
  ])("%s", (_name, text, expected) => {
    expect(scrub(text, [])).toMatchObject({
      text: expected,
      edits: expect.arrayContaining([expect.anything()]),
    });
  });

  test.each(["a\tb\r\nc", flag("gbeng"), flag("gbwls"), "👩‍👩‍👧", "می\u200cخواهم", "x² ＡＢ а"])(
    "%j stays",
    (text) => {
      expect(scrub(text, [])).toEqual({ text, edits: [] });
    },
  );
});

describe("credentials", () => {
  test.each([
    ["the run's secret", SECRET],
    ["its basic-auth form", Buffer.from(`x-access-token:${SECRET}`).toString("base64")],
    ...["ghp", "gho", "ghu", "ghs", "ghr"].map((prefix) => [prefix, `${prefix}_${random(36)}`]),
    ["a stateless installation token", `ghs_123456_${random(40)}.${random(300)}.${random(80)}-_x`],
    ["a fine-grained token", `github_pat_${random(22)}_${random(59)}`],
    ["AWS", `AKIA${"A1".repeat(8)}`],
    ["Slack", `xoxb-${"1".repeat(12)}-${random(24)}`],
    ["npm", `npm_${random(36)}`],
    ["OpenAI", `sk-proj-${random(100)}`],
    ["Anthropic", `sk-ant-api03-${random(90)}`],
    ["Google", `AIza${random(35)}`],
    ["a private key", [pem("BEGIN"), random(64), random(64), "Ab==", pem("END")].join("\n")],
    ["a private key in JSON", [pem("BEGIN"), random(64), pem("END")].join("\\n")],
    ["a token split by invisible characters", `gh\u200bp_${random(18)}\u00ad${random(18)}`],
    ["a secret split by a joiner", `${SECRET.slice(0, 5)}\u200d${SECRET.slice(5)}`],
  ])("%s", (_name, token) => {
    expect(scrub(`Use\u200b ${token}. Then go.`, [SECRET])).toEqual({
      text: `Use\u200b ${GONE}. Then go.`,
      edits: [{ message: "Redacted a credential.", lossy: true, changes: [{ was: "***", became: GONE }] }],
    });
  });

  test("a token split by a control character is joined, then redacted", () => {
    expect(clean(`ghp_${random(10)}\x1b[0m${random(26)}`)).toBe(GONE);
  });

  test.each([
    "ghp_example",
    "ghs_token_for_the_installation_of_this_app",
    "npm_config_registry",
    "task-management-and-other-long-hyphenated-names-here",
    "github_pat_expiry_days_default_value_for_organisations",
    `if (line === "${pem("BEGIN")}") parse();`,
    "0123456789abcdef0123456789abcdef01234567",
  ])("%s stays", (text) => {
    expect(clean(text)).toBe(text);
  });

  test("a token of megabytes is one token", () => {
    expect(clean(`ghp_${"a".repeat(5_000_000)}`)).toBe(GONE);
  });

  test("redact masks the secrets alone, overlapping ones as one, and ignores an empty one", () => {
    expect(redact(`a ${SECRET} \x1b[0m`, [SECRET, ""])).toBe("a *** \x1b[0m");
    expect(redact("<abcdefgh>", ["abcdef", "cdefgh"])).toBe("<***>");
  });
});

test("scrubbing twice is scrubbing once", () => {
  const piece = fc.constantFrom(
    ...["\x1b", "[", "0m", "\0", "\u200b", "\ud83c", "\udff4", flag("gbeng"), tags("g"), " ", "-", "."],
    ...[
      "ghp_",
      "ghs_",
      "AKIA",
      "A1".repeat(8),
      "sk-",
      random(20),
      SECRET,
      SECRET.slice(0, 9),
      SECRET.slice(9),
    ],
  );
  const property = fc.property(fc.array(piece, { maxLength: 20 }), (pieces) => {
    const once = clean(pieces.join(""));
    expect(scrub(once, [SECRET])).toEqual({ text: once, edits: [] });
    expect(once).not.toContain(SECRET);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a secret is masked where a message has cut it short", () => {
  expect(redact(`"a ${SECRET.slice(0, 12)}…" ${SECRET.slice(0, 12)}.`, [SECRET])).toBe(
    `"a ***…" ${SECRET.slice(0, 12)}.`,
  );
});
