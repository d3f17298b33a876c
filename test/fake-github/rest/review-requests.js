import { Refusal } from "../errors.js";
import * as shape from "../shapes.js";
import { same } from "../world.js";
import { issueAt } from "./issues.js";

const REQUESTS = "/repos/{owner}/{repo}/pulls/{pull_number}/requested_reviewers";
const NO_COLLABORATOR = "Reviews may only be requested from collaborators.";

const pullAt = ({ world, access, repo, params }, level) =>
  access.on(world.thread(repo, params.pull_number, "PullRequest"), level);

/** Records a request for `{login}` or `{slug}`. Its event stays when it is no longer `awaited`. */
export function addReviewRequest(world, pull, reviewer, fields) {
  (pull.reviewRequests ??= []).push({ ...reviewer, awaited: true, at: world.clock.now(), ...fields });
}

function awaited({ reviewRequests = [] }) {
  const open = reviewRequests.filter((request) => request.awaited);
  return {
    users: open.filter(({ login }) => login).map(({ login }) => shape.user(login)),
    teams: open.filter(({ slug }) => slug).map(({ slug }) => ({ slug })),
  };
}

function userFor({ repo }, pull, login) {
  if (same(login, pull.author))
    throw new Refusal(422, "Review cannot be requested from pull request author.");
  const isCopilot = login === "copilot-pull-request-reviewer[bot]" && repo.copilotReviews !== false;
  const known = isCopilot ? "Copilot" : repo.collaborators.find((each) => same(each, login));
  if (!known) throw new Refusal(422, NO_COLLABORATOR);
  return { login: known };
}

function teamFor({ world, access, repo }, slug) {
  if (access.login === "github-actions[bot]" || !world.teams.has(`${repo.name.split("/")[0]}/${slug}`))
    throw new Refusal(422, NO_COLLABORATOR);
  return { slug };
}

export default {
  [`GET ${REQUESTS}`]: (request) => awaited(pullAt(request, "read")),

  [`POST ${REQUESTS}`](request) {
    const { world, access, repo, body } = request;
    const pull = pullAt(request, "write");
    const reviewers = [
      ...(body.reviewers ?? []).map((login) => userFor(request, pull, login)),
      ...(body.team_reviewers ?? []).map((slug) => teamFor(request, slug)),
    ];
    for (const { login, slug } of reviewers) {
      const isAwaited = pull.reviewRequests?.some(
        (each) => each.awaited && each.login === login && each.slug === slug,
      );
      if (isAwaited || repo.teamsWithoutAccess?.includes(slug)) continue;
      // A team that assigns reviews to its members is taken off the list at once.
      const passedOn = repo.delegatingTeams?.includes(slug);
      addReviewRequest(world, pull, { login, slug }, { by: access.login, awaited: !passedOn });
    }
    const { users, teams } = awaited(pull);
    return { ...shape.pullRequest(pull), requested_reviewers: users, requested_teams: teams };
  },

  "GET /repos/{owner}/{repo}/issues/{issue_number}/events": (request) =>
    request.page(issueAt(request, "read").reviewRequests ?? []).map(({ login, slug, by, at }) => ({
      event: "review_requested",
      actor: shape.user(by),
      review_requester: shape.user(by),
      created_at: shape.time(at),
      ...(slug ? { requested_team: { slug } } : { requested_reviewer: shape.user(login) }),
    })),
};
