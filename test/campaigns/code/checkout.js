import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { git } from "../../fake-github/git-store.js";
import { setRef, writeInto } from "./repository.js";

/** What actions/checkout leaves at depth 1, less the work tree. */
export function shallowCheckout({ origin, fake, repo }, workspace, branch, sha) {
  const folder = join(workspace, ".git");
  writeInto(folder, "config", `[remote "origin"]\nurl = ${fake.origin}/${repo.name}\n`);
  for (const name of ["HEAD", "shallow", `refs/remotes/origin/${branch}`]) setRef(folder, name, sha);
  mkdirSync(join(folder, "objects/pack"), { recursive: true });
  git(origin, ["pack-objects", "--quiet", "--revs", join(folder, "objects/pack/pack")], {
    input: `--shallow ${sha}\n${sha}\n`,
  });
}
