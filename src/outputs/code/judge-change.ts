import { matchesPath } from "../../base/glob.js";
import { type Problem, forbidden, invalid } from "../../base/problem.js";
import type { Shown } from "../../base/results.js";
import { count, listed, shorten } from "../../base/words.js";
import { type Commit, rewrite, stage, subjectOf } from "../../git/commits.js";
import {
  type Difference,
  type FileChange,
  MODES,
  difference,
  symlinkTargets,
  totalSize,
} from "../../git/differences.js";
import type { Workbench } from "../../git/workbench.js";
import { type Breach, outsideAllowedFiles, protectionOf, protectionPolicy } from "../shared/file-rules.js";
import type { Built } from "./build-change.js";
import type { ChangeContext } from "./settings.js";

const KB = 1024;
const SHOWN = { files: 100, lines: 300, characters: 20_000 };

/** The very commits that get pushed, and what git says that each one changes. */
export interface Change {
  bench: Workbench;
  start: string;
  commits: (Commit & { files: FileChange[] })[];
  /** The commits leave the files as they found them. */
  isEmpty: boolean;
  /** Protected files that it touches. Empty under the policy `allowed`. */
  protectedFiles: Breach[];
  /** The issues that its messages would close. */
  closes: string[];
  shows: Shown;
}

function tooLarge({ settings }: ChangeContext): Problem {
  const reason = `is over the limit of ${count(settings.max_patch_size, "KB", "KB")}`;
  return invalid("The change", { reason, fix: "Raise max-patch-size.", code: "ERR_LIMIT" });
}

async function boundedDifference(
  context: ChangeContext,
  bench: Workbench,
  from: string,
  to: string,
): Promise<Difference> {
  // Beyond the limit itself, the output has room for the list of files.
  const found = await difference(bench, from, to, context.settings.max_patch_size * KB + 4 * KB * KB);
  if (found) return found;
  throw tooLarge(context);
}

async function withoutExcluded(
  context: ChangeContext,
  bench: Workbench,
  start: string,
  commit: Commit,
): Promise<string> {
  const { excluded_files: patterns } = context.settings;
  if (patterns.length === 0) return commit.tree;
  const { files } = await boundedDifference(context, bench, start, commit.id);
  const restored = files
    .flatMap(({ path, oldPath, oldMode, oldBlob }) => [
      { path: oldPath, mode: oldMode, blob: oldBlob },
      ...(path === oldPath ? [] : [{ path, mode: "0", blob: oldBlob }]),
    ])
    .filter(({ path }) => matchesPath(patterns, path));
  if (restored.length === 0) return commit.tree;
  context.adjust(
    `Left out the changes to ${listed(restored.map(({ path }) => path))}, as excluded-files says.`,
  );
  const index = await stage(bench, commit.tree);
  await index.put(restored);
  return index.tree();
}

function describeFile({ path, oldPath, mode, oldMode, lines }: FileChange): string {
  const status = oldMode === MODES.absent ? "A" : mode === MODES.absent ? "D" : path === oldPath ? "M" : "R";
  const kind =
    mode === oldMode
      ? undefined
      : Object.entries(MODES).find(
          ([name, bits]) => bits === mode && !["absent", "file"].includes(name),
        )?.[0];
  const notes = [lines ? `+${lines[0]} -${lines[1]}` : "binary", kind].filter(Boolean).join(", ");
  return `${status} ${path === oldPath ? path : `${oldPath} -> ${path}`} (${notes})`;
}

function describe(start: string, commits: readonly Commit[], { files, diff }: Difference): Shown {
  const head = diff
    .subarray(0, 4 * SHOWN.characters)
    .toString()
    .split("\n")
    .slice(0, SHOWN.lines)
    .join("\n");
  const shown = shorten(head, SHOWN.characters);
  const unlisted =
    files.length > SHOWN.files ? [`and ${count(files.length - SHOWN.files, "more file")}`] : [];
  return {
    "starts from": start,
    commits: commits.map(({ message }) => subjectOf(message)).join("\n"),
    files: [...files.slice(0, SHOWN.files).map(describeFile), ...unlisted].join("\n"),
    diff:
      Buffer.byteLength(shown) < diff.length
        ? `${shown}\n[The diff is cut here. It has ${count(diff.length, "byte")}.]`
        : shown.trimEnd(),
  };
}

async function findProtected(
  { settings }: ChangeContext,
  bench: Workbench,
  start: string,
  files: FileChange[],
): Promise<Breach[]> {
  if (protectionPolicy(settings) === "allowed") return [];
  const isPointer = (mode: string) => mode === MODES.symlink || mode === MODES.submodule;
  const links = await symlinkTargets(
    bench,
    start,
    (path) => protectionOf(settings, path, true) !== undefined,
  );
  const breaches = files.flatMap((file) =>
    [file.oldPath, file.path].flatMap((path) => {
      const [lower, pointer] = [path.toLowerCase(), isPointer(file.mode) || isPointer(file.oldMode)];
      const behind = links.find(
        ({ target }) =>
          `${lower}/`.startsWith(`${target.toLowerCase()}/`) || target.toLowerCase().startsWith(`${lower}/`),
      );
      const ofLink = behind && protectionOf(settings, behind.link, true);
      const inherited = ofLink && {
        path,
        rule: `is what the protected symlink ${ofLink.path} leads to`,
        fix: ofLink.fix,
      };
      return protectionOf(settings, path, pointer) ?? inherited ?? [];
    }),
  );
  return [...new Map(breaches.map((breach) => [breach.path, breach])).values()];
}

function refusalOf([first, ...others]: readonly Breach[]): Problem | undefined {
  const also = others.length > 0 ? `; also refused: ${listed(others.map(({ path }) => path))}` : "";
  return first && forbidden("file", { value: first.path, reason: first.rule + also, fix: first.fix });
}

/** Gives the commits their final form, and holds them to the limits and the file rules. */
export async function judgeChange(
  context: ChangeContext,
  bench: Workbench,
  { start, bases, commits: built }: Built,
): Promise<Change> {
  const { settings, commitMessage } = context;
  const closes: string[] = [];
  const final = await rewrite(bench, built, async (commit) => {
    const { text, closes: aimedAt } = commitMessage(commit.message, closes.length);
    closes.push(...aimedAt);
    const message = text.trim().replace(/$/m, () => settings.commit_title_suffix ?? "") || "Change";
    return { message, tree: await withoutExcluded(context, bench, start, commit) };
  });

  const commits: Change["commits"] = [];
  const steps: Difference[] = [];
  let size = 0;
  for (const commit of final) {
    const step = await boundedDifference(context, bench, commit.parents[0] ?? start, commit.id);
    const binaries = step.files.filter(
      ({ lines, mode, blob, oldBlob }) => !lines && mode !== MODES.absent && blob !== oldBlob,
    );
    size +=
      step.diff.length +
      (await totalSize(
        bench,
        binaries.map(({ blob }) => blob),
      ));
    if (size > settings.max_patch_size * KB) throw tooLarge(context);
    commits.push({ ...commit, files: step.files });
    steps.push(step);
  }
  const tip = final.at(-1)?.id ?? start;
  const whole =
    (steps.length === 1 ? steps[0] : undefined) ?? (await boundedDifference(context, bench, start, tip));
  // A merge can undo what its other parent has, and its difference from the first would not show that.
  const merged = commits.some(({ parents }) => parents.length > 1)
    ? bases.filter((base) => base !== start)
    : [];
  for (const base of merged) steps.push(await boundedDifference(context, bench, base, tip));
  const files = [...steps, whole].flatMap((step) => step.files);

  const shows = describe(start, final, whole);
  const paths = [...new Set(files.flatMap(({ path, oldPath }) => [oldPath, path]))];
  const amount = new Set(files.map(({ path }) => path)).size;
  const protectedFiles = await findProtected(context, bench, start, files);
  const tooMany = {
    reason: `touches ${count(amount, "file")}, over the limit of ${settings.max_patch_files}`,
    fix: "Raise max-patch-files.",
  };
  const refusal =
    refusalOf(paths.flatMap((path) => outsideAllowedFiles(settings, path) ?? [])) ??
    (protectionPolicy(settings) === "blocked" ? refusalOf(protectedFiles) : undefined) ??
    (amount > settings.max_patch_files
      ? invalid("The change", { ...tooMany, code: "ERR_LIMIT" })
      : undefined);
  if (refusal) {
    context.show("the change that is refused", shows);
    throw refusal;
  }
  return {
    bench,
    start,
    commits,
    isEmpty: whole.files.length === 0,
    protectedFiles,
    closes: [...new Set(closes)],
    shows,
  };
}
