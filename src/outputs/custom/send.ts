import { SECOND } from "../../base/clock.js";
import { dig, parseJson } from "../../base/json.js";
import { failed } from "../../base/problem.js";
import type { Receipt } from "../../base/results.js";
import { shorten } from "../../base/words.js";
import { withDeadline } from "../../github/deadline.js";
import { GitHubFailure } from "../../github/failure.js";
import { ConnectionFailure, type HttpReply, exchange } from "../../github/http.js";
import type { Waiter } from "../../github/waiting.js";
import { redact } from "../../text/scrub.js";
import { receiptFrom } from "./receipt.js";

export interface Request {
  method: string;
  url: string;
  headers: Record<string, string>;
  body?: string;
}

const DEADLINE = 30 * SECOND;
const MOST_BYTES_READ = 256 * 1024;
const SHORTEST_TELLING_PART = 12;
const party = "the service";

async function ask({ url, method, headers, body }: Request, key: string, signal: AbortSignal) {
  const usual = {
    "user-agent": "aw-safe-outputs",
    "idempotency-key": key,
    ...(body !== undefined && { "content-type": "application/json" }),
  };
  try {
    return await exchange(url, { method, headers: { ...usual, ...headers }, body, signal }, MOST_BYTES_READ);
  } catch (error) {
    if (!(error instanceof ConnectionFailure)) throw error;
    const facts = { write: true, ambiguous: !error.neverSent, party };
    throw new GitHubFailure("transient", `the connection to ${party} failed (${error.message})`, facts);
  }
}

function waitAskedFor({ headers }: HttpReply, now: number): number | undefined {
  const retryAfter = headers.get("retry-after") ?? "";
  const wait = /^\d+$/.test(retryAfter) ? Number(retryAfter) * SECOND : Date.parse(retryAfter) - now;
  return Number.isNaN(wait) ? undefined : Math.max(wait, 0);
}

function refusal(status: number, cause: string): Error {
  const fail = (fix: string, code?: "ERR_PERMISSION" | "ERR_NOT_FOUND") =>
    failed({ action: "send the request", entity: party, cause, fix, code });
  if (status === 401 || status === 403)
    return fail("Check the secret, and what it has access to.", "ERR_PERMISSION");
  if (status === 404 || status === 410) return fail("Check http.url, and the fields in it.", "ERR_NOT_FOUND");
  if (status >= 300 && status < 400)
    return fail("Redirects are not followed. Set http.url to the final address.");
  return fail("Correct what the answer names, in the type's http settings or in the agent's instructions.");
}

/** A service may repeat only what it was sent of a secret: a webhook's path, or the token after `Bearer`. */
function withParts(secret: string): string[] {
  const address = URL.canParse(secret) ? new URL(secret) : undefined;
  const parts = (address?.host ? address.pathname + address.search : secret).split(/[\s/?&=:]/);
  const path = address?.pathname.slice(1) ?? "";
  return [secret, path, ...parts.filter(({ length }) => length >= SHORTEST_TELLING_PART)];
}

/** Sends one request, and throws a failure that the retry rules understand. */
export async function send(
  request: Request,
  key: string,
  waiter: Waiter,
  secrets: string[],
): Promise<Receipt> {
  const answer = await withDeadline(waiter, { write: true, party, deadline: DEADLINE }, (signal) =>
    ask(request, key, signal),
  );
  const { status } = answer;
  const text = answer.body.toString();
  const json = parseJson(text);
  const conceal = (shown: string) => redact(shown, secrets.flatMap(withParts));
  // Slack's API, among others, refuses with a 200.
  if (status < 300 && dig(json, "ok") !== false) return receiptFrom(json, conceal);

  const said = shorten(conceal(text).replace(/\s+/g, " ").trim(), 300);
  const cause = `${party} answered ${status}${said && ` (${said})`}`;
  const waitMs = waitAskedFor(answer, waiter.clock.now());
  const facts = { status, write: true, party };
  if (status === 429 || (status === 503 && waitMs !== undefined))
    throw new GitHubFailure("rate-limit", cause, { ...facts, waitMs });
  if (status < 500 && status !== 408) throw refusal(status, cause);
  throw new GitHubFailure("transient", cause, { ...facts, ambiguous: status !== 503 && status !== 408 });
}
