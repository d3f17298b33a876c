import { expect, test } from "vitest";
import { addMonths } from "../../src/base/clock.js";
import { parseStop } from "../../src/gate/stop-time.js";
import { addRun } from "../fake-github/rest/runs.js";
import { eventOf } from "../support/scenario.js";
import { MINUTE, gateScenario } from "./support.js";

const HOUR = 60 * MINUTE;

test.each([
  ["2027-06-30", "2027-06-30T00:00:00Z"],
  [" 2027/6/3 ", "2027-06-03T00:00:00Z"],
  ["2027-06-30 18:05:09", "2027-06-30T18:05:09Z"],
  ["2027-06-30 8:05 UTC", "2027-06-30T08:05:00Z"],
  ["2027-06-30T18:05:09.000Z", "2027-06-30T18:05:09Z"],
  ["2027-06-30T18:00:00+05:30", "2027-06-30T12:30:00Z"],
  ["2027-06-30T18:00:00-00:30", "2027-06-30T18:30:00Z"],
  ["June 1, 2027", "2027-06-01T00:00:00Z"],
  ["1st Sept 2027 12:00", "2027-09-01T12:00:00Z"],
])("%j is %s", (written, moment) => {
  expect(parseStop("stop-after", written)).toEqual({ at: Date.parse(moment) });
});

test.each([
  ["+48h", 0, 48],
  ["+1D 12H", 0, 36],
  ["+2w", 0, 336],
  ["+1mo1h", 1, 1],
])("%s is %i months and %i hours", (written, months, hours) => {
  expect(parseStop("stop-after", written)).toEqual({ months, ms: hours * HOUR });
});

test.each([
  ["+30m", "least unit is the hour"],
  ["+1h30m", "least unit is the hour"],
  ["06/07/2027", "the day or the month first"],
  ...[
    "48h",
    "-1d",
    "+48",
    "2027-02-30",
    "2027-13-01",
    "2027-06-30 24:00",
    "2027-06-30 12:60",
    "Smarch 1, 2027",
    "soon",
  ].map((text) => [text, "is not a date or a delta"]),
])("%s is refused", (written, cause) => {
  expect(() => parseStop("stop-after", written)).toThrow(cause);
});

test("a month after January 31 is the end of February", () => {
  expect(addMonths(Date.parse("2027-01-31T10:00Z"), 1)).toBe(Date.parse("2027-02-28T10:00Z"));
});

test("a date closes the gate once it has passed, with no request", async () => {
  const { gate } = await gateScenario({ isPrivate: true });
  expect(await gate({ config: "stop-after: 2999-01-01" })).toMatchObject({
    activated: "true",
    stop_time_ok: "true",
  });
  expect(await gate({ env: { GH_AW_STOP_TIME: "2020-01-01 10:00:00" } })).toMatchObject({
    code: 0,
    activated: "false",
    stop_time_ok: "false",
    reason: "The stop time, 2020-01-01T10:00:00Z, has passed.",
    requests: [],
  });
});

test.each([
  [47, "true"],
  [49, "false"],
])("+48h, %i hours after the trigger, gives %s", async (hours, activated) => {
  const { gate, world, repo, issue, fake } = await gateScenario({ isPrivate: true });
  const config = "stop-after: +48h";
  const createdAt = fake.clock.now() - hours * HOUR;
  const { payload } = eventOf(Object.assign(issue, { createdAt }));
  expect(
    await gate({ config, on: { name: "issues", payload: { ...payload, action: "opened" } } }),
  ).toMatchObject({ activated, requests: [] });

  const runId = addRun(world, repo, { createdAt, startedAt: fake.clock.now() }).id;
  const old = eventOf(Object.assign(issue, { createdAt: 0 })).payload;
  const on = { name: "issues", payload: { ...old, action: "labeled" } };
  expect(await gate({ config, on, runId, attempt: 2 })).toMatchObject({
    activated,
    calls: ["GET /actions/runs/{run_id}"],
  });
});
