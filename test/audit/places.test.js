import { execFileSync, spawn } from "node:child_process";
import { chmodSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { parseReference } from "../../src/audit/reference.js";
import { placeIn } from "../../src/cli/checkout.js";
import { BUNDLE } from "../support/runner.js";
import { USER_TOKEN } from "../support/scenario.js";
import { auditScenario } from "./support.js";

const HOME = { repo: "o/r", server: "https://github.com" };

test.each([
  [" 12 ", { id: 12 }],
  ["https://github.com/o/r/actions/runs/12", { id: 12, place: HOME }],
  ["github.com/o/r/runs/12/", { id: 12, place: HOME }],
  [
    "https://www.GitHub.com/o/r/actions/runs/12/attempts/2?x=1#summary-3",
    { id: 12, place: HOME, attempt: 2 },
  ],
  ["https://github.com/o/r/actions/runs/1/job/2#step:7:1", { id: 1, place: HOME, job: 2, step: 7 }],
  [
    "https://git.corp.example:8443/o/r/actions/runs/1/job/2",
    { id: 1, job: 2, place: { repo: "o/r", server: "https://git.corp.example:8443" } },
  ],
])("%j names a run", (written, reference) => {
  expect(parseReference(written)).toEqual(reference);
});

test.each([
  "",
  "0",
  "-1",
  "1.5",
  "1e3",
  "9".repeat(20),
  "https://github.com/o/r/issues/1",
  "https://github.com/o/r/actions/runs/1x",
  "https://github.com/o/%2e%2e/runs/1",
])("%j names none", (written) => {
  expect(() => parseReference(written)).toThrow("is not an id");
});

test.each([
  ["o/r", { repo: "o/r" }],
  ["https://user:secret@github.com/o/r.git/", HOME],
  ["git@github.com:o/r.git", HOME],
  ["git@github.com-work:o/r", HOME],
  ["ssh://git@ssh.github.com:443/o/r.git", HOME],
  ["work:o/r.git", { repo: "o/r" }],
  ["git@github.com:1234/r.git", { ...HOME, repo: "1234/r" }],
  ["git.corp.example/o/r", { repo: "o/r", server: "https://git.corp.example" }],
  ["/srv/git/r.git", undefined],
])("%j names a repository", (written, place) => {
  expect(placeIn(written)).toEqual(place);
});

describe("the repository", () => {
  const unset = { env: { GITHUB_REPOSITORY: undefined } };

  test("is the git remote's, unless --repo or an address names another", async () => {
    const { cli, finished, folder } = await auditScenario();
    const run = await finished({});
    const git = (...args) => execFileSync("git", args, { cwd: folder, stdio: "ignore" });
    git("init");
    git("remote", "add", "origin", "git@github.com:acme/widgets.git");
    const codeOf = async (...args) => (await cli(["audit", ...args, "--refresh"], unset)).code;
    expect([
      await codeOf(run.id),
      await codeOf(run.id, "--repo", "acme/gadgets"),
      await codeOf(run.url, "--repo", "acme/gadgets"),
    ]).toEqual([0, 1, 0]);
  });

  test("that is not known is an error", async () => {
    const { cli } = await auditScenario();
    expect(await cli(["logs"], unset)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("Pass --repo"),
    });
  });

  test("may be on an Enterprise Server", async () => {
    const { json, finished, fake } = await auditScenario({ enterprise: true });
    const { id } = await finished();
    const env = { GITHUB_SERVER_URL: fake.origin, GITHUB_API_URL: undefined, GITHUB_REPOSITORY: undefined };
    expect(await json(["audit", `${fake.origin}/acme/widgets/actions/runs/${id}`], { env })).toMatchObject({
      usage: { turns: 2 },
    });
  });
});

describe("the token", () => {
  /** A stand-in for gh, whose login is for github.com. Like gh, it gives a token in the environment for any host. */
  function withGh({ folder, put }) {
    mkdirSync(join(folder, "bin"));
    const script = `#!/bin/sh\n[ -n "$GH_TOKEN$GH_ENTERPRISE_TOKEN" ] && echo "$GH_TOKEN$GH_ENTERPRISE_TOKEN" && exit\n[ "$*" = "auth token --hostname github.com" ] && echo ${USER_TOKEN}\n`;
    chmodSync(put(script, "bin/gh"), 0o755);
    return join(folder, "bin");
  }

  test("is GH_TOKEN, or else GITHUB_TOKEN, or else gh's", async () => {
    const stage = await auditScenario();
    const { id } = await stage.finished({});
    const PATH = withGh(stage);
    const codeWith = async (env) =>
      (await stage.cli(["audit", id, "--refresh"], { env: { PATH, GH_TOKEN: undefined, ...env } })).code;
    expect([
      await codeWith({ GH_TOKEN: "wrong", GITHUB_TOKEN: USER_TOKEN }),
      await codeWith({ GITHUB_TOKEN: "wrong" }),
      await codeWith({ GITHUB_TOKEN: USER_TOKEN }),
      await codeWith({}),
    ]).toEqual([1, 1, 0, 0]);
  });

  test("that is missing is an error", async () => {
    const { cli, folder } = await auditScenario();
    expect(await cli(["audit", 1], { env: { GH_TOKEN: undefined, PATH: folder } })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("Set GH_TOKEN or GITHUB_TOKEN"),
    });
  });

  test.each([
    ["https", "is missing"],
    ["http", "is not reached by HTTPS"],
  ])("is not sent to another server that an %s address names", async (scheme, message) => {
    const stage = await auditScenario();
    const address = `${stage.fake.origin.replace("http", scheme)}/acme/widgets/actions/runs/1`;
    const ran = await stage.cli(["audit", address], {
      env: { PATH: withGh(stage), GH_ENTERPRISE_TOKEN: USER_TOKEN },
    });
    expect(ran).toMatchObject({ code: 1, stderr: expect.stringContaining(message), requests: [] });
  });
});

describe("progress", () => {
  test("with --verbose is a line for each step, and never on standard output", async () => {
    const { cli, finished } = await auditScenario();
    const { id } = await finished();
    const { stdout, stderr } = await cli(["audit", id, "--json", "--verbose"]);
    expect([JSON.parse(stdout).overview.run_id, stderr]).toEqual([
      id,
      expect.stringContaining(`Run ${id}: downloading agent\n`),
    ]);
  });

  test("on a terminal is one line, which is cleared at the end", async () => {
    const { finished, env, folder, put } = await auditScenario();
    const { id } = await finished();
    const asTerminal = put("process.stderr.isTTY = true;", "terminal.cjs");
    const child = spawn(process.execPath, ["--require", asTerminal, BUNDLE, "logs"], {
      env,
      cwd: folder,
      stdio: ["ignore", "ignore", "pipe"],
    });
    const shown = (await text(child.stderr)).split("\r\x1b[K");
    expect([
      shown.includes(`Run ${id}: downloading agent`),
      shown.at(-1),
      shown.join("").includes("\n"),
    ]).toEqual([true, "", false]);
  });
});
