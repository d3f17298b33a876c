import { defineConfig } from "vitest/config";

export default defineConfig({
  // The workflow parser ships source maps without their sources, and Vite warns of each.
  logLevel: "error",
  test: {
    include: ["test/**/*.test.js"],
    testTimeout: 60_000,
    // Tests share no state, and loading GitHub's schema once for each file would take most of the time.
    isolate: false,
    maxWorkers: "100%",
    // Plain Node cannot import it.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
