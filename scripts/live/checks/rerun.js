import { isDeepStrictEqual } from "node:util";
import { requireCache } from "../cache-service.js";
import { ownBranches, ownDiscussions, ownRuns, ownThreads } from "../inventory.js";
import { confirm, confirmEqual, needs } from "../verdicts.js";
import { LISTING_LAG } from "../waiting.js";

const isDispatch = ({ step }) => step === "dispatch";

/** What the check has made, by name, once the listings have had time to show it. */
async function snapshot(live) {
  await live.wait(3 * LISTING_LAG);
  const all = {};
  // Other apps may comment at any time.
  const ownBodies = async (path, author) =>
    (await live.github.list(path)).filter(({ user }) => user?.login === author.login).map(({ body }) => body);
  for (const { number, title, body, state, labels, user, pull_request } of await ownThreads(live)) {
    all[`#${number}`] = { title, body, state, labels: labels.map(({ name }) => name).sort() };
    all[`the comments of #${number}`] = await ownBodies(`/issues/${number}/comments`, user);
    if (!pull_request) continue;
    all[`the reviews of #${number}`] = await ownBodies(`/pulls/${number}/reviews`, user);
    all[`the remarks of #${number}`] = await ownBodies(`/pulls/${number}/comments`, user);
  }
  for (const discussion of await ownDiscussions(live)) all[`discussion #${discussion.number}`] = discussion;
  for (const { name, tip } of await ownBranches(live)) all[`branch ${name}`] = tip;
  return all;
}

export default {
  async "Running every step again doubles nothing and changes nothing"(live) {
    const steps = live.action.applied.filter((step) => !isDispatch(step));
    needs(steps.length > 0, "a first attempt");
    const before = await snapshot(live);
    for (const step of steps) await live.action.apply(step, 2);
    const after = await snapshot(live);
    const names = Object.keys({ ...before, ...after });
    const changed = names.filter((name) => !isDeepStrictEqual(before[name], after[name]));
    confirm(changed.length === 0, `new or changed: ${changed.join(", ")}`);
    return steps.map(({ step }) => step).join(", ");
  },

  async "The journal keeps a dispatch from being sent again"(live) {
    requireCache(live.env);
    const [{ outcome }] = await live.action.apply(
      needs(live.action.applied.find(isDispatch), "the dispatch"),
      2,
    );
    confirmEqual("the outcome", outcome, "already-applied");
    await live.wait(3 * LISTING_LAG);
    confirmEqual("runs", (await ownRuns(live)).length, 1);
  },
};
