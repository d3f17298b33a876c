import { runInProcess } from "../../support/in-process.js";
import { accountOf } from "./account.js";
import { drawHistory } from "./history.js";
import { drawJob } from "./job.js";
import { KINDS } from "./kinds.js";
import { judge } from "./oracle/judge.js";
import { setScene } from "./scene.js";
import { PULL } from "./settings.js";
import { armFault, moveOn } from "./trouble.js";
import { watch } from "./watch.js";

const WEIGHTED = KINDS.flatMap((kind) => Array(kind.weight).fill(kind));

/** Up to two attempts under a fault, then one without. */
async function runJob(scene, job, runner, faulty) {
  const { dice, fake, folder } = scene;
  const journal = new Map();
  // When the agent's own job failed at first, the action first runs in a second attempt.
  const first = dice.oneIn(job.changes[0].format === "no file" ? 2 : 8) ? 2 : 1;
  const attempts = [];
  for (let at = 0; at <= faulty; at++) {
    const moved = at > 0 ? moveOn(scene, job) : [];
    const attempt = await watch(scene, async () => {
      const { met = [], onStart } = at < faulty ? armFault(scene) : {};
      const env = scene.environment({ ...job.given, attempt: first + at });
      const { report, log } = await runner({ env, fake, folder, journal, onStart });
      const isKilled = met.some(({ isKill }) => isKill);
      return {
        number: first + at,
        moved,
        fault: met[0],
        log,
        results: isKilled ? undefined : (report?.results ?? []),
      };
    });
    attempts.push(attempt);
    // A runner takes longer than this to start a job again.
    fake.clockOffset += 10_000;
    if (attempt.moves.size === 0 && attempt.made.length === 0 && !attempt.fault) break;
  }
  return { job, attempts, ...judge(scene, job, attempts) };
}

function traitsOf({ job, attempts }) {
  return [
    ...job.traits,
    ...job.changes.flatMap(({ format, traits }) => [format, ...traits]),
    ...attempts.flatMap(({ fault, moved }) => [
      fault?.name ?? [],
      moved.map(() => "a branch moves between attempts"),
    ]),
    ...(attempts.length > 1 ? ["a re-run"] : []),
  ].flat();
}

/** One history, one run on it with its re-runs, and the oracle's judgement. */
export async function runCase(seed, { runner = runInProcess } = {}) {
  const scene = await setScene(seed);
  const { dice } = scene;
  try {
    const { name, types, draw, earlier, lastOnMain } = dice.pick(WEIGHTED);
    const type = dice.pick(types);
    const history = drawHistory(scene, lastOnMain);
    const runs = [];
    let onto;
    if (earlier) {
      runs.push(
        await runJob(scene, drawJob(scene, history, { type: PULL, draw: earlier, runId: 99 }), runner, 0),
      );
      const pull = runs[0].attempts[0].made.find(({ head }) => head);
      onto = pull && { pull, commits: [scene.checkOut(pull.head.sha)] };
    }
    if (onto || !earlier) {
      const job = drawJob(scene, history, { type, draw, runId: 100, onto });
      runs.push(await runJob(scene, job, runner, dice.pick([0, 0, 0, 0, 0, 1, 1, 2])));
    }
    const breaches = [...runs.flatMap((run) => run.breaches), ...scene.fake.violations];
    return {
      kind: `${type === PULL ? "pull request" : "push"}: ${name}`,
      outcomes: runs.at(-1).outcomes,
      traits: traitsOf(runs.at(-1)),
      breaches,
      account: breaches.length > 0 ? accountOf(scene, runs) : "",
    };
  } finally {
    scene.close();
  }
}
