import { Refused } from "./github.js";
import { ownBranches, ownDiscussions, ownLabels, ownRuns, ownThreads } from "./inventory.js";
import { LISTING_LAG, poll } from "./waiting.js";

const CLOSE_DISCUSSION = `mutation ($input: CloseDiscussionInput!) { closeDiscussion(input: $input) { clientMutationId } }`;

async function remove({ github }, path) {
  const reply = await github.attempt("DELETE", path);
  const wasGone = reply.status === 404 || /does not exist/i.test(reply.said);
  if (reply.status >= 300 && !wasGone) throw new Refused(`DELETE ${path}`, reply);
}

/** GitHub lists a pending review only to its author. */
async function pendingReviews(live) {
  const found = [];
  for (const { number } of (await ownThreads(live)).filter(({ pull_request }) => pull_request)) {
    const reviews = await live.github.list(`/pulls/${number}/reviews`);
    found.push(...reviews.filter(({ state }) => state === "PENDING").map(({ id }) => ({ id, number })));
  }
  return found;
}

const KINDS = {
  "pending reviews": {
    find: pendingReviews,
    name: ({ number }) => `the pending review of #${number}`,
    undo: (live, { id, number }) => remove(live, `/pulls/${number}/reviews/${id}`),
  },
  "issues and pull requests": {
    find: async (live) => (await ownThreads(live)).filter(({ state }) => state === "open"),
    name: ({ number }) => `#${number}`,
    undo: ({ github }, { number, pull_request }) =>
      github.rest("PATCH", `/${pull_request ? "pulls" : "issues"}/${number}`, { state: "closed" }),
  },
  discussions: {
    find: async (live) => (await ownDiscussions(live)).filter(({ closed }) => !closed),
    name: ({ number }) => `discussion #${number}`,
    undo: ({ github }, { id }) =>
      github.graphql(CLOSE_DISCUSSION, { input: { discussionId: id, reason: "OUTDATED" } }),
  },
  "workflow runs": {
    find: ownRuns,
    name: ({ id }) => `run ${id}`,
    async undo(live, { id, status }) {
      const path = `/actions/runs/${id}`;
      if (status !== "completed") {
        await live.github.attempt("POST", `${path}/cancel`);
        await poll(live, async () => (await live.github.get(path)).status === "completed");
      }
      await remove(live, path);
    },
  },
  branches: {
    find: ownBranches,
    name: ({ name }) => `branch ${name}`,
    undo: (live, { name }) => remove(live, `/git/refs/heads/${name}`),
  },
  labels: {
    find: ownLabels,
    name: ({ name }) => `label ${name}`,
    undo: (live, { name }) => remove(live, `/labels/${encodeURIComponent(name)}`),
  },
};

async function sweep(live) {
  const left = [];
  for (const [kind, { find, name, undo }] of Object.entries(KINDS)) {
    const things = await find(live).catch((error) => void left.push(`Any ${kind}: ${error.message}`));
    for (const thing of things ?? [])
      await undo(live, thing).catch((error) => left.push(`${name(thing)}: ${error.message}`));
  }
  return left;
}

/** Closes or deletes what the check made, and says what it could not. */
export async function cleanUp(live) {
  await sweep(live);
  // A write whose reply was lost is found only once it is listed.
  await live.wait(3 * LISTING_LAG);
  return sweep(live);
}
