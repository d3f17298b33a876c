import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runInHost } from "./bundle-hosts.js";

export const BUNDLE =
  process.env.TEST_BUNDLE ?? fileURLToPath(new URL("../../dist/index.js", import.meta.url));
const NODE = process.env.TEST_NODE ?? process.execPath;
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

/** `npm run test:bundle` sends every scenario through dist/index.js, each in a process of its own. */
export const ALWAYS_BUNDLE = process.env.TEST_THROUGH_BUNDLE === "true";

/** Node reads these only as it starts. */
const START_UP_VARIABLE = /^(?:NODE_|SSL_|OPENSSL_|UV_|LC_|LANG|TZ$)/;

const environmentOf = ({ env, fake }) => ({
  PATH: process.env.PATH,
  TEST_CLOCK_OFFSET: String(fake?.clockOffset),
  ...env,
});

/** Starts the bundle with exactly this environment. `ended` gives its exit code and what it printed. */
export function startBundle({ env, args = [], cwd, fake, realTime = false }) {
  const hasFastClock = fake && !realTime;
  // V8 refuses code that was compiled under other options.
  const cache = realTime || env?.NODE_OPTIONS ? undefined : process.env.TEST_CODE_CACHE;
  const preloads = [hasFastClock && "fast-clock.cjs", cache && "code-cache.cjs"].filter(Boolean);
  const child = spawn(NODE, [...preloads.map((name) => `--require=${beside(name)}`), BUNDLE, ...args], {
    cwd,
    stdio: ["pipe", "pipe", "pipe", ...(hasFastClock ? ["ipc"] : [])],
    env: { TEST_CODE_CACHE: cache, ...environmentOf({ env, fake }) },
  });
  if (fake) fake.onHang = () => realTime || child.send("expire", () => undefined);
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (printed[stream] += text));
  return { child, ended: once(child, "close").then(([code, signal]) => ({ code, signal, ...printed })) };
}

/** Runs the bundle to its end, in a reused process where that makes no difference. It gives what `ended` gives. */
export function callBundle({ onStart, ownProcess, ...options }) {
  const { env = {}, args = [], cwd = process.cwd(), fake, realTime } = options;
  const setsUpNode = Object.keys(env).some((name) => START_UP_VARIABLE.test(name));
  if (!(ALWAYS_BUNDLE || ownProcess || onStart || realTime || setsUpNode))
    return runInHost(NODE, { bundle: BUNDLE, args, cwd, env: environmentOf(options) }, fake);
  const { child, ended } = startBundle(options);
  onStart?.({ interrupt: () => child.kill("SIGINT"), kill: () => (child.kill("SIGKILL"), ended) });
  return ended;
}

function parseOutputs(text) {
  return Object.fromEntries(
    Array.from(text.matchAll(/^(.+)<<(.+)(\r?\n)([^]*?)\3\2$/gm), ([, name, , , value]) => [name, value]),
  );
}

/** Runs dist/index.js as the runner would, and collects what the runner would. It is a new job's step, unless `sameJob`. */
export async function runAsRunner({ env, folder, sameJob = false, ...options }) {
  // The runner empties its temporary folder between jobs. Tests keep their own files there, so only this goes.
  if (!sameJob)
    rmSync(join(env.RUNNER_TEMP ?? folder, "aw-safe-outputs-uses"), { recursive: true, force: true });
  const step = mkdtempSync(join(folder, "step-"));
  const files = { GITHUB_OUTPUT: join(step, "output"), GITHUB_STEP_SUMMARY: join(step, "summary") };
  for (const file of Object.values(files)) writeFileSync(file, "");
  const start = performance.now();
  const { code, signal, stdout, stderr } = await callBundle({
    env: { ...env, ...files },
    cwd: folder,
    ...options,
  });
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
