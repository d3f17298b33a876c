import { NoOperationTraceWriter } from "@actions/workflow-parser";
import { parseAction } from "@actions/workflow-parser/actions/action-parser";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { CHECKS } from "../scripts/live/checks.js";
import { cleanUp } from "../scripts/live/clean-up.js";
import { GitHub } from "../scripts/live/github.js";
import { newId, openScratch } from "../scripts/live/scratch.js";
import { readTarget } from "../scripts/live/target.js";
import { exitCodeOf } from "../scripts/live/verdicts.js";
import { scratchRepository } from "./live/support.js";
import { BOT, TOKEN } from "./support/scenario.js";
import { read } from "./support/workflow-files.js";

const REPO = "acme/widgets";
const NAMED = ["--repo", REPO, "--confirm", REPO];
// A whole check starts the bundle over 20 times.
const SLOW = 300_000;

test(
  "as the workflow starts it, every assumption holds on the fake, and nothing is left",
  { timeout: SLOW },
  async () => {
    const { fake, repo, other, runScript, cacheVariables, contents } = await scratchRepository();
    const { permissions } = parse(read(".github/workflows/live.yml")).jobs.check;
    fake.addToken(TOKEN, { permissions, repos: [REPO] });
    repo.workflows.push("live-target.yml");
    const rulesOf = (_, branch) =>
      String(branch).endsWith("/base") ? [{ type: "non_fast_forward" }] : undefined;
    repo.rules = new Proxy({}, { get: rulesOf });
    const before = contents();

    const ran = await runScript({ env: { LIVE_REPO: REPO, LIVE_CONFIRM: REPO, ...cacheVariables } });

    expect({ ...ran.broken, ...ran.notTried }).toEqual({});
    expect(Object.keys(ran.held)).toHaveLength(CHECKS.length);
    expect(ran.log).toContain(`${CHECKS.length} held, 0 broken, 0 not tried.`);
    expect(ran.code).toBe(0);
    expect(ran.outputs).toMatch(/^id=\d{14}\n$/);
    expect(repo.dispatches).toHaveLength(1);
    expect(contents()).toEqual(before);
    expect(fake.requests.filter(({ path }) => path.includes(other.name))).toEqual([]);
  },
);

test(
  "it reports broken assumptions, says why others were not tried, and still cleans up",
  { timeout: SLOW },
  async () => {
    const { fake, repo, runScript, contents } = await scratchRepository();
    repo.discussionsDisabled = true;
    // This GitHub drops hidden markers from comments, so a second attempt cannot find its own.
    const onHit = ({ input }) => (input.body = input.body.replace(/<!--.*?-->/g, ""));
    fake.fail("POST /repos/{owner}/{repo}/issues/{issue_number}/comments", { times: Infinity, onHit });
    const isVerdict = ({ input }) => input?.body === "A verdict.";
    fake.fail(isVerdict, { status: 422, message: `Other words | ${TOKEN}` });
    const before = contents();

    const { code, log, broken, notTried } = await runScript({ args: NAMED });

    expect(broken).toEqual({
      "Hidden markers survive at the end of an issue and of a comment":
        expect.stringContaining("a body ends in"),
      'A verdict from the author is refused with "your own pull request"':
        expect.stringContaining("422 Other words"),
      "Running every step again doubles nothing and changes nothing":
        expect.stringContaining("the comments of #"),
    });
    expect([...new Set(Object.values(notTried))]).toEqual([
      expect.stringContaining("no ruleset"),
      "discussions are off in the repository",
      expect.stringContaining("live-target.yml"),
      expect.stringContaining("a shell has no cache service"),
    ]);
    expect(log).toMatch(/^broken +Issues +Hidden markers.*\n +\(a body ends in/m);
    expect(code).toBe(1);
    expect(contents()).toEqual(before);
  },
);

test(
  "after Ctrl-C it removes what the action was making, and spares a stranger's copy",
  { timeout: SLOW },
  async () => {
    const { fake, add, created, runScript, contents } = await scratchRepository();
    const before = contents();
    let title;
    const onStart = (child) =>
      fake.fail("mutation createCommitOnBranch", {
        after: true,
        drop: true,
        onHit() {
          ({ title } = add("Issue", { title: created()[0].title }));
          child.kill("SIGINT");
        },
      });

    const { code, log, broken, notTried } = await runScript({ args: NAMED, onStart });

    expect(broken).toEqual({});
    expect(notTried[CHECKS.at(-1).assumption]).toBe("the check was interrupted");
    expect(log).toContain("The check is incomplete.");
    expect(code).toBe(2);
    expect(contents()).toEqual({ ...before, open: [...before.open, title] });
  },
);

describe("the clean-up", () => {
  async function afterACheck() {
    const stage = await scratchRepository();
    const before = stage.contents();
    const waits = [];
    const wait = async (ms) => (waits.push(ms), (stage.fake.clockOffset += ms));
    const github = new GitHub(await readTarget(NAMED, { ...stage.addresses, LIVE_TOKEN: TOKEN }), wait);
    const scratch = await openScratch(github, REPO, newId());
    stage.world.addThread(stage.repo, "Issue", { title: `${scratch.tag} issue`, author: BOT });
    stage.store.run(["branch", `${scratch.tag}/base`, "main"]);
    return { ...stage, before, waits, clean: () => cleanUp({ ...scratch, github, wait }) };
  }

  test("finds by the id alone an issue that is listed late, and waits out a rate limit", async () => {
    const { fake, world, before, contents, waits, clean } = await afterACheck();
    world.listingLag = 10_000;
    fake.fail("PATCH /repos/{owner}/{repo}/issues/{issue_number}", {
      status: 429,
      headers: { "retry-after": "7" },
    });
    expect(await clean()).toEqual([]);
    expect(waits).toContain(7000);
    expect(contents()).toEqual(before);
  });

  test("goes on past a refusal, names what is left, and fails the check", async () => {
    const { fake, before, contents, clean } = await afterACheck();
    fake.fail("PATCH /repos/{owner}/{repo}/issues/{issue_number}", { status: 403, times: Infinity });
    const left = await clean();
    expect(left).toEqual([expect.stringMatching(/^#\d+: GitHub answered 403/)]);
    expect(contents().branches).toEqual(before.branches);
    expect(exitCodeOf({ rows: [], left })).toBe(2);
  });

  test("sends nothing more under a long rate limit", async () => {
    const { fake, clean } = await afterACheck();
    const sent = fake.requests.length;
    fake.fail(() => true, { status: 429, headers: { "retry-after": "3000" } });
    expect((await clean())[0]).toContain("rate-limited until");
    expect(fake.requests).toHaveLength(sent + 1);
  });
});

describe("the target", () => {
  const nowhere = "http://127.0.0.1:1";
  const env = {
    GITHUB_SERVER_URL: nowhere,
    GITHUB_API_URL: nowhere,
    GITHUB_GRAPHQL_URL: nowhere,
    GITHUB_REPOSITORY: REPO,
    GH_REPO: REPO,
    GITHUB_TOKEN: TOKEN,
    LIVE_TOKEN: TOKEN,
  };

  test.each([
    ["no name", ["--confirm", REPO], {}, "There is no default"],
    ["no confirmation", ["--repo", REPO], {}, "was not confirmed"],
    ["an empty confirmation", [], { LIVE_REPO: REPO, LIVE_CONFIRM: "" }, "was not confirmed"],
    ["another name as confirmation", ["--repo", REPO, "--confirm", "acme/gadgets"], {}, "was not confirmed"],
    ["a path for a name", ["--repo", "acme/..", "--confirm", "acme/.."], {}, "given as OWNER/NAME"],
    ["only another token", NAMED, { LIVE_TOKEN: "" }, "secret LIVE_TOKEN"],
    ["a token as an argument", [...NAMED, TOKEN], {}, /^An argument is unknown, or lacks its value\. The/],
    ["part of an id", [...NAMED, "--clean-up", "17"], {}, "14 digits"],
    ["only some of a server's addresses", NAMED, { GITHUB_API_URL: "" }, "Set all of"],
  ])("is refused with %s", async (_, args, changed, message) => {
    await expect(readTarget(args, { ...env, ...changed })).rejects.toThrow(message);
  });

  test("is confirmed at a terminal by its name, not by a yes", async () => {
    const answering = (answer) => readTarget(["--repo", REPO], env, async () => answer);
    await expect(answering("y")).rejects.toThrow("was not confirmed");
    expect(await answering(REPO)).toMatchObject({ repo: REPO, server: nowhere });
  });
});

test("the workflow starts only by hand, with no default, and runs the script as a JavaScript action", () => {
  const { on, jobs } = parse(read(".github/workflows/live.yml"));
  expect(Object.keys(on)).toEqual(["workflow_dispatch"]);
  expect(Object.values(on.workflow_dispatch.inputs).filter((input) => "default" in input)).toEqual([]);
  const { uses } = jobs.check.steps.find(({ id }) => id === "live");
  const file = { name: "action.yml", content: read(`${uses}/action.yml`) };
  expect(parseAction(file, new NoOperationTraceWriter()).context.errors.getErrors()).toEqual([]);
  expect(read(`${uses}/${parse(file.content).runs.main}`)).toBe(read("scripts/live.js"));
});
