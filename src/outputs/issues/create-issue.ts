import * as z from "zod";
import { sameThread, threadName } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import { sameName, uniqueNames } from "../../base/words.js";
import { isAgentLogin } from "../../github/pacing.js";
import { flag, markdown, name, names, reference, title } from "../../schema/fields.js";
import { internal } from "../../schema/marks.js";
import { defineOutput } from "../declare.js";
import { withThread } from "../fallbacks.js";
import { removed } from "../shared/adjustments.js";
import { findingOf, keyField } from "../shared/findings.js";
import { fieldSetter, listIssueFields } from "../shared/issue-fields.js";
import { earlyLabels, usableLabels } from "../shared/labels.js";
import { permittedNames } from "../shared/names.js";
import { createIssueWrite, findOwnIssue } from "../shared/new-issue.js";
import { closeKeyMarker } from "../shared/older.js";
import { fromFirst } from "../shared/step-outputs.js";
import { prefixed, withoutRepeatedTitle } from "../shared/titles.js";
import { insteadOfNewIssue } from "./existing-issue.js";
import { followUps } from "./issue-follow-ups.js";
import { issueSettings } from "./issue-settings.js";

const fields = () => ({
  title: title("The issue's title."),
  body: markdown("The issue's text.", { minimum: 20 }),
  labels: names("Labels to add.").default([]),
  assignees: names("Logins to assign.").default([]),
  parent: reference("The issue to file this one under. The default is the triggering issue.").optional(),
  blocked_by: z.array(reference("An issue.")).max(50).describe("Issues that block this one.").default([]),
  fields: z
    .array(z.object({ name: name("The field."), value: title("Its value.", 256) }))
    .max(25)
    .describe("Issue fields to set.")
    .default([]),
  key: keyField("open"),
  _dropped_duplicate_by_title: internal(flag("Set by gh-aw's agent job on a duplicate.").optional()),
});

function atMost(field: string, entries: string[], most: number): string[] {
  if (entries.length <= most) return entries;
  const reason = `has ${entries.length} entries, the configured ones included`;
  throw invalid(field, { reason, fix: `An issue takes at most ${most}.`, code: "ERR_LIMIT" });
}

export const createIssue = defineOutput({
  name: "create_issue",
  description: "Open an issue, for a bug, a task or a report that needs tracking.",
  defaultMax: 1,
  example: { item: { title: "Retry loop never ends", body: "`fetchAll` retries a 404 for ever." } },
  posts: true,
  creates: true,
  reviewable: true,
  mayChange: ["labels"],
  permissions: { issues: "write" },
  fields,
  settings: issueSettings,
  foreignSettings: ["normalize_closing_keywords"],
  outputs: {
    created_issue_number: fromFirst("The number of the first issue created.", ({ made }) => made?.number),
    created_issue_url: fromFirst("The address of the first issue created.", ({ made, url }) => made && url),
  },
  earlyReads: (item, { labels, allowed_labels: allowed, create_if_missing: create }) => ({
    ...earlyLabels(item.labels, { allowed, create, vouched: [...labels, ...(allowed ?? [])] }),
    issueFields: item.fields.length > 0 && listIssueFields,
  }),
  async plan(item, context) {
    const { settings, repo, run, compose, earlier, adjust, otherItems } = context;
    if (item._dropped_duplicate_by_title)
      return { outcome: "skipped", reason: "The agent's job found its title to be a duplicate." };
    const issueTitle = prefixed(item.title, settings.title_prefix);
    const text = withoutRepeatedTitle(item.body, item.title, issueTitle);

    const finding = findingOf(context, item.key);
    const resumed = await earlier(() => findOwnIssue(context, { isIn: context.identity.isFromThisItem }));
    const instead = resumed ? undefined : await insteadOfNewIssue(context, issueTitle, text, finding);
    if (instead) return instead;

    const asked = permittedNames(context, item.labels, {
      allowed: settings.allowed_labels,
      setting: "allowed-labels",
    });
    const vouched = [...settings.labels, ...(settings.allowed_labels ?? [])];
    const usable = await usableLabels(context, asked, { vouched, create: settings.create_if_missing });
    const labels = atMost("labels", uniqueNames([...settings.labels, ...usable]), 10);
    const people = atMost("assignees", uniqueNames([...settings.assignees, ...item.assignees]), 5);
    const agent =
      settings.assignees.some(isAgentLogin) ||
      (people.some(isAgentLogin) && run.variables.ASSIGN_COPILOT === "true");
    if (!agent && people.some(isAgentLogin))
      adjust("Dropped the assignee copilot: only the assignees setting can start the coding agent.", {
        ...removed(people.filter(isAgentLogin)),
        ownSetting: { assignees: [...settings.assignees, "copilot"] },
      });

    const { trigger } = run.event;
    const triggering = trigger?.kind === "issue" && sameName(trigger.repo, repo) ? trigger : undefined;
    const parent = item.parent === undefined ? triggering : otherItems.locate(item.parent);
    const setFields = item.fields.length > 0 ? await fieldSetter(context, item.fields) : undefined;
    const blockers = item.blocked_by
      .map(otherItems.locate)
      .filter((blocker, at, all) => all.findIndex((other) => sameThread(other, blocker)) === at);
    const body = await compose(text, {
      form: "issue",
      after: [parent && `Related to ${threadName(parent, repo)}`],
      expiresInHours: settings.expires,
      markers: [closeKeyMarker(context), finding],
    });
    const assignees = people.filter((login) => !isAgentLogin(login));
    const create = createIssueWrite(context, { title: issueTitle, body, labels, assignees });
    return [
      {
        ...create,
        followUps: withThread((made) => followUps(context, made, { parent, blockers, setFields, agent })),
      },
    ];
  },
});
