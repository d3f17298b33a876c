import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { fileURLToPath } from "node:url";

const HOST = fileURLToPath(new URL("bundle-host.cjs", import.meta.url));
const CODE_CACHE = fileURLToPath(new URL("code-cache.cjs", import.meta.url));
const STREAMS = ["stdout", "stderr"];
const idle = [];

function startHost(node) {
  const { TEST_CODE_CACHE } = process.env;
  return spawn(node, [...(TEST_CODE_CACHE ? [`--require=${CODE_CACHE}`] : []), HOST], {
    stdio: ["ignore", "pipe", "pipe", "ipc"],
    env: { TEST_CODE_CACHE },
  });
}

function takeIdle() {
  const host = idle.pop();
  return !host || host.connected ? host : takeIdle();
}

/** An idle host does not keep this process alive, and ends with it. */
function keepAlive(host, isWanted) {
  for (const handle of [host, host.channel, host.stdout, host.stderr]) handle[isWanted ? "ref" : "unref"]();
}

/** Has a process of `bundle-host.cjs` do one run. The run ends with a mark on both streams, or with the process. */
export function runInHost(node, run, fake) {
  const host = takeIdle() ?? startHost(node);
  const endMark = randomUUID();
  const end = new RegExp(`${endMark}(\\d+)\\n$`);
  const printed = { stdout: "", stderr: "" };
  const marked = new Set();
  keepAlive(host, true);
  if (fake) fake.onHang = () => marked.size === 0 && host.send("expire", () => undefined);
  return new Promise((resolve, reject) => {
    const onClose = (code, signal) => resolve({ code, signal, ...printed });
    host.on("close", onClose).on("error", reject);
    for (const stream of STREAMS)
      host[stream].setEncoding("utf8").on("data", (text) => {
        printed[stream] += text;
        const [mark, code] = (text.endsWith("\n") && end.exec(printed[stream].slice(-50))) || [];
        if (!mark) return;
        printed[stream] = printed[stream].slice(0, -mark.length);
        host[stream].removeAllListeners("data");
        if (marked.add(stream).size < STREAMS.length) return;
        keepAlive(host.off("close", onClose).off("error", reject), false);
        idle.push(host);
        onClose(Number(code), null);
      });
    host.send({ ...run, endMark });
  });
}
