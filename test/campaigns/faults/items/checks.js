import { addRelease } from "../../../fake-github/rest/releases.js";
import { count, sending, times } from "./kit.js";

export default {
  update_release({ world, repo }, { tag }) {
    const release = repo.releases?.[0] ?? addRelease(world, repo, { tag: "v1", body: "Notes." });
    return {
      item: { tag: "v1", operation: "append", body: `This release also has ${tag}.` },
      effects: () => [times(tag, release.body)],
      writes: [sending(tag, "/releases/{release_id}")],
    };
  },

  create_check_run: ({ repo }, { tag }) => ({
    item: { conclusion: "neutral", title: tag, summary: "A check." },
    effects: () => [count(repo.checkRuns, ({ output }) => output.title === tag)],
    writes: [sending(tag, "/check-runs")],
  }),
};
