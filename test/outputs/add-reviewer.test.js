import { describe, expect, test } from "vitest";
import { addReviewRequest } from "../fake-github/rest/review-requests.js";
import { BOT, USER_TOKEN, eventOf, scenario } from "../support/scenario.js";
import { HOUR, happensOnce, notesOf, previews, requestsOf } from "./support.js";

const request = requestsOf("add_reviewer");
const ASK = "POST /pulls/{pull_number}/requested_reviewers";
const EVERYONE = { reviewers: ["copilot", "@octocat"], team_reviewers: ["core"] };

const asked = ({ pull }) => (pull.reviewRequests ?? []).map(({ login, slug }) => login ?? slug);

/** The event is fixed here, as it is for all the attempts of a run. */
function asking({ world, pull }, settings, item, rest) {
  world.teams.set("acme/core", []).set("acme/docs", []);
  return request(settings, item, { on: eventOf(pull), token: USER_TOKEN, ...rest });
}

test("people and teams share a request, and Copilot has its own", async () => {
  const stage = await scenario();
  const ran = await stage.run(asking(stage, {}, EVERYONE));
  expect(ran).toMatchObject({
    calls: [ASK, ASK],
    outputs: { reviewers_added: "copilot\noctocat\nacme/core" },
  });
  expect(ran.writes.map(({ input }) => input)).toEqual([
    { reviewers: ["octocat"], team_reviewers: ["core"] },
    { reviewers: ["copilot-pull-request-reviewer[bot]"], team_reviewers: [] },
  ]);
});

test.each([
  [{ max: 3 }, ["octocat", "hubot", "core"]],
  [{ allowed: ["hu*"] }, ["hubot", "core", "docs"]],
  [{ "allowed-reviewers": ["hubot"], "allowed-team-reviewers": ["docs"] }, ["hubot", "docs"]],
  [{ reviewers: ["octocat"], "team-reviewers": [] }, ["octocat"]],
  [{ allowed: [], allowed_team_reviewers: [] }, []],
])("with %j, it asks %j", async (settings, expected) => {
  const stage = await scenario();
  const ran = await stage.run(
    asking(stage, settings, { reviewers: ["octocat", "hubot"], team_reviewers: ["core", "docs"] }),
  );
  expect([ran.code, asked(stage)]).toEqual([0, expected]);
  expect(notesOf(ran)).toMatch(/^Dropped/);
});

test.each([
  [{}, "refused"],
  [{ reviewers: ["acme/core"] }, "refused"],
  [{ team_reviewers: ["other/core"] }, "refused"],
  [{ reviewers: ["octocat", "stranger"] }, "failed"],
  [{ reviewers: ["reporter"] }, "failed"],
  [{ reviewers: ["copilot"] }, "failed"],
  [{ team_reviewers: ["docs"] }, "failed"],
])("%j is %s", async (item, outcome) => {
  const stage = await scenario();
  Object.assign(stage.repo, { copilotReviews: false, teamsWithoutAccess: ["docs"] });
  const ran = await stage.run(asking(stage, {}, item));
  expect([ran.outcomes, asked(stage), ran.outputs.reviewers_added]).toEqual([[outcome], [], ""]);
});

test.each([
  [{ copilotReviews: false }, "octocat\nacme/core", [expect.stringMatching(/Could not ask Copilot/)]],
  [{ teamsWithoutAccess: ["core"] }, "copilot\noctocat", [expect.stringMatching(/ignored "acme\/core"/)]],
  [{ delegatingTeams: ["core"] }, "copilot\noctocat\nacme/core", []],
])(
  "with %j, those who can be asked are, once, though they have answered",
  async (state, reviewers_added, warnings) => {
    const stage = await scenario();
    Object.assign(stage.repo, state);
    const given = asking(stage, {}, EVERYONE);
    const expected = { code: 0, warnings, outputs: { reviewers_added } };
    expect(await stage.run(given)).toMatchObject(expected);
    const first = asked(stage);
    for (const each of stage.pull.reviewRequests) each.awaited = false;
    stage.fake.clockOffset += HOUR;
    expect(await stage.run({ ...given, attempt: 2 })).toMatchObject(expected);
    expect(asked(stage)).toEqual(first);
  },
);

describe("a re-run", () => {
  test.each([
    ["answered a request of this run", { by: BOT, awaited: false }, 0, "already-applied"],
    ["is awaited at another's request", { by: "mona" }, HOUR, "already-applied"],
    ["answered a request of an earlier run", { by: BOT, awaited: false }, HOUR, "applied"],
    ["answered another's request", { by: "mona", awaited: false }, 0, "applied"],
  ])("where the reviewer %s", async (_case, fields, age, outcome) => {
    const { run, world, pull } = await scenario();
    for (let at = 0; at < 100; at++)
      addReviewRequest(world, pull, { login: "hubot" }, { by: BOT, awaited: false });
    addReviewRequest(world, pull, { login: "octocat" }, { ...fields, at: world.clock.now() - age });
    const ran = await run(request({}, { reviewers: ["octocat"] }, { on: pull, attempt: 2 }));
    expect([ran.outcomes, ran.writes.length]).toEqual([[outcome], outcome === "applied" ? 1 : 0]);
  });
});

const arrange = (stage) => asking(stage, {}, EVERYONE);

happensOnce("asking people and Copilot", {
  arrange,
  writes: [ASK, ASK],
  state: asked,
  expected: ["octocat", "core", "Copilot"],
});

previews("the requests", { arrange, actions: ["ask people to review #12", "ask Copilot to review #12"] });
