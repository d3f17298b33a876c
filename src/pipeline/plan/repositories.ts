import { matchesName } from "../../base/glob.js";
import { REPO_PATTERN, splitRepo } from "../../base/places.js";
import { forbidden, invalid } from "../../base/problem.js";
import type { RunContext } from "../../base/run-context.js";
import { dashed, sameName, splitList } from "../../base/words.js";
import type { EnabledType } from "../../config/settings.js";

/** Which repositories one type may write to. */
export class RepositoryRules {
  /** The repository that the settings name, if they name one. */
  readonly configured?: string;
  readonly usual: string;
  private readonly patterns: string[];

  constructor(
    private readonly enabled: EnabledType,
    private readonly run: RunContext,
  ) {
    const { target_repo = run.variables.TARGET_REPO_SLUG, allowed_repos } = enabled.common;
    this.configured = target_repo === "*" ? undefined : target_repo;
    this.usual = this.configured ?? run.repo;
    this.patterns =
      target_repo === "*"
        ? ["*"]
        : allowed_repos.map((entry) => (entry === "*" ? entry : this.qualify(entry)));
  }

  private qualify(name: string): string {
    return name.includes("/") ? name : `${splitRepo(this.usual).owner}/${name}`;
  }

  allows(repo: string): boolean {
    const relayedFrom = this.run.event.trigger?.repo ?? "";
    return (
      sameName(repo, this.usual) ||
      matchesName(this.patterns, repo) ||
      (sameName(repo, relayedFrom) && matchesName(splitList(this.run.variables.ALLOWED_REPOS ?? ""), repo))
    );
  }

  /** The full name of a repository that the item may write to. */
  require(field: string, written: string): string {
    const repo = this.qualify(written);
    if (!REPO_PATTERN.test(repo))
      throw invalid(field, { value: written, reason: "is not a repository", fix: "Write it as owner/name." });
    if (this.allows(repo)) return sameName(repo, this.usual) ? this.usual : repo;
    const fix = `Add it to ${this.enabled.section}.allowed-repos.`;
    throw forbidden(field, { value: repo, reason: "is not an allowed repository", fix, code: "ERR_TARGET" });
  }

  /** `allows` always passes the default repository, which may be one that a variant does not name. */
  requireConfined(repo: string): void {
    const { type, confinedTo = {} } = this.enabled;
    for (const [setting, patterns] of Object.entries(confinedTo)) {
      if (!patterns || matchesName(patterns, repo)) continue;
      const fix = `Have the agent name another, or add it to ${dashed(type.name)}.${setting}.`;
      throw forbidden("repository", {
        value: repo,
        reason: "is not an allowed repository",
        fix,
        code: "ERR_TARGET",
      });
    }
  }
}
