import { readFileSync } from "node:fs";
import { PROSE } from "./bodies.js";
import { medians, ms, timedRun } from "./measure.js";

const MOST_GROWTH = 11;
const MOST_MEGABYTES = 200;

export async function manyItems(stage) {
  const file = stage.put("");
  const env = {
    NODE_OPTIONS: `--import=${new URL("peak-memory.js", import.meta.url)}`,
    PEAK_MEMORY_FILE: file,
  };
  const peaks = {};
  const preview = (count) => async () => {
    const item = (_, at) => ({
      type: "create_issue",
      title: `Finding ${at}`,
      body: `${at}. ${PROSE}`.slice(0, 10_000),
    });
    const items = Array.from({ length: count }, item);
    const { time } = await timedRun(stage, {
      config: { "create-issue": { max: -1 } },
      items,
      env,
      staged: true,
      on: "schedule",
    });
    peaks[count] = Math.max(peaks[count] ?? 0, Number(readFileSync(file, "utf8")) / 1024);
    return time;
  };
  const times = await medians({ 100: preview(100), 1000: preview(1000) }, 3);
  return {
    head: ["Staged items of 10 KB", "Time", "Times that of 100", "Peak memory"],
    rows: [100, 1000].map((count) => ({
      cells: [
        count.toLocaleString("en-US"),
        ms(times[count]),
        (times[count] / times[100]).toFixed(1),
        `${Math.round(peaks[count])} MB`,
      ],
      met: times[count] <= MOST_GROWTH * times[100] && peaks[count] < MOST_MEGABYTES,
    })),
  };
}
