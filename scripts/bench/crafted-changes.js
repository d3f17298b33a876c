import { readFileSync, readdirSync, rmSync } from "node:fs";
import { clearInterval, setInterval } from "node:timers";
import { BOMBS } from "../../test/code/crafted.js";
import { withGit } from "../../test/support/git-kit.js";
import { medians, ms, timedRun } from "./measure.js";

const MOST_TIME = 2000;
const MOST_MB = 200;

/** A process may end while it is read. */
function orNothing(read) {
  try {
    return read();
  } catch {
    return [];
  }
}

const childrenOf = (pid) =>
  orNothing(() =>
    readdirSync(`/proc/${pid}/task`).flatMap(
      (task) => readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? [],
    ),
  );

/** The sum of the peaks of a process's descendants, in KB. Only Linux tells. */
function peakBelow(pid) {
  return childrenOf(pid).reduce((sum, child) => {
    const [, own = 0] = orNothing(
      () => /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child}/status`, "utf8")) ?? [],
    );
    return sum + Number(own) + peakBelow(child);
  }, 0);
}

export async function craftedChanges(stage) {
  const kit = withGit(stage);
  kit.checkOut();
  const given = {
    config: { create_pull_request: {} },
    items: [{ type: "create_pull_request", title: "Tidy", body: "Small fix", branch: "tidy" }],
    env: kit.env,
  };
  const rows = [];
  for (const [name, make] of Object.entries(BOMBS)) {
    const [ending, content] = make(kit.start);
    const path = stage.put(content, `aw-tidy.${ending}`);
    let peak = 0;
    const sampling = setInterval(() => (peak = Math.max(peak, peakBelow(process.pid) / 1024)), 3);
    const refusal = async () => {
      const { time, report } = await timedRun(stage, given, 1);
      if (report.results[0].outcome !== "refused") throw new Error(`Not refused: ${name}`);
      return time;
    };
    const { time } = await medians({ time: refusal }, 3).finally(() => clearInterval(sampling));
    rmSync(path);
    if (peak === 0) throw new Error("This part reads memory from Linux's /proc.");
    rows.push({
      cells: [name, `${content.length.toLocaleString("en-US")} B`, ms(time), `${Math.round(peak)} MB`],
      met: time < MOST_TIME && peak < MOST_MB,
    });
  }
  return { head: ["The refusal of", "Sent", "Time", "Peak memory, with git's"], rows };
}
