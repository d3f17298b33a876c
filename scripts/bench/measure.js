import { runAsRunner } from "../../test/support/runner.js";

export const ms = (time) => `${Math.round(time).toLocaleString("en-US")} ms`;

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Each workload gives its own time. They take turns, so that a slow spell falls on all alike. */
export async function medians(workloads, rounds) {
  const times = Object.fromEntries(Object.keys(workloads).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++)
    for (const [name, run] of Object.entries(workloads)) times[name].push(await run(round));
  const middle = (all) => all.toSorted((a, b) => a - b)[Math.floor(all.length / 2)];
  return Object.fromEntries(Object.entries(times).map(([name, all]) => [name, middle(all)]));
}

/** One process of the bundle, from its start to its end. It throws unless the exit code is `code`. */
export async function timedRun({ environment, folder, fake }, given, code = 0) {
  const before = fake.requests.length;
  const ran = await runAsRunner({ env: environment(given), folder, fake, realTime: true });
  if (ran.code !== code) throw new Error(`The run ended with ${ran.code}:\n${ran.log.slice(0, 2000)}`);
  return { ...ran, requests: fake.requests.slice(before) };
}
