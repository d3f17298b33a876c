import cache from "./checks/cache.js";
import code from "./checks/code.js";
import discussions from "./checks/discussions.js";
import dispatch from "./checks/dispatch.js";
import git from "./checks/git.js";
import issueApi from "./checks/issue-api.js";
import issues from "./checks/issues.js";
import memory from "./checks/memory.js";
import pullApi from "./checks/pull-api.js";
import rerun from "./checks/rerun.js";
import reviews from "./checks/reviews.js";
import token from "./checks/token.js";

const AREAS = {
  Issues: { ...issues, ...issueApi },
  Code: { ...code, ...git, ...pullApi },
  Reviews: reviews,
  Discussions: discussions,
  Dispatch: dispatch,
  "Attempt 2": rerun,
  Cache: { ...memory, ...cache },
  Token: token,
};

/** In the order in which they run. A check leaves in `live.made` what later ones build on. */
export const CHECKS = Object.entries(AREAS).flatMap(([area, checks]) =>
  Object.entries(checks).map(([assumption, run]) => ({ area, assumption, run })),
);
