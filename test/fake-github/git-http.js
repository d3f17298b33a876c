import { spawnSync } from "node:child_process";
import { gunzipSync } from "node:zlib";
import { Refusal } from "./errors.js";
import { GIT_ENV } from "./git-store.js";

const ROUTE = /^\/([^/]+\/[^/]+)\.git\/(?:info\/refs|git-(upload|receive)-pack)$/;

export const isGitRequest = (path) => ROUTE.test(path);

/** In version 2 of the protocol they list no refs, and so are the same for every repository. */
let capabilities;

const packet = (line) => `${(line.length + 4).toString(16).padStart(4, "0")}${line}`;

/** Git's smart HTTP protocol, served by git itself. */
export function prepareGit({ url, headers, bytes }, violations) {
  const [, name, posted] = ROUTE.exec(url.pathname);
  const service = posted ?? /^git-(\w+)-pack$/.exec(url.searchParams.get("service"))[1];
  const input = headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : bytes;
  // Before a large push, git sends an empty one to see whether it may.
  const write = posted === "receive" && input.length > 4;
  const commands = write
    ? Array.from(
        input
          .subarray(0, 2000)
          .toString("latin1")
          .matchAll(/(\w{40}) (\w{40}) refs\/heads\/([^\0]+)/g),
      )
    : [];

  function respond(world, access) {
    try {
      const repo = access.see(world.repo(name));
      access.need(service === "receive" ? "write" : "read", "contents");
      const env = {
        ...GIT_ENV,
        GIT_PROTOCOL: headers["git-protocol"] ?? "",
        PROTECTED: Object.keys(repo.protections ?? {}).join(" "),
        MAY_CHANGE_WORKFLOWS: access.isUser ? "yes" : "",
      };
      const args = [`${service}-pack`, "--stateless-rpc", ...(posted ? [] : ["--advertise-refs"]), "."];
      const ask = () =>
        spawnSync("git", args, { cwd: repo.git.folder, env, input, maxBuffer: 2 ** 28 }).stdout;
      const isGreeting = service === "upload" && !posted && env.GIT_PROTOCOL === "version=2";
      const stdout = isGreeting ? (capabilities ??= ask()) : ask();
      for (const [, old, , branch] of commands) {
        const tip = repo.git.tipOf(branch);
        if (!/^0+$/.test(old) && !(tip && repo.git.isAncestor(old, tip)))
          violations.push(`git push: ${branch} was forced`);
      }
      const preamble =
        posted || stdout.includes("version 2") ? "" : `${packet(`# service=git-${service}-pack\n`)}0000`;
      const type = `application/x-git-${service}-pack-${posted ? "result" : "advertisement"}`;
      return {
        status: 200,
        headers: { "content-type": type },
        raw: Buffer.concat([Buffer.from(preamble), stdout]),
      };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { status: error.status, raw: "" };
    }
  }
  const kind = write ? "push" : service === "upload" && input.includes("want ") ? "fetch" : "handshake";
  return {
    name: `git ${kind}`,
    write,
    input: { branches: commands.map(([, , , branch]) => branch) },
    respond,
  };
}
