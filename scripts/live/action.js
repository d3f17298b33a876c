import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runChild } from "./child.js";
import { inheritedFrom } from "./secrets.js";
import { confirm } from "./verdicts.js";

const BUNDLE = fileURLToPath(new URL("../../dist/index.js", import.meta.url));
const MAKES_A_THREAD = ["create_issue", "create_pull_request"];
const SAYS_NOTHING_OF_GITHUB = ["ERR_PERMISSION", "ERR_RATE_LIMIT", "ERR_CANCELLED"];

/** A body that ends in hidden markers, of which one is the action's key. */
export const ENDS_IN_KEY = /<!-- aw-safe-outputs:v1 key=[\w-]+ -->(?:\s*<!--[^>]*-->)*\s*$/;

const outputsIn = (text) =>
  Object.fromEntries(
    Array.from(text.matchAll(/^(.+)<<(.+)\r?\n([^]*?)\r?\n\2$/gm), ([, name, , value]) => [name, value]),
  );

/** Runs dist/index.js as the runner would for a workflow of the scratch repository. */
export class Action {
  #target;
  /** The steps whose first attempt went well. */
  applied = [];
  /** What each run printed, and wrote to its outputs and its summary. */
  shown = [];

  constructor(target, live, folder, signal) {
    this.#target = target;
    Object.assign(this, { live, folder, signal });
    /** Where the agent leaves its files. */
    this.outbox = join(folder, "outbox");
    mkdirSync(this.outbox);
  }

  #environment(job, { step, attempt }) {
    const { server, api, graphql, repo, token } = this.#target;
    const { env, id, defaultBranch, viewer, made } = this.live;
    const file = (name, content = "") => (writeFileSync(join(job, name), content), join(job, name));
    const event = { repository: { full_name: repo, default_branch: defaultBranch } };
    return {
      ...inheritedFrom(env),
      GITHUB_ACTIONS: "true",
      GITHUB_SERVER_URL: server,
      GITHUB_API_URL: api,
      GITHUB_GRAPHQL_URL: graphql,
      GITHUB_REPOSITORY: repo,
      GITHUB_WORKFLOW: "Live check",
      GITHUB_WORKFLOW_REF: `${repo}/.github/workflows/live.yml@refs/heads/${defaultBranch}`,
      GITHUB_JOB: "live",
      GITHUB_ACTION: step,
      GITHUB_ACTOR: viewer,
      GITHUB_REF: `refs/heads/${defaultBranch}`,
      GITHUB_SHA: made.base?.id,
      GITHUB_RUN_ID: id,
      GITHUB_RUN_ATTEMPT: String(attempt),
      GITHUB_EVENT_NAME: "workflow_dispatch",
      GITHUB_EVENT_PATH: file("event.json", JSON.stringify(event)),
      GITHUB_OUTPUT: file("output"),
      GITHUB_STEP_SUMMARY: file("summary"),
      GITHUB_WORKSPACE: mkdtempSync(join(job, "workspace-")),
      RUNNER_TEMP: job,
      HOME: job,
      "INPUT_GITHUB-TOKEN": token,
    };
  }

  /** Each run has a folder of its own, as a job on a new runner would. */
  async run({ step, attempt = 1, inputs, variables }) {
    const job = mkdtempSync(join(this.folder, "job-"));
    const given = Object.entries(inputs).map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]);
    const env = { ...this.#environment(job, { step, attempt }), ...Object.fromEntries(given), ...variables };
    const options = { cwd: env.GITHUB_WORKSPACE, env, signal: this.signal };
    const { code, stdout, stderr } = await runChild(process.execPath, [BUNDLE], options);
    // The runner takes these lines, and does not show them.
    const log = (stdout + stderr).replace(/^::add-mask::.*\n/gm, "");
    const [output, summary] = [env.GITHUB_OUTPUT, env.GITHUB_STEP_SUMMARY].map((path) =>
      readFileSync(path, "utf8"),
    );
    this.shown.push(log + output + summary);
    return { code, outputs: outputsIn(output), lastWords: log.trim().split("\n").slice(-3).join(" ") };
  }

  /** Gives a result for each item, once the action has said that all are written. */
  async apply({ step, config, items }, attempt = 1) {
    const file = join(this.outbox, `${step}.jsonl`);
    writeFileSync(file, items.map((item) => `${JSON.stringify(item)}\n`).join(""));
    const inputs = { config: JSON.stringify(config), "agent-output": file };
    const { code, outputs, lastWords } = await this.run({ step, attempt, inputs });
    const hasReport = existsSync(outputs.results_file ?? "");
    const results = hasReport ? JSON.parse(readFileSync(outputs.results_file, "utf8")).results : [];
    for (const { type, number } of results)
      if (number && MAKES_A_THREAD.includes(type)) this.live.numbers.add(number);
    const good = attempt === 1 ? ["applied"] : ["applied", "already-applied"];
    for (const { type, outcome, error, reason } of results) {
      const said = `the action's outcome for ${type} is ${outcome}: ${error?.message ?? reason ?? "no reason"}`;
      if (SAYS_NOTHING_OF_GITHUB.includes(error?.code)) throw new Error(said);
      confirm(good.includes(outcome), said);
    }
    confirm(code === 0 && results.length === items.length, `the action ended with ${code}: ${lastWords}`);
    if (attempt === 1) this.applied.push({ step, config, items });
    return results;
  }
}
