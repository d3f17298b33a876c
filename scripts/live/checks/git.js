import { baseCommit } from "../base.js";
import { confirm, confirmEqual } from "../verdicts.js";

const fetchById = (agent, clone, id) =>
  agent.attempt(clone, "fetch", "--quiet", "--depth=1", "--filter=blob:none", "--no-tags", "origin", id);

export default {
  async "A commit that is no branch's tip can be fetched by id, with --filter and --depth"(live) {
    const { agent, tag } = live;
    const older = await agent.commit((await baseCommit(live)).id, "Older", { "live-check/age.txt": "1\n" });
    await agent.push(
      await agent.commit(older.id, "Newer", { "live-check/age.txt": "2\n" }),
      `${tag}/history`,
    );
    const clone = await agent.emptyClone();
    const { code, stderr } = await fetchById(agent, clone, older.id);
    confirm(code === 0, `git said ${stderr}`);
    const objects = await agent.gitIn(
      clone,
      "cat-file",
      "--batch-all-objects",
      "--batch-check=%(objecttype)",
    );
    const others = objects.split("\n").filter((type) => type !== "tree");
    confirmEqual("what came besides trees", others.slice(0, 5), ["commit"]);
  },

  async 'Fetching a commit that GitHub lacks says "not our ref"'(live) {
    await baseCommit(live);
    const { stderr } = await fetchById(live.agent, await live.agent.emptyClone(), "1".repeat(40));
    confirm(/not our ref|unadvertised object/.test(stderr), `git said ${stderr}`);
  },
};
