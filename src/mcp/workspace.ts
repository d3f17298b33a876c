import { realpath } from "node:fs/promises";
import { join, normalize } from "node:path";
import { isInside, pathWithin } from "../base/files.js";
import type { RunGit } from "../git/run-git.js";
import { ASSETS_FOLDER } from "../outputs/uploads/upload-asset.js";

/** The job's workspace, unless the server was started in a repository that is not inside it. */
export async function findWorkspace(git: RunGit, cwd: string, named: string): Promise<string> {
  const workspace = await realpath(named).catch(() => cwd);
  // A machine without git can still serve every type that carries no commits.
  const found = await git(cwd, ["rev-parse", "--show-toplevel"]).catch(() => undefined);
  const repository = found?.ok ? normalize(found.stdout.toString().replace(/\n$/, "")) : undefined;
  return repository === undefined || isInside(workspace, repository) ? workspace : repository;
}

/** The name of a file that is beside the output only for the length of a call. */
export const passingFile = (output: string, purpose: "lock" | "lock-breaker"): string =>
  `${output}.${purpose}`;

/** Whether the server itself keeps a file, which matters when the output is inside the workspace. */
export function isServersOwn({ output, folder }: { output: string; folder: string }, path: string): boolean {
  return (
    [output, passingFile(output, "lock")].includes(path) ||
    /^aw-[^/]*\.(?:patch|bundle)$/.test(pathWithin(folder, path) ?? "") ||
    [ASSETS_FOLDER, "upload-artifacts"].some((name) => isInside(join(folder, name), path))
  );
}
