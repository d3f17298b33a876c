import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import yazl from "yazl";
import { addArtifact } from "../../test/fake-github/rest/run-contents.js";
import { addRun } from "../../test/fake-github/rest/runs.js";
import { startBundle } from "../../test/support/runner.js";
import { medians, ms, timed } from "./measure.js";

const SIZE = 200 * 1024 * 1024;
const MOST_MEGABYTES = 200;

const message = (type, payload) => JSON.stringify({ type, server_id: "github", payload });
const exchange = (at, length) =>
  `${message("REQUEST", { id: at, method: "tools/call", params: { name: `tool_${at % 40}` } })}\n${message("RESPONSE", { id: at, result: { content: [{ text: "word ".repeat(length / 5) }] } })}\n`;

/** Each has its file's name, its lines, and how many of those pieces the report must have counted. */
const LOGS = {
  "The firewall's": {
    file: "access.log",
    piece: (at) =>
      `${at}.120 172.30.0.20:4100 host${at % 900}.example:443 -:- 1.1 CONNECT 200 TCP_TUNNEL:HIER_DIRECT a.example:443 "node"\n`,
    counted: ({ domains }) => domains.reduce((sum, { allowed }) => sum + allowed, 0),
  },
  "Tool calls, with 2 KB replies": {
    file: "rpc-messages.jsonl",
    piece: (at) => exchange(at, 2000),
    counted: ({ tools }) => tools.reduce((sum, { calls }) => sum + calls, 0),
  },
  "Tool calls, with 3 MB replies": {
    file: "rpc-messages.jsonl",
    piece: (at) => exchange(at, 3_000_000),
    counted: ({ tools }) => tools.reduce((sum, { calls }) => sum + calls, 0),
  },
  "The agent's, all errors": {
    file: "agent-stdio.log",
    piece: (at) => `Error: attempt ${at} failed, and will be made again after a short wait\n`,
    counted: ({ errors }) => errors.length - 1 + Number(errors.at(-1).message.replace(/\D/g, "")),
  },
};

/** Not compressed, so that the download is as large as the log. */
async function archiveOf({ file, piece }) {
  let pieces = 0;
  function* chunks() {
    for (let size = 0; size < SIZE;) {
      let chunk = "";
      while (chunk.length < 1 << 20) chunk += piece(pieces++);
      size += chunk.length;
      yield Buffer.from(chunk);
    }
  }
  const zip = new yazl.ZipFile();
  zip.addReadStream(Readable.from(chunks()), file, { compress: false });
  zip.end();
  return { bytes: await buffer(zip.outputStream), pieces };
}

export async function largeLog({ world, repo, fake, folder, put, environment }) {
  const peakFile = put("");
  const { GITHUB_API_URL, GITHUB_REPOSITORY, "INPUT_GITHUB-TOKEN": GH_TOKEN } = environment({});
  const env = {
    GITHUB_API_URL,
    GITHUB_REPOSITORY,
    GH_TOKEN,
    NODE_OPTIONS: `--import=${new URL("peak-memory.js", import.meta.url)}`,
    PEAK_MEMORY_FILE: peakFile,
  };
  const rows = [];
  for (const [name, log] of Object.entries(LOGS)) {
    const { bytes, pieces } = await archiveOf(log);
    const run = addRun(world, repo);
    const artifact = addArtifact(world, run, "agent", bytes);
    let peak = 0;
    const output = join(folder, "logs");
    async function audit() {
      const { code, stdout, stderr } = await startBundle({
        args: ["audit", String(run.id), "--json", "-o", output],
        env,
        fake,
        realTime: true,
      }).ended;
      if (code !== 0 || log.counted(JSON.parse(stdout)) !== pieces)
        throw new Error(`${name} was not read whole. ${stderr}`);
      peak = Math.max(peak, Number(readFileSync(peakFile, "utf8")) / 1024);
    }
    const { time } = await medians(
      { time: () => timed(audit).finally(() => rmSync(output, { recursive: true, force: true })) },
      3,
    );
    artifact.bytes = undefined;
    rows.push({ cells: [name, ms(time), `${Math.round(peak)} MB`], met: peak < MOST_MEGABYTES });
  }
  return { head: ["An audit of a 200 MB log", "Time", "Peak memory"], rows };
}
