import { join } from "node:path";
import { invalid } from "../base/problem.js";
import { lacksCommits } from "./history.js";
import type { ScratchRepo } from "./scratch-repo.js";

export const MOST_COMMITS = 100;
const MOST_PARENTS = 8;
const MOST_MESSAGE_BYTES = 2 * 1024 * 1024;

export interface Author {
  name: string;
  email: string;
  /** In any form that git reads. Without one, now. */
  date?: string;
}

export interface Draft {
  tree: string;
  parents: string[];
  message: string;
  author: Author;
}

export interface Commit extends Draft {
  id: string;
}

export const ACTIONS_BOT: Author = {
  name: "github-actions[bot]",
  email: "41898282+github-actions[bot]@users.noreply.github.com",
};

export const short = (id: string): string => id.slice(0, 7);

export const subjectOf = (message: string): string => message.trim().split("\n", 1)[0]?.trim() ?? "";

const pastLimit = (reason: string, fix: string) => invalid("The change", { reason, fix, code: "ERR_LIMIT" });

export function requireFewCommits(amount: number): void {
  if (amount > MOST_COMMITS)
    throw pastLimit(`has more than ${MOST_COMMITS} commits`, "Have the agent squash them.");
}

export function requireShortMessages(bytes: number): void {
  if (bytes > MOST_MESSAGE_BYTES)
    throw pastLimit("has more than 2 MiB of commit messages", "Have the agent shorten them.");
}

/** The committer's date is the author's, so that every attempt of a run makes the same commit. */
export async function writeCommit(scratch: ScratchRepo, draft: Draft): Promise<Commit> {
  const { tree, parents, message, author } = draft;
  const env = {
    GIT_AUTHOR_NAME: author.name,
    GIT_AUTHOR_EMAIL: author.email,
    GIT_COMMITTER_NAME: ACTIONS_BOT.name,
    GIT_COMMITTER_EMAIL: ACTIONS_BOT.email,
    ...(author.date !== undefined && { GIT_AUTHOR_DATE: author.date, GIT_COMMITTER_DATE: author.date }),
  };
  const args = ["commit-tree", "--no-gpg-sign", ...parents.flatMap((parent) => ["-p", parent]), tree];
  return {
    ...draft,
    id: await scratch.line(args, { env, input: `${message.replaceAll("\0", "").trim()}\n` }),
  };
}

/** The commits that `tip` has and none of `known` does, parents first. */
export async function listCommits(
  scratch: ScratchRepo,
  tip: string,
  known: readonly string[],
): Promise<Commit[]> {
  const format = "--format=%x00%H%x00%T%x00%P%x00%an%x00%ae%x00%ad%x00%B%x00";
  const options = [
    "--topo-order",
    "--reverse",
    "--date=raw",
    "--encoding=UTF-8",
    `--max-count=${MOST_COMMITS + 1}`,
    format,
  ];
  const { ok, stdout } = await scratch.local(["rev-list", ...options, tip, "--not", ...known], {
    mostOutput: MOST_MESSAGE_BYTES,
  });
  requireShortMessages(stdout.length);
  if (!ok) throw lacksCommits();
  const fields = stdout.toString().split("\0");
  const commits: Commit[] = [];
  for (let at = 1; at + 7 < fields.length; at += 8) {
    const [id = "", tree = "", parents = "", name = "", email = "", date, message = ""] = fields.slice(
      at,
      at + 7,
    );
    commits.push({
      id,
      tree,
      parents: parents.split(" ").filter(Boolean),
      message,
      author: { name, email, date },
    });
  }
  requireFewCommits(commits.length);
  if (commits.some(({ parents }) => parents.length > MOST_PARENTS))
    throw pastLimit(
      `has a merge of more than ${MOST_PARENTS} commits`,
      "Have the agent merge one at a time.",
    );
  return commits;
}

/** The commits from where the agent began to the last, without those that it merged in. */
export function firstParentLine(commits: readonly Commit[]): Commit[] {
  const byId = new Map(commits.map((commit) => [commit.id, commit]));
  const line: Commit[] = [];
  for (let commit = commits.at(-1); commit; commit = byId.get(commit.parents[0] ?? "")) line.unshift(commit);
  return line;
}

/** The commits that some commits build on: every parent that is not one of them. Where the agent began is first. */
export function basesOf(commits: readonly Commit[]): string[] {
  const own = new Set(commits.map(({ id }) => id));
  const parents = [...firstParentLine(commits).slice(0, 1), ...commits].flatMap((commit) => commit.parents);
  return [...new Set(parents)].filter((parent) => !own.has(parent));
}

export const isLinear = (commits: readonly Commit[]): boolean =>
  commits.every(({ parents }) => parents.length === 1);

/**
 * Revises commits in order. `revise` gets each with its new parents, and gives undefined to leave it as it is.
 * Such a commit keeps its id, if its parents have.
 */
export async function rewrite(
  scratch: ScratchRepo,
  commits: readonly Commit[],
  revise: (commit: Commit) => Promise<Partial<Draft> | undefined>,
): Promise<Commit[]> {
  const renamed = new Map<string, string>();
  const result: Commit[] = [];
  for (const commit of commits) {
    const moved = { ...commit, parents: commit.parents.map((parent) => renamed.get(parent) ?? parent) };
    const changes = await revise(moved);
    const isSame = !changes && moved.parents.join() === commit.parents.join();
    const revised = isSame ? commit : await writeCommit(scratch, { ...moved, ...changes });
    renamed.set(commit.id, revised.id);
    result.push(revised);
  }
  return result;
}

/** Linear commits on another parent, which must have the same tree as their own. */
export function onParent(
  scratch: ScratchRepo,
  commits: readonly Commit[],
  parent: string,
): Promise<Commit[]> {
  return rewrite(scratch, commits, ({ id }) =>
    Promise.resolve(id === commits[0]?.id ? { parents: [parent] } : undefined),
  );
}

/** An index that holds `start`, with no working tree behind it. */
export async function stage(scratch: ScratchRepo, start: string | undefined) {
  const env = { GIT_INDEX_FILE: join(scratch.folder, "staging") };
  await scratch.run(["read-tree", start ?? "--empty"], { env });
  return {
    env,
    /** A mode of `0` removes the path. */
    async put(entries: readonly { mode: string; blob: string; path: string }[]) {
      const input = entries.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}\0`).join("");
      await scratch.run(["update-index", "-z", "--index-info"], { env, input });
    },
    // Most blobs may still be on the server.
    tree: () => scratch.line(["write-tree", "--missing-ok"], { env }),
  };
}
