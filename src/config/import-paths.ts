import { existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, join, posix, resolve } from "node:path";
import { isInside } from "../base/files.js";
import { misconfigured } from "../base/problem.js";

const REMOTE = /^(?!shared\/)(?<repo>[\w-]+\/[\w.-]+)\/(?<path>[^@]+)(?:@(?<ref>.+))?$/;

/** A file of another repository. */
export interface Remote {
  repo: string;
  path: string;
  ref?: string;
}

/** The folder that has the workflow's `.github`, or a `.git`. Failing both, the workflow's own. */
export function checkoutOf(workflow: string): string {
  const start = realpathSync(dirname(resolve(workflow)));
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return folder;
    if (basename(folder) === ".github") return dirname(folder);
  }
  return start;
}

/** The file's real path, or nothing if it does not exist. It throws if that is outside the checkout. */
export function fileWithin(checkout: string, path: string, written: string): string | undefined {
  const isThere = existsSync(path);
  const real = isThere ? realpathSync(path) : path;
  if (isInside(checkout, real)) return isThere ? real : undefined;
  throw misconfigured("imports", {
    value: written,
    reason: "leads out of the checkout",
    fix: "Import only files of the repository, and no link to another place.",
  });
}

export function remoteIn(written: string): Remote | undefined {
  const { repo, path, ref } = REMOTE.exec(written)?.groups ?? {};
  return repo === undefined || path === undefined ? undefined : { repo, path, ref };
}

/** What a remote file imports by a bare path lies beside it, at the same commit. */
export const besideRemote = (importer: Remote, written: string): Remote => ({
  ...importer,
  path: posix.join(posix.dirname(importer.path), written),
});

/** gh-aw keeps what it has fetched under the commit's id, and no note of which branch or tag that was. */
export function storedCopy(checkout: string, { repo, path, ref = "" }: Remote, written: string) {
  const folder = fileWithin(checkout, join(checkout, ".github", "aw", "imports", repo), written);
  if (folder === undefined) return undefined;
  const isPinned = /^[\da-f]{7,64}$/.test(ref);
  const copies = readdirSync(folder)
    .filter((commit) => !isPinned || commit.startsWith(ref))
    .flatMap((commit) => {
      const file = fileWithin(checkout, join(folder, commit, path.replace(/[/\\]/g, "_")), written);
      return file === undefined ? [] : { file, commit, isPinned };
    });
  return copies.length === 1 ? copies[0] : undefined;
}
