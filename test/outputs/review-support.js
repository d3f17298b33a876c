import { scenario } from "../support/scenario.js";

export const REVIEW = "POST /pulls/{pull_number}/reviews";
export const FILES = "GET /pulls/{pull_number}/files";
export const DISMISS = "PUT /pulls/{pull_number}/reviews/{review_id}/dismissals";

/** Lines 10-14 and 40-41 of the new version, and 10-11 and 37-38 of the old. */
const PATCH = "@@ -10,2 +10,5 @@ f()\n a\n-b\n+c\n+d\n+e\n+f\n@@ -37,2 +40,2 @@\n-g\n+h\n i";

export function withDiff(stage) {
  stage.pull.files = [
    { filename: "src/a.ts", patch: PATCH },
    { filename: "src/new.ts", previous_filename: "src/old.ts", patch: "@@ -1 +1 @@\n-a\n+b" },
    { filename: "logo.png" },
  ];
  return stage;
}

export const remark = (fields) => ({
  type: "create_pull_request_review_comment",
  path: "src/a.ts",
  line: 11,
  body: "May be null.",
  ...fields,
});

export const submit = (fields) => ({ type: "submit_pull_request_review", body: "Summary.", ...fields });

/** The arguments of `run`. `remarks` and `submits` are the settings of the two types. */
export const reviewing = ({ pull }, items, { remarks = {}, submits = {}, ...rest } = {}) => ({
  config: { create_pull_request_review_comment: remarks, submit_pull_request_review: submits },
  items,
  on: pull,
  ...rest,
});

export async function reviewScenario() {
  const stage = withDiff(await scenario());
  return { ...stage, review: (items, more) => stage.run(reviewing(stage, items, more)) };
}

export const inlineOf = ({ reviewComments }) => reviewComments.map(({ path, line }) => `${path}:${line}`);
