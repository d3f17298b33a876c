import { readFileSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { BUNDLE } from "./support/runner.js";
import { scenario } from "./support/scenario.js";

/** Words that only one feature's code holds. */
const MARKS = {
  audit: "run_summary.json",
  zip: "end of central directory",
  gate: "closed the gate",
  memory: "is a hard link",
  mcp: "tools/list",
  yaml: "Implicit keys need to be on a single line",
  cache: "GetCacheEntryDownloadURL",
  git: "core.hooksPath",
  octokit: "octokit-core.js",
};

test.each([
  ["a noop", { items: [{ type: "noop", message: "Done." }], config: {} }, []],
  [
    "a comment",
    { items: [{ type: "add_comment", body: "Hello." }], config: { "add-comment": null } },
    ["octokit"],
  ],
  ["the gate", { inputs: { command: "gate" }, on: "schedule" }, ["gate"]],
])("%s loads only the code that it uses", async (_, given, used) => {
  const { runBundle, put } = await scenario();
  const list = put("");
  const watcher = put(
    `process.on("exit", () => require("fs").writeFileSync(${JSON.stringify(list)}, Object.keys(require.cache).join("\\n")));`,
    "watcher.cjs",
  );
  await runBundle({ ...given, env: { NODE_OPTIONS: `--require=${watcher}` } });
  const loaded = readFileSync(list, "utf8")
    .split("\n")
    .map((path) => readFileSync(path, "utf8"))
    .join("");
  expect(Object.keys(MARKS).filter((name) => loaded.includes(MARKS[name]))).toEqual(used);
});

test("each of those marks is in the bundle", () => {
  const folder = dirname(BUNDLE);
  const all = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), "utf8"))
    .join("");
  expect(Object.values(MARKS).filter((mark) => !all.includes(mark))).toEqual([]);
});
