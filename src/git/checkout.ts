import { access, readFile, readdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { sameName } from "../base/words.js";
import type { RunGit } from "./run-git.js";

const SCAN_DEPTH = 5;

/** A clone on this machine. It is only ever read, for the objects that it has. */
export interface Checkout {
  folder: string;
  /** Its `.git`, or for a linked worktree the main one's. */
  gitFolder: string;
  /** `owner/name`, if its origin has one. */
  origin?: string;
  isPartial: boolean;
}

async function inspect(git: RunGit, folder: string): Promise<Checkout | undefined> {
  const present = await access(join(folder, ".git")).then(
    () => true,
    () => false,
  );
  const found = present ? await git(folder, ["rev-parse", "--git-common-dir"]) : undefined;
  if (!found?.ok) return undefined;
  const gitFolder = resolve(folder, found.stdout.toString().trim());
  const config = await readFile(join(gitFolder, "config"), "utf8").catch(() => "");
  const url = /^\[remote "origin"\][^[]*?^\s*url\s*=\s*(\S+)/m.exec(config)?.[1];
  const origin = /([^/:]+\/[^/]+?)(?:\.git)?\/?$/.exec(url ?? "")?.[1];
  return { folder, gitFolder, origin, isPartial: /^\s*promisor\s*=\s*true/m.test(config) };
}

async function subfolders(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  return entries
    .filter((entry) => entry.isDirectory() && ![".git", "node_modules"].includes(entry.name))
    .map(({ name }) => join(folder, name));
}

/** The workspace's clone of a repository: where the settings say, at its root, or in a folder below. */
export async function findCheckout(
  git: RunGit,
  workspace: string,
  repo: string,
  where: { mapped?: string; isOwn: boolean },
) {
  if (where.mapped !== undefined) return inspect(git, resolve(workspace, where.mapped));
  const root = await inspect(git, workspace);
  if (root && (where.isOwn || sameName(root.origin ?? "", repo))) return root;
  let level = [workspace];
  for (let depth = 0; depth < SCAN_DEPTH; depth++) {
    level = (await Promise.all(level.map(subfolders))).flat();
    for (const folder of level) {
      const checkout = await inspect(git, folder);
      if (checkout && sameName(checkout.origin ?? "", repo)) return checkout;
    }
  }
  return undefined;
}
