import { pullAt } from "./comments.js";

const PULL = "/repos/{owner}/{repo}/pulls/{pull_number}";
const MOST_FILES = 3000;

export default {
  [`GET ${PULL}/files`]: (request) =>
    request
      .page((pullAt(request, "read").files ?? []).slice(0, MOST_FILES))
      .map((file) => ({ status: file.previous_filename ? "renamed" : "modified", ...file })),
};
