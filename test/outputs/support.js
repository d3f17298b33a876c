import { describe, expect, test } from "vitest";
import { BOT, eventOf, scenario } from "../support/scenario.js";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export const WORKFLOW_MARKER = "<!-- gh-aw-workflow-id: triage -->";
export const CALLER_MARKER = "<!-- gh-aw-workflow-call-id: acme/widgets/triage -->";
export const ATTRIBUTION =
  "<!-- gh-aw-agentic-workflow: Triage, id: 100, workflow_id: triage, run: https://github.com/acme/widgets/actions/runs/100 -->";
export const KEY = "<!-- aw-safe-outputs:v1 key=KEY -->";

/** The body with `KEY` for each key, whose hash no test should spell out. */
export const masked = (body) => body.replace(/(?<=aw-safe-outputs:v1 key=)[\w-]+/g, "KEY");

/** Builds the arguments of `run` from one type's settings and one item, or several. */
export const requestsOf =
  (type, usual = {}) =>
  (settings = {}, items = {}, rest = {}) => ({
    config: { [type]: settings },
    items: [items].flat().map((item) => ({ type, ...usual, ...item })),
    ...rest,
  });

export const filingOnIssue = requestsOf("create_issue", { title: "One", body: "First task" });

/** A new issue with no triggering one, which would become its parent. */
export const filing = (settings, item, rest) => filingOnIssue(settings, item, { on: "schedule", ...rest });

export const actionsOf = (result) => result.writes.map(({ action }) => action);

export const notesOf = ({ results }) => results.flatMap(({ adjustments }) => adjustments).join("\n");

/** The event of a comment on the thread. `comment` is its part of the payload. */
export function commentEvent(thread, name, comment = {}) {
  return { name, payload: { ...eventOf(thread, name).payload, comment } };
}

/** An issue as an earlier run of the workflow left it. */
export const olderIssue = ({ add }, fields) =>
  add("Issue", { author: BOT, body: `Old report\n\n${WORKFLOW_MARKER}\n${CALLER_MARKER}`, ...fields });

/** Sets the fake's clock to the next noon, UTC, so that no test straddles two days. */
export function moveToNoon(fake) {
  fake.clockOffset += DAY - ((fake.clock.now() - DAY / 2) % DAY);
}

const isWriteNumber = (fake, number) => (request) => request.write && fake.writes.length === number;

/**
 * Tests that a feature ends in the `expected` state whichever of its `writes` meets a fault, and however often
 * the job runs. `arrange` returns the arguments of `run`, and `state` reads the fake. Only a feature that
 * `warns` of itself may raise a warning.
 */
export function happensOnce(name, { arrange, writes, state, expected, warns = false }) {
  const success = { code: 0, ...(!warns && { warnings: [] }) };
  const faults = writes.flatMap((write, at) =>
    ["before", "after"].map((when) => ({ when, write, number: at + 1, after: when === "after" })),
  );

  describe(`${name} happens once`, () => {
    test("when a job that succeeded is run again", async () => {
      const stage = await scenario();
      const given = await arrange(stage);
      const ran = await stage.run(given);
      expect(ran.calls.filter((_call, at) => ran.requests[at].write)).toEqual(writes);
      expect(state(stage)).toEqual(expected);
      const again = await stage.run({ ...given, attempt: 2 });
      expect(state(stage)).toEqual(expected);
      expect(again.code).toBe(0);
      expect({ ...again.outputs, results: "" }).toEqual({ ...ran.outputs, results: "" });
    });

    test.each(faults)("with a 502 $when write $number, $write", async ({ number, after }) => {
      const stage = await scenario();
      const given = await arrange(stage);
      const fault = stage.fake.fail(isWriteNumber(stage.fake, number), { status: 502, after });
      const ran = await stage.run(given);
      expect(fault.hits).toBe(1);
      expect(state(stage)).toEqual(expected);
      expect(ran).toMatchObject(success);
    });

    test.each(faults)(
      "with an outage $when write $number, $write, and a re-run",
      async ({ number, after }) => {
        const stage = await scenario();
        const { fake, run } = stage;
        const given = await arrange(stage);
        const onHit = () => fake.fail(() => true, { status: 503, times: Infinity });
        fake.fail(isWriteNumber(fake, number), { status: 503, after, onHit });
        expect((await run(given)).code).toBe(1);
        fake.clearFaults();
        const again = await run({ ...given, attempt: 2 });
        expect(state(stage)).toEqual(expected);
        expect(again).toMatchObject(success);
      },
    );
  });
}

const planOf = ({ results }) => results.map(({ writes }) => writes.filter((write) => !write.onlyOnFailure));

/**
 * Tests that a preview writes nothing and plans what the real run then does, and that one without a token
 * makes no request and lists the `unchecked`.
 */
export function previews(name, { arrange, actions, unchecked = [] }) {
  describe(`the preview of ${name}`, () => {
    test("shows the writes of the real run", async () => {
      const stage = await scenario();
      const given = await arrange(stage);
      const staged = await stage.run({ ...given, staged: true });
      expect(staged).toMatchObject({ code: 0, writes: [] });
      expect(planOf(staged).flatMap((writes) => actionsOf({ writes }))).toEqual(actions);
      const real = await stage.run(given);
      const shown = (ran) =>
        planOf(ran).map((writes) =>
          writes.map(({ shows }) => JSON.stringify(shows).replace(/(?<=#|issues\/)(?:new|aw_\w+|\d+)/g, "N")),
        );
      expect(shown(staged)).toEqual(shown(real));
    });

    test("needs no token", async () => {
      const stage = await scenario();
      const staged = await stage.run({ ...(await arrange(stage)), staged: true, token: "" });
      expect(staged).toMatchObject({ code: 0, calls: [], first: { outcome: "staged" } });
      expect([...new Set(staged.results.flatMap((result) => result.unchecked ?? []))]).toEqual(unchecked);
    });
  });
}
