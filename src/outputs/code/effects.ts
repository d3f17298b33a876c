import { type Commit, basesOf } from "../../git/commits.js";
import { type Difference, MODES, changedFiles, difference, isPointer } from "../../git/differences.js";
import { newestOf } from "../../git/history.js";
import { merge, withoutSide } from "../../git/merge.js";
import { totalSize } from "../../git/objects.js";
import { MIB, type SizeLimit, tooLarge } from "../../git/size-limit.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import type { Tips } from "./change-target.js";

/** A path that the agent answers for. */
export interface Touched {
  path: string;
  /** It is, or was, a symlink or a submodule. */
  isPointer: boolean;
  /** The commit that has the agent's version. Absent where the agent answers whatever that version is. */
  writtenIn?: string;
}

/** What a change does, as git sees it. */
export interface Effects {
  /** What people wrote of it: its start, or git's own merge of all that it builds on. */
  before: string;
  /** For each commit, its difference from its parent, or from git's own merge of its parents. */
  steps: Difference[];
  /** The difference from `before` to the last commit. */
  whole: Difference;
  /** The paths that the agent's merges had to resolve. */
  conflicts: string[];
  /** The paths of all those. */
  written: Touched[];
  /** The paths that merging it into the tips would change. Renames can make them other than the written ones. */
  merged: Touched[];
  /** The trees that the change meets. */
  meets: string[];
}

function touchedBy({ files }: Pick<Difference, "files">, writtenIn?: string): Touched[] {
  return files.flatMap(({ path, oldPath, mode, oldMode }) =>
    [...new Set([oldPath, path])].map((name) => ({
      path: name,
      isPointer: isPointer(mode) || isPointer(oldMode),
      writtenIn,
    })),
  );
}

const inConflict = (paths: readonly string[]): Touched[] => paths.map((path) => ({ path, isPointer: false }));

async function boundedDifference(scratch: ScratchRepo, from: string, to: string, limit: SizeLimit) {
  // Beyond the limit itself, the output has room for the list of files.
  const found = await difference(scratch, from, to, limit.bytes + 4 * MIB);
  if (found) return found;
  throw tooLarge(limit);
}

function sizeOf(scratch: ScratchRepo, { files, diff }: Difference): Promise<number> {
  const binaries = files.filter(
    ({ lines, mode, blob, oldBlob }) => !lines && mode !== MODES.absent && blob !== oldBlob,
  );
  return totalSize(
    scratch,
    binaries.map(({ blob }) => blob),
  ).then((size) => size + diff.length);
}

/** The merge into `tip` with the agent's work, against the same merge without it. */
async function mergedInto(
  scratch: ScratchRepo,
  tip: string,
  before: string,
  last: string,
  mayMatchBase: boolean,
) {
  const [without, including] = [await merge(scratch, [tip, before]), await merge(scratch, [tip, last])];
  const files = await changedFiles(scratch, without.commit, including.commit);
  const touched = [
    ...touchedBy({ files }, mayMatchBase ? including.commit : undefined),
    ...inConflict(including.conflicts.filter((path) => !without.conflicts.includes(path))),
  ];
  return {
    met: without.commit,
    touched: touched.map((entry) => ({ ...entry, path: withoutSide(entry.path) })),
  };
}

/** Refuses a change that is too large to look at. Without `tips`, nothing is known of its merge. */
export async function effectsOf(
  scratch: ScratchRepo,
  commits: readonly Commit[],
  tips: Tips | undefined,
  limit: SizeLimit,
): Promise<Effects> {
  const [steps, written, conflicts]: [Difference[], Touched[], string[]] = [[], [], []];
  let size = 0;
  for (const { id, parents } of commits) {
    const parent = await merge(scratch, parents);
    const step = await boundedDifference(scratch, parent.commit, id, limit);
    if ((size += await sizeOf(scratch, step)) > limit.bytes) throw tooLarge(limit);
    steps.push(step);
    written.push(...touchedBy(step, id));
    conflicts.push(...parent.conflicts);
  }
  const last = commits.at(-1)?.id ?? "";
  const joined = await merge(scratch, await newestOf(scratch, basesOf(commits)));
  const before = joined.commit;
  const only = steps.length === 1 && commits[0]?.parents.join() === before ? steps[0] : undefined;
  const whole = only ?? (await boundedDifference(scratch, before, last, limit));
  conflicts.push(...joined.conflicts);
  written.push(...touchedBy(whole, last), ...inConflict(conflicts));

  const [merged, meets]: [Touched[], string[]] = [[], [before]];
  const final = tips?.base ?? tips?.branch;
  for (const tip of new Set([tips?.branch, tips?.base])) {
    if (tip === undefined) continue;
    const mayMatchBase = tip !== final;
    const { met, touched } =
      tip === before
        ? { met: tip, touched: touchedBy(whole, mayMatchBase ? last : undefined) }
        : await mergedInto(scratch, tip, before, last, mayMatchBase);
    merged.push(...touched);
    meets.push(met);
  }
  // A rebase merge applies each commit by itself, so what a later one undoes must be followed through renames too.
  const lasting = new Set(touchedBy(whole).map(({ path }) => path));
  for (const [at, { id, parents }] of commits.entries()) {
    const isUndone = touchedBy(steps[at] ?? whole).some(({ path }) => !lasting.has(path));
    if (!isUndone || final === undefined || parents.includes(final)) continue;
    merged.push(
      ...(await mergedInto(scratch, final, (await merge(scratch, parents)).commit, id, false)).touched,
    );
  }
  return {
    before,
    steps,
    whole,
    conflicts: [...new Set(conflicts)],
    written,
    merged,
    meets: [...new Set(meets)],
  };
}
