import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Place } from "../audit/reference.js";
import { SECOND } from "../base/clock.js";
import { REPO_PATTERN } from "../base/places.js";
import type { Environment } from "../base/run-context.js";

/** What a program prints, or nothing if it is absent or fails. */
export async function printedBy(
  program: string,
  args: string[],
  env: Environment,
): Promise<string | undefined> {
  try {
    return (
      (await promisify(execFile)(program, args, { env, timeout: 30 * SECOND })).stdout.trim() || undefined
    );
  } catch {
    return undefined;
  }
}

/** `owner/name`, `host/owner/name`, or a remote's address in any of git's forms. */
export function placeIn(written: string): Place | undefined {
  const text = written.trim().replace(/(?:\.git)?\/?$/, "");
  if (REPO_PATTERN.test(text)) return { repo: text };
  const [, scheme = "", host = "", port = "", repo = ""] =
    /^(?:(\w+):\/\/)?(?:[^@/]+@)?([\w.-]+)(:\d+(?=\/.+\/))?[:/](.+)$/.exec(text) ?? [];
  if (!REPO_PATTERN.test(repo)) return undefined;
  if (/^https?$/.test(scheme)) return { repo, server: `${scheme}://${host.toLowerCase()}${port}` };
  // Without a dot it is an alias in the SSH settings, whose host is not known here.
  if (!host.includes(".")) return { repo };
  return {
    repo,
    server: `https://${host.toLowerCase().replace(/^(?:ssh\.)?github\.com(?:-.*)?$/, "github.com")}`,
  };
}

/** That of `origin`, or else of the first remote. */
export async function remotePlace(env: Environment): Promise<Place | undefined> {
  const remotes = (await printedBy("git", ["remote"], env))?.split("\n") ?? [];
  const name = remotes.includes("origin") ? "origin" : remotes[0];
  const url = name && (await printedBy("git", ["remote", "get-url", "--", name], env));
  return url && /[:@]/.test(url) ? placeIn(url) : undefined;
}

export async function workflowsFolder(env: Environment): Promise<string> {
  return join((await printedBy("git", ["rev-parse", "--show-toplevel"], env)) ?? ".", ".github", "workflows");
}
