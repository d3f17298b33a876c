import { invalid } from "../../base/problem.js";
import { choice, markdown, name, whole } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import { joinReview, reviewSettings } from "./review-batch.js";

const side = (description: string) => choice(description, ["LEFT", "RIGHT"]);

export const createPullRequestReviewComment = defineTargetedOutput({
  name: "create_pull_request_review_comment",
  description:
    "Remark on lines of a pull request's diff. All the remarks on one pull request are posted as one review.",
  defaultMax: 10,
  example: { item: { path: "src/a.ts", line: 11, body: "This may be null." } },
  target: { field: "pull_request_number", kinds: ["pull_request"] },
  posts: true,
  comments: true,
  reviewable: true,
  mayChange: [],
  permissions: { "pull-requests": "write" },
  fields: () => ({
    path: name("The file, from the root of the repository.", 1024).refine(
      (path) => !/[\r\n]|\/\//.test(path),
      "is not the path of a file",
    ),
    line: whole("The line, or the last of several."),
    start_line: whole("The first line, for a remark on several.").optional(),
    side: side("RIGHT counts lines in the new version of the file, and LEFT in the old.").optional(),
    body: markdown("The remark. A `suggestion` block proposes new text for the lines."),
  }),
  settings: () => ({
    side: side("The side of an item that gives none.").default("RIGHT"),
    ...reviewSettings(),
  }),
  plan({ path, line, start_line = line, side, body }, context) {
    if (start_line > line)
      throw invalid("start_line", {
        value: start_line,
        reason: `is after line ${line}`,
        fix: "Swap the two.",
      });
    const place = {
      path: path.replace(/^\.?\/(?=.)/, ""),
      line,
      // GitHub refuses a range of one line.
      start_line: start_line < line ? start_line : undefined,
      side: side ?? context.settings.side,
    };
    return joinReview({ context, place, text: body });
  },
});
