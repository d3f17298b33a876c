import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { addArtifact, addJob } from "../fake-github/rest/run-contents.js";
import { addRun } from "../fake-github/rest/runs.js";
import { callBundle } from "../support/runner.js";
import { USER_TOKEN, scenario } from "../support/scenario.js";
import { current, zipOf } from "./layouts.js";

export const DAILY = { file: "daily-report.lock.yml", name: "Daily Report", event: "schedule" };

/** acme/widgets with runs to read, and `cli` to read them with the bundle as a user's shell would. */
export async function auditScenario(options) {
  const stage = await scenario(options);
  const { fake, world, repo, folder } = stage;
  const env = {
    HOME: folder,
    GH_TOKEN: USER_TOKEN,
    GITHUB_REPOSITORY: repo.name,
    GITHUB_SERVER_URL: world.serverUrl,
    GITHUB_API_URL: fake.origin + fake.restPath,
  };

  async function cli(args, { cwd = folder, ...given } = {}) {
    const from = fake.requests.length;
    const all = Object.entries({ ...env, ...given.env }).filter(([, value]) => value !== undefined);
    const ran = await callBundle({ args: args.map(String), env: Object.fromEntries(all), cwd, fake });
    for (const forbidden of [USER_TOKEN, "defect", "    at "])
      expect(ran.stdout + ran.stderr).not.toContain(forbidden);
    const requests = fake.requests.slice(from);
    expect(requests.filter(({ write }) => write)).toEqual([]);
    return { ...ran, requests, downloads: requests.filter(({ name }) => name === "download") };
  }

  return {
    ...stage,
    env,
    cli,
    async json(args, given) {
      const ran = await cli([...args, "--json"], given);
      expect(ran.code, ran.stderr).toBe(0);
      return JSON.parse(ran.stdout);
    },
    /** A finished run. Each artifact is its files, or its bytes. */
    async finished(artifacts = current(), fields = {}) {
      const run = addRun(world, repo, {
        ...DAILY,
        createdAt: Date.parse("2026-01-15T08:00:00Z"),
        lasted: 95_000,
        ...fields,
      });
      if (!repo.workflows.includes(run.file)) repo.workflows.push(run.file);
      repo.workflowNames = { [run.file]: run.name, ...repo.workflowNames };
      addJob(world, run, "agent");
      for (const [name, files] of Object.entries(artifacts))
        if (files) addArtifact(world, run, name, Buffer.isBuffer(files) ? files : await zipOf(files));
      return Object.assign(run, { url: `${world.serverUrl}/${repo.name}/actions/runs/${run.id}` });
    },
    summaryPath: ({ id }) => join(folder, "logs", `run-${id}`, "run_summary.json"),
    isKept: ({ id }) => existsSync(join(folder, "logs", `run-${id}`, "run_summary.json")),
  };
}
