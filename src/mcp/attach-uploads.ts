import { constants } from "node:fs";
import { readFile, realpath } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import * as z from "zod";
import { pathWithin } from "../base/files.js";
import { type JsonObject, digText } from "../base/json.js";
import { forbidden, invalid } from "../base/problem.js";
import { listed } from "../base/words.js";
import { originalName, travellingName } from "../outputs/uploads/file-names.js";
import {
  artifactFields,
  artifactSettings,
  chooseFiles,
  uploadsFolder,
} from "../outputs/uploads/upload-artifact.js";
import { assetCopy, assetSettings, requireSmallAsset } from "../outputs/uploads/upload-asset.js";
import { type UploadFile, filesAt } from "../outputs/uploads/upload-files.js";
import { type Attacher, type Attachment, presentFile } from "./attachment.js";
import type { ServerContext } from "./context.js";
import { isServersOwn } from "./workspace.js";

// Windows also knows the folder by its short name, and ignores dots and spaces at the end.
const isInGit = (name: string) => /(?:^|\/)(?:\.git[. ]*|git~1)(?:\/|$)/i.test(name);

/** The workspace may be known to the agent through a symlink. No symlink inside it is resolved. */
async function nameInWorkspace(workspace: string, path: string): Promise<string | undefined> {
  const name = pathWithin(workspace, path);
  if (name !== undefined || dirname(path) === path) return name;
  const parent = await nameInWorkspace(workspace, dirname(path));
  if (parent !== undefined) return pathWithin(workspace, join(workspace, parent, basename(path)));
  return (await realpath(path).catch(() => undefined)) === workspace ? "." : undefined;
}

async function requireInWorkspace({ run: { workspace } }: ServerContext, path: string): Promise<string> {
  const name = await nameInWorkspace(workspace, resolve(workspace, path.replaceAll("\\", "/")));
  if (name !== undefined && !isInGit(name)) return name;
  throw forbidden("path", {
    value: path,
    reason: name === undefined ? "is outside the workspace" : "is inside .git",
    fix: `Name a file of your own in ${workspace}.`,
  });
}

const contentOf = ({ path }: UploadFile) =>
  readFile(path, { flag: constants.O_RDONLY | constants.O_NOFOLLOW });

const notFound = ({ run }: ServerContext, path: string | undefined, reason: string) =>
  invalid(path === undefined ? "filters" : "path", {
    value: path,
    reason,
    fix: `Write the file first. Paths start from ${run.workspace}.`,
    code: "ERR_NOT_FOUND",
  });

async function clashOf(
  root: string,
  files: Map<string, Buffer>,
  earlier: readonly JsonObject[],
  shown?: string,
): Promise<Attachment["clash"]> {
  for (const [name, content] of earlier.length > 0 ? files : []) {
    if ((await presentFile(root, name))?.equals(content) !== false) continue;
    return invalid("file", {
      value: shown ?? originalName(name),
      reason: "has changed since an earlier call uploaded it",
      fix: "Copy it to another name. Or make that earlier call again, unchanged, to replace its upload.",
    });
  }
  return undefined;
}

const guidance: Attacher["guidance"] = (_enabled, { run }) =>
  `Files are copied from ${run.workspace} when you call, so finish them first. Symlinks are refused. Give a temporary_id, and write #aw_name in a text where the upload's address should stand.`;

export const assetAttacher: Attacher = {
  guidance,
  descriptions: { path: "The file, from the root of the workspace." },
  async attach({ enabled, fields }, earlier, context) {
    const path = digText(fields, "path")?.trim() ?? "";
    const name = await requireInWorkspace(context, path);
    const found = await filesAt(context.run.workspace, name, { isOffLimits: (other) => other !== name });
    const [file] = found;
    if (!file) throw notFound(context, path, "is not a file in the workspace");
    requireSmallAsset(z.object(assetSettings()).parse(enabled.written), path, file.size);
    const files = new Map([[assetCopy(path), await contentOf(file)]]);
    const same = earlier.filter((item) => digText(item, "path")?.trim() === path);
    return {
      root: context.folder,
      files,
      notes: [],
      clash: await clashOf(context.folder, files, same, path),
    };
  },
};

export const artifactAttacher: Attacher = {
  guidance,
  descriptions: { path: "A file or a folder, from the root of the workspace." },
  async attach({ enabled, fields }, earlier, context) {
    const { workspace } = context.run;
    const item = z.object(artifactFields()).parse(fields);
    const path = item.path === undefined ? undefined : await requireInWorkspace(context, item.path);
    const notes: string[] = [];
    const skipped: string[] = [];
    const isOffLimits = (name: string) => {
      if (isInGit(name) && path !== undefined) skipped.push(name);
      return isInGit(name) || isServersOwn(context, join(workspace, name));
    };
    const choosing = {
      settings: z.object(artifactSettings()).parse(enabled.written),
      adjust: (note: string) => void notes.push(note),
    };
    const chosen = await chooseFiles(choosing, { ...item, path }, (start, choice) =>
      filesAt(workspace, start, { ...choice, isOffLimits }),
    );
    if (chosen.length === 0)
      throw notFound(
        context,
        item.path,
        notes.length > 0 ? "matches no file that allowed-paths lists" : "matches no file in the workspace",
      );
    if (skipped.length > 0) notes.push(`Left out ${listed(skipped)}: git's own files are never uploaded.`);
    const files = new Map<string, Buffer>();
    for (const file of chosen) files.set(travellingName(file.name), await contentOf(file));
    const root = await uploadsFolder(context.run, context.folder);
    return {
      root,
      files,
      fields: path === item.path ? undefined : { path },
      notes,
      clash: await clashOf(root, files, earlier),
    };
  },
};
