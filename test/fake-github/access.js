import { Refusal, notFound } from "./errors.js";
import { same } from "./world.js";

const SCOPES = { Issue: "issues", PullRequest: "pull-requests", Discussion: "discussions" };

/** What one token may do. Every repository counts as private, so reads need permissions too. */
export class Access {
  /** `permissions` and `repos` are unlimited when left out. A login without `[bot]` is a user's token. */
  constructor({ login = "github-actions[bot]", permissions, repos, push = true }) {
    Object.assign(this, { login, permissions, repos, push });
  }

  get isUser() {
    return !this.login.endsWith("[bot]");
  }

  see(repo) {
    if (this.repos && !this.repos.some((name) => same(name, repo.name))) throw notFound();
    return repo;
  }

  /** Passes if the token has that level on any of the scopes. */
  need(level, ...scopes) {
    const has = (scope) => this.permissions[scope] === "write" || this.permissions[scope] === level;
    if (!this.permissions || scopes.some(has)) return;
    const accepted = scopes.map((scope) => `${scope.replaceAll("-", "_")}=${level}`).join("; ");
    throw new Refusal(403, "Resource not accessible by integration", {
      headers: { "x-accepted-github-permissions": accepted },
    });
  }

  on(thread, level) {
    this.see(thread.repo);
    this.need(level, SCOPES[thread.typename]);
    return thread;
  }
}
