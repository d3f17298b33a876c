import { matchesPath } from "../../base/glob.js";
import { type Reached, isWithin, symlinkTargets } from "../../git/symlinks.js";
import type { ScratchRepo } from "../../git/scratch-repo.js";
import { type Breach, outsideAllowedFiles, protectionOf, protectionPolicy } from "../shared/file-rules.js";
import type { Touched } from "./effects.js";
import type { ChangeSettings } from "./settings.js";

/** The file rules, with what the symlinks of some trees add to them. */
export class PathRules {
  private readonly links: Reached[] = [];
  private readonly read = new Set<string>();

  constructor(
    private readonly settings: ChangeSettings,
    private readonly scratch: ScratchRepo,
  ) {}

  async readLinks(commits: readonly string[]): Promise<void> {
    const { settings, scratch, links, read } = this;
    if (protectionPolicy(settings) === "allowed") return;
    const isProtected = (path: string) => protectionOf(settings, path, true) !== undefined;
    for (const commit of commits.filter((id) => !read.has(id))) {
      read.add(commit);
      links.push(...(await symlinkTargets(scratch, commit, isProtected)));
    }
  }

  /** Why no change to a path may land, whatever the policy for protected files. */
  forbidding({ path }: Pick<Touched, "path">): Breach | undefined {
    const { settings } = this;
    const fix = "Have the agent start from the latest commit, or take it out of excluded-files.";
    if (matchesPath(settings.excluded_files, path)) return { path, rule: "is in excluded-files", fix };
    return outsideAllowedFiles(settings, path);
  }

  /** Nothing is protected under the policy `allowed`. */
  protecting({ path, isPointer }: Pick<Touched, "path" | "isPointer">): Breach | undefined {
    const { settings, links } = this;
    if (protectionPolicy(settings) === "allowed") return undefined;
    const behind = links.find(({ target }) => isWithin(path, target) || isWithin(target, path));
    const link = behind && protectionOf(settings, behind.link, true);
    const inherited = link && {
      path,
      rule: `is what the protected symlink ${link.path} leads to`,
      fix: link.fix,
    };
    return protectionOf(settings, path, isPointer) ?? inherited;
  }
}
