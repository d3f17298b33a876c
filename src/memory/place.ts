import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { isInside } from "../base/files.js";
import { misconfigured } from "../base/problem.js";
import { GH_AW_FOLDER, type RunContext } from "../base/run-context.js";
import type { MemorySettings } from "./settings.js";

/** The agent's folder, and the quarantine's if there is one. */
export function placesOf({ workspace, tempFolder, variables }: RunContext, settings: MemorySettings) {
  const { id, isWorkflow, isListed, quarantine_path } = settings;
  const suffix = id === "default" ? "" : `-${id}`;
  const { CACHE_DIR: given } = variables;
  const path = settings.path ?? (given && isListed ? given.replace(/[/\\]+$/, "") + suffix : given);
  // No shell has seen the setting, and actions/cache reads a tilde in this way too.
  const locate = (written: string) =>
    resolve(
      workspace,
      written.replace(/^~(?=$|[/\\])/, () => homedir()),
    );
  const folder = locate(path ?? join(isWorkflow ? GH_AW_FOLDER : tempFolder, `cache-memory${suffix}`));
  if (isInside(folder, workspace) || isInside(folder, tempFolder))
    throw misconfigured("memory.path", {
      value: folder,
      reason: "holds the job's own files",
      fix: "Name a folder for the memory alone.",
    });
  const quarantine = quarantine_path === undefined ? undefined : locate(quarantine_path);
  if (quarantine !== undefined && isInside(folder, quarantine))
    throw misconfigured("memory.quarantine-path", {
      value: quarantine,
      reason: "is in the agent's folder",
      fix: "Name a folder that the agent cannot read.",
    });
  return { folder, quarantine };
}

/** One memory's files must not turn up in another, nor what is quarantined in any. */
export function requireApart(places: readonly ReturnType<typeof placesOf>[]): void {
  for (const place of places) {
    const others = places.flatMap((other) =>
      other === place ? [] : [other.folder, other.quarantine ?? []].flat(),
    );
    if (others.some((other) => isInside(place.folder, other)))
      throw misconfigured("memory.path", {
        value: place.folder,
        reason: "holds another memory's files",
        fix: "Give each memory a folder of its own.",
      });
  }
}
