import { TOKEN } from "../../support/stage.js";

const KEYS = [
  ...["__proto__", "__proto__", "constructor", "prototype", "toString", "valueOf", "length", "", TOKEN],
  ...["type", "items", "body", "labels", "repo", "temporary_id", "item_number", "max", "target", "mentions"],
];
const LEAVES = [
  ...[null, true, 0, -1, 1.5, 1e308, "", " ", "*", "#aw_abc", "aw_abc", "\0", "\ud800", "\n::error::forged"],
  ...["__proto__", "constructor", "toString", "noop", "acme/gadgets", TOKEN, `https://${TOKEN}@a.example`],
  // A message cuts a value at 100 characters, which must not leave the start of a token.
  ...[80, 84].map((length) => `${"x".repeat(length)} ${TOKEN}`),
];

function junk(roll, depth = 0) {
  const { pick, some, oneIn } = roll;
  if (depth > 2 || oneIn(2)) return pick(LEAVES);
  const inner = () => junk(roll, depth + 1);
  if (oneIn(2)) return some(0, 3, inner);
  return Object.fromEntries([["polluted", true], ...some(0, 2, () => [pick(KEYS), inner()])]);
}

/** A copy in which one value, at any depth, is replaced by junk or has junk beside it. */
export function mangled(roll, value) {
  if (typeof value !== "object" || value === null) return junk(roll);
  const entries = Object.entries(value);
  const entry = roll.pick(entries);
  if (entry && !roll.oneIn(3)) entry[1] = roll.oneIn(4) ? junk(roll) : mangled(roll, entry[1]);
  else entries.push([roll.pick(KEYS), junk(roll)]);
  return Array.isArray(value) ? entries.map(([, inner]) => inner) : Object.fromEntries(entries);
}
