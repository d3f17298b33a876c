import * as z from "zod";
import { invalid } from "../../base/problem.js";
import { names } from "../../schema/fields.js";
import { alias, mark } from "../../schema/marks.js";
import { defineTargetedOutput } from "../declare.js";
import { permittedNames } from "../shared/names.js";
import { TEAM_TOKEN_ADVICE, requestReviews, reviewerName, teamName } from "../shared/reviewers.js";
import { logins, withoutAt } from "./logins.js";
import { namesOutput } from "./names-output.js";

const usualSpelling = (login: string) => reviewerName(withoutAt(login));

const teamSlug = () =>
  mark(
    z
      .string()
      .trim()
      .regex(/^[\w.-]{1,100}$/),
    { expects: "a team's slug, without its organisation" },
  );

export const addReviewer = defineTargetedOutput({
  name: "add_reviewer",
  description: "Ask people, teams or Copilot to review a pull request.",
  defaultMax: 3,
  example: { settings: { allowed: ["octocat", "copilot"] }, item: { reviewers: ["octocat"] } },
  target: { field: "pull_request_number", kinds: ["pull_request"] },
  permissions: { "pull-requests": "write" },
  tokenAdvice: TEAM_TOKEN_ADVICE,
  fields: () => ({
    reviewers: logins("The reviewers' logins. `copilot` asks Copilot.").optional(),
    team_reviewers: z.array(teamSlug()).max(100).describe("The teams' slugs.").optional(),
  }),
  settings: () => ({
    allowed: alias(
      names("The logins that may be asked. `*` is a wildcard.").optional(),
      "allowed_reviewers",
      "reviewers",
    ),
    allowed_team_reviewers: alias(
      names("The slugs of the teams that may be asked. `allowed` does not limit teams.").optional(),
      "team_reviewers",
    ),
  }),
  outputs: {
    reviewers_added: namesOutput(
      "A line for each login, or `owner/team`, that was asked to review.",
      "reviewers",
    ),
  },
  async plan({ reviewers, team_reviewers }, context) {
    const { settings, repo, target, limits } = context;
    if (!reviewers && !team_reviewers)
      throw invalid("reviewers", { reason: "is missing", fix: "Give reviewers or team_reviewers." });
    const users = permittedNames(context, reviewers?.map(usualSpelling) ?? [], {
      allowed: settings.allowed?.map(usualSpelling),
    });
    const teams = permittedNames(context, team_reviewers ?? [], {
      allowed: settings.allowed_team_reviewers,
      setting: "allowed-team-reviewers",
    });
    const wanted = limits.capped([...users, ...teams.map((slug) => teamName(repo, slug))]);
    if (wanted.length === 0) return { outcome: "skipped", reason: "No reviewer is left to ask." };
    return requestReviews(context, target, wanted);
  },
});
