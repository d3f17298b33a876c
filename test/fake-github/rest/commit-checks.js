const COMMIT = "/repos/{owner}/{repo}/commits/{ref}";

const checkRun = (
  repo,
  serverUrl,
  { id, nodeId, name, headSha, status, conclusion, externalId, appId, appSlug },
) => ({
  id,
  node_id: nodeId,
  name,
  head_sha: headSha,
  status,
  conclusion: conclusion ?? null,
  external_id: externalId ?? "",
  html_url: `${serverUrl}/${repo.name}/runs/${id}`,
  app: { id: appId ?? 15368, slug: appSlug },
});

const latestOfEach = (things, keyOf) => [...new Map(things.map((thing) => [keyOf(thing), thing])).values()];

// `repo.checkRuns` holds `{name, headSha, status, conclusion, externalId, appId}` nodes, and `repo.statuses`
// holds `{context, sha, state}`, both oldest first.
export default {
  [`GET ${COMMIT}/check-runs`]({ world, access, repo, params, query, page }) {
    access.need("read", "checks");
    const named = world
      .listed(repo.checkRuns ?? [])
      .filter(({ headSha, name }) => headSha === params.ref && name === (query.check_name ?? name));
    const runs =
      query.filter === "all" ? named : latestOfEach(named, ({ name, appId }) => `${appId} ${name}`);
    return {
      total_count: runs.length,
      check_runs: page(runs.toReversed()).map((run) => checkRun(repo, world.serverUrl, run)),
    };
  },

  [`GET ${COMMIT}/status`]({ access, repo, params, page }) {
    access.need("read", "statuses");
    const all = (repo.statuses ?? []).filter(({ sha }) => sha === params.ref);
    const statuses = latestOfEach(all, ({ context }) => context);
    return {
      sha: params.ref,
      total_count: statuses.length,
      statuses: page(statuses).map(({ context, state }) => ({ context, state })),
    };
  },
};
