import { addRelease } from "../../fake-github/rest/releases.js";

export default {
  update_release({ world, repo }) {
    addRelease(world, repo, { tag: "v2.4.2", body: "First notes." });
  },
  upload_code_coverage: () => ({ another: { file: "other.xml" } }),
};
