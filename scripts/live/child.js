import { spawn } from "node:child_process";
import { once } from "node:events";

const DEADLINE = 15 * 60_000;

/** Runs a program to its end. An interruption is passed on and waited for, so that nothing writes after the clean-up. */
export async function runChild(program, args, { signal, ...options }) {
  signal.throwIfAborted();
  const child = spawn(program, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  const interrupt = () => child.kill("SIGINT");
  const deadline = setTimeout(() => child.kill("SIGKILL"), DEADLINE);
  signal.addEventListener("abort", interrupt);
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (printed[stream] += text));
  try {
    const [code] = await once(child, "close");
    return { code, ...printed };
  } finally {
    clearTimeout(deadline);
    signal.removeEventListener("abort", interrupt);
  }
}
