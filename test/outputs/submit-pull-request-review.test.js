import { describe, expect, test } from "vitest";
import { addReview } from "../fake-github/rest/reviews.js";
import { BOT, eventOf, textOf } from "../support/scenario.js";
import { DISMISS, REVIEW, inlineOf, remark, reviewScenario, reviewing, submit } from "./review-support.js";
import { ATTRIBUTION, CALLER_MARKER, happensOnce, notesOf, previews } from "./support.js";

const statesOf = ({ reviews }) => reviews.map(({ state }) => state);
const THREAT = { GH_AW_DETECTION_CONCLUSION: "warning" };

describe("a summary alone", () => {
  const items = [submit({ event: "COMMENT", body: "Nothing to change." })];

  test.each([
    ["compiled", { compiled: { submit_pull_request_review: {} } }],
    ["inline", { config: "submit-pull-request-review:" }],
  ])("is one request after a comment, with %s settings", async (_name, settings) => {
    const { run, pull } = await reviewScenario();
    const ran = await run({ ...settings, items, on: eventOf(pull, "issue_comment") });
    expect(ran).toMatchObject({ code: 0, calls: [REVIEW], warnings: [] });
    expect(Object.keys(ran.writes[0].input)).toEqual(["event", "body"]);
    expect(textOf(pull.reviews[0].body)).toBe("Nothing to change.");
  });
});

describe("the event", () => {
  test.each([
    [{}, {}, "COMMENTED"],
    [{}, { event: "approve", body: undefined }, "APPROVED"],
    [{ allowed_events: ["REQUEST_CHANGES"] }, { event: "REQUEST_CHANGES" }, "CHANGES_REQUESTED"],
  ])("under %j, for %j, is %s", async (submits, fields, state) => {
    const { review, pull } = await reviewScenario();
    await review([submit(fields)], { submits });
    expect(statesOf(pull)).toEqual([state]);
  });

  test.each([
    [{ allowed_events: ["COMMENT"] }, { event: "APPROVE" }, "ERR_POLICY"],
    [{ allowed_events: [] }, {}, "ERR_POLICY"],
    [{}, { event: "REQUEST_CHANGES", body: undefined }, "ERR_VALIDATION"],
  ])("under %j, for %j, is refused, and the remarks still land", async (submits, fields, code) => {
    const { review, pull } = await reviewScenario();
    const ran = await review([submit(fields), remark()], { submits });
    expect(ran.results).toMatchObject([{ outcome: "refused", error: { code } }, { outcome: "applied" }]);
    expect(statesOf(pull)).toEqual(["COMMENTED"]);
  });

  test("COMMENT needs a body or a remark", async () => {
    const { review } = await reviewScenario();
    const empty = submit({ body: undefined });
    expect(await review([empty])).toMatchObject({ outcomes: ["refused"], calls: [] });
    expect((await review([empty, remark()])).outcomes).toEqual(["applied", "applied"]);
  });

  test("of several items is the last verdict, and every text is kept", async () => {
    const { review, pull } = await reviewScenario();
    const items = ["APPROVE", "REQUEST_CHANGES", "COMMENT"].map((event, at) =>
      submit({ event, body: `Text ${at}` }),
    );
    const ran = await review(items, { submits: { max: 3 } });
    expect(statesOf(pull)).toEqual(["CHANGES_REQUESTED"]);
    expect(textOf(pull.reviews[0].body)).toBe("Text 0\n\n---\n\nText 1\n\n---\n\nText 2");
    expect(ran.results.map(({ adjustments }) => adjustments.length)).toEqual([1, 0, 0]);
  });

  test.each(["APPROVE", "REQUEST_CHANGES"])("%s on one's own pull request is a comment", async (event) => {
    const { review, pull } = await reviewScenario();
    pull.author = BOT;
    const items = [submit({ event }), remark()];
    const [staged, ran] = [await review(items, { staged: true }), await review(items)];
    expect(ran).toMatchObject({ code: 0, calls: [REVIEW, REVIEW] });
    expect([statesOf(pull), inlineOf(pull)]).toEqual([["COMMENTED"], ["src/a.ts:11"]]);
    expect(ran.warnings.join()).toContain(`COMMENT rather than ${event}`);
    expect(notesOf(staged)).toBe(notesOf(ran));
  });

  test("APPROVE is a comment where Actions may not approve", async () => {
    const { review, pull, repo } = await reviewScenario();
    repo.actionsMayApprove = false;
    expect(notesOf(await review([submit({ event: "APPROVE" })]))).toMatch(
      /do not let GitHub Actions approve/,
    );
    expect(statesOf(pull)).toEqual(["COMMENTED"]);
  });

  test("APPROVE is cancelled by a threat warning, and the remarks go ahead", async () => {
    const { review, pull } = await reviewScenario();
    const ran = await review([submit({ event: "approve" }), remark()], { env: THREAT });
    expect([ran.outcomes, statesOf(pull)]).toEqual([["skipped", "applied"], ["COMMENTED"]]);
  });
});

describe("the commit", () => {
  const [first, second] = ["1".repeat(40), "2".repeat(40)];
  const env = { GH_AW_HEAD_SHA: second };

  test.each([
    ["the summary's setting", { submits: { "commit-id": first }, env }, first],
    ["the remarks' setting", { remarks: { "commit-id": first }, env }, first],
    ["GH_AW_HEAD_SHA", { env }, second],
  ])("comes from %s", async (_name, given, commit) => {
    const { review, pull } = await reviewScenario();
    pull.earlierCommits = [first, second];
    await review([submit(), remark()], given);
    expect(pull.reviews).toMatchObject([{ commit }]);
  });

  test("that was pushed over costs the approval and the places, but no text", async () => {
    const { review, pull } = await reviewScenario();
    const ran = await review([submit({ event: "APPROVE" }), remark()], { env });
    expect([ran.code, statesOf(pull), inlineOf(pull)]).toEqual([0, ["COMMENTED"], []]);
    expect(pull.reviews[0].body).toMatch(/^Summary[^]*May be null/);
    expect(notesOf(ran)).toMatch(/not part of the pull request/);
  });

  test("of a run that no pull request triggered may be another's", async () => {
    const { review, pull } = await reviewScenario();
    await review([remark()], { env, on: "schedule", remarks: { target: 12 } });
    expect(inlineOf(pull)).toEqual(["src/a.ts:11"]);
  });
});

describe("the footer", () => {
  test.each([
    [{ submits: { footer: "always" } }, undefined, true],
    [{ submits: { footer: true } }, undefined, true],
    [{ submits: { footer: "none" } }, "Fine.", false],
    [{ submits: { footer: "false" } }, "Fine.", false],
    [{ submits: { footer: "if-body" } }, "Fine.", true],
    [{ submits: { footer: "if-body" } }, undefined, false],
    [{ remarks: { footer: "none" } }, "Fine.", false],
    [{ remarks: { footer: "none" }, submits: { footer: "always" } }, "Fine.", true],
  ])("under %j, with the body %j, shows: %s", async (settings, body, shows) => {
    const { review, pull } = await reviewScenario();
    await review([submit({ event: "APPROVE", body }), remark()], settings);
    expect(pull.reviews[0].body.includes("> Generated by")).toBe(shows);
  });

  test("follows the general setting, and both types' body-footer", async () => {
    const { review, pull } = await reviewScenario();
    const config = {
      footer: false,
      submit_pull_request_review: { body_footer: "One." },
      create_pull_request_review_comment: { body_footer: "Two." },
    };
    await review([submit(), remark()], { config });
    expect(pull.reviews[0].body).toMatch(/^Summary\.\n\nOne\.\n\nTwo\.\n\n<!--/);
  });
});

describe("a review that does not land", () => {
  test.each([403, 422])("on a %i fails every item, and the step", async (status) => {
    const { review, fake } = await reviewScenario();
    fake.fail("/reviews", { status, times: Infinity });
    expect(await review([remark(), submit()])).toMatchObject({ code: 1, outcomes: ["failed", "failed"] });
  });

  test("is skipped on a locked pull request", async () => {
    const { review, pull } = await reviewScenario();
    pull.locked = true;
    const ran = await review([remark(), submit()]);
    expect(ran).toMatchObject({ code: 0, calls: [REVIEW], outcomes: ["skipped", "skipped"] });
    expect(ran.warnings.join()).toMatch(/locked/);
  });
});

describe("supersede-older-reviews", () => {
  const submits = { supersede_older_reviews: true };
  const older = ({ world, pull }, fields) =>
    addReview(world, pull, {
      author: BOT,
      state: "CHANGES_REQUESTED",
      body: `Old\n\n${ATTRIBUTION}\n${CALLER_MARKER}`,
      ...fields,
    });

  test("dismisses only this workflow's own requests for changes", async () => {
    const stage = await reviewScenario();
    for (const fields of [
      {},
      { author: "other[bot]" },
      { body: "By another workflow" },
      { state: "APPROVED" },
    ])
      older(stage, fields);
    await stage.review([submit({ event: "REQUEST_CHANGES" })], { submits });
    const REQUESTED = "CHANGES_REQUESTED";
    expect(statesOf(stage.pull)).toEqual(["DISMISSED", REQUESTED, REQUESTED, "APPROVED", REQUESTED]);
  });

  test("leaves a later run's review alone on a re-run", async () => {
    const { review, pull } = await reviewScenario();
    const items = [submit({ event: "REQUEST_CHANGES" })];
    for (const when of [{}, { runId: 101 }, { attempt: 2 }]) await review(items, { submits, ...when });
    expect(statesOf(pull)).toEqual(["DISMISSED", "CHANGES_REQUESTED"]);
  });

  test.each([
    ["the dismissal is refused", ({ name }) => name.endsWith("/dismissals"), {}],
    ["the listing is refused", ({ write }) => !write, {}],
    ["there is a threat warning", () => false, THREAT],
  ])("only warns when %s", async (_name, match, env) => {
    const stage = await reviewScenario();
    older(stage);
    stage.fake.fail(match, { status: 403 });
    const ran = await stage.review([submit()], { submits, env });
    expect([ran.code, statesOf(stage.pull)]).toEqual([0, ["CHANGES_REQUESTED", "COMMENTED"]]);
    expect(ran.first.adjustments).toHaveLength(1);
  });

  const arrange = (stage) => {
    older(stage, { id: 55 });
    return reviewing(stage, [submit()], { submits });
  };
  happensOnce("superseding", {
    arrange,
    writes: [REVIEW, DISMISS],
    state: ({ pull }) => statesOf(pull),
    expected: ["DISMISSED", "COMMENTED"],
  });
  previews("superseding", {
    arrange,
    actions: ["add to the review of #12", "review #12", "dismiss review 55 of #12"],
    unchecked: ["which older reviews would be dismissed"],
  });
});
