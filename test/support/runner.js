import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const BUNDLE =
  process.env.TEST_BUNDLE ?? fileURLToPath(new URL("../../dist/index.js", import.meta.url));
const FAST_CLOCK = new URL("fast-clock.js", import.meta.url).href;

/** Starts the bundle with exactly this environment. `ended` gives its exit code and what it printed. */
export function startBundle({ env, args = [], cwd, fake, realTime = false }) {
  const preload = fake && !realTime ? ["--import", FAST_CLOCK] : [];
  const child = spawn(process.env.TEST_NODE ?? process.execPath, [...preload, BUNDLE, ...args], {
    cwd,
    stdio: ["pipe", "pipe", "pipe", ...(preload.length > 0 ? ["ipc"] : [])],
    env: { PATH: process.env.PATH, TEST_CLOCK_OFFSET: String(fake?.clockOffset), ...env },
  });
  if (fake) fake.onHang = () => realTime || child.send("expire", () => undefined);
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (printed[stream] += text));
  return { child, ended: once(child, "close").then(([code, signal]) => ({ code, signal, ...printed })) };
}

function parseOutputs(text) {
  return Object.fromEntries(
    Array.from(text.matchAll(/^(.+)<<(.+)(\r?\n)([^]*?)\3\2$/gm), ([, name, , , value]) => [name, value]),
  );
}

/** Runs dist/index.js as the runner would, and collects what the runner would. It is a new job's step, unless `sameJob`. */
export async function runAsRunner({ env, folder, onStart, sameJob = false, ...options }) {
  // The runner empties its temporary folder between jobs. Tests keep their own files there, so only this goes.
  if (!sameJob)
    rmSync(join(env.RUNNER_TEMP ?? folder, "aw-safe-outputs-uses"), { recursive: true, force: true });
  const step = mkdtempSync(join(folder, "step-"));
  const files = { GITHUB_OUTPUT: join(step, "output"), GITHUB_STEP_SUMMARY: join(step, "summary") };
  for (const file of Object.values(files)) writeFileSync(file, "");
  const start = performance.now();
  const { child, ended } = startBundle({ env: { ...env, ...files }, cwd: folder, ...options });
  onStart?.({ interrupt: () => child.kill("SIGINT"), kill: () => (child.kill("SIGKILL"), ended) });
  const { code, signal, stdout, stderr } = await ended;
  const time = performance.now() - start;
  const outputs = parseOutputs(readFileSync(files.GITHUB_OUTPUT, "utf8"));
  const report = existsSync(outputs.results_file ?? "")
    ? JSON.parse(readFileSync(outputs.results_file, "utf8"))
    : undefined;
  return {
    code,
    signal,
    time,
    log: stdout + stderr,
    outputs,
    summary: readFileSync(files.GITHUB_STEP_SUMMARY, "utf8"),
    report,
  };
}
