import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";
import { requestsOf } from "./support.js";

const SURE = { rationale: "It is plain.", confidence: "HIGH" };
const labelling = (rest) => requestsOf("add_labels")({}, { labels: [{ name: "bug", ...SURE }] }, rest);
const isWrite = ({ write }) => write;

test("in a repository without suggestions, a sure label is sent again after a 502", async () => {
  const { fake, repo, issue, run } = await scenario();
  repo.hasNoSuggestions = true;
  fake.fail(isWrite, { status: 502 });
  expect([(await run(labelling())).outcomes, issue.labels]).toEqual([["applied"], ["bug"]]);
});

test("where the token may not list them, one whose reply is lost is never suggested twice", async () => {
  const { fake, issue, run } = await scenario();
  fake.switchOn("allChangesAreHeld", "suggestionsAreNotListed");
  fake.fail(isWrite, { status: 502, after: true });
  for (const attempt of [1, 2]) expect((await run(labelling({ attempt }))).outcomes).toEqual(["unknown"]);
  expect(issue.suggestions).toHaveLength(1);
});

test("a change that was made and then undone is not in doubt in a re-run", async () => {
  const { fake, issue, run } = await scenario();
  fake.switchOn("suggestionsAreNotListed");
  await run(labelling());
  issue.labels = [];
  expect((await run(labelling({ attempt: 2 }))).outcomes).toEqual(["applied"]);
});

test("a login that cannot be assigned is not taken for held", async () => {
  const { fake, run } = await scenario();
  fake.switchOn("suggestionsAreNotListed");
  const ran = await run(requestsOf("assign_to_user")({}, { assignees: ["no-such-person"], ...SURE }));
  expect(ran.outcomes).toEqual(["failed"]);
});

test("another run's dismissed suggestion is not taken for this one's", async () => {
  const { fake, issue, run } = await scenario();
  const closing = requestsOf("close_issue");
  fake.switchOn("unsureChangesAreHeld");
  await run(closing({}, { rationale: "A guess.", confidence: "LOW" }, { runId: 50 }));
  issue.suggestions[0].state = "dismissed";
  fake.fail(({ name }) => name.endsWith("closeIssue"), { status: 502 });
  expect([(await run(closing({}, SURE))).outcomes, issue.state]).toEqual([["applied"], "closed"]);
});
