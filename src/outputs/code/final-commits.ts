import { isUtf8 } from "node:buffer";
import { matchesPath } from "../../base/glob.js";
import { withContents } from "../../base/path-patterns.js";
import { forbidden } from "../../base/problem.js";
import { listed } from "../../base/words.js";
import { ACTIONS_BOT, type Commit, rewrite, stage } from "../../git/commits.js";
import { type FileChange, MODES, changedFiles } from "../../git/differences.js";
import { merge } from "../../git/merge.js";
import { readObjects, totalSize } from "../../git/objects.js";
import { MIB, type SizeLimit, tooLarge, tooManyFiles } from "../../git/size-limit.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import { removed } from "../shared/adjustments.js";
import { type ChangeContext, sizeLimit } from "./settings.js";

const USUAL_HEADER = /^(?:tree|parent|author|committer|gpgsig|) /;

/** What is sure to be past a limit is refused from the files' sizes, since a diff would read them all. */
async function requireDiffable(
  scratch: ScratchRepo,
  files: readonly FileChange[],
  limit: SizeLimit,
): Promise<void> {
  if (files.length > 2 * limit.files + 1000) throw tooManyFiles(limit, `${files.length} paths`);
  const isBlob = (mode: string) => mode !== MODES.absent && mode !== MODES.submodule;
  const old = files.flatMap(({ oldMode, oldBlob }) => (isBlob(oldMode) ? oldBlob : []));
  const moved = new Set(old);
  const fresh = files.flatMap(({ mode, blob }) => (isBlob(mode) && !moved.delete(blob) ? blob : []));
  const size = await totalSize(scratch, fresh);
  if (size > limit.bytes + 4 * MIB && size - (await totalSize(scratch, [...moved])) > limit.bytes)
    throw tooLarge(limit);
}

/** A commit's tree with the excluded files as its parents have them, or as git would merge them. */
export async function finalTree(
  { settings }: ChangeContext,
  scratch: ScratchRepo,
  { tree, parents }: Commit,
): Promise<{ tree: string; leftOut: string[] }> {
  const isExcluded = (path: string) => matchesPath(settings.excluded_files, path);
  const before = await merge(scratch, parents);
  const disputed = before.conflicts.find(isExcluded);
  if (disputed !== undefined) {
    throw forbidden("file", {
      value: disputed,
      reason: "is in excluded-files, so the agent cannot resolve the merge's conflict in it",
      fix: "Resolve that conflict by hand, or take the file out of excluded-files.",
    });
  }
  const files = await changedFiles(scratch, before.commit, tree);
  const kept = files.filter(({ path }) => !isExcluded(path));
  await requireDiffable(scratch, kept, sizeLimit(settings));
  if (kept.length === files.length) return { tree, leftOut: [] };
  const excluded = files.filter(({ path }) => isExcluded(path));
  const index = await stage(scratch, tree);
  await index.put(excluded.map(({ path, oldMode, oldBlob }) => ({ path, mode: oldMode, blob: oldBlob })));
  return { tree: await index.tree(), leftOut: excluded.map(({ path }) => path) };
}

/** The entries that match none of the paths, less the pattern for a folder's contents that loading added to each. */
function notExcluding(patterns: readonly string[], paths: readonly string[]): string[] {
  return patterns
    .filter((pattern) => !(pattern.endsWith("/**") && patterns.includes(pattern.slice(0, -3))))
    .filter((pattern) => !paths.some((path) => matchesPath(withContents(pattern), path)));
}

interface Final {
  commits: Commit[];
  /** The issues that the messages would close. */
  closes: string[];
  /** The excluded files that the agent changed. */
  leftOut: string[];
}

/** Gives the commits the trees, messages and authors that they are to be pushed with. */
export async function finalCommits(
  context: ChangeContext,
  scratch: ScratchRepo,
  built: readonly Commit[],
  notApplied: readonly string[],
): Promise<Final> {
  const { settings, adjust, texts } = context;
  const closes: string[] = [];
  const leftOut = new Set(notApplied);
  const harmless = (text: string) => texts.commitMessage(text, Infinity).text;

  /** A commit keeps its id only if its bytes hold nothing but what was read and checked. */
  const isPlain = async ({ id }: Commit) => {
    const [bytes = Buffer.alloc(0)] = await readObjects(scratch, [id], 4 * MIB);
    const header = bytes.toString("utf8", 0, bytes.indexOf("\n\n"));
    return (
      isUtf8(bytes) &&
      header.split("\n").every((line) => USUAL_HEADER.test(line)) &&
      harmless(header) === header
    );
  };

  const commits = await rewrite(scratch, built, async (commit) => {
    const { text, closes: aimedAt } = texts.commitMessage(commit.message, closes.length);
    closes.push(...aimedAt);
    const message = text.trim().replace(/$/m, () => settings.commit_title_suffix ?? "") || "Change";
    const [{ tree, leftOut: paths }, mayStay] = await Promise.all([
      finalTree(context, scratch, commit),
      isPlain(commit),
    ]);
    for (const path of paths) leftOut.add(path);
    const name = harmless(commit.author.name);
    const author = /[\p{L}\p{N}]/u.test(name) ? { name, email: harmless(commit.author.email) } : ACTIONS_BOT;
    const isSame = tree === commit.tree && message === commit.message.trim() && mayStay;
    return isSame ? undefined : { tree, message, author: { ...author, date: commit.author.date } };
  });
  if (leftOut.size > 0)
    adjust(`Left out the changes to ${listed([...leftOut])}, as excluded-files says.`, {
      ...removed([...leftOut]),
      ownSetting: { "excluded-files": notExcluding(settings.excluded_files, [...leftOut]) },
    });
  return { commits, closes: [...new Set(closes)], leftOut: [...leftOut] };
}
