import { dig, digText } from "../base/json.js";
import type { Thread } from "../base/places.js";
import { sameName } from "../base/words.js";
import type { GitHubFailure } from "./failure.js";
import { slot } from "./read-cache.js";
import type { Outgoing } from "./pacing.js";

const THREAD_IS_MISSING = /issue not found|^GitHub answered 404 \(Not Found\)/i;
const THREAD_ROUTE = /\/repos\/([^/]+\/[^/]+)\/(?:issues|pulls)\/(\d+)(?:\/[a-z_]+)?(?:\?|$)/;
const BRANCH_IS_MISSING = /branch .*not found|no commits between|head (?:is )?invalid/i;

/** What a run has made. For some seconds, parts of GitHub may not know of it. */
class JustMade {
  readonly threads: Thread[] = [];
  readonly branches: string[] = [];

  /** Whether a refusal says no more than that one of these is not there. */
  explains({ message }: GitHubFailure, { url, body }: Outgoing): boolean {
    const id = /could not resolve to a node with the global id of '([^']+)'/i.exec(message)?.[1];
    const inGraphql = /could not resolve to an? [\w ]+ with the number of (\d+)/i.exec(message)?.[1];
    const variables = ["owner", "repo"].map((name) => digText(body, "variables", name)).join("/");
    const inRest = THREAD_IS_MISSING.test(message) ? THREAD_ROUTE.exec(url)?.slice(1) : undefined;
    const [repo = "", number] = inRest ?? [variables, inGraphql];
    const isAbout = (thread: Thread) =>
      id === undefined
        ? thread.number === Number(number) && sameName(thread.repo, repo)
        : id === thread.nodeId;
    const named = [
      digText(body, "head")?.replace(/^.*:/, ""),
      digText(body, "base"),
      digText(dig(body, "variables", "input"), "branch", "branchName"),
    ];
    return (
      this.threads.some(isAbout) ||
      (BRANCH_IS_MISSING.test(message) && this.branches.some((name) => named.includes(name)))
    );
  }
}

export const justMade = slot("run", () => new JustMade());
