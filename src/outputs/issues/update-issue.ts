import { threadName } from "../../base/places.js";
import { forbidden, invalid } from "../../base/problem.js";
import { listed } from "../../base/words.js";
import { type ThreadState, atIssue, getIssue, issueState } from "../../github/issues.js";
import { isAgentLogin } from "../../github/pacing.js";
import { choice, flag, markdown, names, title, whole } from "../../schema/fields.js";
import { alias } from "../../schema/marks.js";
import { defineTargetedOutput } from "../declare.js";
import { showState } from "../shared/close-issue.js";
import { allowSetting, ifAllowed, operationField } from "../shared/edits.js";
import { intentSettings } from "../shared/intent.js";
import { labelList, labelRequests, labelsToSend, usableLabels } from "../shared/labels.js";
import { missingFrom, reportIgnored, sameNames, showNames } from "../shared/names.js";

const present = (issue: ThreadState) => ({
  title: issue.title,
  status: showState(issue),
  labels: showNames(issue.labels),
  assignees: showNames(issue.assignees),
  milestone: issue.milestone?.toString() ?? "",
  body: issue.body,
});

export const updateIssue = defineTargetedOutput({
  name: "update_issue",
  description:
    "Change an issue's body, title, status, labels, assignees or milestone. Give only what should change.",
  defaultMax: 1,
  example: { item: { body: "Reproduced on 2.4.1.", operation: "append" } },
  target: { field: "issue_number", kinds: ["issue"], filterAliases: { titlePrefix: "title_prefix" } },
  posts: true,
  reviewable: (item) => ["status", "labels", "assignees", "milestone"].every((field) => !(field in item)),
  permissions: { issues: "write" },
  fields: () => ({
    title: title("The new title.").optional(),
    body: markdown("The text to add, or the new body.").optional(),
    operation: operationField(
      "What to do with the body. replace-island keeps one block of this workflow's up to date.",
    ).default("append"),
    status: alias(choice("The new state.", ["open", "closed"]).optional(), "state"),
    labels: labelList("The whole new set of labels.", 10).optional(),
    assignees: names("The whole new set of assignees.").max(5).optional(),
    milestone: whole("The milestone's number.").optional(),
  }),
  settings: () => ({
    allow_body: allowSetting("body", true),
    allow_title: allowSetting("title", false),
    allow_status: allowSetting("status", false),
    allow_labels: allowSetting("labels", true),
    allow_assignees: allowSetting("assignees", true),
    allow_milestone: allowSetting("milestone", true),
    create_if_missing: flag("Let labels be created when they do not exist.").default(false),
    ...intentSettings(),
  }),
  async plan(item, context) {
    const { settings, github, target, run, check, composeEdit, adjust } = context;
    if (
      [item.title, item.body, item.status, item.labels, item.assignees, item.milestone].every(
        (value) => value === undefined,
      )
    ) {
      throw invalid("the item", {
        reason: "changes nothing",
        fix: "Give a title, body, status, labels, assignees or milestone.",
      });
    }
    const text = ifAllowed(context, "body", settings.allow_body, item.body);
    const requests = ifAllowed(
      context,
      "labels",
      settings.allow_labels,
      item.labels && labelRequests(item.labels),
    );
    const change = {
      title: ifAllowed(context, "title", settings.allow_title, item.title),
      state: ifAllowed(context, "status", settings.allow_status, item.status),
      assignees: ifAllowed(context, "assignees", settings.allow_assignees, item.assignees),
      milestone: ifAllowed(context, "milestone", settings.allow_milestone, item.milestone),
    };
    const beyondText = [requests, change.state, change.assignees, change.milestone].some(
      (value) => value !== undefined,
    );
    if (text === undefined && change.title === undefined && !beyondText) {
      throw forbidden("the item", {
        reason: "changes only what the settings do not allow",
        fix: "Set allow-title, allow-status or the like under update-issue.",
      });
    }
    if (change.assignees?.some(isAgentLogin)) {
      throw forbidden("assignees", {
        value: "copilot",
        reason: "would start the coding agent",
        fix: "Use assign_to_agent.",
      });
    }
    const asked = requests?.map(({ name }) => name);
    const unusable = asked
      ? missingFrom(await usableLabels(context, asked, { create: settings.create_if_missing }), asked)
      : [];
    if (unusable.length > 0) {
      throw invalid("labels", {
        reason: `would replace the whole set, but ${listed(unusable)} cannot be used`,
        fix: "Name labels that exist, or set create-if-missing: true.",
      });
    }
    const labels = requests && labelsToSend(context, requests);
    const applied = labels?.applied;
    const edit = text === undefined ? undefined : composeEdit(text, item.operation, { form: "edit" });
    const read = () => getIssue(github, target);
    const body = await edit?.applyTo((await check("the issue's present body", read))?.body ?? "");
    const { title: newTitle, state, assignees, milestone } = change;
    const hasHappened = async () => {
      const issue = await read();
      const asAsked =
        (newTitle ?? issue.title) === issue.title &&
        (state ?? showState(issue)) === showState(issue) &&
        (milestone ?? issue.milestone) === issue.milestone &&
        sameNames(asked ?? issue.labels, issue.labels) &&
        sameNames(assignees ?? issue.assignees, issue.assignees);
      return (edit ? edit.isIn(issue.body) : asAsked) ? { url: issue.url } : undefined;
    };
    return [
      {
        action: `update ${threadName(target, run.repo)}`,
        before: present,
        shows: {
          title: newTitle,
          status: state,
          labels: labels?.shown,
          assignees: showNames(assignees),
          milestone: milestone?.toString(),
          body,
        },
        leaves: (issue) => ({
          title: newTitle ?? issue.title,
          body: body ?? issue.body,
          open: state ? state === "open" : issue.open,
          labels: applied ?? issue.labels,
          assignees: assignees ?? issue.assignees,
        }),
        async perform() {
          const latest = await edit?.applyTo((await read()).body);
          const { data } = await github.rest.issues.update({
            ...atIssue(target),
            ...change,
            labels: labels?.entries,
            body: latest,
          });
          const issue = issueState(target.repo, data);
          reportIgnored(context, "labels", applied ?? [], issue.labels);
          reportIgnored(context, "assignees", assignees ?? [], issue.assignees);
          if (milestone !== undefined && issue.milestone !== milestone)
            adjust("GitHub ignored the milestone. The token needs push access.");
          return { url: issue.url };
        },
        // A suggestion leaves no trace on the issue, so without a body's key there is nothing to look for.
        once: !edit && applied?.length !== asked?.length ? "journal" : hasHappened,
      },
    ];
  },
});
