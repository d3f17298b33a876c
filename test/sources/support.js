import { join } from "node:path";
import { stringify } from "yaml";
import { plant } from "../memory/support.js";
import { callBundle } from "../support/runner.js";

export const markdown = (frontmatter, body = "Do it.") => `---\n${stringify(frontmatter)}---\n${body}\n`;

/** Writes a checkout with a workflow, and `files` by their paths from its folder. Returns the workflow's path. */
export function checkout(folder, frontmatter, files = {}, body) {
  const workflows = join(folder, "checkout", ".github", "workflows");
  const shared = Object.entries(files).map(([path, each]) => [
    path,
    typeof each === "string" ? each : markdown(each),
  ]);
  plant(workflows, {
    ...Object.fromEntries(shared),
    "triage.md": markdown({ on: "issues", ...frontmatter }, body),
  });
  return join(workflows, "triage.md");
}

export const command = (...args) => callBundle({ args });
