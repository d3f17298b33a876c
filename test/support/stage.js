import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RUNTIME_TOKEN } from "../fake-github/artifact-service.js";
import { FakeGitHub } from "../fake-github/server.js";
import * as shape from "../fake-github/shapes.js";

export const TOKEN = "job-token-0123456789";
export const USER_TOKEN = "user-token-0123456789";
export const BOT = "github-actions[bot]";

/** The event that a thread's own activity raises. */
export function eventOf(thread, name) {
  const [usual, payload] = {
    Issue: () => ["issues", { issue: shape.issue(thread) }],
    PullRequest: () => [
      "pull_request",
      {
        pull_request: shape.pullRequest(thread),
        ...(name === "issue_comment" && { pull_request: undefined, issue: shape.issue(thread) }),
      },
    ],
    Discussion: () => ["discussion", { discussion: shape.issue(thread) }],
  }[thread.typename]();
  return { name: name ?? usual, payload };
}

/**
 * A fake GitHub and a runner's environment for it. acme/widgets has issue 7, pull request 12 and
 * discussion 20; acme/gadgets, whose default branch is trunk, has issue 3.
 */
export async function setStage(options) {
  const fake = await FakeGitHub.start(options);
  const { world } = fake;
  // The temporary folder is behind a symlink on macOS, and may have a short name on Windows.
  const folder = mkdtempSync(join(realpathSync.native(tmpdir()), "aw-safe-outputs-"));
  const labels = ["bug", "linux", "question"];
  const repo = world.addRepo("acme/widgets", { labels, workflows: ["ci.yml"], branches: ["main", "topic"] });
  const other = world.addRepo("acme/gadgets", { labels, workflows: ["ci.yml"], defaultBranch: "trunk" });
  const add = (typename, fields, home = repo) =>
    world.addThread(home, typename, { arranged: true, ...fields });
  const issue = add("Issue", { number: 7, title: "Crash on start", body: "It crashes." });
  const [pull, discussion] = [add("PullRequest", { number: 12 }), add("Discussion", { number: 20 })];
  const otherIssue = add("Issue", { number: 3 }, other);
  fake.addToken(TOKEN);
  fake.addToken(USER_TOKEN, { login: "maintainer" });

  let files = 0;
  const put = (content, name = `file-${++files}`) => (
    writeFileSync(join(folder, name), content),
    join(folder, name)
  );

  /**
   * `config` is written by hand (an object or YAML), `compiled` by gh-aw. `items` are the agent's, or `file` is
   * its file's content. `on` is the triggering thread, or an event as `{name, payload}` or a name alone.
   */
  function environment({
    config,
    compiled,
    items = [],
    file,
    on = issue,
    inputs = {},
    env = {},
    runId = 100,
    attempt = 1,
    staged,
    token = TOKEN,
  }) {
    const event = typeof on === "string" ? { name: on, payload: {} } : on.typename ? eventOf(on) : on;
    const allInputs = {
      "github-token": token,
      config: typeof config === "object" ? JSON.stringify(config) : config,
      staged: staged && "true",
      "results-dir": join(folder, "results"),
      ...inputs,
    };
    const all = {
      GITHUB_ACTIONS: "true",
      GITHUB_REPOSITORY: repo.name,
      GITHUB_SERVER_URL: world.serverUrl,
      GITHUB_API_URL: fake.origin + fake.restPath,
      GITHUB_GRAPHQL_URL: fake.origin + fake.graphqlPath,
      GITHUB_WORKFLOW: "Triage",
      GITHUB_WORKFLOW_REF: "acme/widgets/.github/workflows/triage.yml@refs/heads/main",
      GITHUB_JOB: "write",
      GITHUB_ACTION: "apply",
      GITHUB_ACTOR: "reporter",
      GITHUB_REF: "refs/heads/main",
      GITHUB_SHA: "a".repeat(40),
      GITHUB_RUN_ID: String(runId),
      GITHUB_RUN_ATTEMPT: String(attempt),
      GITHUB_EVENT_NAME: event.name,
      GITHUB_EVENT_PATH: put(JSON.stringify(event.payload)),
      GITHUB_WORKSPACE: folder,
      RUNNER_TEMP: folder,
      HOME: folder,
      GH_AW_AGENT_OUTPUT: put(file ?? JSON.stringify({ items })),
      GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG: compiled && JSON.stringify(compiled),
      ...Object.fromEntries(
        Object.entries(allInputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]),
      ),
      ACTIONS_CACHE_SERVICE_V2: "true",
      ACTIONS_RESULTS_URL: `${fake.origin}/`,
      ACTIONS_RUNTIME_TOKEN: RUNTIME_TOKEN,
      ...env,
    };
    return Object.fromEntries(Object.entries(all).filter(([, value]) => typeof value === "string"));
  }

  return {
    fake,
    world,
    folder,
    repo,
    other,
    issue,
    pull,
    discussion,
    otherIssue,
    add,
    put,
    environment,
    /** The threads that runs have created. */
    created: (home = repo) => home.threads.filter(({ arranged }) => !arranged),
    close() {
      fake.stop();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
