import { createHash } from "node:crypto";
import { join } from "node:path";
import { git } from "../../test/fake-github/git-store.js";
import { withGit } from "../../test/support/git-kit.js";
import { runAsRunner } from "../../test/support/runner.js";
import { medians, ms, timed } from "./measure.js";

const MOST_TIMES_FLOOR = 3;

/** Lines that are the same on every run, and compress about as well as hashes do. */
function text(seed, bytes) {
  const line = (number) => `${createHash("sha256").update(`${seed} ${number}`).digest("hex").slice(1)}\n`;
  return Array.from({ length: Math.ceil(bytes / 64) }, (_, number) => line(number)).join("");
}

const pathOf = (number) => `src/part-${number % 200}/file-${number}.txt`;
const filesOf = (numbers, content) =>
  Object.fromEntries(numbers.map((number) => [pathOf(number), content(number)]));

/** 100 files gain 40 KB each, in a repository of 20,000 files. Each round has new content, so no object is there yet. */
function workloadsOn(stage) {
  const all = Array.from({ length: 20_000 }, (_, number) => number);
  const kit = withGit(stage, { files: filesOf(all, (number) => text(number, 256)) });
  const changed = all.filter((number) => number % 201 === 0);
  kit.checkOut();
  const byHand = join(stage.folder, "by-hand");
  git(".", ["clone", "--quiet", "--depth=1", `file://${kit.store.folder}`, byHand]);
  let round = 0;

  function nextChange(format) {
    kit.agent.git("reset", "--quiet", "--hard", kit.start);
    round++;
    kit.agent.commit(
      "Change",
      filesOf(changed, (number) => text(number, 256) + text(`${round} ${number}`, 40_000)),
    );
    return {
      path: kit.leave(`change-${round}`, { format }),
      tree: kit.agent.git("rev-parse", "HEAD^{tree}"),
    };
  }

  async function floor() {
    const { path } = nextChange("patch");
    git(byHand, ["reset", "--quiet", "--hard", kit.start]);
    return timed(() => {
      git(byHand, ["am", "--quiet", path]);
      git(byHand, ["push", "--quiet", "origin", `HEAD:refs/heads/by-hand-${round}`]);
    });
  }

  const action = (format, signed) => async () => {
    const { tree } = nextChange(format);
    const config = { create_pull_request: { max_patch_size: 5000, signed_commits: signed } };
    const items = [
      { type: "create_pull_request", title: "Change", body: "A large one.", branch: `change-${round}` },
    ];
    const env = stage.environment({ config, items, env: kit.env, on: "schedule" });
    let ran;
    const time = await timed(
      async () => (ran = await runAsRunner({ env, folder: stage.folder, fake: stage.fake, realTime: true })),
    );
    const pull = stage.created().at(-1);
    if (ran.code !== 0 || kit.store.log("-1", pull.head.ref)[0].tree !== tree)
      throw new Error(`The change did not land:\n${ran.log}`);
    return time;
  };

  return {
    "`git am` and `git push` alone": floor,
    "Patch, signed commit": action("patch", true),
    "Patch, plain push": action("patch", false),
    "Bundle, signed commit": action("bundle", true),
    "Bundle, plain push": action("bundle", false),
  };
}

export async function largeChange(stage) {
  const times = Object.entries(await medians(workloadsOn(stage), 7));
  const [[, floor]] = times;
  return {
    head: ["A 100-file, 4 MB change among 20,000 files", "Time", "Times the floor"],
    rows: times.map(([name, time]) => ({
      cells: [name, ms(time), (time / floor).toFixed(2)],
      met: time < MOST_TIMES_FLOOR * floor,
    })),
  };
}
