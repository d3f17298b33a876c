import { HOSTILE, PROSE } from "./bodies.js";
import { medians, ms, timedRun } from "./measure.js";
import { OVERSIZED } from "./oversized.js";

const MOST_TIMES_PROSE = 5;
const LONGEST_REFUSAL = 1000;

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value)]));
const slowest = (times) => Object.entries(times).sort(([, a], [, b]) => b - a);

export async function hostileBodies(stage) {
  const preview = (body) => async () => {
    const items = [{ type: "create_issue", title: "A long one", body }];
    const inputs = { "fail-on": "failed" };
    return (
      await timedRun(stage, { config: { "create-issue": null }, items, inputs, staged: true, on: "schedule" })
    ).time;
  };
  const { short, prose, ...times } = await medians(
    mapValues({ short: "Short.", prose: PROSE, ...HOSTILE }, preview),
    5,
  );
  return {
    head: ["A body of 65,536 characters", "Time", "Less a short body's run", "That, over prose's"],
    rows: [["Prose", prose], ...slowest(times).slice(0, 3)].map(([name, time]) => ({
      cells: [name, ms(time), ms(time - short), ((time - short) / (prose - short)).toFixed(1)],
      met: time - short <= MOST_TIMES_PROSE * (prose - short),
    })),
  };
}

export async function oversizedInput(stage) {
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };
  const refuse = (make) => async () => {
    const { config, file } = make();
    const inputs = { "config-file": stage.put(config) };
    return (await timedRun(stage, { file, env, staged: true, inputs }, 1)).time;
  };
  const times = slowest(await medians(mapValues(OVERSIZED, refuse), 3));
  return {
    head: [`The slowest refusals of ${times.length} inputs past a limit, in a 256 MB heap`, "Time"],
    rows: times.slice(0, 3).map(([name, time]) => ({ cells: [name, ms(time)], met: time < LONGEST_REFUSAL })),
  };
}
