import { createHash } from "node:crypto";
import { open } from "node:fs/promises";
import type { IncomingMessage } from "node:http";
import { SECOND } from "../base/clock.js";
import { parseJson } from "../base/json.js";
import type { GitHub } from "./client.js";
import { Cancelled, GitHubFailure, httpFailure, lostReply, networkFailure } from "./failure.js";
import { bodyOf, responseTo } from "./http.js";

const LONGEST_SILENCE = 30 * SECOND;
const MOST_REDIRECTS = 3;

interface Download {
  /** Below the API's address. */
  path: string;
  file: string;
  mostBytes: number;
  /** `sha256:…`, where GitHub gives one. */
  digest?: string;
}

/** The token goes to the API alone: the address that it redirects to is signed. */
async function follow(
  { token = "", session }: GitHub,
  path: string,
  signal: AbortSignal,
): Promise<IncomingMessage> {
  let url = new URL(session.addresses.apiUrl + path);
  for (let redirects = 0; ; redirects++) {
    const headers = {
      "user-agent": "aw-safe-outputs",
      ...(redirects === 0 && { authorization: `token ${token}` }),
    };
    const response = await responseTo(url.href, { method: "GET", headers, signal }).catch(
      (error: unknown) => {
        throw networkFailure(error, false);
      },
    );
    const { statusCode: status = 0, headers: told } = response;
    if (status === 200) return response;
    const data = parseJson((await bodyOf(response, 65_536)).toString());
    const next =
      status < 400 && told.location && URL.canParse(told.location, url.href)
        ? new URL(told.location, url)
        : undefined;
    if (!next || ![url.protocol, "https:"].includes(next.protocol) || redirects === MOST_REDIRECTS)
      throw httpFailure({ status, headers: told, data }, false, session.waiter.clock.now());
    url = next;
  }
}

async function* chunksOf(response: IncomingMessage): AsyncGenerator<Buffer> {
  try {
    for await (const chunk of response) if (Buffer.isBuffer(chunk)) yield chunk;
  } catch {
    throw lostReply("the download broke off", false);
  }
}

async function attempt(github: GitHub, { path, file, mostBytes, digest }: Download): Promise<void> {
  const { clock, signal: cancel } = github.session.waiter;
  const controller = new AbortController();
  const abort = () => {
    controller.abort();
  };
  // A large file may take any time, so only a silence has a deadline.
  let clear = clock.deadline(LONGEST_SILENCE, abort);
  const target = await open(file, "w");
  try {
    const hash = createHash("sha256");
    let size = 0;
    for await (const chunk of chunksOf(
      await follow(github, path, AbortSignal.any([cancel, controller.signal])),
    )) {
      clear();
      clear = clock.deadline(LONGEST_SILENCE, abort);
      if ((size += chunk.length) > mostBytes)
        throw new GitHubFailure("rejected", "it is over the size limit", { write: false });
      hash.update(chunk);
      await target.writeFile(chunk);
    }
    if (digest?.startsWith("sha256:") && digest !== `sha256:${hash.digest("hex")}`)
      throw lostReply("the download does not match GitHub's digest of it", false);
  } catch (error) {
    if (cancel.aborted) throw new Cancelled();
    throw controller.signal.aborted
      ? lostReply(`GitHub was silent for ${LONGEST_SILENCE / SECOND} s`, false)
      : error;
  } finally {
    clear();
    await target.close();
  }
}

/** Streams an artifact or a log to a file, under the retry rules. */
export function download(github: GitHub, what: Download): Promise<void> {
  return github.session.retrier.run(() => attempt(github, what));
}
