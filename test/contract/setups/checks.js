import { addRelease } from "../../fake-github/rest/releases.js";

export default {
  update_release({ world, repo }) {
    addRelease(world, repo, { tag: "v2.4.2", body: "First notes." });
  },
  // Without this setting it has no target.
  create_check_run: () => ({ settings: { target: "triggering" } }),
  upload_code_coverage: () => ({ another: { file: "other.xml" } }),
};
