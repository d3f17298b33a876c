import { withGit } from "../../test/support/git-kit.js";
import { runAsRunner } from "../../test/support/runner.js";
import { indent } from "./print.js";

const BRANCHES = {
  "fix-retry": { title: "Stop retrying a 404", files: { "src/app.js": "run({ retryOn404: false });\n" } },
  "new-owner": { title: "Tidy the docs", files: { "docs/faq.md": "# FAQ\n", CODEOWNERS: "* @stranger\n" } },
};

/** An agent commits on two branches, and asks for a pull request from each. */
export async function pullRequests(stage) {
  const { fake, folder, created, environment } = stage;
  const { agent, start, store, leave, env } = withGit(stage);
  console.log("The agent commits in its own clone, and leaves a bundle for each branch:");
  const trees = Object.entries(BRANCHES).map(([branch, { title, files }]) => {
    agent.git("checkout", "--quiet", "--detach", start);
    agent.commit(title, files);
    leave(branch, { format: "bundle" });
    console.log(`  ${branch} changes ${Object.keys(files).join(" and ")}`);
    return agent.git("rev-parse", "HEAD^{tree}");
  });
  const items = Object.entries(BRANCHES).map(([branch, { title }]) => ({
    type: "create_pull_request",
    title,
    body: "See the commit.",
    branch,
  }));

  const given = { config: "create-pull-request:\n  max: 2", items, env, on: "schedule" };
  const { code, log, report } = await runAsRunner({ env: environment(given), folder, fake, realTime: true });
  console.log(`\nThe action's log (exit code ${code}, since an item is refused):\n${indent(log, "  │ ")}`);
  console.log(`\nWhat landed:\n\n  Branches: ${store.branches.join(", ")}`);
  for (const { number, title, head, base } of created()) {
    const diff = store.run(["diff", `${base}...${head.ref}`]);
    console.log(`\n  Pull request #${number}, from ${head.ref}: ${title}\n${indent(diff, "  │ ")}`);
  }

  const landed = created().map(({ head }) => store.log("-1", head.ref)[0].tree);
  const isAsPromised =
    landed.join() === trees[0] &&
    store.branches.length === 3 &&
    report.results[1].error?.code === "ERR_POLICY";
  return isAsPromised && "One pull request with the agent's very files, and none for CODEOWNERS.";
}
