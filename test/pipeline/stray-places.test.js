import { expect, test } from "vitest";
import { scenario } from "../support/scenario.js";

const [W7, W12, G3] = ["acme/widgets#7", "acme/widgets#12", "acme/gadgets#3"];
const ANYWHERE = { target: "*", "allowed-repos": ["acme/gadgets"] };

async function comment(fields, settings = {}) {
  const { run, world } = await scenario();
  const { first } = await run({
    config: { "add-comment": settings },
    items: [{ type: "add_comment", body: "Hi", ...fields }],
  });
  const places = [...world.repos.values()].flatMap(({ name, threads }) =>
    threads.filter(({ comments }) => comments.length > 0).map(({ number }) => `${name}#${number}`),
  );
  return { ...first, places };
}

test.each([
  [{ issue: 12 }, W12],
  [{ number: "#12" }, W12],
  [{ pullRequest: "12" }, W12],
  [{ issue_id: 12 }, W12],
  [{ pr_url: "https://github.com/acme/widgets/pull/12" }, W12],
  [{ issue: "acme/gadgets#3" }, G3],
  [{ issue: 3, repository: "acme/gadgets" }, G3],
  [{ item_number: 3, issue_url: "https://github.com/acme/gadgets/issues/3" }, G3],
  [{ item_number: 3, repo: "gadgets", repository: "acme/gadgets" }, G3],
  [{ item_number: 3, owner: "acme", repo_name: "gadgets" }, G3],
])("%j is taken as %s", async (fields, place) => {
  expect(await comment(fields, ANYWHERE)).toMatchObject({
    places: [place],
    adjustments: expect.arrayContaining([expect.stringMatching(/^Took "/)]),
  });
});

test.each([
  { issue: 7, number: "7" },
  { repository: "acme/widgets" },
  { issue: "It crashes on 3 machines", issues: 3, discussion: false, owner: "alice", issue_url: "" },
  { item_number: 7, issue_id: 2345678901 },
  { item_number: 7, issue_url: "https://api.github.com/repos/acme/widgets/issues/7" },
  { repo: "acme/widgets", repository_url: "https://github.com/acme/widgets" },
])("%j stays on the triggering item", async (fields) => {
  expect((await comment(fields)).places).toEqual([W7]);
});

test.each([
  [{ issue: 12 }, "item_number"],
  [{ issue: 7, number: 12 }, "Give only item_number"],
  [{ item_number: 7, issue: 12 }, "Give only item_number"],
  [{ issue: { number: 12 } }, "Give only item_number"],
  [{ issues: [7, 12] }, "Give only item_number"],
  [{ issue: "issue 12" }, "Give only item_number"],
  [{ issue_id: "I_kwDOAbc" }, "Give only item_number"],
  [{ repository: "acme/gadgets" }, "not an allowed repository"],
  [{ owner: "rival", repo: "widgets" }, "not an allowed repository"],
  [{ repo: "acme/widgets", repository: "acme/gadgets" }, "Give only repo"],
  [{ repository_url: "https://github.com/acme/gadgets" }, "Give only repo"],
])("%j is refused", async (fields, words) => {
  const { outcome, places, error } = await comment(fields);
  expect([outcome, places]).toEqual(["refused", []]);
  expect(`${error.message} ${error.suggestion}`).toContain(words);
});

test.each([
  [{ type: "close_issue", pull_request: 12 }, "refused"],
  [{ type: "close_issue", issue_number: 7, pull_request: 12 }, "applied"],
  [{ type: "create_issue", title: "One", body: "Text", issue: 12 }, "applied"],
  [{ type: "create_issue", title: "One", body: "Text", repository: "acme/gadgets" }, "refused"],
  [{ type: "noop", message: "Done", issue: 12, repository: "acme/gadgets" }, "applied"],
])("%j is %s", async (item, outcome) => {
  const { run } = await scenario();
  expect((await run({ config: "close-issue:\ncreate-issue:", items: [item] })).outcomes).toEqual([outcome]);
});
