import { matchesName } from "../../base/glob.js";
import { dig, digText, isList } from "../../base/json.js";
import { type Thread, splitRepo } from "../../base/places.js";
import type { RunEvent } from "../../base/run-context.js";
import { sameName } from "../../base/words.js";
import type { GitHub } from "../../github/client.js";
import { isFailure, unlessMissing } from "../../github/failure.js";
import { cache } from "../../github/read-cache.js";
import { getThread } from "../../github/threads.js";
import type { PlanContext } from "../../outputs/context.js";
import type { Item, PipelineContext } from "../context.js";
import { adjust } from "../item-result.js";

function peopleIn({ name, payload }: RunEvent, actor: string | undefined): string[] {
  const users = ["issue", "pull_request", "discussion", "comment", "review", "release"].flatMap((part) => {
    const assignees = dig(payload, part, "assignees");
    return [
      dig(payload, part, "user"),
      dig(payload, part, "author"),
      ...(isList(assignees) ? assignees : []),
    ];
  });
  const people = users.flatMap((user) =>
    digText(user, "type") === "Bot" ? [] : (digText(user, "login") ?? []),
  );
  return name === "workflow_dispatch" && actor !== undefined ? [...people, actor] : people;
}

/** Who may be mentioned, as far as the settings and the event tell. */
export function mentionRule(
  { settings, run }: PipelineContext,
  vouched: readonly string[],
): (name: string) => boolean {
  const { enabled, allowed, allow_context } = settings.mentions;
  const known = [...vouched, ...(allow_context ? peopleIn(run.event, run.actor) : [])];
  const patterns = allowed.map((name) => name.replace(/^@/, ""));
  return (name) => enabled && (known.some((login) => sameName(login, name)) || matchesName(patterns, name));
}

const answers = cache<boolean>("run");

function isCollaborator(github: GitHub, repo: string, username: string): Promise<boolean> {
  return answers.get(github.readCache, `${repo} ${username}`.toLowerCase(), async () => {
    return (
      (await unlessMissing(github.rest.repos.checkCollaborator({ ...splitRepo(repo), username }))) !==
      undefined
    );
  });
}

function isMember(github: GitHub, team: string, username: string): Promise<boolean> {
  const { owner: org, repo: team_slug } = splitRepo(team);
  return answers.get(github.readCache, `@${team} ${username}`.toLowerCase(), async () => {
    const membership = await unlessMissing(
      github.rest.teams.getMembershipForUserInOrg({ org, team_slug, username }),
    );
    return membership?.data.state === "active";
  });
}

type MentionLookup = Pick<PlanContext, "github" | "clients" | "check" | "repo">;

/** Those of the names that GitHub's answers allow. It is asked only about names that a text really uses. */
export async function vouchFor(
  pipeline: PipelineContext,
  item: Item,
  names: string[],
  lookup: MentionLookup,
  target?: Thread,
): Promise<string[]> {
  const { enabled, allow_context, allowed_collaborators, allowed_teams, max } = pipeline.settings.mentions;
  const { github, check, repo } = lookup;
  const logins = enabled ? names.filter((name) => !name.includes("/")).slice(0, max) : [];
  if (logins.length === 0) return [];
  const ask = async (what: string, question: () => Promise<boolean>) => {
    try {
      return await check(what, question);
    } catch (error) {
      if (!isFailure(error, "permission", "not-found")) throw error;
      adjust(item.result, `Could not find out ${what}: ${error.message}.`);
      return false;
    }
  };
  const { trigger } = pipeline.run.event;
  const addressed =
    allow_context && item.type.comments && target?.number !== trigger?.number ? target : undefined;
  const directory =
    allowed_collaborators || allowed_teams.length > 0
      ? await lookup.clients.forVariable("MENTIONS_GITHUB_TOKEN")
      : github;
  const teams = allowed_teams.map((team) =>
    team.includes("/") ? team.replace(/^@/, "") : `${splitRepo(repo).owner}/${team}`,
  );

  const vouched: string[] = [];
  for (const login of logins) {
    const questions = new Map<string, () => Promise<boolean>>();
    if (addressed) {
      const author = async () =>
        (await getThread(github, addressed, item.behaviour.kinds.includes("discussion"))).author;
      questions.set("whether a mention names the target's author", async () =>
        sameName(await author(), login),
      );
    }
    if (allowed_collaborators)
      questions.set("whether a mention names a collaborator", () => isCollaborator(directory, repo, login));
    for (const team of teams)
      questions.set(`whether a mention names a member of ${team}`, () => isMember(directory, team, login));
    for (const [what, question] of questions) {
      if (!vouched.includes(login) && (await ask(what, question))) vouched.push(login);
    }
  }
  return vouched;
}
