import { SET_NAMES } from "../audit/artifact-sets.js";
import type { Option } from "./command.js";

/** What `logs`, `audit` and `mcp --audit` share. */
export const CONTEXT_OPTIONS = {
  repo: {
    value: "[HOST/]OWNER/NAME",
    help: "The repository (default: an address's, GITHUB_REPOSITORY, or the git remote's)",
  },
  output: { value: "FOLDER", short: "o", help: "Where runs are kept (default: ./logs)" },
  artifacts: {
    value: "SETS",
    repeatable: true,
    help: `What to download: ${SET_NAMES.join(", ")} (default: all)`,
  },
  "max-size": {
    value: "MIB",
    help: "The most that one artifact may take, packed or unpacked (default: 1024)",
  },
  format: { value: "FORMAT", help: "pretty (default) or markdown" },
  json: { help: "Print only JSON" },
  verbose: { short: "v", help: "Say each step on standard error" },
} satisfies Record<string, Option>;
