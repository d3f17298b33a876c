import { ENDS_IN_KEY } from "../action.js";
import { confirm, confirmEqual, needs } from "../verdicts.js";
import { eventually } from "../waiting.js";

const TEXT = "Made by the live check, with `code`, naïve letters and 日本語.";
const COMMENT = "A comment from the live check.";
const ADDED = "Added by an edit.";

const labelsOf = ({ labels }) => labels.map(({ name }) => name).sort();
const pathOf = ({ made }) => `/issues/${needs(made.issue, "the action's issue").number}`;

export default {
  async "An issue lands with its title, its text and a new label"(live) {
    const { action, github, tag, made } = live;
    const title = `${tag} issue`;
    const [{ number }] = await action.apply({
      step: "issue",
      config: { "create-issue": { labels: [`${tag}-first`] }, "add-comment": { target: "*" } },
      items: [
        { type: "create_issue", title, body: TEXT, temporary_id: "aw_live" },
        { type: "add_comment", body: COMMENT, item_number: "aw_live" },
      ],
    });
    const issue = (made.issue = await eventually(live, () => github.get(`/issues/${number}`)));
    confirmEqual("the title and labels", [issue.title, labelsOf(issue)], [title, [`${tag}-first`]]);
    confirm(issue.body.startsWith(TEXT), `the body is ${issue.body}`);
  },

  "A comment lands once on an issue that the same run has just made": (live) =>
    eventually(live, async () => {
      const comments = await live.github.list(`${pathOf(live)}/comments`);
      const ours = comments.filter(({ body }) => body.startsWith(COMMENT));
      confirmEqual("comments", ours.length, 1);
      [live.made.comment] = ours;
    }),

  "Hidden markers survive at the end of an issue and of a comment"({ made }) {
    for (const { body } of [needs(made.issue, "the action's issue"), needs(made.comment, "its comment")])
      confirm(ENDS_IN_KEY.test(body), `a body ends in ${JSON.stringify(body.slice(-80))}`);
  },

  async "The viewer's login is the author's, and viewerDidAuthor is true"({ github, made, viewer }) {
    const { user, node_id: id } = needs(made.comment, "the action's comment");
    confirmEqual("the authors", [made.issue.user.login, user.login], [viewer, viewer]);
    const query = "query ($id: ID!) { node(id: $id) { ... on IssueComment { viewerDidAuthor } } }";
    confirmEqual("viewerDidAuthor", (await github.graphql(query, { id })).node.viewerDidAuthor, true);
    return viewer;
  },

  async "A label is added, and another is removed"(live) {
    const { action, github, tag, made } = live;
    const path = pathOf(live);
    const [added, item_number] = [`${tag}-second`, made.issue.number];
    await action.apply({
      step: "labels",
      config: { "add-labels": { target: "*", "create-if-missing": true }, "remove-labels": { target: "*" } },
      items: [
        { type: "add_labels", labels: [added], item_number },
        { type: "remove_labels", labels: [`${tag}-first`], item_number },
      ],
    });
    await eventually(live, async () => confirmEqual("labels", labelsOf(await github.get(path)), [added]));
  },

  async "An edit adds its text once, and keeps the earlier text and key"(live) {
    const { action, github, tag, made } = live;
    const path = pathOf(live);
    const title = `${tag} issue, edited`;
    await action.apply({
      step: "edit",
      config: { "update-issue": { target: "*", "allow-title": true } },
      items: [{ type: "update_issue", title, body: ADDED, issue_number: made.issue.number }],
    });
    await eventually(live, async () => {
      const issue = await github.get(path);
      confirmEqual("the title", issue.title, title);
      for (const part of [TEXT, ADDED, ...(made.issue.body.match(/key=[\w-]+/g) ?? [])])
        confirmEqual(`copies of ${part}`, issue.body.split(part).length - 1, 1);
    });
  },

  async "An issue is closed with the reason that was asked for"(live) {
    const { action, github, made } = live;
    const path = pathOf(live);
    const item = { body: "Closed by the live check.", state_reason: "not_planned" };
    await action.apply({
      step: "close",
      config: { "close-issue": { target: "*" } },
      items: [{ type: "close_issue", ...item, issue_number: made.issue.number }],
    });
    await eventually(live, async () => {
      const { state, state_reason } = await github.get(path);
      confirmEqual("the state", [state, state_reason], ["closed", "not_planned"]);
    });
  },
};
