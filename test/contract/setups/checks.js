import { addRelease } from "../../fake-github/rest/releases.js";

export default {
  update_release({ world, repo }) {
    addRelease(world, repo, { tag: "v2.4.2", body: "First notes." });
  },
  // Another repository's check needs a pull request to name its commit.
  create_check_run: ({ pull }) => ({ settings: { target: pull.number } }),
  upload_code_coverage: () => ({ another: { file: "other.xml" } }),
};
