import { type JsonObject, isList, isObject } from "../base/json.js";
import { isPath, plainPatterns } from "../base/path-patterns.js";
import { misconfigured } from "../base/problem.js";
import { entriesOf, patternsOf } from "./lists.js";

/** gh-aw's two lists of folders are compared letter for letter with the start of a path. */
function asPrefixes(key: string, value: unknown, instead: string): string[] {
  return patternsOf(key, value).flatMap((entry) =>
    plainPatterns(entry).map((pattern) => {
      const prefix = pattern.replace(/(?:\*\*\/)?\*+$/, "");
      if (prefix !== "" && !prefix.includes("*")) return prefix;
      const fix = `Name a folder, or put the pattern in protected-files.${instead}.`;
      throw misconfigured(key, { value: entry, reason: "is not the start of a path", fix });
    }),
  );
}

function asProtectedFiles(key: string, value: unknown): unknown {
  if (isList(value)) {
    const include = patternsOf(key, value);
    // Only a list of names stands in for the usual names. A path is something more to protect.
    return { include, defaults: include.some(isPath) };
  }
  if (isObject(value)) for (const part of ["include", "exclude"]) patternsOf(`${key}.${part}`, value[part]);
  return value;
}

function requireOnePolicy(section: string, { protected_files, protected_files_policy }: JsonObject): void {
  const policy = isObject(protected_files) ? protected_files.policy : protected_files;
  if (typeof policy !== "string" || (protected_files_policy ?? policy) === policy) return;
  throw misconfigured(`${section}.protected-files-policy`, {
    value: protected_files_policy,
    reason: `contradicts protected-files, which says ${policy}`,
    fix: "Keep one.",
  });
}

/** The hand-written settings on protected files, in the form that the file rules take. */
export function protectionAsMeant(section: string, written: JsonObject): JsonObject {
  const { protected_files: files, protected_path_prefixes: prefixes } = written;
  const { protected_dot_folder_excludes: excludes } = written;
  requireOnePolicy(section, written);
  return {
    ...(files !== undefined && { protected_files: asProtectedFiles(`${section}.protected-files`, files) }),
    ...(prefixes !== undefined && {
      protected_path_prefixes: asPrefixes(`${section}.protected-path-prefixes`, prefixes, "include"),
    }),
    ...(entriesOf(excludes).length > 0 && {
      protected_dot_folder_excludes: asPrefixes(
        `${section}.protected-dot-folder-excludes`,
        excludes,
        "exclude",
      ).flatMap((entry) => (entry.endsWith("/") ? entry : [entry, `${entry}/`])),
    }),
  };
}
