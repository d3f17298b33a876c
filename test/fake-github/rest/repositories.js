import { found, notFound } from "../errors.js";
import * as shape from "../shapes.js";
import { same } from "../world.js";

export default {
  "GET /repos/{owner}/{repo}": ({ repo }) => shape.repository(repo),

  "GET /repos/{owner}/{repo}/labels"({ access, repo, page }) {
    access.need("read", "issues", "pull-requests");
    return page(repo.labels).map(shape.label);
  },

  "GET /repos/{owner}/{repo}/pulls/{pull_number}"(request) {
    const { world, access, repo, params } = request;
    access.need("read", "pull-requests", "contents");
    return shape.pullRequest(world.thread(repo, params.pull_number, "PullRequest"));
  },

  "GET /repos/{owner}/{repo}/collaborators/{username}"({ repo, params }) {
    found(repo.collaborators.find((login) => same(login, params.username)));
  },

  "GET /repos/{owner}/{repo}/collaborators/{username}/permission"({ repo, params }) {
    if (params.username.endsWith("[bot]")) throw notFound();
    const role = repo.roles?.[params.username.toLowerCase()] ?? (repo.isPrivate === false ? "read" : "none");
    const permission = { maintain: "write", triage: "read" }[role] ?? role;
    return { permission, role_name: role, user: shape.user(params.username) };
  },

  "GET /orgs/{org}/teams/{team_slug}/memberships/{username}"({ world, params }) {
    found(
      world.teams.get(`${params.org}/${params.team_slug}`)?.find((login) => same(login, params.username)),
    );
    return { state: "active", role: "member" };
  },
};
