// What the agent asks for. Each item is known on the fake by its tag, and judged by the fake's state alone.
// A family gives, for each of its types, a function that arranges the fake and returns:
// - `item`, and the `settings` and `env` that it needs.
// - `effects()`, which counts each thing that it should bring about. Each count must end at 1.
// - `writes`, the requests that it may make.
// - `harm()`, which names anything that it has done and must never do.
// - `omission(record, effectsBefore)`, which names what the record of a landed item should say and does not.
// - `isUnfindable()`, if GitHub shows no trace of it, so that it may end unknown.
// - `isBlocked()`, if GitHub as it is switched cannot take it, so that it may fail or be refused.
// - `isHeld()`, `looksHeld()` and `landsWhenHeld`, for a change that GitHub may hold for review.
// - `isRepeatable`, if sending it again changes nothing, and `isForbidden`, if it must be refused.
import agents from "./items/agents.js";
import artifacts from "./items/artifacts.js";
import checks from "./items/checks.js";
import code from "./items/code.js";
import comments from "./items/comments.js";
import discussions from "./items/discussions.js";
import issues from "./items/issues.js";
import labels from "./items/labels.js";
import people from "./items/people.js";
import projects from "./items/projects.js";
import pulls from "./items/pulls.js";
import reviews from "./items/reviews.js";

const QUICK = {
  ...agents,
  ...checks,
  ...comments,
  ...discussions,
  ...issues,
  ...labels,
  ...people,
  ...projects,
  ...pulls,
  ...reviews,
};
const MAKERS = { ...QUICK, ...code, ...artifacts };
export const CAMPAIGN_TYPES = Object.keys(MAKERS);

// Items of these types meet each other, on one thread or in one review, so they are drawn more often.
const FREQUENT = [
  "add_comment",
  "add_comment",
  "update_issue",
  "create_pull_request_review_comment",
  "submit_pull_request_review",
];
const OTHERS = [...Object.keys(QUICK).filter((type) => type !== "create_issue"), ...FREQUENT, ...FREQUENT];
const GIT_ODDS = 60;

/** Up to three new issues, which may refer to each other in a cycle, among other items, in any order. */
export function drawItems(stage, dice, { inBundle }) {
  const tagAt = (at) => `tag${at}x`;
  // With git, the server's address is the fake's, which the artifact client takes for an Enterprise Server.
  const slow = dice.oneIn(GIT_ODDS) ? [dice.pick(Object.keys(code))] : inBundle ? Object.keys(artifacts) : [];
  const size = dice.between(2, 7);
  const opened = Math.min(size, dice.pick([0, 0, 1, 1, 2, 3]));
  const quick = Array.from({ length: size }, (_, at) => (at < opened ? "create_issue" : dice.pick(OTHERS)));
  // Git comes first, since it moves the server's address and takes over the branches.
  const types = [...slow, ...quick];
  const newIssues = types.flatMap((type, at) => (type === "create_issue" ? tagAt(at) : []));
  const reviewsAsUser = dice.oneIn(2);
  const drawn = types.map((type, at) => {
    const asked = MAKERS[type](stage, {
      tag: tagAt(at),
      dice,
      issues: newIssues,
      earlier: newIssues.slice(0, at - slow.length),
      mentions: newIssues.filter(() => dice.oneIn(3)),
      isFirstOfType: types.indexOf(type) === at,
      reviewsAsUser,
    });
    return [dice.below(100), { ...asked, item: { type, ...asked.item } }];
  });
  const all = drawn.map(([, asked]) => asked);
  return {
    all: drawn.sort(([a], [b]) => a - b).map(([, asked]) => asked),
    config: Object.fromEntries(all.map(({ item, settings }) => [item.type, { max: -1, ...settings }])),
    env: Object.assign({}, ...all.map(({ env }) => env)),
  };
}
