import { stringify } from "yaml";
import { untidy } from "./saving.js";

const TEXTS = [
  "Grüße 👋",
  "构建失败",
  'a "b" \\ {c}, [d]',
  "Two\n\n```\ncode\n```",
  '{"items":[]}',
  "a\u2028b",
  "שלום",
];

export const SETTINGS = {
  "add-comment": { max: 2, target: "*", "hide-older-comments": false },
  "add-labels": { allowed: ["bug", "linux"], target: "*" },
  "create-issue": { max: 2, "title-prefix": "[Größe] ", labels: ["bug"] },
  "allowed-domains": ["docs.example"],
};

export function someItems({ pick, some }) {
  const text = () => some(1, 3, () => pick(TEXTS)).join("\n\n");
  return some(1, 4, () =>
    pick([
      () => ({ type: "add_comment", body: text(), item_number: pick([7, 12]) }),
      () => ({ type: "add_labels", labels: [pick(["bug", "question"])], item_number: 7 }),
      () => ({ type: "create_issue", title: pick(TEXTS.slice(0, 3)), body: text() }),
      () => ({ type: "noop", message: text() }),
    ])(),
  );
}

function respelt({ pick }, name) {
  const parted = name.replace(/[-_]/g, pick(["-", "_"]));
  return pick([
    parted,
    parted,
    parted.toUpperCase(),
    parted.replace(/\b\w/g, (first) => first.toUpperCase()),
  ]);
}

const mapEntries = (object, change) => Object.fromEntries(Object.entries(object).map(change));

export function typedItem(roll, item) {
  const { pick, oneIn } = roll;
  const typed = mapEntries(item, ([key, value]) => {
    if (key === "type") return [respelt(roll, key), pick(["", " "]) + respelt(roll, value) + pick(["", " "])];
    return [respelt(roll, key), typeof value === "number" ? pick([value, `${value}`, ` #${value} `]) : value];
  });
  return oneIn(4) ? { ...typed, repo: null } : typed;
}

function typedValue(roll, value) {
  if (typeof value === "number") return roll.pick([value, `${value}`, ` ${value} `]);
  if (typeof value === "boolean") return roll.pick([value, `${value}`, `${value}`.toUpperCase()]);
  if (typeof value === "string" || Array.isArray(value)) return value;
  return mapEntries(value, ([key, inner]) => [respelt(roll, key), typedValue(roll, inner)]);
}

/** The same settings as somebody else would write them, and a name for their file. */
export function typedSettings(roll, settings) {
  const { pick, oneIn } = roll;
  const isWorkflow = oneIn(4);
  const typed = typedValue(roll, isWorkflow || oneIn(2) ? { "safe-outputs": settings } : settings);
  if (!isWorkflow && oneIn(4))
    return {
      name: "settings.json",
      text: untidy(roll, JSON.stringify(typed, undefined, pick([0, 2, "\t"]))),
    };
  const yaml = stringify(isWorkflow ? { on: "issues", ...typed } : typed, {
    indent: pick([2, 3, 4]),
    indentSeq: oneIn(2),
    collectionStyle: pick(["block", "block", "flow"]),
    defaultStringType: pick(["PLAIN", "QUOTE_SINGLE", "QUOTE_DOUBLE"]),
    defaultKeyType: "PLAIN",
  }).replaceAll("\n", () => (oneIn(8) ? " # später: ja\n" : "\n"));
  return isWorkflow
    ? { name: pick(["triage.md", "TRIAGE.MD"]), text: untidy(roll, `---\n${yaml}---\n# Triage\n\n---\n`) }
    : { name: "settings.yml", text: untidy(roll, pick(["", "---\n", "# Settings\n"]) + yaml) };
}
