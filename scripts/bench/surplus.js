import { medians, ms, timedRun } from "./measure.js";

const COUNTS = [500, 5000];
const MOST_GROWTH = 11;

/** Each pull request has its patch, so the folder grows with the file. */
export async function surplusPullRequests(stage) {
  const times = {};
  for (const count of COUNTS) {
    const items = Array.from({ length: count }, (_, at) => {
      stage.put("", `aw-change-${at}.patch`);
      return { type: "create_pull_request", title: `Change ${at}`, body: "A fix.", branch: `change-${at}` };
    });
    const given = { config: { "create-pull-request": null }, items, staged: true, token: "", on: "schedule" };
    const refuse = async () => (await timedRun(stage, given, 1)).time;
    times[count] = (await medians({ refuse }, 3)).refuse;
  }
  const growth = (count) => times[count] / times[COUNTS[0]];
  return {
    head: ["Pull requests under `max: 1`", "Time", `Times that of ${COUNTS[0]}`],
    rows: COUNTS.map((count) => ({
      cells: [count.toLocaleString("en-US"), ms(times[count]), growth(count).toFixed(1)],
      met: growth(count) <= MOST_GROWTH,
    })),
  };
}
