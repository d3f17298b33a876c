import { getOctokit } from "@actions/github";
import { SECOND } from "../base/clock.js";
import { dig, digText, isObject } from "../base/json.js";
import { withDeadline } from "./deadline.js";
import {
  GitHubFailure,
  type Reply,
  isFailure,
  graphqlFailure,
  httpFailure,
  lostReply,
  networkFailure,
} from "./failure.js";
import { type HttpRequest, exchange } from "./http.js";
import { justMade } from "./just-made.js";
import type { Outgoing } from "./pacing.js";
import { UNSTATED_WAIT } from "./retry.js";
import type { Octokit, Session } from "./session.js";

// GitHub itself gives up on a request after 10 s.
const DEADLINE = 30 * SECOND;

// An App's token can be refused for about 5 s after it was made.
const TOKEN_WARM_UP = 6 * SECOND;

const LARGEST_REPLY = 256 * 1024 * 1024;

const quiet = () => undefined;

/** As much of `fetch` as Octokit uses. */
async function fetch(url: string, request: HttpRequest) {
  const compressed = { ...request, headers: { ...request.headers, "accept-encoding": "gzip" } };
  const { status, headers, body } = await exchange(url, compressed, LARGEST_REPLY);
  const text = () => Promise.resolve(body.toString());
  return { url, status, headers, text, arrayBuffer: () => Promise.resolve(new Uint8Array(body).buffer) };
}

function replyOf(error: unknown): Reply | undefined {
  const response = dig(error, "response");
  if (!isObject(response) || typeof response.status !== "number") return undefined;
  return { status: response.status, headers: response.headers, data: response.data };
}

// A reply may break off, and a proxy may answer with a page.
function isWhole({ status, headers, data }: Reply, { method, url }: Omit<Outgoing, "body">): boolean {
  const isNeeded = method === "GET" || /\/(?:issues|pulls|comments|replies|reviews|graphql)$/.test(url);
  if (status === 204 || status === 205 || (!isNeeded && digText(headers, "content-length") === "0"))
    return true;
  return typeof data === "object" && data !== null && !(data instanceof ArrayBuffer);
}

/** An Octokit whose every request passes the write guard, the paces, a deadline and, if a read, the retry rules. */
export function createOctokit(token: string, session: Session): Octokit {
  const { waiter, retrier, pacer, readCache, writeGuard, addresses } = session;
  const log = { debug: quiet, info: quiet, warn: quiet, error: quiet };
  const octokit = getOctokit(token, { baseUrl: addresses.apiUrl, userAgent: "aw-safe-outputs", log });
  const fetchWrite = (url: string, request: HttpRequest) =>
    fetch(url, { ...request, onSent: session.onWriteSent });
  const limitedUntil = { rest: 0, graphql: 0 };
  let mayBeNewUntil: number | undefined;

  octokit.hook.wrap("request", (request, options) => {
    const { url, method } = octokit.request.endpoint.parse(options);
    const isGraphql = url === addresses.graphqlUrl;
    const write = isGraphql ? !/^\s*query\b/.test(digText(options, "query") ?? "") : method !== "GET";
    if (write && !writeGuard.isOpen) throw new Error(`${method} ${url} is a write outside the plan`);

    const ask = async (signal: AbortSignal) => {
      let reply;
      try {
        // Octokit's inner hooks are bound to this very object, so it is changed rather than copied.
        options.request = { ...options.request, signal, log, fetch: write ? fetchWrite : fetch };
        reply = await request(options);
      } catch (error) {
        const refusal = replyOf(error);
        throw refusal ? httpFailure(refusal, write, waiter.clock.now()) : networkFailure(error, write);
      }
      // A redirect means that the repository or issue has moved, perhaps out of the allowed ones.
      if (reply.status >= 300) throw httpFailure(reply, write, waiter.clock.now());
      if (!isWhole(reply, { method, url })) throw lostReply("GitHub's reply broke off", write);
      const failure = isGraphql ? graphqlFailure(reply, write, waiter.clock.now()) : undefined;
      if (failure) throw failure;
      return reply;
    };
    const budget = isGraphql ? "graphql" : "rest";
    const send = async () => {
      waiter.throwIfCancelled();
      if (write) readCache.afterWrite();
      mayBeNewUntil ??= waiter.clock.now() + TOKEN_WARM_UP;
      try {
        const reply = await withDeadline(waiter, { write, party: "GitHub", deadline: DEADLINE }, ask);
        mayBeNewUntil = 0;
        return reply;
      } catch (error) {
        if (!isFailure(error)) throw error;
        const now = waiter.clock.now();
        if (error.kind === "rate-limit") limitedUntil[budget] = now + (error.facts.waitMs ?? UNSTATED_WAIT);
        const isTooEarly =
          error.kind === "credentials"
            ? now < mayBeNewUntil
            : justMade(readCache).explains(error, { url, method, body: options });
        throw isTooEarly ? error.with({ mayPass: true }) : error;
      }
    };
    const sendUnlessLimited = async () => {
      // A limit that was too long to wait out still holds for later items, and pressing on risks a ban.
      const waitMs = limitedUntil[budget] - waiter.clock.now();
      if (waitMs > 0)
        throw new GitHubFailure("rate-limit", "GitHub's rate limit still holds", { write, waitMs });
      return write ? pacer.send({ url, method, body: options }, send) : send();
    };
    // A write is retried by the pipeline, which knows how to look for it first.
    return write ? sendUnlessLimited() : retrier.run(sendUnlessLimited);
  });
  return octokit;
}
