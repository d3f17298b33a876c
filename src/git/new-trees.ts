import { invalid } from "../base/problem.js";
import { grouped, quoted } from "../base/words.js";
import type { Commit } from "./commits.js";
import { readObjects } from "./objects.js";
import { MIB, type SizeLimit, tooManyFiles } from "./size-limit.js";
import type { ScratchRepo } from "./scratch-repo.js";

const DEEPEST = 64;
const MOST_ENTRIES_READ = 4_000_000;
const ID_BYTES = 20;

interface Entry {
  /** With a slash after a folder's, which is the order that git keeps them in. */
  name: string;
  id: string;
}

interface Folder {
  path: string;
  tree: string;
  /** The trees that the commit's parents have at this path. */
  before: string[];
}

/** A tree is given in Latin-1. */
function* entriesOf(tree: string): Generator<Entry, undefined> {
  for (let at = 0, end; (end = tree.indexOf("\0", at)) !== -1; at = end + 1 + ID_BYTES) {
    const space = tree.indexOf(" ", at);
    const isFolder = (parseInt(tree.slice(at, space), 8) & 0o170000) === 0o040000;
    yield {
      name: tree.slice(space + 1, end) + (isFolder ? "/" : ""),
      id: tree.slice(end + 1, end + 1 + ID_BYTES),
    };
  }
}

/** Looks up names that are asked for in git's order. */
function finder(tree: string, onRead: () => void): (name: string) => string | undefined {
  const entries = entriesOf(tree);
  let entry = entries.next().value;
  return (name) => {
    for (; entry && entry.name < name; entry = entries.next().value) onRead();
    return entry?.name === name ? entry.id : undefined;
  };
}

const inHex = (id: string) => Buffer.from(id, "latin1").toString("hex");

const malformed = (reason: string) =>
  invalid("The change", { reason, fix: "Have the agent make its commits with git add and git commit." });

/**
 * A tree can name another many times over, so a few hundred bytes can stand for millions of files, and git's diff
 * lists them all before it prints one. It does not list an empty folder at all, so no rule would see that.
 * This reads only what is new in the commits, a level at a time, and stops at either.
 */
export async function checkNewTrees(
  scratch: ScratchRepo,
  commits: readonly Pick<Commit, "tree" | "parents">[],
  limit: SizeLimit,
) {
  const most = 30_000 + 2 * limit.files;
  let [found, read] = [0, 0];
  const onRead = () => {
    if (found > most || ++read > MOST_ENTRIES_READ)
      throw tooManyFiles(limit, `more than ${grouped(most)} files and folders`);
  };
  let level: Folder[] = commits.map(({ tree, parents }) => ({
    path: "",
    tree,
    before: parents.map((parent) => `${parent}^{tree}`),
  }));
  for (let depth = 0; level.length > 0; depth++) {
    if (depth > DEEPEST) throw malformed(`has folders that are more than ${DEEPEST} deep`);
    const names = [...new Set(level.flatMap(({ tree, before }) => [tree, ...before]))];
    const contents = await readObjects(scratch, names, 32 * MIB);
    const trees = new Map(names.map((name, at) => [name, contents[at]?.toString("latin1") ?? ""]));
    const below: Folder[] = [];
    for (const { path, tree, before } of level) {
      if (path !== "" && !trees.get(tree))
        throw malformed(`has the empty folder ${quoted(Buffer.from(path, "latin1").toString())}`);
      const finders = before.map((name) => finder(trees.get(name) ?? "", onRead));
      for (const { name, id } of entriesOf(trees.get(tree) ?? "")) {
        onRead();
        const earlier = finders.flatMap((find) => find(name) ?? []);
        if (earlier.includes(id)) continue;
        // A long path costs as much as several short ones.
        found += 1 + Math.floor((path.length + name.length) / 256);
        if (name.endsWith("/"))
          below.push({ path: path + name, tree: inHex(id), before: earlier.map(inHex) });
      }
    }
    onRead();
    level = below;
  }
}
