import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { artifactsOf } from "../fake-github/artifact-service.js";
import { gitScenario } from "../support/git-scenario.js";
import { scenario, textOf } from "../support/scenario.js";

const sha256 = (content) => createHash("sha256").update(content).digest("hex");

function lay({ folder, put }, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    if (typeof content.link === "string") symlinkSync(content.link, join(folder, name));
    else put(content, name);
  }
}

describe("upload_asset", () => {
  const PICTURE = Buffer.from([0x89, 0x50, 0x0d, 0x0a, 0, 255]);
  const FILE = `${sha256(PICTURE)}.png`;
  const job = (settings = {}, ...items) => ({
    config: { upload_asset: settings, add_comment: {} },
    items: items.map((item) => ({ type: "upload_asset", path: "chart.png", ...item })),
  });
  async function withChart(more) {
    const stage = await gitScenario();
    lay(stage, { "chart.png": PICTURE, ...more });
    return stage;
  }

  test("starts an orphan branch, adds to it, and gives the address to a comment", async () => {
    const { runBundle, fake, store, issue } = await withChart({ "other.JPG": "Other" });
    const comment = { type: "add_comment", path: null, body: "![Chart](#aw_chart)" };
    expect(
      (await runBundle(job({}, comment, { temporary_id: "aw_chart" }, { path: "other.JPG" }))).code,
    ).toBe(0);
    expect(store.run(["ls-tree", "--name-only", "assets/triage"]).split("\n").sort()).toEqual(
      [FILE, `${sha256("Other")}.jpg`].sort(),
    );
    expect(store.log("assets/triage").map(({ parents }) => parents.length)).toEqual([1, 0]);
    expect(store.run(["cat-file", "-s", `assets/triage:${FILE}`])).toBe("6");
    expect(textOf(issue.comments[0].body)).toBe(
      `![Chart](${fake.origin}/acme/widgets/raw/assets/triage/${FILE})`,
    );
  });

  test("a file that is there already is not committed again", async () => {
    const { run } = await withChart();
    await run(job({}, {}));
    expect(await run({ ...job({}, {}), runId: 101 })).toMatchObject({
      code: 0,
      writes: [],
      first: { url: expect.stringContaining(FILE) },
    });
  });

  test("another run's push in between is built on", async () => {
    const { fake, run, store, advance } = await withChart();
    store.run(["branch", "pictures", "main"]);
    fake.fail(({ path }) => path.endsWith("receive-pack"), {
      onHit: () => advance("pictures", { "theirs.png": "x" }),
    });
    expect((await run(job({ branch: "pictures" }, {}))).outcomes).toEqual(["applied"]);
    expect(store.run(["diff", "--name-only", "main", "pictures"])).toBe(`${FILE}\ntheirs.png`);
  });

  test.each([
    [{ "allowed-exts": ["svg"] }, { path: "a.svg" }, { "a.svg": "<svg/>" }],
    [
      {},
      { path: "/home/agent/x.png", fileName: "x.png", sha: sha256("X"), size: 1 },
      { "safeoutputs/assets/x.png": "X" },
    ],
    [{}, { path: "/home/agent/x.png" }, { [`safeoutputs/assets/${sha256("/home/agent/x.png")}.png`]: "X" }],
  ])("%j publishes %j", async (settings, item, files) => {
    const { run } = await withChart(files);
    expect((await run(job(settings, item))).first).toMatchObject({ outcome: "applied", adjustments: [] });
  });

  test.each([
    [{}, { path: "a.svg" }, { "a.svg": "<svg/>" }, "allowed-exts"],
    [{ "max-size": 1 }, { path: "big.png" }, { "big.png": "x".repeat(1025) }, "max-size"],
    [{}, { sha: "0".repeat(64) }, {}, "SHA-256"],
    [{}, { path: "absent.png" }, {}, "is not a file"],
    [{}, { path: "../chart.png" }, {}, "leaves its folder"],
    [{}, { path: "/etc/chart.png" }, {}, "leaves its folder"],
    [{}, { path: "link.png" }, { "link.png": { link: "chart.png" } }, "is a symlink"],
    [{}, { path: "here/chart.png" }, { here: { link: "." } }, "is a symlink"],
    [{ branch: "main" }, {}, {}, "default branch"],
    [{ branch: "pictures" }, {}, {}, "only under assets/"],
  ])("%j refuses %j", async (settings, item, files, words) => {
    const { run } = await withChart(files);
    expect(await run(job(settings, item))).toMatchObject({
      outcomes: ["refused"],
      writes: [],
      log: expect.stringContaining(words),
    });
  });

  test("in a compiled workflow is handed on", async () => {
    const { runBundle } = await scenario();
    const compiled = { upload_asset: { "allowed-exts": [".png"], branch: "assets/x", "max-size": 10240 } };
    expect(
      await runBundle({ compiled, items: [{ type: "upload_asset", path: "/tmp/x.png" }] }),
    ).toMatchObject({ code: 0, outcomes: ["handed-on"], requests: [], warnings: [] });
  });
});

describe("upload_artifact", () => {
  const FILES = { "report/index.html": "<p>Hi", "report/data.csv": "a,b", "notes.txt": "Notes" };
  const job = (settings = {}, ...items) => ({
    config: { upload_artifact: settings, add_comment: {} },
    items: items.map((item) => ({ type: "upload_artifact", ...item })),
  });
  async function withFiles(more, root = "upload-artifacts") {
    const stage = await scenario();
    lay(
      stage,
      Object.fromEntries(
        Object.entries({ ...FILES, ...more }).map(([name, content]) => [`${root}/${name}`, content]),
      ),
    );
    return stage;
  }
  // A zip's directory, at its end, has each name after a header of 46 bytes.
  function namesIn({ bytes }) {
    const entries = bytes.toString("latin1").split("PK\u0001\u0002").slice(1);
    return entries.map((entry) => entry.slice(42, 42 + entry.charCodeAt(24)));
  }

  test("uploads from gh-aw's folder, and sets the outputs, the resolver file and its temporary id", async () => {
    const { runBundle, world, issue, folder } = await withFiles({}, "gh-aw/safeoutputs/upload-artifacts");
    const { outputs } = await runBundle(
      job(
        { "retention-days": 2 },
        { path: "report/", temporary_id: "aw_report" },
        { type: "add_comment", body: "See #aw_report" },
      ),
    );
    const [artifact] = artifactsOf(world);
    const url = `https://github.com/acme/widgets/actions/runs/100/artifacts/${artifact.id}`;
    expect([artifact.name, namesIn(artifact)]).toEqual(["report", ["report/data.csv", "report/index.html"]]);
    expect((Date.parse(artifact.expiresAt) - artifact.createdAt) / 86_400_000).toBeCloseTo(2, 1);
    expect(outputs).toMatchObject({
      upload_artifact_count: "1",
      upload_artifact_tmp_id: "aw_report",
      upload_artifact_url: url,
      slot_0_file_count: "2",
      slot_0_size_bytes: "8",
      slot_0_artifact_id: String(artifact.id),
    });
    expect(textOf(issue.comments[0].body)).toBe(`See ${url}`);
    expect(JSON.parse(readFileSync(join(folder, "results/artifact-resolver.json"), "utf8"))).toEqual({
      aw_report: "report",
    });
  });

  test("skip-archive uploads the one file as it is", async () => {
    const { runBundle, world } = await withFiles();
    await runBundle(job({ "skip-archive": true }, { path: "notes.txt" }));
    expect(artifactsOf(world).map(({ name, bytes }) => [name, bytes.toString()])).toEqual([
      ["notes.txt", "Notes"],
    ]);
  });

  test("a name that is taken in the run fails, and is not retried", async () => {
    const { runBundle, world } = await withFiles();
    Object.assign(world.node("Artifact", { name: "report" }), { bytes: Buffer.from("x") });
    expect(await runBundle(job({}, { path: "report" }))).toMatchObject({
      outcomes: ["failed"],
      calls: ["artifact CreateArtifact"],
    });
  });

  test.each([
    [{}, { filters: { include: ["**/*.csv", "*.txt"] } }, "artifact-slot-0", "notes.txt\nreport/data.csv"],
    [{}, { filters: { exclude: ["report/**"] }, name: "My notes!" }, "My-notes-", "notes.txt"],
    [
      { "filters-include": ["report/*"], "filters-exclude": ["**/*.csv"] },
      { filters: {} },
      "artifact-slot-0",
      "report/index.html",
    ],
    [{ "allowed-paths": ["**/*.html"] }, { path: "report" }, "report", "report/index.html"],
  ])("%j and %j choose the files", async (settings, item, name, files) => {
    const { run } = await withFiles();
    expect((await run({ ...job(settings, item), staged: true })).first.writes).toMatchObject([
      { action: `upload the artifact ${name}`, shows: { files } },
    ]);
  });

  test.each([
    [{}, {}, {}, "exactly one of"],
    [{}, { path: "report", filters: {} }, {}, "exactly one of"],
    [{}, { path: "absent" }, {}, "default-if-no-files"],
    [{}, { path: "../file-1" }, {}, "leaves its folder"],
    [{}, { path: "/etc/hostname" }, {}, "leaves its folder"],
    [{}, { path: "report" }, { "report/up": { link: "../notes.txt" } }, "is a symlink"],
    [{}, { path: "report", name: "safe-outputs-items" }, {}, "another artifact's"],
    [{ "max-size-bytes": 7 }, { path: "report" }, {}, "max-size-bytes"],
    [{ "skip-archive": true }, { path: "report" }, {}, "skip-archive takes one"],
  ])("%j refuses %j", async (settings, item, files, words) => {
    const { run } = await withFiles(files);
    expect(await run(job(settings, item))).toMatchObject({
      outcomes: ["refused"],
      requests: [],
      log: expect.stringContaining(words),
    });
  });

  test("a pipe is refused rather than read", async () => {
    const { run, folder } = await withFiles();
    execFileSync("mkfifo", [join(folder, "upload-artifacts/report/pipe")]);
    expect((await run(job({}, { path: "report" }))).first.error.message).toContain("is not a regular file");
  });

  test("max-uploads is its max, and default-if-no-files: ignore skips", async () => {
    const { run } = await withFiles();
    const ran = await run({
      ...job(
        { "max-uploads": 2, "default-if-no-files": "ignore" },
        { path: "absent" },
        { path: "report" },
        { path: "notes.txt" },
      ),
      staged: true,
    });
    expect(ran.outcomes).toEqual(["skipped", "staged", "refused"]);
  });
});
