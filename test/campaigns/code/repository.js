// Starting git costs more than anything that it is asked here, so folders and refs are plain files.
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

export function writeInto(folder, name, content) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

export const setRef = (folder, ref, sha) => writeInto(folder, ref, `${sha}\n`);

/** The tip of each branch. Nothing packs the refs of the fake's repositories. */
export function branchesIn(folder) {
  const heads = join(folder, "refs/heads");
  const paths = readdirSync(heads, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
  return new Map(paths.map((path) => [relative(heads, path), readFileSync(path, "utf8").trim()]));
}

/** A bare repository that reads the objects of `origin`, and keeps its own from it. */
export function privateRepository(folder, origin) {
  writeInto(folder, "HEAD", "ref: refs/heads/main\n");
  writeInto(folder, "objects/info/alternates", join(origin, "objects"));
  mkdirSync(join(folder, "refs"));
  return folder;
}
