import { mkdtemp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { ACTIONS_BOT, type Author, type Commit, requireFewCommits, stage, writeCommit } from "./commits.js";
import { complaintOf } from "./run-git.js";
import type { Workbench } from "./workbench.js";

const EMPTY_TREE = "4b825dc642cb6eb9a060e54bf8d69288fbee4904";

/** One commit's worth of change, not yet tied to a parent. */
export interface Edit {
  diff: Buffer;
  message: string;
  author: Author;
}

const hasDiff = (bytes: Buffer) => /^(?:diff --git |--- \S)/m.test(bytes.toString("latin1"));

/** The commit that a patch says it was made on: gh-aw's header, or the trailer of `git format-patch --base`. */
export function baseOfPatch(patch: Buffer): string | undefined {
  const text = patch.toString("latin1");
  const header = text.slice(0, Math.max(text.search(/\n\r?\n/), 0));
  return (/^X-GH-AW-Base-Commit: *([\da-f]{40})\r?$/im.exec(header) ??
    /^base-commit: ([\da-f]{40})$/m.exec(text))?.[1]?.toLowerCase();
}

async function readMail(bench: Workbench, file: string, fallbackMessage: string): Promise<Edit> {
  const [body, diff] = [`${file}.message`, `${file}.diff`];
  const info = await bench.line(["mailinfo", "-b", "--no-scissors", "--encoding=UTF-8", body, diff], {
    input: await readFile(file),
  });
  const header = (name: string) => new RegExp(`^${name}: (.*\\S)`, "m").exec(info)?.[1];
  const [name, email] = [header("Author"), header("Email")];
  // In a mail without a diff, nothing parts the message from what git writes after it.
  const text = (await readFile(body, "utf8")).replace(/(?:^|\n)(?:base-commit: \w+\n)?-- \n\d[^\n]*\s*$/, "");
  return {
    diff: await readFile(diff),
    message: `${header("Subject") ?? fallbackMessage}\n\n${text.trim()}`.trim(),
    author: { ...(name && email ? { name, email } : ACTIONS_BOT), date: header("Date") },
  };
}

/** The commits of a `git format-patch` mailbox, or the one that a bare diff makes. */
export async function readPatch(bench: Workbench, patch: Buffer, fallbackMessage: string): Promise<Edit[]> {
  const start = patch
    .subarray(0, 200)
    .toString("latin1")
    .replace(/^\xef\xbb\xbf/, "")
    .trimStart();
  if (!/^(?:From[ :]|X-GH-AW-)/i.test(start))
    return [{ diff: patch, message: fallbackMessage, author: ACTIONS_BOT }];
  const folder = await mkdtemp(join(bench.folder, "mail-"));
  await writeFile(join(folder, "box"), patch.subarray(patch.indexOf(start.slice(0, 5))));
  const amount = Number(
    await bench.line(["mailsplit", "-b", "-d4", "--keep-cr", `-o${folder}`, "--", join(folder, "box")]),
  );
  requireFewCommits(amount);
  const edits: Edit[] = [];
  for (let number = 1; number <= amount; number++) {
    edits.push(await readMail(bench, join(folder, String(number).padStart(4, "0")), fallbackMessage));
  }
  return edits;
}

/** The same commits, freed from their parents. */
export async function editsOf(bench: Workbench, commits: readonly Commit[]): Promise<Edit[]> {
  const edits: Edit[] = [];
  for (const { id, parents, message, author } of commits) {
    const diff = await bench.run([
      "diff-tree",
      "--patch",
      "--binary",
      "--find-renames",
      parents[0] ?? EMPTY_TREE,
      id,
    ]);
    edits.push({ diff, message, author });
  }
  return edits;
}

/** `git apply` would fetch missing files one by one. A diff fetches all that it needs at once. */
async function fetchTouchedFiles(bench: Workbench, start: string, diff: Buffer): Promise<void> {
  const listed = await bench.local(["apply", "--numstat", "-z"], { input: diff });
  const paths = listed.stdout
    .toString()
    .split("\0")
    .flatMap((record) => /^\S+\t\S+\t([^]+)/.exec(record)?.[1] ?? []);
  if (paths.length > 0)
    await bench.attempt(["diff-tree", "-r", "--numstat", EMPTY_TREE, start, "--", ...paths.slice(0, 500)]);
}

/** Makes the commits on top of `start`, exactly as the diffs say, or gives git's reason why it cannot. */
export async function applyEdits(
  bench: Workbench,
  start: string,
  edits: readonly Edit[],
): Promise<Commit[] | { complaint: string }> {
  const index = await stage(bench, start);
  const commits: Commit[] = [];
  for (const { diff, message, author } of edits) {
    // A mail may be an empty commit. Anything else without a diff is left for git to complain of.
    if (hasDiff(diff) || author === ACTIONS_BOT) {
      if (bench.isPartial) await fetchTouchedFiles(bench, start, diff);
      const applied = await bench.attempt(["apply", "--cached", "--whitespace=nowarn"], {
        env: index.env,
        input: diff,
      });
      if (!applied.ok) return { complaint: complaintOf(applied) };
    }
    commits.push(
      await writeCommit(bench, {
        tree: await index.tree(),
        parents: [commits.at(-1)?.id ?? start],
        message,
        author,
      }),
    );
  }
  return commits;
}
