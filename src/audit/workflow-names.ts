import { readFile, readdir } from "node:fs/promises";
import { join } from "node:path";
import { decode } from "../base/decode.js";
import { splitRepo } from "../base/places.js";
import { invalid } from "../base/problem.js";
import { didYouMean, listed } from "../base/words.js";
import { fileOfRun } from "../github/workflow-runs.js";
import type { RepoClient } from "./context.js";

interface Workflow {
  file: string;
  name: string;
}

const slugOf = (name: string) =>
  name
    .normalize()
    .toLowerCase()
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.join("-") ?? name.trim();

/** `Daily Report`, `daily-report`, `daily-report.md` and the path of its lock file are alike. */
const keyOf = (written: string) =>
  slugOf(written.trim().replace(/^(?:.*[/\\])?(.*?)\.(?:(?:lock\.)?ya?ml|md)$/i, "$1"));

const isCalled = ({ file, name }: Workflow, written: string) =>
  keyOf(file) === keyOf(written) || slugOf(name) === slugOf(written);

export async function lockFilesIn(folder: string): Promise<Workflow[]> {
  const files = (await readdir(folder).catch(() => [])).filter((file) => /\.lock\.ya?ml$/.test(file));
  const nameIn = async (file: string) => {
    const { text } = decode(await readFile(join(folder, file)).catch(() => Buffer.alloc(0)));
    const [, double, single, plain] = /^name:[ \t]*(?:"(.*)"|'(.*)'|(.*?))[ \t]*(?: #.*)?$/m.exec(text) ?? [];
    return { file, name: double ?? single ?? plain ?? "" };
  };
  return Promise.all(files.map(nameIn));
}

export async function listWorkflows({ github, repo }: RepoClient): Promise<Workflow[]> {
  const listing = await github.paginate(github.rest.actions.listRepoWorkflows, {
    ...splitRepo(repo),
    per_page: 100,
  });
  return listing.map(({ path, name }) => ({ file: fileOfRun(path), name }));
}

/** GitHub names a run by its `run-name`, so the known workflows supply the file for a name. */
export function exclusionOf(
  names: readonly string[],
  known: readonly Workflow[],
): (workflow: Workflow) => boolean {
  const meant = known.filter((workflow) => names.some((name) => isCalled(workflow, name)));
  const files = new Set(meant.map(({ file }) => file));
  return (workflow) => files.has(workflow.file) || names.some((name) => isCalled(workflow, name));
}

/** The file of the one workflow that has this file name, display name or slug. */
export function findWorkflow(all: readonly Workflow[], written: string, repo: string): string {
  const closest = [
    all.filter(({ file }) => file === fileOfRun(written)),
    all.filter(({ file }) => keyOf(file) === keyOf(written)),
    all.filter((workflow) => isCalled(workflow, written)),
  ].find((found) => found.length > 0);
  const files = (closest ?? all).map(({ file }) => file);
  if (closest?.length === 1) return files.join();
  throw invalid("The workflow", {
    value: written,
    reason: closest ? `could be any of ${listed(files)}` : `is not in ${repo}`,
    fix: closest
      ? "Give its file name."
      : `${didYouMean(
          written,
          all.map(({ file }) => keyOf(file)),
        )}Give its file name, display name or slug.`,
    code: "ERR_NOT_FOUND",
  });
}
