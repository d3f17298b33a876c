import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { withGit } from "../../support/git-kit.js";

function withTwoCommits(stage, branch, base) {
  const kit = withGit(stage);
  kit.agent.git("checkout", "--quiet", "--detach", kit[base]);
  kit.agent.commit("Change a line", { "a.txt": "one\n2\nthree\n" });
  kit.agent.commit("Add a file", { "b.txt": "new\n" });
  kit.leave(branch, { from: kit[base] });
  return { env: kit.env };
}

export default {
  create_pull_request: (stage) => withTwoCommits(stage, "fix-retry", "start"),
  // Its message is posted only when the push is diverted.
  push_to_pull_request_branch: (stage) => ({
    ...withTwoCommits(stage, "topic", "topic"),
    unposted: ["message"],
  }),
  upload_asset(stage) {
    stage.put("A picture", "chart.png");
    return { env: withGit(stage).env };
  },
  upload_artifact({ folder, put }) {
    mkdirSync(join(folder, "upload-artifacts/report"), { recursive: true });
    put("<p>Hi", "upload-artifacts/report/index.html");
    return { usesRunnerService: true, another: { name: "other" } };
  },
};
