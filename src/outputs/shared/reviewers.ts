import { digText } from "../../base/json.js";
import { type Thread, splitRepo, threadName, threadUrl } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { listed, sameName, uniqueNames } from "../../base/words.js";
import { atIssue } from "../../github/issues.js";
import { cache } from "../../github/read-cache.js";
import { atPull } from "../../github/repositories.js";
import { optional } from "../fallbacks.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite, Writes } from "../plan.js";
import { removed } from "./adjustments.js";
import { COPILOT } from "./agent.js";
import { missingFrom, presentIn, showNames } from "./names.js";

const COPILOT_REVIEWER = "copilot-pull-request-reviewer[bot]";

const ACCESS_ADVICE = "A reviewer needs access to the repository, and Copilot needs its code review enabled.";

export const TEAM_TOKEN_ADVICE =
  "The job's token cannot ask a team: set github-token to one that may read the organisation's members.";

export const reviewerName = (login: string): string =>
  /^copilot(?:-pull-request-reviewer)?(?:\[bot\])?$/i.test(login) ? COPILOT : login;

// Here a team is `owner/slug`, so that one list can hold users and teams.
export const teamName = (repo: string, slug: string): string => `${splitRepo(repo).owner}/${slug}`;
const isTeam = (name: string) => name.includes("/");

type Listing<Entry> = readonly Entry[] | null | undefined;

function namesOf(
  { repo }: Thread,
  users: Listing<{ login: string }>,
  teams: Listing<{ slug: string }>,
): string[] {
  return [
    ...(users ?? []).map(({ login }) => reviewerName(login)),
    ...(teams ?? []).map(({ slug }) => teamName(repo, slug)),
  ];
}

/** No attempt of this run is older than the event that started it. */
function runBeganAfter({ github, run }: PlanContext): number {
  const times = ["pull_request", "issue", "comment", "discussion"].map((key) =>
    digText(run.event.payload, key, "updated_at"),
  );
  return Math.max(...[github.session.earliestWrite, ...times].map((time) => Date.parse(time ?? "") || 0));
}

const requested = cache<string[]>("write");

/**
 * Those whose review is awaited, and those whom our identity has asked since the run began. A request stops
 * being awaited once it is answered, withdrawn or passed on to a team's members, but its event stays.
 */
function alreadyAsked(context: PlanContext, pull: Thread): Promise<string[]> {
  const { github } = context;
  return requested.get(github.readCache, threadName(pull), async () => {
    const { data: awaited } = await github.rest.pulls.listRequestedReviewers(atPull(pull));
    const events = await github.paginate(github.rest.issues.listEvents, { ...atIssue(pull), per_page: 100 });
    const [viewer, since] = [await github.viewer(), runBeganAfter(context)];
    const ours = events
      .filter(({ event, created_at }) => event === "review_requested" && Date.parse(created_at) >= since)
      .filter((event) => sameName(digText(event, "review_requester", "login") ?? "", viewer))
      .map((event) => {
        const slug = digText(event, "requested_team", "slug");
        return slug
          ? teamName(pull.repo, slug)
          : reviewerName(digText(event, "requested_reviewer", "login") ?? "");
      });
    return [...namesOf(pull, awaited.users, awaited.teams), ...ours];
  });
}

/**
 * The writes that ask for reviews. `reviewers` holds logins, `copilot`, and teams as `teamName` gives them.
 * Each receipt lists under `reviewers` all who have been asked so far.
 */
export async function requestReviews(
  context: PlanContext,
  pull: Thread,
  reviewers: readonly string[],
): Promise<Writes> {
  const { github, run, earlier, adjust } = context;
  const wanted = uniqueNames(reviewers.map(reviewerName));
  if (wanted.length === 0) return [];
  const askedEarlier = (await earlier(() => alreadyAsked(context, pull))) ?? [];
  const confirmed: string[] = [];
  const receipt = (names: string[]) => {
    confirmed.push(...names);
    const url = threadUrl(run.serverUrl, { ...pull, kind: "pull_request" });
    return { url, values: { reviewers: presentIn(confirmed, wanted).join() } };
  };

  function request(group: string[], whom: string): PlannedWrite {
    const outstanding = missingFrom(askedEarlier, group);
    const names = outstanding.length > 0 ? outstanding : group;
    const users = names
      .filter((name) => !isTeam(name))
      .map((name) => (name === COPILOT ? COPILOT_REVIEWER : name));
    const teams = names.filter(isTeam).map((name) => name.slice(name.indexOf("/") + 1));
    const action = `ask ${whom} to review ${threadName(pull, run.repo)}`;
    return {
      action,
      shows: { reviewers: showNames(users) || undefined, teams: showNames(teams) || undefined },
      async perform() {
        const { data } = await github.rest.pulls.requestReviewers({
          ...atPull(pull),
          reviewers: users,
          team_reviewers: teams,
        });
        const unlisted = missingFrom(namesOf(pull, data.requested_reviewers, data.requested_teams), names);
        const ignored = unlisted.length > 0 ? missingFrom(await alreadyAsked(context, pull), unlisted) : [];
        const cause = `GitHub ignored ${listed(ignored)}`;
        if (ignored.length === group.length)
          throw failed({ action, entity: threadName(pull), cause, fix: ACCESS_ADVICE });
        if (ignored.length > 0) adjust(`${cause}. ${ACCESS_ADVICE}`, removed(ignored));
        return receipt(missingFrom(ignored, group));
      },
      once: async () =>
        missingFrom(await alreadyAsked(context, pull), names).length === 0 ? receipt(group) : undefined,
    };
  }

  // GitHub turns down a whole request for one reviewer, and many repositories have no Copilot.
  const people = missingFrom([COPILOT], wanted);
  return [
    ...(people.length > 0 ? [request(people, "people")] : []),
    ...(wanted.includes(COPILOT)
      ? [people.length > 0 ? optional(request([COPILOT], "Copilot")) : request([COPILOT], "Copilot")]
      : []),
  ];
}
