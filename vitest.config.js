import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** In these the product starts git dozens of times a test, or each test needs Node processes of its own. */
const SLOW = [
  "test/code/**/*.test.js",
  "test/campaigns/**/*.test.js",
  "test/mcp/**/*.test.js",
  "test/contract/git-types.test.js",
  "test/live.test.js",
  "test/release.test.js",
];

/** Vitest starts with the largest files, but these small ones run long, and must not come last. */
class LongFirst extends BaseSequencer {
  async sort(files) {
    const isLong = ({ moduleId }) => /\/test\/(?:contract\/|campaigns\/|live\.)/.test(moduleId);
    return (await super.sort(files)).sort((one, other) => isLong(other) - isLong(one));
  }
}

// Modes, since not every shell can set a variable before a command. Any but `quick` and `slow` has every test.
export default defineConfig(({ mode }) => ({
  // The workflow parser ships source maps without their sources, and Vite warns of each.
  logLevel: "error",
  test: {
    include: mode === "slow" ? SLOW : ["test/**/*.test.js"],
    exclude: mode === "quick" ? SLOW : [],
    env: mode === "bundle" ? { TEST_THROUGH_BUNDLE: "true" } : {},
    globalSetup: "test/support/global-setup.js",
    testTimeout: 60_000,
    // Tests share no state, and loading GitHub's schema once for each file would take most of the time.
    isolate: false,
    maxWorkers: "100%",
    sequence: { sequencer: LongFirst },
    // Plain Node cannot import it.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
}));
