import { expect, test } from "vitest";
import { TYPE_NAMES } from "../../src/outputs/registry.js";
import { descriptionOf, marksOf } from "../../src/schema/marks.js";
import { diceFor } from "../campaigns/seeds.js";
import { ODDITIES, PASSING_ODDITIES } from "../fake-github/oddities.js";
import { timeless, trial } from "./trial.js";

/** Their examples start git, so `git-types.test.js` holds them to the rules, among the slow tests. */
export const GIT_TYPES = ["create_pull_request", "push_to_pull_request_branch", "upload_asset"];
// A runner takes longer than this to start a job again.
const RESTART = 10_000;

const stringsIn = (value) =>
  typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
const plannedIn = ({ first }) =>
  first.writes.filter(({ onlyOnFailure }) => !onlyOnFailure).map(({ action, shows }) => ({ action, shows }));
const numberOf = ({ first }) => Number(first.target.split("#")[1]);
const committed = (fake) => fake.writes.filter((write) => write.committed).map(({ name }) => name);

function expectNothingDone(ran, outcome, code) {
  expect(ran.first).toMatchObject({ outcome, ...(code && { error: { code } }) });
  expect(ran.writes).toEqual([]);
}

/** Declares the tests that every type must pass. */
export function testRules(type) {
  const { shape: fields } = type.itemSchema();
  const takes = (setting) => setting in type.settingsSchema().shape && type.isPipelineSetting(setting);
  const testIf = (applies, ...args) => applies && test(...args);

  test("describes itself, and its example is valid as it stands", () => {
    const schemas = Object.entries({ ...fields, ...type.settingsSchema().shape });
    expect(schemas.filter(([, schema]) => !descriptionOf(schema)).map(([key]) => key)).toEqual([]);
    expect(type.itemSchema().strict().safeParse(type.example.item).error).toBeUndefined();
  });

  if (type.impossible) {
    test("is refused with the reason, since GitHub has no way to do it", async () => {
      const { attempt } = await trial(type);
      for (const staged of [true, false]) {
        const ran = await attempt({ staged });
        expectNothingDone(ran, "refused", "ERR_UNSUPPORTED");
        expect(ran.first.error.suggestion).toBe(type.impossible);
      }
    });
    return;
  }

  test("lands, and a re-run adds nothing", async () => {
    const { attempt, state, setup } = await trial(type);
    const before = state();
    const ran = await attempt();
    expect(ran).toMatchObject({ code: 0, outcomes: ["applied"], first: { adjustments: [] } });
    const after = state();
    if (type.local && !setup.usesRunnerService) expect(ran.requests).toEqual([]);
    else expect(after).not.toEqual(before);
    const again = await attempt({ attempt: 2 });
    expect(["applied", "already-applied"]).toContain(again.first.outcome);
    expect(state()).toEqual(after);
    for (const name of Object.keys(type.outputs ?? {}))
      expect(timeless(again.outputs[name]).replace(/100-2|"2\\*"/g, "")).toBe(
        timeless(ran.outputs[name]).replace(/100-1|"1\\*"/g, ""),
      );
  });

  testIf(
    !type.local,
    "lands the same through all of GitHub's passing oddities, and a re-run adds nothing",
    async () => {
      const [clean, { fake, attempt, state }] = [await trial(type), await trial(type)];
      await clean.attempt();
      fake.switchOn(...PASSING_ODDITIES);
      expect(await attempt()).toMatchObject({ code: 0, outcomes: ["applied"] });
      expect(state()).toEqual(clean.state());
      fake.clockOffset += RESTART;
      expect([(await attempt({ attempt: 2 })).code, state()]).toEqual([0, clean.state()]);
    },
  );

  testIf(
    !type.local,
    "under lasting oddities too, is green only if GitHub has something to show, and doubles nothing",
    async () => {
      const { fake, attempt, state } = await trial(type);
      const dice = diceFor(TYPE_NAMES.indexOf(type.name) + Number(process.env.CAMPAIGN_SEED ?? 1));
      const drawn = Object.keys(ODDITIES).filter(() => dice.oneIn(2));
      fake.switchOn(...drawn);
      const before = state();
      const { code } = await attempt();
      const after = state();
      if (code === 0) expect(after, drawn.join()).not.toEqual(before);
      fake.clockOffset += RESTART;
      expect([(await attempt({ attempt: 2 })).code, state()], drawn.join()).toEqual([code, after]);
    },
  );

  test("writes nothing when staged, in any of the ways, and needs no token for that", async () => {
    const { attempt, state } = await trial(type);
    const before = state();
    for (const how of [{ staged: true }, { settings: { staged: true } }, { staged: true, token: "" }]) {
      const ran = await attempt(how);
      expectNothingDone(ran, "staged");
      for (const name of Object.keys(type.outputs ?? {})) expect(ran.outputs[name]).toMatch(/^0?$/);
    }
    expect(state()).toEqual(before);
  });

  test("previews the text that it then writes", async () => {
    const { attempt, item, setup } = await trial(type);
    const [preview, real] = [await attempt({ staged: true }), await attempt()];
    const numbered = JSON.stringify(plannedIn(preview)).replace(/(?<=[#/])new\b/g, real.first.number);
    expect(timeless(numbered)).toBe(timeless(JSON.stringify(plannedIn(real))));
    const shown = [...stringsIn(plannedIn(real)), real.first.reason ?? ""];
    const sent = stringsIn(real.writes.map(({ input }) => input));
    for (const key of Object.keys(item).filter((name) =>
      ["markdown", "title"].includes(fields[name] && marksOf(fields[name]).role),
    )) {
      if (setup.unposted?.includes(key)) continue;
      const texts = shown.filter((text) => text.includes(item[key]));
      expect(texts, `${key} is shown`).not.toEqual([]);
      if (!type.local)
        expect(
          texts.filter((text) =>
            sent.some((other) => other === text || (text === item[key] && other.includes(text))),
          ),
          `${key} is sent as shown`,
        ).not.toEqual([]);
    }
  });

  test("obeys max", async () => {
    const { attempt, item, setup } = await trial(type);
    const text = Object.keys(item).find((key) => fields[key] && marksOf(fields[key]).limit);
    const another = setup.another ?? (text ? { [text]: `${item[text]} Again.` } : { repo: "acme/widgets" });
    const ran = await attempt({
      settings: setup.limit ?? { max: 1 },
      items: [item, { ...item, ...another }],
    });
    expect(ran.results).toMatchObject([
      { outcome: "applied" },
      { outcome: "refused", error: { code: "ERR_LIMIT" } },
    ]);
  });

  testIf(type.target, "obeys target", async () => {
    const { attempt, add } = await trial(type);
    const number = numberOf(await attempt({ staged: true }));
    const typename = { issue: "Issue", pull_request: "PullRequest", discussion: "Discussion" }[
      type.target.kinds[0]
    ];
    const bystander = add(typename, {});
    const named = { [type.target.field]: number };
    expectNothingDone(await attempt({ fields: named, on: bystander }), "refused", "ERR_TARGET");
    expectNothingDone(
      await attempt({ fields: named, settings: { target: bystander.number } }),
      "refused",
      "ERR_TARGET",
    );
    expectNothingDone(
      await attempt({ fields: named, settings: { target: "triggering" }, on: "schedule" }),
      "refused",
      "ERR_TARGET",
    );
    const ran = await attempt({ fields: named, settings: { target: "*" }, on: bystander });
    expect([ran.first.outcome, numberOf(ran)]).toEqual(["applied", number]);
  });

  testIf(type.target, "obeys its filters", async () => {
    const { attempt } = await trial(type);
    for (const settings of [{ required_labels: ["absent"] }, { required_title_prefix: "Absent" }]) {
      expectNothingDone(await attempt({ settings }), "skipped");
    }
  });

  testIf(takes("allowed_repos"), "obeys the repository list", async () => {
    const { attempt, state, other } = await trial(type);
    expectNothingDone(await attempt({ fields: { repo: other.name } }), "refused", "ERR_TARGET");
    const named = type.target && { [type.target.field]: numberOf(await attempt({ staged: true })) };
    const before = state((repo) => repo === other);
    const ran = await attempt({
      fields: { repo: "acme/widgets", ...named },
      settings: { allowed_repos: ["acme/widgets"], ...(type.target && { target: "*" }) },
      env: { GITHUB_REPOSITORY: other.name },
      on: "schedule",
    });
    expect(ran.first).toMatchObject({ outcome: "applied", repo: "acme/widgets" });
    expect(state((repo) => repo === other)).toEqual(before);
  });

  testIf(takes("footer"), "obeys footer and body-footer", async () => {
    const { attempt } = await trial(type);
    const shown = async (settings) => JSON.stringify(plannedIn(await attempt({ staged: true, settings })));
    expect(await shown({ body_footer: "Ask the team." })).toMatch(/Ask the team\..*> Generated by/);
    expect(await shown({ footer: false })).not.toContain("Generated by");
  });

  testIf(
    !type.local,
    "needs only the permissions that it declares, on the token that its settings give",
    async () => {
      const { attempt, addToken } = await trial(type);
      const { report } = await attempt({ staged: true, token: "" });
      const permissions = Object.fromEntries(report.permissions.map((line) => line.split(": ")));
      const token = addToken("least-token-0123", { permissions });
      const settings = { github_token: token };
      // The second attempt makes the look-ups too.
      const runs = [await attempt({ settings }), await attempt({ settings, attempt: 2 })];
      expect(runs).toMatchObject([
        { code: 0, outcomes: ["applied"], warnings: [] },
        { code: 0, warnings: [] },
      ]);
      expect(new Set(runs.flatMap(({ requests }) => requests.map((request) => request.token)))).toEqual(
        new Set([token]),
      );
    },
  );

  testIf(
    !type.local || type.creates,
    "survives a fault before and after each of its writes, with nothing doubled",
    async () => {
      const clean = await trial(type);
      const { writes } = await clean.attempt();
      // The runner's own clients meet a 502 with real sleeps, but give up at once on a lost connection.
      const failure = clean.setup.usesRunnerService ? { drop: true } : { status: 502 };
      for (const [nth, after, lasting] of writes.flatMap((_, at) => [
        [at, false],
        [at, true],
        [at, true, true],
      ])) {
        const { fake, attempt, state } = await trial(type);
        const fault = fake.fail(({ write }) => write && fake.writes.length === nth + 1, {
          ...failure,
          after,
        });
        // GitHub stays down for the rest of the attempt, so only a re-run can tell what happened.
        if (lasting) fake.fail(() => fault.hits > 0, { ...failure, times: Infinity });
        let ran = await attempt();
        fake.clearFaults();
        if (lasting) expect(ran.first.outcome).toBe("unknown");
        if (ran.code !== 0) ran = await attempt({ attempt: 2 });
        const situation = `a fault ${after ? "after" : "before"} ${writes[nth].name}`;
        // A write that cannot be looked for is left in doubt, and must not have been sent again.
        if (ran.first.outcome === "unknown")
          expect(committed(fake), situation).toEqual(committed(clean.fake).slice(0, after ? nth + 1 : nth));
        else expect({ code: ran.code, state: state() }, situation).toEqual({ code: 0, state: clean.state() });
      }
    },
  );

  test("under a threat warning, goes ahead only if it leaves something to review", async () => {
    const { attempt, item } = await trial(type);
    const ran = await attempt({
      env: { GH_AW_DETECTION_CONCLUSION: "warning", GH_AW_DETECTION_REASON: "threat_detected" },
    });
    const reviewable = typeof type.reviewable === "function" ? type.reviewable(item) : type.reviewable;
    if (!reviewable) expectNothingDone(ran, "skipped");
    expect(ran).toMatchObject({ code: 0, outputs: { items_cancelled: reviewable ? "0" : "1" } });
    if (reviewable && type.posts)
      expect(stringsIn(ran.writes.map(({ input }) => input)).join("\n")).toMatch(
        /^> \[!CAUTION\]\n> .*signs of a threat/m,
      );
  });
}
