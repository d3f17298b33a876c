import { readObjects } from "./objects.js";
import type { ScratchRepo } from "./scratch-repo.js";

/** As many as Linux follows. */
const MOST_HOPS = 40;

/** A path that is reached through a symlink. */
export interface Reached {
  link: string;
  /** Empty for the repository's root. */
  target: string;
}

/** Some file systems ignore case. */
const keyOf = (path: string) => path.normalize("NFC").toLowerCase();

export const isWithin = (path: string, folder: string): boolean =>
  folder === "" || `${keyOf(path)}/`.startsWith(`${keyOf(folder)}/`);

async function listLinks(scratch: ScratchRepo, commit: string): Promise<Map<string, string>> {
  const listing = await scratch.run(["ls-tree", "-r", "-z", commit]);
  if (!listing.includes("120000 blob ")) return new Map();
  const found = listing.toString().matchAll(/(?<=^|\0)120000 blob (\w+)\t([^\0]*)/g);
  return new Map(Array.from(found, ([, blob = "", path = ""]) => [path, blob]));
}

/**
 * For each wanted symlink of a commit, the paths that decide what is read through it: its target, the symlinks on
 * the way there, and the targets of the symlinks inside a folder that it leads to.
 */
export async function symlinkTargets(
  scratch: ScratchRepo,
  commit: string,
  isWanted: (path: string) => boolean,
): Promise<Reached[]> {
  const links = await listLinks(scratch, commit);
  const blobs = new Map([...links].map(([path, blob]) => [keyOf(path), blob]));
  const texts = new Map<string, string>();
  const read = async (wanted: readonly string[]) => {
    const missing = [...new Set(wanted)].filter((blob) => !texts.has(blob));
    const contents = await readObjects(scratch, missing);
    for (const [at, blob] of missing.entries()) texts.set(blob, String(contents[at]));
  };

  /** Walks a path as the system does, so that `..` after a symlink leaves that link's target. */
  async function resolve(link: string): Promise<{ passed: string[]; target?: string }> {
    const [reached, ahead, passed]: [string[], string[], string[]] = [[], link.split("/"), []];
    for (let name; (name = ahead.shift()) !== undefined;) {
      if (name === "" || name === ".") continue;
      if (name === "..") {
        if (reached.pop() === undefined) return { passed };
        continue;
      }
      const path = [...reached, name].join("/");
      const blob = blobs.get(keyOf(path));
      if (blob === undefined) {
        reached.push(name);
        continue;
      }
      await read([blob]);
      const text = texts.get(blob) ?? "";
      if (passed.push(path) > MOST_HOPS || text.startsWith("/")) return { passed };
      ahead.unshift(...text.split("/"));
    }
    return { passed, target: reached.join("/") };
  }

  const queue = new Map([...links.keys()].filter(isWanted).map((link) => [link, link]));
  await read([...queue.keys()].flatMap((link) => links.get(link) ?? []));
  const found: Reached[] = [];
  for (const [path, link] of queue) {
    const { passed, target } = await resolve(path);
    found.push(...passed.slice(1).map((through) => ({ link, target: through })));
    if (target === undefined) continue;
    found.push({ link, target });
    for (const inner of links.keys())
      if (!queue.has(inner) && isWithin(inner, target)) queue.set(inner, link);
  }
  return found;
}
