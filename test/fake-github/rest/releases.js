import { atMost, found } from "../errors.js";

/** Adds a release, from `{tag, body, draft}`. */
export function addRelease(world, repo, fields) {
  const url = `${world.serverUrl}/${repo.name}/releases/tag/${fields.tag}`;
  (repo.releases ??= []).push(world.node("Release", { repo, url, body: null, draft: false, ...fields }));
  return repo.releases.at(-1);
}

export const releaseShape = ({ id, nodeId, tag, url, body, draft }) => ({
  id,
  node_id: nodeId,
  tag_name: tag,
  html_url: url,
  body,
  draft,
});

function releaseAt({ access, repo, params }, level) {
  access.need(level, "contents");
  return found(repo.releases?.find(({ id }) => id === Number(params.release_id)));
}

export default {
  "GET /repos/{owner}/{repo}/releases/tags/{tag}"({ access, repo, params }) {
    access.need("read", "contents");
    return releaseShape(found(repo.releases?.find(({ tag, draft }) => tag === params.tag && !draft)));
  },

  "GET /repos/{owner}/{repo}/releases/{release_id}": (request) => releaseShape(releaseAt(request, "read")),

  "PATCH /repos/{owner}/{repo}/releases/{release_id}"(request) {
    const release = releaseAt(request, "write");
    const { body = release.body, tag_name: tag = release.tag } = request.body;
    atMost("body", body, 125_000);
    return releaseShape(request.world.touch(release, { body, tag }));
  },
};
