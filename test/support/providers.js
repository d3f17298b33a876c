// What the models' APIs refuse in a schema, from their documentation and their users' reports. Each gives the breaches.
export function* nodesOf(node) {
  yield node;
  for (const inner of [...Object.values(node.properties ?? {}), ...(node.anyOf ?? []), node.items])
    if (inner) yield* nodesOf(inner);
}

const BASIC = ["type", "description", "properties", "required", "items", "enum", "pattern"];
const CLOSED = [...BASIC, "anyOf", "additionalProperties"];
const BOUNDS = ["minimum", "maximum", "minLength", "maxLength", "minItems", "maxItems"];

const optionalIn = ({ properties = {}, required = [] }) =>
  Object.keys(properties).filter((key) => !required.includes(key));

const breaches = (schema, rules) =>
  [...nodesOf(schema)].flatMap((node) => Object.keys(rules).filter((rule) => rules[rule](node)));

const keysBeyond = (known) => (node) => Object.keys(node).some((key) => !known.includes(key));
const isOpen = (node) => node.type === "object" && node.additionalProperties !== false;
// vercel/ai#21037
const hasHardPattern = ({ pattern = "" }) => /\(\?[=!<]|\\[1-9bBpP]/.test(pattern);

export const RULES = {
  openai: (schema) => [
    ...breaches(schema, {
      keyword: keysBeyond(CLOSED),
      open: isOpen,
      optional: (node) => optionalIn(node).length > 0,
      pattern: hasHardPattern,
    }),
    ...([...nodesOf(schema)].flatMap((node) => node.enum ?? []).length > 1000 ? ["enum values"] : []),
  ],
  // vercel/ai#17268, ENTERPILOT/GoModel#963
  anthropic(schema) {
    const nodes = [...nodesOf(schema)];
    return [
      ...breaches(schema, { keyword: keysBeyond(CLOSED), open: isOpen, pattern: hasHardPattern }),
      ...(nodes.filter((node) => node.anyOf).length > 16 ? ["unions"] : []),
      ...(nodes.flatMap(optionalIn).length > 24 ? ["optional fields"] : []),
    ];
  },
  // google-gemini/gemini-cli#6632, hideya/langchain-mcp-tools-ts#36, anomalyco/opencode#14234
  gemini: (schema) =>
    breaches(schema, {
      keyword: keysBeyond([...BASIC, ...BOUNDS]),
      untyped: ({ type }) => typeof type !== "string",
      "empty object": ({ type, properties = {} }) =>
        type === "object" && Object.keys(properties).length === 0,
      "empty choice": (node) => node.enum?.some((option) => typeof option !== "string" || option === ""),
    }),
};

/** OpenAI and Anthropic hold a tool to their other rules only when the client marks it strict. */
export const toolBreaches = (schema) => [
  ...RULES.gemini(schema),
  ...breaches(schema, { pattern: hasHardPattern }),
];

/** A value as a model that is held to a schema without unions of values would write it. */
export function writtenFor(node, value) {
  if (node.anyOf) return value === undefined ? null : writtenFor(node.anyOf[0], value);
  if (value === undefined) return "";
  if (node.type === "string") return String(value);
  if (node.type === "array") {
    const entries = Array.isArray(value)
      ? value
      : Object.entries(value).map(([name, entry]) => ({ name, value: entry, type: typeof entry }));
    return entries.map((entry) => writtenFor(node.items, entry));
  }
  if (node.type !== "object") return value;
  const given = typeof value === "string" ? { name: value } : value;
  const keys = new Set([...Object.keys(given), ...node.required]);
  return Object.fromEntries([...keys].map((key) => [key, writtenFor(node.properties[key], given[key])]));
}
