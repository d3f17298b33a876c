import { lstatSync } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import { join } from "node:path";
import { readLimited } from "../../base/files.js";
import { type JsonObject, digText } from "../../base/json.js";
import { type Problem, invalid } from "../../base/problem.js";
import type { RunContext } from "../../base/run-context.js";
import { listed } from "../../base/words.js";

const LARGEST_FILE = 256 * 1024 * 1024;
const TRANSPORT_NAME = /^aw(?:-[^/\\]*)?\.(?:patch|bundle)$/;

export interface Naming {
  branch?: string;
  /** The repositories that the file's name may include, most likely first. */
  repos: (string | undefined)[];
  patch_path?: string;
  bundle_path?: string;
}

export interface TransportNames {
  patch?: string;
  bundle?: string;
}

/** The one file that a change is read from. */
export interface ChangeFile {
  name: string;
  /** For a bundle, the commit that was taken from it. */
  tip?: string;
  /** Its start, if that is somebody's branch, which a merge would bring along. */
  from?: string;
  /** Part of it was left out of the change, and so not checked. */
  holdsMore?: boolean;
}

const namePart = (text: string) =>
  text
    .toLowerCase()
    .split(/[-/\\:*?"<>|]+/)
    .filter(Boolean)
    .join("-");

export const usualName = (branch: string, repo?: string): string =>
  `aw-${repo === undefined ? "" : `${namePart(repo)}-`}${namePart(branch)}`;

const stemOf = (file: string) => file.replace(/^.*[/\\]/, "").replace(/\.(?:patch|bundle)$/, "");

function transportAt(folder: string, stem: string): TransportNames {
  const named = (file: string) =>
    TRANSPORT_NAME.test(file) && isPresent(join(folder, file)) ? file : undefined;
  return { patch: named(`${stem}.patch`), bundle: named(`${stem}.bundle`) };
}

function isPresent(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return false;
  }
}

const listings = new Map<string, Promise<string[]>>();

/** Callers that ask at the same time share one listing. None is kept, since the tool server adds files. */
function stemsIn(folder: string): Promise<string[]> {
  const listing =
    listings.get(folder) ??
    readdir(folder)
      .then((files) => [...new Set(files.filter((file) => TRANSPORT_NAME.test(file)).map(stemOf))])
      .catch(() => [])
      .finally(() => listings.delete(folder));
  listings.set(folder, listing);
  return listing;
}

/** The names of the patch and the bundle that the agent left for an item, in the folder of its output. */
export async function findTransport(
  folder: string,
  { branch, repos, patch_path, bundle_path }: Naming,
): Promise<TransportNames> {
  const derived =
    branch === undefined ? [] : [...repos.filter(Boolean), undefined].map((repo) => usualName(branch, repo));
  const given = [patch_path, bundle_path].flatMap((path) => (path === undefined ? [] : stemOf(path)));
  for (const stem of [...derived, ...given, "aw"]) {
    const names = transportAt(folder, stem);
    if (names.patch ?? names.bundle) return names;
  }
  const stems = branch === undefined ? await stemsIn(folder) : [];
  if (stems.length > 1) {
    throw invalid("branch", {
      reason: `is missing, and there are several changes: ${listed(stems)}`,
      fix: "Name the branch that the agent committed on.",
    });
  }
  return stems[0] === undefined ? {} : transportAt(folder, stems[0]);
}

/** The file's bytes, or undefined if it is blank. */
export async function readTransport(
  folder: string,
  file: string | undefined,
  limit?: { most: number; refusal: Problem },
): Promise<Buffer | undefined> {
  if (file === undefined) return undefined;
  const path = join(folder, file);
  const stats = await lstat(path);
  if (limit && stats.size > limit.most) throw limit.refusal;
  const content = stats.isFile()
    ? await readLimited(path, LARGEST_FILE)
    : { unreadable: "is not a regular file" };
  if ("bytes" in content) return content.bytes.some((byte) => byte > 0x20) ? content.bytes : undefined;
  const reason = "tooLarge" in content ? "is over 256 MiB" : content.unreadable;
  throw invalid(file, { reason, fix: "Have the agent make it again, with git format-patch or git bundle." });
}

/** Where a change that did not land can be found, and how to apply it. */
export function howToRecover(
  run: RunContext,
  { name, tip, from }: ChangeFile,
): { where: string; commands: string[] } {
  const file = /^[\w.-]+$/.test(name) ? name : `'${name.replaceAll("'", "'\\''")}'`;
  const apply = name.endsWith(".patch")
    ? `git am --3way --keep-cr ${file}`
    : tip === undefined
      ? `git pull ${file} "$(git bundle list-heads ${file} | head -n 1 | cut -d ' ' -f 2)"`
      : `git bundle unbundle ${file} && git ${from === undefined ? `merge ${tip}` : `cherry-pick ${from}..${tip}`}`;
  if (run.url === undefined) return { where: "beside the agent's output", commands: [apply] };
  return {
    where: "in the run's artifact that holds the agent's output",
    commands: [`gh run download ${run.id ?? ""} --repo ${run.repo}`, apply],
  };
}

export function adviceOn(run: RunContext, file: ChangeFile): string {
  const { where, commands } = howToRecover(run, file);
  return `The change is kept as ${file.name}, ${where}. To apply it: ${commands.join(", then ")}`;
}

/** For an item that went wrong before its file was read. */
export async function recoveryAdvice(
  request: JsonObject,
  run: RunContext,
  folder: string,
  repo?: string,
): Promise<string | undefined> {
  const field = (name: string) => digText(request, name);
  const naming = {
    branch: field("branch"),
    repos: [field("repo"), repo],
    patch_path: field("patch_path"),
    bundle_path: field("bundle_path"),
  };
  const names = await findTransport(folder, naming).catch((): TransportNames => ({}));
  const name = names.bundle ?? names.patch;
  return name && adviceOn(run, { name });
}
