import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { runtimeTokenFor } from "../fake-github/cache-service.js";
import { gateScenario } from "../gate/support.js";

export const DAY = 24 * 3600_000;
export const SECRET = "0123456789abcdef-signing";

export function plant(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (content === null) fs.rmSync(join(folder, path));
    else fs.writeFileSync(join(folder, path), content);
  }
}

export const filesOf = async (recalled) => (await recalled).files;

/** What a job is given on a branch or a tag, or with `base` on a pull request's merge ref. */
export const onRef = (ref, base) => ({
  on: "workflow_dispatch",
  env: {
    GITHUB_REF: ref,
    GITHUB_BASE_REF: base,
    ACTIONS_RUNTIME_TOKEN: runtimeTokenFor(ref, base && `refs/heads/${base}`),
  },
});

/** Puts the entries of a fixture in the cache, as if a run on `scope` had just stored them. */
export function addFixture(cache, name, scope) {
  const entries = JSON.parse(fs.readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8"));
  for (const { key, version, base64 } of [entries].flat())
    cache.entries.push({ key, version, scope, bytes: Buffer.from(base64, "base64"), complete: true });
}

/** Everything below a folder that is not itself one, with its text. */
export const contentOf = (folder) =>
  Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((path) => !fs.lstatSync(join(folder, path)).isDirectory())
      .map((path) => [path, fs.readFileSync(join(folder, path), "utf8")]),
  );

/** Runs of one workflow, each on a runner of its own, that share nothing but the cache. */
export async function memoryScenario(options) {
  const stage = await gateScenario(options);
  let runs = 0;

  /** A new job. `given` is as for `gate`; a scheduled run is the default. */
  function job({ env, ...given } = {}) {
    const temp = fs.mkdtempSync(join(stage.folder, "runner-"));
    const runId = ++runs;
    const step =
      (command) =>
      async (changes = {}) => {
        const all = { on: "schedule", runId, ...given, ...changes };
        const ran = await stage.gate({
          ...all,
          inputs: { command, ...all.inputs },
          env: { RUNNER_TEMP: temp, ...env, ...changes.env },
        });
        return { ...ran, status: ran.memory_status, quarantined: JSON.parse(ran.memory_quarantined ?? "[]") };
      };
    return {
      temp,
      folder: join(temp, "cache-memory"),
      restore: step("memory-restore"),
      save: step("memory-save"),
    };
  }

  return {
    ...stage,
    cache: stage.fake.cache,
    job,
    /** A whole run, whose agent writes these files, and deletes those given as null. */
    async remember(files, given) {
      const { restore, save } = job(given);
      const { memory_path } = await restore();
      if (typeof files === "function") files(memory_path);
      else plant(memory_path, files);
      return save();
    },
    /** A job whose agent has written these files, and that has yet to save. */
    async working(files, given) {
      const started = job(given);
      const { memory_path, memory_receipt } = await started.restore();
      plant(memory_path, files);
      return { ...started, receipt: memory_receipt };
    },
    /** The start of a run, with the `files` that its agent finds. */
    async recall(given) {
      const { restore, temp } = job(given);
      const ran = await restore();
      return { ...ran, temp, files: contentOf(ran.memory_path) };
    },
  };
}
