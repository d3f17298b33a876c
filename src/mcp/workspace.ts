import { realpath } from "node:fs/promises";
import { isAbsolute, join, normalize, relative, sep } from "node:path";
import type { RunGit } from "../git/run-git.js";
import { ASSETS_FOLDER } from "../outputs/uploads/upload-asset.js";

/** The path from a folder, with forward slashes, or undefined if it lies outside. */
export function below(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  return isAbsolute(way) || way.split(sep)[0] === ".." ? undefined : way.replaceAll(sep, "/") || ".";
}

/** The job's workspace, unless the server was started in a repository that is not inside it. */
export async function findWorkspace(git: RunGit, cwd: string, named: string): Promise<string> {
  const workspace = await realpath(named).catch(() => cwd);
  // A machine without git can still serve every type that carries no commits.
  const found = await git(cwd, ["rev-parse", "--show-toplevel"]).catch(() => undefined);
  const repository = found?.ok ? normalize(found.stdout.toString().replace(/\n$/, "")) : undefined;
  return repository === undefined || below(workspace, repository) !== undefined ? workspace : repository;
}

/** The name of a file that is beside the output only for the length of a call. */
export const passingFile = (output: string, purpose: "lock" | "lock-breaker"): string =>
  `${output}.${purpose}`;

/** Whether the server itself keeps a file, which matters when the output is inside the workspace. */
export function isServersOwn({ output, folder }: { output: string; folder: string }, path: string): boolean {
  return (
    [output, passingFile(output, "lock")].includes(path) ||
    /^aw-[^/]*\.(?:patch|bundle)$/.test(below(folder, path) ?? "") ||
    [ASSETS_FOLDER, "upload-artifacts"].some((name) => below(join(folder, name), path) !== undefined)
  );
}
