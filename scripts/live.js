// Runs the built action against a scratch repository on a real GitHub. See docs/live-check.md.
// The workflow installs no packages, so this and scripts/live/ use only Node's own modules.
import { appendFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Action } from "./live/action.js";
import { Agent } from "./live/agent.js";
import { CHECKS } from "./live/checks.js";
import { cleanUp } from "./live/clean-up.js";
import { GitHub } from "./live/github.js";
import { newId, openScratch } from "./live/scratch.js";
import { redactor } from "./live/secrets.js";
import { asLine, asMarkdown, asText } from "./live/table.js";
import { askAtTerminal, readTarget } from "./live/target.js";
import { exitCodeOf, tryCheck } from "./live/verdicts.js";

const { env } = process;
const redact = redactor(env);
const say = (text) => console.log(redact(text));
const append = (file, text) => file && appendFileSync(file, redact(text));

/** Later signals change nothing: npm passes Ctrl-C on, so that one press arrives twice. */
function interruption() {
  const controller = new AbortController();
  for (const name of ["SIGINT", "SIGTERM", "SIGHUP"])
    process.on(name, () => controller.abort(new Error("the check was interrupted")));
  return controller.signal;
}

async function runChecks(target, scratch, signal) {
  const folder = mkdtempSync(join(tmpdir(), "aw-live-"));
  const wait = (ms) => sleep(ms, undefined, { signal });
  const live = { ...scratch, env, redact, wait, github: new GitHub(target, wait, signal), made: {} };
  live.agent = new Agent(target, live, folder, signal);
  live.action = new Action(target, live, folder, signal);
  const rows = [];
  try {
    for (const check of CHECKS) {
      const wasInterrupted = signal.aborted;
      rows.push(await tryCheck(check, live, signal));
      if (!wasInterrupted) console.error(redact(asLine(rows.at(-1))));
    }
    return rows;
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

async function main() {
  const target = await readTarget(process.argv.slice(2), env, process.stdin.isTTY && askAtTerminal);
  const github = new GitHub(target, sleep);
  const scratch = await openScratch(github, target.repo, target.cleanUp ?? newId());
  const { repo, id, viewer } = scratch;
  const signal = interruption();
  const command = `npm run test:live -- --repo ${repo} --clean-up ${id}`;
  const report = { title: `Live check ${id} of ${repo}, as ${viewer}`, rows: [], left: [], command };
  try {
    if (!target.cleanUp) {
      say(`${report.title}. If it is killed, run: ${command}`);
      append(env.GITHUB_OUTPUT, `id=${id}\n`);
      report.rows = await runChecks(target, scratch, signal);
    }
  } finally {
    say("Cleaning up.");
    report.left = await cleanUp({ ...scratch, github, wait: sleep });
  }
  say(asText(report));
  append(env.GITHUB_STEP_SUMMARY, asMarkdown(report));
  return exitCodeOf(report);
}

process.exitCode = await main().catch((error) => {
  console.error(redact(error.message));
  return 2;
});
