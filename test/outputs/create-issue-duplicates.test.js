import { describe, expect, test } from "vitest";
import { scenario, textOf } from "../support/scenario.js";
import { DAY, filing, happensOnce, previews } from "./support.js";

const TWO = [{}, { title: "Two" }];

describe("deduplicate-by-title", () => {
  const unique = (edits, item) =>
    filing({ "deduplicate-by-title": edits, "title-prefix": "[bot] ", max: 2 }, item);

  test.each([
    [true, { title: "[BOT]   one" }, "skipped"],
    ["true", { title: "[bot] One" }, "skipped"],
    [true, { title: "[bot] Ones" }, "applied"],
    [true, { title: "One" }, "applied"],
    [0, { title: "[bot] One" }, "skipped"],
    [1, { title: "[bot] Ones" }, "skipped"],
    ["2", { title: "[bot] Once!" }, "skipped"],
    [1, { title: "[bot] Once!" }, "applied"],
    [false, { title: "[bot] One" }, "applied"],
  ])("set to %j, beside %j, the item is %s", async (edits, fields, outcome) => {
    const { run, add, created } = await scenario();
    add("Issue", fields);
    expect(await run(unique(edits))).toMatchObject({ code: 0, outcomes: [outcome] });
    expect(created()).toHaveLength(outcome === "applied" ? 1 : 0);
  });

  test.each([
    [29, "skipped"],
    [32, "applied"],
  ])("beside a twin closed %i days ago, the item is %s", async (days, outcome) => {
    const { run, add } = await scenario();
    add("Issue", { title: "[bot] One", state: "closed", closedAt: Date.now() - days * DAY });
    expect((await run(unique(true))).outcomes).toEqual([outcome]);
  });

  test("ignores pull requests, and lists once for all items", async () => {
    const { run, pull } = await scenario();
    pull.title = "[bot] One";
    expect((await run(unique(true, TWO))).calls).toEqual([
      "GET /issues",
      "GET /issues",
      "POST /issues",
      "POST /issues",
    ]);
  });

  test("finds a twin on the second page, and names it", async () => {
    const { run, add } = await scenario();
    add("Issue", { title: "[bot] One" });
    for (let count = 0; count < 150; count++) add("Issue");
    expect((await run(unique(true))).first).toMatchObject({
      outcome: "skipped",
      reason: expect.stringContaining("#21"),
    });
  });

  const twins = () => unique(true, [{}, { body: "The same again" }]);

  happensOnce("an issue that the agent asked for twice", {
    arrange: twins,
    writes: ["POST /issues"],
    state: ({ created }) => created().map(({ body }) => textOf(body)),
    expected: ["First task"],
  });

  previews("an issue that the agent asked for twice", {
    arrange: twins,
    actions: ["create an issue"],
    unchecked: ["that no issue has this title already"],
  });
});
