import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { posix } from "node:path";
import { forbidden, invalid, misconfigured } from "../../base/problem.js";
import { count, listed } from "../../base/words.js";
import { ACTIONS_BOT, stage, writeCommit } from "../../git/commits.js";
import { MODES } from "../../git/differences.js";
import { remoteOf } from "../../git/scratch-repos.js";
import { type Branch, getBranch } from "../../github/branches.js";
import { GitHubFailure, isFailure } from "../../github/failure.js";
import { isProtectedFrom } from "../../github/protection.js";
import { name, names, whole } from "../../schema/fields.js";
import { internal } from "../../schema/marks.js";
import { defaultBranchOf, normaliseBranch } from "../code/branch-names.js";
import { hasMoved } from "../code/landing.js";
import { type Parsed, defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { type UploadFile, filesAt, relativeInside } from "./upload-files.js";

const sha256 = (content: string | Buffer) => createHash("sha256").update(content).digest("hex");

export const ASSETS_FOLDER = "safeoutputs/assets";

/** Where the copy of an agent's file is, below the folder of its output. */
export const assetCopy = (path: string): string => `${ASSETS_FOLDER}/${sha256(path)}${posix.extname(path)}`;

export const assetSettings = () => ({
  branch: name("The branch that holds the files. The default is `assets/<workflow id>`.").optional(),
  max_size: whole("The largest file, in KB.").default(10_240),
  allowed_exts: names("The file extensions that are allowed.").default([".png", ".jpg", ".jpeg"]),
});

export function requireSmallAsset(
  { max_size }: Parsed<ReturnType<typeof assetSettings>>,
  path: string,
  size: number,
): void {
  if (size <= max_size * 1024) return;
  throw invalid("path", {
    value: path,
    reason: `is over the limit of ${count(max_size, "KB", "KB")}`,
    fix: "Raise max-size.",
    code: "ERR_LIMIT",
  });
}

/** Beside the agent's output, or where gh-aw's agent job puts it. The agent's own path may be absolute. */
async function findAsset(folder: string, path: string, fileName: string | undefined): Promise<UploadFile> {
  const named = fileName === undefined ? [] : [`${ASSETS_FOLDER}/${posix.basename(fileName)}`];
  const isFile = (candidate: string) => async () =>
    (await filesAt(folder, relativeInside(candidate))).find(
      (file) => file.name === relativeInside(candidate),
    );
  for (const find of [...named, assetCopy(path), path].map(isFile)) {
    const file = await find();
    if (file) return file;
  }
  throw invalid("path", {
    value: path,
    reason: "is not a file in the folder of the agent's output",
    fix: "Upload it in the same artifact as that output.",
    code: "ERR_NOT_FOUND",
  });
}

async function requireAssetBranch(context: PlanContext, branch: Branch): Promise<void> {
  const refuse = (reason: string) =>
    misconfigured("upload-asset.branch", { value: branch.name, reason, fix: "Name a branch under assets/." });
  const state = await context.check(
    `that ${branch.name} may be pushed to`,
    async () => (await getBranch(context.github, branch)) ?? "missing",
  );
  if (state === "missing" && !branch.name.startsWith("assets/"))
    throw refuse("does not exist, and is created only under assets/");
  if (typeof state !== "object") return;
  if (
    (await isProtectedFrom(context.github, branch, "push")) ||
    branch.name === (await defaultBranchOf(context, branch.repo))
  )
    throw refuse("is protected, or is the default branch");
}

function publish(context: PlanContext, branch: Branch, file: string, content: Buffer): PlannedWrite {
  const { github, run, files } = context;
  const address = `${run.serverUrl}/${branch.repo}`;
  const receipt = {
    url:
      run.serverUrl === "https://github.com"
        ? `${address}/blob/${branch.name}/${file}?raw=true`
        : `${address}/raw/${branch.name}/${file}`,
  };
  const look = async () => {
    const [scratch, tip] = [
      await files.openScratchRepo(branch.repo, github),
      (await getBranch(github, branch))?.tip,
    ];
    const isThere =
      tip !== undefined &&
      (await scratch.obtain(tip)) &&
      (await scratch.line(["ls-tree", tip, "--", file])) !== "";
    return { scratch, tip, isThere };
  };
  return {
    action: `publish ${file} on ${branch.name}`,
    shows: { size: count(content.length, "byte"), address: receipt.url },
    once: async () => ((await look()).isThere ? receipt : undefined),
    async perform() {
      const { scratch, tip, isThere } = await look();
      const remote = remoteOf(run, branch.repo, github);
      if (isThere || !remote) return receipt;
      const index = await stage(scratch, tip);
      await index.put([
        {
          mode: MODES.file,
          blob: await scratch.line(["hash-object", "-w", "--no-filters", "--stdin"], { input: content }),
          path: file,
        },
      ]);
      const commit = await writeCommit(scratch, {
        tree: await index.tree(),
        parents: tip === undefined ? [] : [tip],
        message: `Add ${file} [skip ci]`,
        author: ACTIONS_BOT,
      });
      try {
        await scratch.push(remote, commit.id, branch.name);
      } catch (error) {
        // Another run got there first. The next try builds on its commit.
        throw isFailure(error) && hasMoved(error.message)
          ? new GitHubFailure("transient", error.message, { write: true })
          : error;
      }
      return receipt;
    },
  };
}

export const uploadAsset = defineOutput({
  name: "upload_asset",
  description: "Publish a file, such as a chart, at an address that an issue or a comment can show.",
  defaultMax: 10,
  example: { item: { path: "chart.png" } },
  creates: true,
  handedOnWhenCompiled: "gh-aw's upload_assets job publishes it.",
  permissions: { contents: "write" },
  fields: () => ({
    path: name("The file, relative to the folder of your output.", 4096),
    file_name: internal(name("Its name in gh-aw's folder of assets.").optional()),
    sha: internal(name("Its SHA-256, which is then checked.").optional()),
  }),
  ignoredFields: ["size", "url", "target_file_name"],
  settings: assetSettings,
  async plan(item, context) {
    const { settings, repo, run, files } = context;
    const extension = posix.extname(item.path).toLowerCase();
    if (
      !/^\.\w+$/.test(extension) ||
      !settings.allowed_exts.some((allowed) => `.${allowed.toLowerCase().replace(/^\./, "")}` === extension)
    ) {
      throw forbidden("path", {
        value: item.path,
        reason: `does not end in ${listed(settings.allowed_exts)}`,
        fix: "Add its extension to allowed-exts.",
      });
    }
    const file = await findAsset(files.folder, item.path, item.file_name);
    requireSmallAsset(settings, item.path, file.size);
    const content = await readFile(file.path);
    const hash = sha256(content);
    if (item.sha !== undefined && item.sha.toLowerCase() !== hash) {
      throw invalid("sha", {
        value: item.sha,
        reason: "is not the file's SHA-256",
        fix: "Check that the file was not changed after the request.",
      });
    }
    const branch = { repo, name: normaliseBranch(settings.branch ?? `assets/${run.workflow.id}`) };
    await requireAssetBranch(context, branch);
    return [publish(context, branch, hash + extension, content)];
  },
});
