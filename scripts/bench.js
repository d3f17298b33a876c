// Times whole runs of the bundle against the fake GitHub. Usage: npm run bench [-- PART...]
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { setStage } from "../test/support/stage.js";

const PARTS = {
  typical: async (stage) => (await import("./bench/typical.js")).typical(stage),
  many: async (stage) => (await import("./bench/many-items.js")).manyItems(stage),
  surplus: async (stage) => (await import("./bench/surplus.js")).surplusPullRequests(stage),
  calls: async (stage) => (await import("./bench/tool-calls.js")).toolCalls(stage),
  bodies: async (stage) => (await import("./bench/hostile.js")).hostileBodies(stage),
  change: async (stage) => (await import("./bench/large-change.js")).largeChange(stage),
  crafted: async (stage) => (await import("./bench/crafted-changes.js")).craftedChanges(stage),
  oversized: async (stage) => (await import("./bench/hostile.js")).oversizedInput(stage),
  log: async (stage) => (await import("./bench/large-log.js")).largeLog(stage),
};

const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!asked.every((name) => name in PARTS)) throw new Error(`The parts are ${Object.keys(PARTS).join(", ")}.`);

const version = (command) => execFileSync(command, ["--version"], { encoding: "utf8" }).trim();
const node = version(process.env.TEST_NODE ?? process.execPath);
console.log(`Node ${node}, ${version("git")}, ${cpus().length} cores of ${cpus()[0].model}.`);

const line = (cells) => console.log(`| ${cells.join(" | ")} |`);
for (const name of asked) {
  const stage = await setStage();
  try {
    const { head, rows } = await PARTS[name](stage);
    console.log();
    line([...head, "Met"]);
    line([...head, "Met"].map(() => "---"));
    for (const { cells, met } of rows) line([...cells, met ? "yes" : "no"]);
    if (rows.some(({ met }) => !met)) process.exitCode = 1;
  } finally {
    stage.close();
  }
}
