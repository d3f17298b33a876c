import { expect, test } from "vitest";
import { addReview } from "../fake-github/rest/reviews.js";
import { scenario } from "../support/scenario.js";
import { DISMISS } from "./review-support.js";
import { HOUR, KEY, happensOnce, masked, previews, requestsOf } from "./support.js";

const dismissing = requestsOf("dismiss_pull_request_review", { justification: "Done." });
const dismissed = ({ pull }) => pull.reviews.filter(({ state }) => state === "DISMISSED").map(({ id }) => id);

function arrange({ world, pull }, fields, rest) {
  const reviews = [
    ["reporter", "APPROVED"],
    ["Reporter", "CHANGES_REQUESTED"],
    ["reporter", "COMMENTED"],
    ["octocat", "CHANGES_REQUESTED"],
  ];
  reviews.forEach(([author, state], at) => addReview(world, pull, { author, state, id: at + 1 }));
  return dismissing({}, fields, { on: pull, ...rest });
}

test.each([
  [{}, [1, 2]],
  [{ review_id: "auto", author: "REPORTER" }, [1, 2]],
  [{ review_id: "2" }, [2]],
])("%j dismisses the reviews %j", async (fields, ids) => {
  const stage = await scenario();
  const ran = await stage.run(arrange(stage, fields));
  expect(dismissed(stage)).toEqual(ids);
  expect(ran.calls).toEqual(["GET /pulls/{pull_number}/reviews", ...ids.map(() => DISMISS)]);
  expect(masked(ran.writes[0].input.message)).toBe(`Done.\n\n${KEY}`);
});

test.each([
  [{ review_id: 4 }, {}, "ERR_POLICY"],
  [{ author: "octocat" }, {}, "ERR_POLICY"],
  [{ review_id: 3 }, {}, "ERR_VALIDATION"],
  [{ review_id: 99 }, {}, "ERR_TARGET"],
  [{}, { GITHUB_ACTOR: "hubot" }, "ERR_NOT_FOUND"],
  [{}, { GITHUB_ACTOR: undefined }, "ERR_CONFIG"],
])("%j, with %j, ends in %s", async (fields, env, code) => {
  const stage = await scenario();
  const ran = await stage.run(arrange(stage, fields, { env }));
  expect(ran).toMatchObject({ code: 1, writes: [], first: { error: { code } } });
});

test("a review that is dismissed already needs no write", async () => {
  const stage = await scenario();
  const given = arrange(stage, { review_id: 1 });
  stage.pull.reviews[0].state = "DISMISSED";
  expect(await stage.run(given)).toMatchObject({ outcomes: ["already-applied"], writes: [] });
});

test("a re-run leaves alone what was submitted since", async () => {
  const stage = await scenario();
  const given = arrange(stage);
  await stage.run(given);
  stage.fake.clockOffset += HOUR;
  addReview(stage.world, stage.pull, { author: "reporter", state: "CHANGES_REQUESTED" });
  expect(await stage.run({ ...given, attempt: 2 })).toMatchObject({
    outcomes: ["already-applied"],
    writes: [],
  });
});

happensOnce("dismissing several reviews", {
  arrange,
  writes: [DISMISS, DISMISS],
  state: dismissed,
  expected: [1, 2],
});

previews("dismissing several reviews", {
  arrange,
  actions: ["dismiss review 1 of #12", "dismiss review 2 of #12"],
  unchecked: ["which reviews would be dismissed"],
});
