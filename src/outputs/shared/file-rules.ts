import * as z from "zod";
import { matchesName, matchesPath } from "../../base/glob.js";
import type { JsonObject } from "../../base/json.js";
import { isPath, plainPatterns, withContents } from "../../base/path-patterns.js";
import { choice, flag, names } from "../../schema/fields.js";
import type { Parsed } from "../declare.js";
import { isPlainPath, listWith } from "./adjustments.js";

// Files that decide what gets installed or run, who reviews, and what the next agent is told.
const USUAL_NAMES =
  `package.json package-lock.json npm-shrinkwrap.json yarn.lock pnpm-lock.yaml pnpm-workspace.yaml
  bun.lock bun.lockb bunfig.toml deno.json deno.jsonc deno.lock .npmrc .yarnrc .yarnrc.yml .pnpmfile.cjs
  go.mod go.sum go.work Cargo.toml Cargo.lock
  pyproject.toml setup.py setup.cfg requirements*.txt Pipfile Pipfile.lock poetry.lock uv.lock
  Gemfile Gemfile.lock *.gemspec composer.json composer.lock mix.exs mix.lock
  pom.xml build.gradle build.gradle.kts settings.gradle settings.gradle.kts gradle.properties gradle-wrapper.*
  *.csproj packages.lock.json Directory.Packages.props NuGet.Config global.json
  Package.swift Package.resolved Podfile Podfile.lock pubspec.yaml pubspec.lock flake.nix flake.lock
  .gitmodules .gitattributes .pre-commit-config.yaml CODEOWNERS
  AGENTS.md AGENTS.*.md CLAUDE.md CLAUDE.*.md GEMINI.md copilot-instructions.md .cursorrules .windsurfrules .mcp.json`.split(
    /\s+/,
  );

const POLICIES = ["blocked", "allowed", "fallback-to-issue", "request-review"] as const;
type ProtectionPolicy = (typeof POLICIES)[number];

const policy = () => choice("What happens to a change to a protected file.", POLICIES);

export const fileRuleSettings = () => ({
  allowed_files: names(
    "If set, a change to any other file is refused. `*` stops at `/`, and `**` does not.",
  ).optional(),
  protected_files: z
    .union([
      policy(),
      names("File names."),
      z.object({
        policy: policy().optional(),
        include: names("More names, paths and patterns that are protected.").default([]),
        exclude: names("Names, paths and patterns that are not protected.").default([]),
        defaults: flag("`false` leaves out the usual names and the dot folders.").default(true),
      }),
    ])
    .describe(
      "A policy; or `policy`, `include`, `exclude` and `defaults`; or a list. A list of names takes the place of the usual manifests, lock files, `CODEOWNERS` and agent instructions, and one with a path in it adds to them.",
    )
    .optional(),
  protected_files_policy: policy().optional(),
  protected_path_prefixes: names("Protected folders, in place of the default.").default([".github/"]),
  protect_top_level_dot_folders: flag(
    "Protect every top-level folder that starts with a dot. On unless `protected-files` is a list of names.",
  ).optional(),
  protected_dot_folder_excludes: names(
    "Top-level dot folders that are not protected, such as `.changeset/`.",
  ).default([]),
});

export type FileRules = Parsed<ReturnType<typeof fileRuleSettings>>;

/** A path that a rule forbids. */
export interface Breach {
  path: string;
  /** Completes "PATH …": `is not in allowed-files`. */
  rule: string;
  /** The setting that would let it through. */
  fix: string;
}

/** What case-insensitive and normalising file systems take for the same name. */
const folded = (path: string) =>
  path
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replaceAll("\\", "/")
    .replace(/(?<=[^./])[. ]{1,255}(?=\/|$)/g, "");

const detailed = ({ protected_files: written }: FileRules) =>
  typeof written === "object" && !Array.isArray(written) ? written : undefined;

export function protectionPolicy(rules: FileRules): ProtectionPolicy {
  const { protected_files: written, protected_files_policy } = rules;
  return (
    protected_files_policy ?? (typeof written === "string" ? written : detailed(rules)?.policy) ?? "blocked"
  );
}

export function outsideAllowedFiles({ allowed_files }: FileRules, path: string): Breach | undefined {
  if (!allowed_files || matchesPath(allowed_files, path)) return undefined;
  return { path, rule: "is not in allowed-files", fix: "Add a pattern for it to allowed-files." };
}

const patternsIn = (entry: string) => plainPatterns(entry).map(folded);

/** A name counts in any folder, and a folder covers what is in it. */
function isIncluded(entry: string, key: string, mayBeFolder: boolean): boolean {
  const patterns = patternsIn(isPath(entry) ? entry : `**/${entry}`).flatMap(withContents);
  if (matchesPath(patterns, key)) return true;
  // A symlink or a submodule on the way to a protected path decides what is found there.
  const depth = key.split("/").length;
  const ways = patterns.map((pattern) => pattern.split("/").slice(0, depth).join("/"));
  const fixedWays = ways.filter((way) => !way.includes("**"));
  return mayBeFolder && (matchesPath(patterns, `${key}/`) || matchesPath(fixedWays, key));
}

/** Whether `exclude` exempts the very file, its name, or a folder that it is in. */
function exemptions(rules: FileRules, key: string, asFolder: string) {
  const entries = detailed(rules)?.exclude ?? [];
  const patterns = entries.flatMap(patternsIn);
  const files = patterns.filter((pattern) => !pattern.endsWith("**"));
  const folders = patterns.flatMap((pattern) => (pattern.endsWith("*") ? pattern : withContents(pattern)));
  const name = key.slice(key.lastIndexOf("/") + 1);
  const dotFolders = rules.protected_dot_folder_excludes.map(folded);
  return {
    file: matchesPath(files, key) || dotFolders.includes(key),
    name:
      matchesPath(entries.filter((entry) => !isPath(entry)).flatMap(patternsIn), name) ||
      dotFolders.includes(name),
    folder:
      matchesPath(folders, asFolder) ||
      dotFolders.some((entry) => entry.endsWith("/") && asFolder.startsWith(entry)),
  };
}

/**
 * Why a path is protected, if it is, whatever the policy. `mayBeFolder` is for a symlink or a submodule,
 * which can stand where a protected folder would.
 */
export function protectionOf(rules: FileRules, path: string, mayBeFolder = false): Breach | undefined {
  const { include = [], defaults = true } = detailed(rules) ?? {};
  const ownList = Array.isArray(rules.protected_files) ? rules.protected_files : defaults ? undefined : [];
  const key = folded(path);
  const asFolder = mayBeFolder ? `${key}/` : key;
  const name = key.slice(key.lastIndexOf("/") + 1);
  const breach = (rule: string, entry: string) => ({
    path,
    rule,
    fix: `Add "${entry}" to protected-files.exclude, or set protected-files to another policy.`,
  });
  const exempt = exemptions(rules, key, asFolder);
  if (exempt.file) return undefined;
  if (matchesName((ownList ?? USUAL_NAMES).map(folded), name) && !exempt.name)
    return breach("has a name that protected-files lists", path.slice(path.lastIndexOf("/") + 1));
  if (exempt.folder) return undefined;
  const included = exempt.name ? undefined : include.find((entry) => isIncluded(entry, key, mayBeFolder));
  if (included !== undefined) {
    const fix = "Narrow that entry, or set protected-files-policy to another policy.";
    return { path, rule: `is covered by ${included}, which protected-files lists`, fix };
  }
  const prefix = rules.protected_path_prefixes.find(
    (entry) => asFolder.startsWith(folded(entry)) || folded(entry).startsWith(`${key}/`),
  );
  if (prefix !== undefined) return breach(`is in the protected folder ${prefix}`, prefix);
  const inDotFolder = /^\.[^/]*\//.test(asFolder) && (rules.protect_top_level_dot_folders ?? !ownList);
  return inDotFolder
    ? breach(
        "is in a top-level dot folder, which protect-top-level-dot-folders covers",
        `${path.split("/")[0] ?? ""}/`,
      )
    : undefined;
}

/** The setting that exempts these very files, and leaves the policy and every other file as they are. */
export function exempting(rules: FileRules, paths: readonly string[]): JsonObject | undefined {
  // A list of names has no place for exemptions.
  if (Array.isArray(rules.protected_files)) return undefined;
  const { include = [], exclude = [], defaults = true } = detailed(rules) ?? {};
  // Without a folder before it, a name would be exempt everywhere.
  const files = paths
    .filter((path) => isPlainPath(path) && protectionOf(rules, path))
    .map((path) => `./${path}`);
  const exemption = listWith("exclude", exclude, files);
  const kept = {
    policy: protectionPolicy(rules),
    ...(include.length > 0 && { include }),
    ...(!defaults && { defaults }),
  };
  return exemption && { "protected-files": { ...kept, ...exemption } };
}
