import { createHash } from "node:crypto";
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import yauzl from "yauzl";
import { artifactsOf } from "../fake-github/artifact-service.js";
import { textOf } from "../support/scenario.js";
import { uploadedFrom } from "../support/upload-artifact.js";
import { agentJob, lay } from "./support.js";

const FILES = {
  "charts/load.png": "A picture",
  "report/index.html": "<p>",
  "report/data.csv": "1,2",
  "notes.txt": "Notes",
  "large.png": "x".repeat(2000),
  "link.png": { link: "../outside/secret.png" },
  elsewhere: { link: "../outside" },
  "mixed/link.txt": { link: "../notes.txt" },
  ".git/token.png": "Credentials",
};

async function uploading(artifact = {}, options = {}) {
  const settings = {
    "upload-asset": { "max-size": 1 },
    "upload-artifact": { max: 2, "max-size-bytes": 1000, ...artifact },
    "add-comment": null,
  };
  const job = await agentJob(settings, options);
  lay(job.workspace, FILES);
  lay(job.folder, { "outside/secret.png": "Secret" });
  const copies = () =>
    Object.entries(job.beside()).flatMap(([name, bytes]) =>
      name.startsWith("upload-artifacts/") && bytes !== "folder" ? name.slice(17) : [],
    );
  return { ...job, ...(await job.connect()), copies: () => copies().sort() };
}

test("an asset is published as it was at the call, and a comment gets its address", async () => {
  const job = await uploading({}, { git: true });
  await job.accepted("add_comment", { body: "![Load](#aw_chart)" });
  await job.accepted("upload_asset", {
    path: join(job.workspace, "charts/load.png"),
    temporary_id: "aw_chart",
  });
  lay(job.workspace, { "charts/load.png": "Changed since" });

  expect((await job.act()).outcomes).toEqual(["applied", "applied"]);
  const file = `${createHash("sha256").update("A picture").digest("hex")}.png`;
  expect(job.store.run(["show", `assets/triage:${file}`])).toBe("A picture");
  expect(textOf(job.issue.comments[0].body)).toContain(`/assets/triage/${file})`);
});

test("a folder becomes an artifact, though the agent knows the workspace by a symlink", async () => {
  const job = await uploading();
  lay(job.folder, { alias: { link: "workspace" } });
  await job.accepted("upload_artifact", { path: join(job.folder, "alias/report") });
  const { outcomes, outputs } = await job.act();
  expect([outcomes, outputs.slot_0_file_count]).toEqual([["applied"], "2"]);
  expect(artifactsOf(job.world).map(({ name }) => name)).toEqual(["report"]);
});

test("what may not be uploaded is refused, and leaves no files", async () => {
  const job = await uploading();
  const either = {
    "link.png": "is a symlink",
    "elsewhere/secret.png": "is a symlink",
    "../outside/secret.png": "is outside the workspace",
    [join(job.folder, "outside/secret.png")]: "is outside the workspace",
    ".git/token.png": "is inside .git",
    "report/../.GIT/token.png": "is inside .git",
    "absent.png": "ERR_NOT_FOUND",
    "large.png": "over the limit",
  };
  for (const tool of ["upload_asset", "upload_artifact"])
    for (const [path, why] of Object.entries(either))
      expect(await job.refused(tool, { path })).toContain(why);
  expect(await job.refused("upload_asset", { path: "notes.txt" })).toContain('does not end in ".png"');
  expect(await job.refused("upload_asset", { path: "charts" })).toContain("is not a file");
  expect(await job.refused("upload_artifact", { path: "mixed" })).toContain("is a symlink");
  expect(await job.refused("upload_artifact", { path: "report", name: "agent" })).toContain(
    "is another artifact's",
  );
  expect(job.beside()).toEqual({ "requests.jsonl": "" });
});

test("filters copy only what they choose, and never git's files or the server's own", async () => {
  const job = await uploading({}, { output: "workspace/out/requests.jsonl" });
  await job.accepted("upload_artifact", { filters: { include: ["**/*.csv", ".git/**", "out/**"] } });
  expect(job.copies()).toEqual(["report/data.csv"]);
});

test("a file that allowed-paths drops is not copied, and the agent is told", async () => {
  const job = await uploading({ "allowed-paths": ["**/*.html"] });
  expect(await job.accepted("upload_artifact", { path: "report" })).toContain('Dropped "report/data.csv"');
  expect(job.copies()).toEqual(["report/index.html"]);
});

test.each([
  ["upload_asset", "charts/load.png", { temporary_id: "aw_second" }],
  ["upload_artifact", "report/data.csv", { name: "second" }],
])("%s replaces an earlier call's file only when that call is repeated", async (tool, path, another) => {
  const job = await uploading();
  await job.accepted(tool, { path });
  const before = job.beside();
  lay(job.workspace, { [path]: "Newer" });
  expect(await job.refused(tool, { path, ...another })).toContain("has changed since an earlier call");
  expect(job.beside()).toEqual(before);
  await job.accepted(tool, { path });
  expect(Object.values(job.beside())).toContain(Buffer.from("Newer").toString("base64"));
  expect(job.lines()).toHaveLength(1);
});

test.each([
  [{ path: ".reports" }, [".reports/a.txt"]],
  [{ path: "logs/run-12:30.log" }, ["logs/run-12_30.log"]],
  [{ filters: { include: [".reports/*", "logs/*:*"] } }, [".reports/a.txt", "logs/run-12_30.log"]],
  [
    { path: "logs" },
    ["logs/.last", "logs/a_______%3a/b", "logs/aw%.x", "logs/run-12_30-2.log", "logs/run-12_30.log"],
  ],
])("what %j records arrives through actions/upload-artifact", async (fields, names) => {
  const job = await uploading({ "allowed-paths": [".reports/**", "logs/**"] });
  const all = [
    ".reports/a.txt",
    "logs/run-12:30.log",
    "logs/run-12_30.log",
    "logs/.last",
    "logs/aw%.x",
    'logs/a"<>|*?\\%3a/b',
  ];
  lay(job.workspace, Object.fromEntries(all.map((name) => [name, "Text"])));
  await job.accepted("upload_artifact", fields);
  const sent = uploadedFrom(dirname(job.output));
  rmSync(dirname(job.output), { recursive: true });
  lay(dirname(job.output), sent);

  expect((await job.act()).outcomes).toEqual(["applied"]);
  const zip = await yauzl.openPromise(job.put(artifactsOf(job.world)[0].bytes));
  const arrived = [];
  for await (const { fileName } of zip.eachEntry()) arrived.push(fileName);
  expect(arrived.sort()).toEqual(names);
});

test("a travelling name cannot lead out of the artifact", async () => {
  const job = await uploading();
  const names = ["aw%../a", "aw%.%2e/b", "aw%..%2fc", "aw%./d"];
  lay(dirname(job.output), {
    "requests.jsonl": '{"type":"upload_artifact","path":"x"}',
    ...Object.fromEntries(names.map((name) => [`upload-artifacts/x/${name}`, "Text"])),
  });
  const { first } = await job.act();
  expect(first.writes[0].shows.files.split("\n").sort()).toEqual(names.map((name) => `x/${name}`).sort());
});
