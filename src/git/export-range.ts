import { mkdtemp, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { Problem, invalid } from "../base/problem.js";
import { layOutBare } from "./bare.js";
import type { Checkout } from "./checkout.js";
import { ACTIONS_BOT } from "./commits.js";
import { type RunGit, complaintOf } from "./run-git.js";
import type { Range } from "./working-copy.js";

type Git = (args: string[], input?: Buffer) => Promise<Buffer>;

/** A patch cannot hold a merge, so it gets one commit that leads to the same tree. */
async function squashed(git: Git, tip: string, start: string, bases: string[]): Promise<[string, string]> {
  const line = async (args: string[], input?: Buffer) => (await git(args, input)).toString().trim();
  const [newest = start, another] = (await line(["merge-base", "--independent", ...bases])).split("\n");
  const from = another === undefined ? newest : start;
  const message = await git(["log", "--reverse", "--no-merges", "--format=%B", tip, "--not", ...bases, "--"]);
  const identity = ["-c", `user.name=${ACTIONS_BOT.name}`, "-c", `user.email=${ACTIONS_BOT.email}`];
  return [from, await line([...identity, "commit-tree", "-p", from, `${tip}^{tree}`], message)];
}

async function patchOf(git: Git, { tip, parents }: Range, bases: string[]): Promise<Buffer | undefined> {
  let start = tip;
  while (parents.has(start)) start = parents.get(start)?.[0] ?? "";
  const isLinear = [...parents.values()].every((ids) => ids.length === 1);
  const format = (from: string, to: string) =>
    git(["format-patch", "--stdout", "--always", `--base=${from}`, `${from}..${to}`, "--"]);
  if (isLinear) return format(start, tip);
  // A sparse checkout lacks files that the merge brought in, and which the bundle does not need.
  return format(...(await squashed(git, tip, start, bases))).catch((error: unknown) => {
    if (error instanceof Problem) return undefined;
    throw error;
  });
}

/** A range as a bundle and as a patch. They are made in a repository of our own, which no configuration reaches. */
export async function exportRange(
  runGit: RunGit,
  checkout: Checkout,
  range: Range,
  { branch, tempFolder }: { branch: string; tempFolder: string },
): Promise<{ bundle: Buffer; patch?: Buffer }> {
  const folder = await mkdtemp(join(tempFolder, "aw-safe-outputs-git-"));
  const env = {
    GIT_DIR: folder,
    HOME: folder,
    XDG_CONFIG_HOME: folder,
    GIT_CONFIG_GLOBAL: "/dev/null",
    GIT_CONFIG_NOSYSTEM: "1",
  };
  const git: Git = async (args, input) => {
    const result = await runGit(folder, args, { env, input });
    if (result.ok) return result.stdout;
    throw invalid("The change", {
      reason: result.overflowed ? "is over 256 MiB" : `cannot be read by git (${complaintOf(result)})`,
      fix: "Check that the checkout is whole, and that no large file was committed by mistake.",
    });
  };
  try {
    await layOutBare(folder, "none", checkout);
    const { tip, parents } = range;
    const bases = [...new Set([...parents.values()].flat())].filter((id) => !parents.has(id));
    const patch = await patchOf(git, range, bases);
    const [ref, file] = [`refs/heads/${branch}`, join(folder, "change.bundle")];
    await git(["update-ref", ref, tip]);
    await git(["bundle", "create", "--quiet", file, ref, ...bases.map((id) => `^${id}`)]);
    return { bundle: await readFile(file), patch };
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
