// What the agent asks for. Each item is known on the fake by its tag, and judged by the fake's state alone:
// `effects` counts each thing that the item should bring about, and `writes` are the requests that it may make.
import { addRelease } from "../../fake-github/rest/releases.js";

const ANY = { max: -1, target: "*" };
export const SETTINGS = {
  "create-issue": { max: -1, labels: ["bug"] },
  "create-discussion": { max: -1 },
  "add-comment": { ...ANY, discussions: true },
  "add-labels": ANY,
  "update-issue": { ...ANY, body: true },
  "close-issue": ANY,
  "assign-to-user": ANY,
  "create-pull-request-review-comment": ANY,
  "submit-pull-request-review": ANY,
  "update-release": { max: -1 },
  "create-check-run": { max: -1 },
  "dispatch-workflow": { max: -1, workflows: ["ci.yml"] },
};

const times = (tag, ...texts) => texts.join(" ").split(tag).length - 1;
const bodies = (things = []) => things.map(({ body }) => body ?? "");
const titled = ({ repo }, tag) => repo.threads.filter(({ title }) => title === tag);
const rest = (method, path) => (request) => request.name.startsWith(method) && request.path.endsWith(path);
const sending = (tag, name) => (request) =>
  request.name.endsWith(name) && JSON.stringify(request.input).includes(tag);
/** For each issue that the texts mention, how many of them name it by its number. */
const filledIn = (texts, mentions, stage) =>
  mentions.map((tag) => texts.filter((text) => text.includes(`#${titled(stage, tag)[0]?.number} `)).length);

const idOf = (tag) => `aw_${tag}`;
const textWith = (tag, mentions) =>
  `About ${tag}, ${mentions.map((other) => `#${idOf(other)} `).join("")}and more.`;

function createIssue(stage, { tag, mentions, earlier, dice }) {
  const parent = earlier.length > 0 && dice.oneIn(3) ? dice.pick(earlier) : undefined;
  const made = () => titled(stage, tag);
  return {
    item: {
      type: "create_issue",
      title: tag,
      body: textWith(tag, mentions),
      temporary_id: idOf(tag),
      parent: parent && idOf(parent),
    },
    effects: () => [
      made().length,
      ...filledIn(bodies(made()), mentions, stage),
      made().filter(
        (issue) => issue.parent && issue.parent === (parent ? titled(stage, parent)[0] : stage.issue),
      ).length,
    ],
    writes: [
      sending(tag, "/issues"),
      (request) => mentions.length > 0 && rest("PATCH", `/issues/${made()[0]?.number}`)(request),
      ({ name, input }) => name === "mutation addSubIssue" && input.subIssueId === made()[0]?.nodeId,
    ],
  };
}

function addComment(stage, { tag, mentions, issues, dice }) {
  const thread = dice.pick([stage.issue, stage.pull, stage.discussion]);
  const onNew = issues.length > 0 && dice.oneIn(3) ? dice.pick(issues) : undefined;
  const found = () =>
    bodies((onNew ? titled(stage, onNew)[0] : thread)?.comments).filter((body) => body.includes(tag));
  return {
    item: {
      type: "add_comment",
      item_number: onNew ? idOf(onNew) : thread.number,
      body: textWith(tag, mentions),
    },
    effects: () => [found().length, ...filledIn(found(), mentions, stage)],
    writes: [sending(tag, "/comments"), sending(tag, "addDiscussionComment")],
  };
}

const OTHERS = [
  addComment,
  addComment,
  (stage, { tag }) => ({
    item: { type: "create_discussion", title: tag, body: `About ${tag}.` },
    effects: () => [titled(stage, tag).length],
    writes: [sending(tag, "createDiscussion")],
  }),
  ({ world, repo, issue }, { tag }) => ({
    item: { type: "add_labels", item_number: 7, labels: [world.label(repo, tag).name] },
    effects: () => [times(tag, ...issue.labels)],
    writes: [sending(tag, "/labels")],
  }),
  ({ issue }, { tag, dice }) => ({
    item: {
      type: "update_issue",
      issue_number: 7,
      operation: dice.pick(["append", "prepend"]),
      body: `Note ${tag}.`,
    },
    effects: () => [times(tag, issue.body)],
    writes: [(request) => rest("PATCH", "/issues/7")(request) && request.input.body.includes(tag)],
  }),
  ({ add }, { tag }) => {
    const issue = add("Issue", {});
    return {
      item: { type: "close_issue", issue_number: issue.number, body: `Done in ${tag}.` },
      effects: () => [times(tag, ...bodies(issue.comments)), Number(issue.state === "closed")],
      writes: [rest("POST", `/issues/${issue.number}/comments`), rest("PATCH", `/issues/${issue.number}`)],
    };
  },
  ({ add }) => {
    const issue = add("Issue", {});
    return {
      item: { type: "assign_to_user", issue_number: issue.number, assignees: ["octocat"] },
      effects: () => [issue.assignees.length],
      writes: [rest("POST", `/issues/${issue.number}/assignees`)],
    };
  },
  ({ pull }, { tag }) => {
    pull.files = [{ filename: "src/a.ts", patch: "@@ -10 +10,2 @@\n a\n+b" }];
    return {
      item: {
        type: "create_pull_request_review_comment",
        pull_request_number: 12,
        path: "src/a.ts",
        line: 11,
        body: `Mind ${tag}.`,
      },
      effects: () => [times(tag, ...bodies(pull.reviewComments))],
      writes: [sending(tag, "/reviews")],
    };
  },
  ({ add }, { tag }) => {
    const pull = add("PullRequest", {});
    return {
      item: {
        type: "submit_pull_request_review",
        pull_request_number: pull.number,
        event: "COMMENT",
        body: `Fine ${tag}.`,
      },
      effects: () => [times(tag, ...bodies(pull.reviews))],
      writes: [rest("POST", `/pulls/${pull.number}/reviews`)],
    };
  },
  ({ world, repo }, { tag }) => {
    const release = repo.releases?.[0] ?? addRelease(world, repo, { tag: "v1", body: "Notes." });
    return {
      item: { type: "update_release", tag: "v1", operation: "append", body: `Also ${tag}.` },
      effects: () => [times(tag, release.body)],
      writes: [sending(tag, "/releases/{release_id}")],
    };
  },
  ({ repo }, { tag }) => ({
    item: { type: "create_check_run", conclusion: "neutral", title: tag, summary: "A check." },
    effects: () => [(repo.checkRuns ?? []).filter(({ output }) => output.title === tag).length],
    writes: [sending(tag, "/check-runs")],
  }),
  ({ repo }, { tag }) => ({
    item: { type: "dispatch_workflow", workflow_name: "ci.yml", inputs: { tag } },
    effects: () => [repo.dispatches.filter(({ inputs }) => inputs.tag === tag).length],
    writes: [sending(tag, "/dispatches")],
    unfindable: true,
  }),
  ({ otherIssue }, { tag }) => ({
    item: { type: "add_comment", repo: "acme/gadgets", item_number: 3, body: `Sneak ${tag}.` },
    effects: () => [otherIssue.comments.length],
    writes: [],
    forbidden: true,
  }),
];

/** Up to three new issues, which may refer to each other in a cycle, among other items, in any order. */
export function drawItems(stage, dice) {
  const tags = Array.from({ length: dice.between(2, 7) }, (_, at) => `tag${at}x`);
  const issues = tags.slice(0, dice.below(4));
  const drawn = tags.map((tag, at) => {
    const given = {
      tag,
      dice,
      issues,
      earlier: issues.slice(0, at),
      mentions: issues.filter(() => dice.oneIn(3)),
    };
    return [dice.below(100), (issues.includes(tag) ? createIssue : dice.pick(OTHERS))(stage, given)];
  });
  return drawn.sort(([a], [b]) => a - b).map(([, each]) => each);
}
