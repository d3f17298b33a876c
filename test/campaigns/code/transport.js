import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { git } from "../../fake-github/git-store.js";
import { setRef } from "./repository.js";

const REF = "refs/heads/work";

/** Git refuses to make one. */
function emptyBundle(tip) {
  const pack = Buffer.from("PACK\0\0\0\x02\0\0\0\0");
  const header = `# v2 git bundle\n-${tip} \n${tip} ${REF}\n\n`;
  return Buffer.concat([Buffer.from(header), pack, createHash("sha1").update(pack).digest()]);
}

/** Leaves a change beside the agent's output, and gives the item's field that names the file. */
export function leave({ folder, agent }, { tip, from, format, flaw }, name) {
  if (format === "no file") return {};
  const isBundle = format.endsWith("bundle");
  const path = join(folder, `aw-${name}.${isBundle ? "bundle" : "patch"}`);
  if (format === "empty bundle") writeFileSync(path, emptyBundle(tip));
  else if (isBundle) {
    setRef(agent.folder, REF, tip);
    git(agent.folder, ["bundle", "create", "--quiet", path, REF, "--not", ...from]);
  } else {
    const base = format === "patch" ? [`--base=${from[0]}`] : [];
    const text = git(agent.folder, ["format-patch", "--stdout", "--always", ...base, tip, "--not", ...from]);
    const garbled =
      "diff --git a/docs/absent.md b/docs/absent.md\n--- a/docs/absent.md\n+++ b/docs/absent.md\n@@ -1 +1 @@\n-Old\n+New\n";
    writeFileSync(path, `${flaw === "is garbled" ? text.replace(/^(?=diff --git)/m, garbled) : text}\n\n`);
  }
  return { [isBundle ? "bundle_path" : "patch_path"]: path };
}
