import { ambientSecrets, readRunContext } from "../../src/action/environment.js";
import { readInputs } from "../../src/action/inputs.js";
import { runPipeline } from "../../src/pipeline/run-pipeline.js";
import { oneLine } from "../../src/text/inert.js";
import { failOversized } from "../../src/report/output-limit.js";
import { fullRecord } from "../../src/report/records.js";
import { stepOutputs } from "../../src/report/step-outputs.js";
import { renderSummary } from "../../src/report/summary/page.js";
import { shouldFail } from "../../src/report/totals.js";

function movableClock(fake) {
  const deadlines = new Set();
  let hung = 0;
  // Time jumps only once every other request is answered. One still on its way would land long after it was given up.
  function expireHung() {
    if (hung === 0 || deadlines.size > hung) return;
    hung = 0;
    for (const { ms, expire } of [...deadlines]) {
      fake.clockOffset += ms;
      expire();
    }
  }
  fake.onHang = () => {
    hung++;
    expireHung();
  };
  return {
    now: fake.clock.now,
    sleep: async (ms) => void (fake.clockOffset += ms),
    deadline(ms, expire) {
      const deadline = { ms, expire };
      deadlines.add(deadline);
      return () => {
        deadlines.delete(deadline);
        expireHung();
      };
    },
  };
}

/** Runs the source in this process, with a clock that moves instead of sleeping. It gives what `runAsRunner` gives. */
export async function runInProcess({ env, fake, journal, onStart }) {
  const lines = [];
  const logAs = (prefix) => (message) => lines.push(prefix + oneLine(message));
  const cancellation = new AbortController();
  // A killed run makes no further request and stores nothing more. Its report is for the caller to ignore.
  let killed = false;
  const interrupt = () => cancellation.abort();
  onStart?.({ interrupt, kill: () => ((killed = true), interrupt()) });
  const inputs = readInputs(env);
  const run = readRunContext(env, inputs.caller);
  const { report, ...page } = await runPipeline(inputs, {
    run,
    secrets: ambientSecrets(env),
    reportsInRun: true,
    journal: {
      recall: async (key) => journal.get(key),
      record: async (key, entry) => !killed && !fake.cache.readOnly && Boolean(journal.set(key, entry)),
    },
    env: { PATH: process.env.PATH, ...env },
    clock: movableClock(fake),
    log: { info: logAs(""), warning: logAs("::warning::"), error: logAs("::error::") },
    signal: cancellation.signal,
  });
  failOversized(report, new Date(fake.clock.now()).toISOString());
  return {
    code: shouldFail(report, inputs.failOn) ? 1 : 0,
    log: `${lines.join("\n")}\n`,
    outputs: await stepOutputs(report),
    summary: await renderSummary(report, run, page),
    report: JSON.parse(JSON.stringify(fullRecord(report))),
  };
}
