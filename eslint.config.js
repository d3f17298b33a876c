import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

// Each folder of src/ may import from those before it, and from no later one.
const LAYERS = [
  "base",
  "schema",
  "policy",
  "text",
  "github",
  "git",
  "outputs",
  "config",
  "pipeline",
  "report",
  "gate",
  "memory",
  "audit",
  "mcp",
  "action",
  "cli",
];
const EDGES = ["action", "cli"];

const layerRules = LAYERS.map((layer, at) => {
  const edge = EDGES.includes(layer);
  const later = LAYERS.slice(at + 1);
  const upward =
    later.length > 0
      ? [{ regex: `^(\\.\\./)+(${later.join("|")})/`, message: `${layer}/ is a lower layer.` }]
      : [];
  const inner = { message: "Only action/ and cli/ touch the process. Have it handed in." };
  return {
    files: [`src/${layer}/**/*.ts`],
    rules: {
      "no-restricted-imports": [
        "error",
        {
          patterns: upward,
          paths: edge ? [] : ["@actions/core", "node:process"].map((name) => ({ name, ...inner })),
        },
      ],
      "no-restricted-globals": [
        "error",
        ...(edge ? [] : ["process", "console"].map((name) => ({ name, ...inner }))),
      ],
    },
  };
});

const nodeGlobals = [
  "process",
  "console",
  "Buffer",
  "URL",
  "URLSearchParams",
  "AbortController",
  "performance",
  "fetch",
  "setTimeout",
  "clearTimeout",
  "structuredClone",
  "TextEncoder",
];

export default defineConfig(
  { ignores: ["dist", "coverage", ".scratch"] },
  js.configs.recommended,
  {
    files: ["**/*.{js,cjs}"],
    languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, "readonly"])) },
  },
  { files: ["**/*.cjs"], languageOptions: { globals: { setImmediate: "readonly" } } },
  {
    files: ["src/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      "@typescript-eslint/consistent-type-assertions": ["error", { assertionStyle: "never" }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/switch-exhaustiveness-check": [
        "error",
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  layerRules,
);
