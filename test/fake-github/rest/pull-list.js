import * as shape from "../shapes.js";
import { same } from "../world.js";

function isFrom({ repo, ref }, wanted) {
  const [owner, branch] = wanted.split(":");
  // GitHub ignores a head that has no owner.
  return branch === undefined || (ref === branch && same(repo?.split("/")[0] ?? "", owner));
}

export default {
  "GET /repos/{owner}/{repo}/pulls"({ world, access, repo, query, page }) {
    access.need("read", "pull-requests");
    const { state = "open", head = "", base } = query;
    const pulls = world
      .listed(repo.threads)
      .filter((thread) => thread.typename === "PullRequest" && ["all", thread.state].includes(state))
      .filter((pull) => isFrom(pull.head, head) && (base === undefined || pull.base === base));
    return page(pulls.reverse()).map(shape.pullRequest);
  },
};
