import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { RUNTIME_TOKEN } from "../fake-github/artifact-service.js";
import { addRun, runsOf } from "../fake-github/rest/runs.js";
import { gitScenario } from "../support/git-scenario.js";
import { TOKEN } from "../support/scenario.js";

const SCRIPT = fileURLToPath(new URL("../../scripts/live.js", import.meta.url));
const FAST_CLOCK = fileURLToPath(new URL("../support/fast-clock.cjs", import.meta.url));

/** Gives a new pull request its head and its diff from git. Other tests arrange those by hand. */
function followBranch({ git }, pull) {
  const range = `refs/heads/${pull.base}...refs/heads/${pull.head.ref}`;
  const names = () => git.run(["diff", "--name-only", "-z", range]).split("\0").filter(Boolean);
  const patchOf = (name) => /^@@[^]*/m.exec(git.run(["diff", range, "--", name]))?.[0];
  Object.defineProperty(pull.head, "sha", { get: () => git.tipOf(pull.head.ref), configurable: true });
  Object.defineProperty(pull, "files", {
    get: () => names().map((filename) => ({ filename, patch: patchOf(filename) })),
    configurable: true,
  });
}

/** acme/widgets as a scratch repository, with things in it that the check must leave alone. */
export async function scratchRepository() {
  const stage = await gitScenario();
  const { fake, world, repo, store, folder } = stage;
  const onHit = () => {
    const pull = repo.threads.at(-1);
    if (pull.head) followBranch(repo, pull);
  };
  fake.fail("POST /repos/{owner}/{repo}/pulls", { after: true, times: Infinity, onHit });

  const earlier = "aw-live-17000000001234";
  stage.add("Issue", { title: `${earlier} issue`, author: "github-actions[bot]" });
  world.label(repo, `${earlier}-first`);
  store.run(["branch", `${earlier}/base`, "main"]);
  addRun(world, repo, { file: "live-target.yml", event: "workflow_dispatch" });

  const addresses = {
    GITHUB_SERVER_URL: fake.origin,
    GITHUB_API_URL: fake.origin,
    GITHUB_GRAPHQL_URL: fake.origin + fake.graphqlPath,
  };

  async function runScript({ args = [], env, onStart }) {
    const [summary, output] = [stage.put(""), stage.put("")];
    const temp = join(folder, "temp");
    mkdirSync(temp);
    const child = spawn(process.execPath, [SCRIPT, ...args], {
      env: {
        ...stage.withGitShim(`echo "$*" >> "${folder}/git-arguments"`),
        ...addresses,
        TMPDIR: temp,
        NODE_OPTIONS: `--require=${JSON.stringify(FAST_CLOCK)}`,
        TEST_CLOCK_OFFSET: "0",
        LIVE_TOKEN: TOKEN,
        GITHUB_REPOSITORY: stage.other.name,
        GITHUB_STEP_SUMMARY: summary,
        GITHUB_OUTPUT: output,
        ...env,
      },
    });
    onStart?.(child);
    let log = "";
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (log += text));
    const [code] = await once(child, "close");
    const [page, outputs, gitArguments] = [summary, output, join(folder, "git-arguments")].map((path) =>
      readFileSync(path, "utf8"),
    );
    for (const secret of [TOKEN, Buffer.from(`x-access-token:${TOKEN}`).toString("base64"), RUNTIME_TOKEN])
      expect(log + page + outputs + gitArguments).not.toContain(secret);
    expect(readdirSync(temp)).toEqual([]);
    const rows = Array.from(page.matchAll(/^\| \**(held|broken|not tried)\** \| .+? \| (.+?) \| (.*)\|$/gm));
    const withVerdict = (wanted) =>
      Object.fromEntries(rows.filter((row) => row[1] === wanted).map((row) => [row[2], row[3].trim()]));
    const [held, broken, notTried] = ["held", "broken", "not tried"].map(withVerdict);
    return { code, log, outputs, held, broken, notTried };
  }

  return {
    ...stage,
    addresses,
    runScript,
    /** What a JavaScript action is given. At the fake's address, the action uses the older service. */
    cacheVariables: {
      ACTIONS_CACHE_SERVICE_V2: "true",
      ACTIONS_RESULTS_URL: `${fake.origin}/`,
      ACTIONS_CACHE_URL: `${fake.origin}/`,
      ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN,
    },
    /** All that is open or exists, which a check must leave as it found it. */
    contents: () => ({
      open: repo.threads.filter(({ state }) => state === "open").map(({ title }) => title),
      branches: store.branches.map((name) => [name, store.tipOf(name)]),
      pending: repo.threads.flatMap(({ reviews = [] }) => reviews).filter(({ state }) => state === "PENDING")
        .length,
      labels: repo.labels.map(({ name }) => name),
      runs: runsOf({ world, repo }).map(({ id }) => id),
    }),
  };
}
