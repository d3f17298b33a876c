// As much of GitHub's runner as our workflows use. Expressions go through GitHub's own evaluator, scripts
// through bash, and the action is the bundle. Checkouts and artifacts are folders.
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Evaluator, Lexer, Parser, data } from "@actions/expressions";
import { truthy } from "@actions/expressions/result";
import { jobOutputs } from "./masker.js";
import { BUNDLE } from "./runner.js";
import { TOKEN, eventOf } from "./stage.js";
import { uploadedFrom } from "./upload-artifact.js";
import { ACTION, OWN_ACTION, REUSABLE, needsOf, reusable } from "./workflow-files.js";

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object ?? {}).map(([key, value]) => [key, change(value)]));

function evaluate(expression, contexts, status = {}) {
  const functions = Object.entries({ always: true, ...status }).map(([name, value]) => ({
    name,
    minArgs: 0,
    maxArgs: 0,
    call: () => new data.BooleanData(value),
  }));
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), functions).parse();
  const values = JSON.parse(JSON.stringify(contexts), data.reviver);
  return new Evaluator(tree, values, new Map(functions.map((entry) => [entry.name, entry]))).evaluate();
}

const fill = (text, contexts) =>
  String(text).replace(/\$\{\{(.*?)\}\}/g, (_, inner) => evaluate(inner, contexts).coerceString());
const fillAll = (object, contexts) => mapValues(object, (value) => fill(value, contexts));

/** Whether an `if` holds. One that calls no status function also needs all before it to have succeeded. */
export function holds(condition = "success()", contexts, { success, cancelled = false }) {
  const expression = condition.replace(/^\$\{\{(.*)\}\}$/, "$1");
  if (!success && !/\b(?:always|cancelled|success)\(/.test(expression)) return false;
  return truthy(evaluate(expression, contexts, { success, cancelled }));
}

function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    fs.writeFileSync(join(folder, path), content);
  }
}

function inputsOfCall(given) {
  const convert = { string: String, number: Number, boolean: JSON.parse };
  return Object.fromEntries(
    Object.entries(reusable.on.workflow_call.inputs).map(([name, input]) => [
      name,
      convert[input.type](given[name] ?? input.default),
    ]),
  );
}

/** One run of a workflow in acme/widgets, which keeps its artifacts from one attempt to the next. */
export class WorkflowRun {
  /** Files by name, by artifact. */
  artifacts = {};
  /** The default branch's commits, oldest first, each as its files. No other ref has any. */
  commits = [];
  /** Each use of the action: its `job`, its `inputs`, and what `runBundle` gave. */
  uses = [];
  /** The environments whose approval was asked for. */
  approvals = [];
  #attempt = 0;
  #stage;
  #options;

  /**
   * `on` is as for `scenario`, and `env` is every step's. `approve` answers for an environment's reviewers.
   * `agent` stands in for the step with the id `agent`. `overrides` are added to the action's inputs.
   */
  constructor(stage, { on = stage.issue, files = {}, artifacts = {}, runId = 100, ...options } = {}) {
    this.#stage = stage;
    const event = typeof on === "string" ? { name: on, payload: {} } : on.typename ? eventOf(on) : on;
    this.#options = { event, runId, ...options };
    this.commits.push(files);
    Object.assign(this.artifacts, artifacts);
  }

  /** Makes the next attempt, and gives each job's `result` and `outputs`. */
  async attempt(workflow, { inputs = {}, secrets = {}, vars = {} } = {}) {
    const { event, runId } = this.#options;
    const github = {
      token: TOKEN,
      repository: this.#stage.repo.name,
      actor: event.payload.sender?.login ?? "reporter",
      run_id: runId,
      run_attempt: ++this.#attempt,
      event_name: event.name,
      event: { ...event.payload, repository: { default_branch: "main" } },
    };
    return this.#jobs(workflow, { github, inputs, secrets, vars }, workflow.permissions ?? {});
  }

  async #jobs(workflow, shared, granted) {
    const jobs = {};
    for (const [id, job] of Object.entries(workflow.jobs)) {
      const needs = Object.fromEntries(needsOf(job).map((name) => [name, jobs[name]]));
      const contexts = { ...shared, needs };
      const success = Object.values(needs).every(({ result }) => result === "success");
      const permissions = job.permissions ?? granted;
      if (!holds(job.if, contexts, { success })) jobs[id] = { result: "skipped", outputs: {} };
      else if (job.uses === REUSABLE) jobs[id] = await this.#call(job, contexts, permissions);
      else jobs[id] = await this.#job(id, job, contexts, permissions);
    }
    return jobs;
  }

  async #call(job, contexts, permissions) {
    const inputs = inputsOfCall(fillAll(job.with, contexts));
    const called = { ...contexts, inputs, secrets: fillAll(job.secrets, contexts) };
    const jobs = await this.#jobs(reusable, called, permissions);
    return {
      result: Object.values(jobs).some(({ result }) => result === "failure") ? "failure" : "success",
      outputs: mapValues(reusable.on.workflow_call.outputs, ({ value }) => fill(value, { inputs, jobs })),
    };
  }

  async #job(id, job, shared, permissions) {
    const environment = fill(job.environment ?? "", shared);
    if (environment) {
      this.approvals.push(environment);
      if (!this.#options.approve?.()) return { result: "failure", outputs: {} };
    }
    this.#stage.fake.addToken(TOKEN, { permissions });
    // All jobs have the same two paths, and find them empty, as on a runner.
    const [workspace, temp] = ["workspace", "temp"].map((name) => join(this.#stage.folder, name));
    for (const folder of [workspace, temp]) {
      fs.rmSync(folder, { recursive: true, force: true });
      fs.mkdirSync(folder);
    }
    const contexts = { ...shared, runner: { temp }, steps: {} };
    let success = true;
    for (const step of job.steps) {
      let ended = { outcome: "skipped" };
      if (holds(step.if, contexts, { success })) {
        const { ok = true, outputs } = await this.#step(step, {
          job: id,
          permissions,
          cacheMode: job["cache-mode"],
          workspace,
          temp,
          inputs: fillAll(step.with, contexts),
          env: { ...this.#options.env, ...fillAll(step.env, contexts) },
          cwd: resolve(workspace, fill(step["working-directory"] ?? ".", contexts)),
        });
        ended = { outcome: ok ? "success" : "failure", outputs };
        success &&= ok;
      }
      if (step.id) contexts.steps[step.id] = ended;
    }
    const outputs = jobOutputs(fillAll(job.outputs, contexts), [TOKEN, ...Object.values(shared.secrets)]);
    return { result: success && outputs ? "success" : "failure", outputs: outputs ?? {} };
  }

  async #step(step, place) {
    if (step.id === "agent") return (await this.#options.agent(place)) ?? {};
    if (step.run) return this.#script(step.run, place);
    if (step.uses === ACTION || step.uses === OWN_ACTION) return this.#action(step, place);
    return {
      "actions/checkout": () => this.#checkout(place),
      "actions/download-artifact": () => this.#download(place),
      "actions/upload-artifact": () => this.#upload(place),
      "actions/setup-node": () => ({}),
    }[step.uses.split("@")[0]]();
  }

  #script(script, { env, cwd, temp }) {
    const output = this.#stage.put("");
    const offline = "gh() { :; }; npm() { :; }; jq() { :; }";
    const { status } = spawnSync("bash", ["--noprofile", "--norc", "-eo", "pipefail"], {
      input: `${offline}\n${script}`,
      cwd,
      env: {
        PATH: process.env.PATH,
        RUNNER_TEMP: temp,
        GITHUB_OUTPUT: output,
        GITHUB_RUN_ATTEMPT: String(this.#attempt),
        ...env,
      },
    });
    const lines = fs.readFileSync(output, "utf8").matchAll(/^(.+?)=(.*)$/gm);
    return { ok: status === 0, outputs: Object.fromEntries(Array.from(lines, (line) => line.slice(1))) };
  }

  async #action(step, { job, inputs, env, workspace, temp, cacheMode }) {
    const { event, runId, overrides } = this.#options;
    const isLowTrust = /^(?:issue|pull_request_target)/.test(event.name);
    const paths = ["config-file", "agent-output"].map((name) => [
      name,
      inputs[name] && resolve(workspace, inputs[name]),
    ]);
    const ran = await this.#stage.runBundle({
      on: event,
      runId,
      attempt: this.#attempt,
      sameJob: true,
      inputs: { ...inputs, ...Object.fromEntries(paths), ...overrides },
      env: {
        GITHUB_JOB: job,
        GITHUB_ACTION: step.id,
        GITHUB_WORKSPACE: workspace,
        RUNNER_TEMP: temp,
        GH_AW_AGENT_OUTPUT: undefined,
        ACTIONS_CACHE_MODE: cacheMode ?? (isLowTrust ? "read" : "write"),
        ...env,
      },
    });
    this.uses.push({ ...ran, job, inputs });
    return { ok: ran.code === 0, outputs: ran.outputs };
  }

  #checkout({ inputs, workspace, permissions }) {
    if (!permissions.contents) return { ok: false };
    const folder = resolve(workspace, inputs.path ?? ".");
    if (inputs.repository === "org/aw-safe-outputs") {
      fs.mkdirSync(folder);
      fs.symlinkSync(dirname(BUNDLE), join(folder, "dist"));
      return {};
    }
    const ref = inputs.ref || (this.#options.event.payload.pull_request ? "refs/pull/12/merge" : "main");
    const commit = ref === "main" ? `commit-${this.commits.length - 1}` : ref;
    writeFiles(folder, this.commits[commit.replace("commit-", "")] ?? {});
    return { outputs: { commit } };
  }

  #download({ inputs, workspace }) {
    const files = this.artifacts[inputs.name];
    if (files) writeFiles(resolve(workspace, inputs.path ?? "."), files);
    return { ok: files !== undefined };
  }

  #upload({ inputs, workspace }) {
    const hidden = inputs["include-hidden-files"] === "true";
    const files = uploadedFrom(resolve(workspace, inputs.path), { hidden });
    if (!files) return { ok: false };
    if (Object.keys(files).length === 0) return { ok: inputs["if-no-files-found"] !== "error" };
    if (/["':<>|*?\\/]/.test(inputs.name)) return { ok: false };
    if (inputs.name in this.artifacts && inputs.overwrite !== "true") return { ok: false };
    this.artifacts[inputs.name] = files;
    return { outputs: { "artifact-id": String(Object.keys(this.artifacts).length) } };
  }
}
