import { digText } from "../../base/json.js";
import { forbidden, invalid } from "../../base/problem.js";
import { type ItemResult, wentWrong } from "../../base/results.js";
import { count, listed, shorten, uniqueNames } from "../../base/words.js";
import { getForum } from "../../github/discussions.js";
import { isFailure } from "../../github/failure.js";
import { markdown, name, names, title } from "../../schema/fields.js";
import { defineOutput } from "../declare.js";
import { removed } from "../shared/adjustments.js";
import { findingOf, keyField } from "../shared/findings.js";
import { permittedNames } from "../shared/names.js";
import { countOfItems, linePerItem } from "../shared/step-outputs.js";
import { prefixed, withoutRepeatedTitle } from "../shared/titles.js";
import { lookUpLabels } from "./discussion-labels.js";
import { discussionOrIssue } from "./discussion-or-issue.js";
import { type DiscussionContext, discussionSettings } from "./discussion-settings.js";

const MOST_LABELS = 10;

async function labelsFor(context: DiscussionContext, asked: string[]): Promise<string[]> {
  const { settings, repo, adjust } = context;
  const permitted = permittedNames(context, asked, {
    allowed: settings.allowed_labels,
    setting: "allowed-labels",
  });
  const wanted = uniqueNames([...settings.labels, ...permitted]);
  const { found, absent } = await lookUpLabels(context, wanted).catch((error: unknown) => {
    if (!isFailure(error, "permission")) throw error;
    adjust(
      `Dropped ${listed(wanted)}: the token may not read the labels of ${repo}. Give it "issues: read".`,
      removed(wanted),
    );
    return { found: [], absent: [] };
  });
  if (absent.length > 0)
    adjust(`Dropped ${listed(absent)}: ${repo} has no such label. Create it there.`, removed(absent));
  if (found.length <= MOST_LABELS) return found;
  const reason = `has ${found.length} entries, the configured ones included`;
  throw invalid("labels", { reason, fix: `A discussion takes at most ${MOST_LABELS}.`, code: "ERR_LIMIT" });
}

function errorLine({ repo = "", steps, request, problem }: ItemResult, position: number): string {
  const named = steps[0]?.shows.title ?? shorten(digText(request, "title") ?? "", 128);
  return `discussion:${position}:${repo}:${named}:${problem?.message ?? ""}`;
}

export const createDiscussion = defineOutput({
  name: "create_discussion",
  description: "Start a discussion, for a report, an announcement or a question that is not a task.",
  defaultMax: 1,
  example: {
    item: {
      title: "This week in CI",
      body: "Three tests were flaky, and the median build took 6 minutes, down from 9.",
    },
  },
  posts: true,
  creates: true,
  reviewable: true,
  mayChange: ["labels"],
  permissions: ({ fallback_to_issue }) => ({
    discussions: "write",
    ...(fallback_to_issue && { issues: "write" }),
  }),
  fields: () => ({
    title: title("The discussion's title."),
    body: markdown("The discussion's text.", { minimum: 64 }),
    category: name("The category's name, slug or id.", 128).optional(),
    labels: names("Labels to add.").default([]),
    key: keyField("open"),
  }),
  settings: discussionSettings,
  outputs: {
    create_discussion_error_count: countOfItems("How many create_discussion items went wrong.", wentWrong),
    create_discussion_errors: linePerItem(
      "A line `discussion:<position from 0>:<repo>:<title>:<error>` for each of them.",
      wentWrong,
      errorLine,
    ),
  },
  earlyReads: () => ({ categories: getForum }),
  async plan(item, context) {
    const { title_prefix, min_body_length } = context.settings;
    if (Array.from(item.body).length < min_body_length) {
      const reason = `is shorter than ${count(min_body_length, "character")}`;
      throw forbidden("body", { reason, fix: "Have the agent write more, or lower min-body-length." });
    }
    const fullTitle = prefixed(item.title, title_prefix);
    return discussionOrIssue(context, {
      title: fullTitle,
      text: withoutRepeatedTitle(item.body, item.title, fullTitle),
      labels: await labelsFor(context, item.labels),
      category: item.category,
      finding: findingOf(context, item.key),
    });
  },
});
