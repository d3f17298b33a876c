import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  // The workflow parser ships source maps without their sources, and Vite warns of each.
  logLevel: "error",
  test: {
    include: ["test/**/*.test.js"],
    // A mode, since not every shell can set a variable before a command.
    env: mode === "bundle" ? { TEST_THROUGH_BUNDLE: "true" } : {},
    testTimeout: 60_000,
    // Tests share no state, and loading GitHub's schema once for each file would take most of the time.
    isolate: false,
    maxWorkers: "100%",
    // Plain Node cannot import it.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
}));
