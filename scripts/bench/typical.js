import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as delay, setImmediate as nextTurn } from "node:timers/promises";
import { medians, ms, timed, timedRun } from "./measure.js";

const ROUND_TRIP = 100;
const MOST_TIMES_OCTOKIT = 2;
const MOST_TIMES_BARE = 3.5;

const ten = (make) => Array.from({ length: 10 }, (_, at) => make(at));
const body = "The retry in `fetchAll` never ends on a **404**.\n\n- It starts in src/a.ts\n- See #7";

const commentAndLabels = [
  { type: "add_comment", body },
  { type: "add_labels", labels: ["bug", "linux"] },
];

/** `overlapped` requests are to be made during another, and so get no round trip of their own. */
const workloads = ({ pull }) => ({
  "One `noop`": { config: {}, items: [{ type: "noop", message: "All is labelled." }], mostRequests: 0 },
  "A comment and labels": {
    config: { "add-comment": null, "add-labels": { allowed: ["bug", "linux"] } },
    items: commentAndLabels,
    mostRequests: 3,
  },
  "The same, with no `allowed` list": {
    config: { "add-comment": null, "add-labels": null },
    items: commentAndLabels,
    mostRequests: 3,
    overlapped: 1,
  },
  "A review with 10 remarks": {
    on: pull,
    config: { "create-pull-request-review-comment": { max: 10 }, "submit-pull-request-review": null },
    items: [
      ...ten((at) => ({ type: "create_pull_request_review_comment", path: "src/a.ts", line: at + 1, body })),
      { type: "submit_pull_request_review", event: "COMMENT", body },
    ],
    mostRequests: 2,
  },
  "10 issues, each referring to the next": {
    on: "schedule",
    config: { "create-issue": { max: 10 } },
    items: ten((at) => ({
      type: "create_issue",
      temporary_id: `aw_step${at}`,
      title: `Step ${at}`,
      body: at < 9 ? `${body}\n\nNext: #aw_step${at + 1}` : body,
    })),
    mostRequests: 11,
  },
});

async function startNode(args, env) {
  const [code] = await once(spawn(process.env.TEST_NODE ?? process.execPath, args, { env }), "close");
  if (code !== 0) throw new Error(`node ${args.join(" ")} ended with ${code}.`);
}

function bundleOctokitAlone({ folder }) {
  const out = join(folder, "octokit-alone");
  execFileSync(process.execPath, [
    "scripts/bundle.js",
    "--entry",
    "scripts/bench/octokit-alone.js",
    "--out",
    out,
  ]);
  return join(out, "index.js");
}

/** A timer alone runs a millisecond or two late, which would count against the action. */
async function until(clock, time) {
  await delay(time - clock.now() - 3);
  while (clock.now() < time) await nextTurn();
}

export async function typical(stage) {
  stage.pull.files = [{ filename: "src/a.ts", patch: `@@ -0,0 +1,10 @@${"\n+a".repeat(10)}` }];
  // The fake's own work is part of the round trip.
  stage.fake.fail(() => true, {
    times: Infinity,
    after: true,
    onHit: ({ at }) => until(stage.fake.clock, at + ROUND_TRIP),
  });
  const all = Object.entries(workloads(stage));
  const made = {};
  const measure = (name, given) => async (round) => {
    const { time, requests } = await timedRun(stage, { ...given, runId: round + 1 });
    made[name] = requests;
    return time;
  };
  const alone = bundleOctokitAlone(stage);
  const roundTrips = (name, { overlapped = 0 }) => made[name].length - overlapped;
  const sendAlone = (name, given) => () => {
    const env = stage.environment({ env: { REQUESTS: String(roundTrips(name, given)) } });
    return timed(() => startNode([alone], env));
  };
  const runs = all.flatMap(([name, given]) => [
    [name, measure(name, given)],
    [`${name}, alone`, sendAlone(name, given)],
  ]);
  const { bare, ...times } = await medians(
    { bare: () => timed(() => startNode(["-e", "0"], {})), ...Object.fromEntries(runs) },
    11,
  );
  const [[noop]] = all;
  return {
    head: [
      `A typical run, at ${ROUND_TRIP} ms a request`,
      "Requests",
      "Round trips",
      "Time",
      "Floor",
      "Target",
      "Beyond `noop` and requests",
      "That, for Octokit alone",
    ],
    rows: all.map(([name, given]) => {
      const [requests, writes] = [made[name].length, made[name].filter(({ write }) => write).length];
      const waiting = ROUND_TRIP * roundTrips(name, given);
      const beyond = (suffix) => times[name + suffix] - times[noop + suffix] - waiting;
      const target =
        name === noop
          ? MOST_TIMES_BARE * bare
          : times[noop] + waiting + MOST_TIMES_OCTOKIT * beyond(", alone");
      return {
        cells: [
          name,
          requests,
          roundTrips(name, given),
          ms(times[name]),
          ms(bare + ROUND_TRIP * writes),
          ms(target),
          ...["", ", alone"].map((suffix) => (name === noop ? "" : ms(beyond(suffix)))),
        ],
        met: requests <= given.mostRequests && times[name] <= target,
      };
    }),
  };
}
