import { spawn } from "node:child_process";
import { MINUTE } from "../base/clock.js";
import { failed } from "../base/problem.js";
import type { Environment } from "../base/run-context.js";
import { Cancelled } from "../github/failure.js";
import type { Waiter } from "../github/waiting.js";

const DEADLINE = 10 * MINUTE;
const MOST_OUTPUT = 256 * 1024 * 1024;

// The machine's proxies and certificates apply. Whatever would redirect or trace git does not.
const INHERITED =
  /^(?:PATH|HOME|USERPROFILE|SYSTEMROOT|XDG_CONFIG_HOME|TMPDIR|TE?MP|(?:HTTPS?|ALL|NO)_PROXY|SSL_CERT_\w+|CURL_CA_BUNDLE|GIT_SSL_\w+|GIT_EXEC_PATH|GIT_CONFIG_(?:GLOBAL|SYSTEM|NOSYSTEM))$/i;

// Overrides whatever in the machine's own configuration would run a program or alter content.
const FIXED = Object.entries({
  "core.hooksPath": "/dev/null",
  "core.attributesFile": "/dev/null",
  "core.fsmonitor": "false",
  "core.autocrlf": "false",
  "core.ignoreCase": "false",
  "core.precomposeUnicode": "false",
  "core.longpaths": "true",
  "core.quotePath": "false",
  "core.protectHFS": "true",
  "core.protectNTFS": "true",
  "core.sparseCheckout": "false",
  "apply.ignoreWhitespace": "no",
  "merge.default": "text",
  "merge.conflictStyle": "merge",
  "merge.renames": "true",
  "merge.renameLimit": "7000",
  "merge.directoryRenames": "conflict",
  "merge.renormalize": "false",
  "i18n.commitEncoding": "UTF-8",
  "credential.helper": "",
  "gc.auto": "0",
  "maintenance.auto": "false",
  "http.followRedirects": "false",
  "http.lowSpeedLimit": "1",
  "http.lowSpeedTime": "60",
});

export interface Remote {
  url: string;
  token: string;
}

export interface GitCall {
  input?: string | Uint8Array;
  env?: Record<string, string>;
  /** The repositories that the command may reach. With none, it has no network. */
  remotes?: readonly Remote[];
  /** The command is stopped once it has printed more than this. */
  mostOutput?: number;
}

export interface GitResult {
  ok: boolean;
  stdout: Buffer;
  stderr: string;
  overflowed: boolean;
}

/** Tokens travel in the environment, each bound to its repository's address, and never in an argument. */
function environmentFor(inherited: Environment, { env, remotes = [] }: GitCall): Environment {
  const headers = remotes.flatMap(({ url, token }) => {
    const key = `http.${url}.extraHeader`;
    // The empty value drops any header that the machine has configured, since GitHub refuses two.
    return [
      [key, ""],
      [key, `Authorization: Basic ${Buffer.from(`x-access-token:${token}`).toString("base64")}`],
    ];
  });
  const config = [...FIXED, ...headers];
  const numbered = config.flatMap(([key, value], at): [string, string | undefined][] => [
    [`GIT_CONFIG_KEY_${at}`, key],
    [`GIT_CONFIG_VALUE_${at}`, value],
  ]);
  return {
    ...Object.fromEntries([
      ...Object.entries(inherited).filter(([name]) => INHERITED.test(name)),
      ...numbered,
    ]),
    GIT_CONFIG_COUNT: String(config.length),
    GIT_ALLOW_PROTOCOL: remotes.length > 0 ? "https:http:file" : "none",
    GIT_TERMINAL_PROMPT: "0",
    GIT_LITERAL_PATHSPECS: "1",
    GIT_NO_REPLACE_OBJECTS: "1",
    GIT_ATTR_NOSYSTEM: "1",
    LC_ALL: "C",
    ...env,
  };
}

export type RunGit = (cwd: string, args: string[], call?: GitCall) => Promise<GitResult>;

export function gitRunner(inherited: Environment, waiter: Waiter): RunGit {
  return (cwd, args, call = {}) =>
    new Promise((resolve, reject) => {
      waiter.throwIfCancelled();
      const child = spawn("git", args, { cwd, env: environmentFor(inherited, call) });
      const chunks: Buffer[] = [];
      let [size, stderr, overflowed] = [0, "", false];
      const stop = () => {
        child.kill();
        // Git's helpers may outlive it, and would hold the pipes open.
        for (const stream of child.stdio) stream?.destroy();
      };
      const clearDeadline = waiter.clock.deadline(DEADLINE, () => {
        stderr += "\nfatal: timed out";
        stop();
      });
      waiter.signal.addEventListener("abort", stop);
      child.stdout.on("data", (chunk: Buffer) => {
        chunks.push(chunk);
        overflowed ||= (size += chunk.length) > (call.mostOutput ?? MOST_OUTPUT);
        if (overflowed) stop();
      });
      child.stderr.setEncoding("utf8").on("data", (text: string) => (stderr = (stderr + text).slice(-8000)));
      // Git closes its input early when it has found a fault, which it reports itself.
      child.stdin.on("error", () => undefined).end(call.input);
      child.on("error", (error) => {
        reject(
          failed({
            action: "run git",
            entity: "the runner",
            cause: error.message,
            fix: "Install git 2.31 or later.",
            code: "ERR_CONFIG",
          }),
        );
      });
      child.on("close", (code) => {
        clearDeadline();
        waiter.signal.removeEventListener("abort", stop);
        if (code !== 0 && waiter.signal.aborted && args[0] !== "push") reject(new Cancelled());
        else resolve({ ok: code === 0 && !overflowed, stdout: Buffer.concat(chunks), stderr, overflowed });
      });
    });
}

/** Git's complaint, on one line. */
export function complaintOf({ stderr }: Pick<GitResult, "stderr">): string {
  const lines = stderr.split("\n").filter((line) => line.trim() !== "" && !/^(?:hint|warning):/.test(line));
  return (
    lines
      .slice(0, 4)
      .map((line) => line.replace(/^(?:remote: )?(?:error|fatal): /, "").trim())
      .join("; ") || "git gave no reason"
  );
}
