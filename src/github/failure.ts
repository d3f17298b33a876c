import { SECOND } from "../base/clock.js";
import { dig, digList, digText, isObject } from "../base/json.js";
import { messageOf } from "../base/problem.js";
import { shorten } from "../base/words.js";
import { mayPass } from "./known-refusals.js";

/** The kinds of failure, and the code that each is reported with. */
export const FAILURE_CODES = {
  transient: "ERR_API",
  "rate-limit": "ERR_RATE_LIMIT",
  credentials: "ERR_PERMISSION",
  permission: "ERR_PERMISSION",
  "not-found": "ERR_NOT_FOUND",
  locked: "ERR_API",
  moved: "ERR_NOT_FOUND",
  rejected: "ERR_API",
} as const;

export type FailureKind = keyof typeof FAILURE_CODES;

interface Facts {
  status?: number;
  /** The request was a write. */
  write: boolean;
  /** A write that GitHub may have carried out, although no reply says so. */
  ambiguous?: boolean;
  /** GitHub says that an earlier try has landed, whatever its listings show. */
  hasLanded?: boolean;
  /** A refusal that is known to pass. It is retried, and stands if it lasts. */
  mayPass?: boolean;
  /** How long GitHub asked us to wait. */
  waitMs?: number;
  /** `issues: write`, when GitHub names what it wanted. */
  permission?: string;
  /** What a GraphQL reply held beside its errors. */
  partialData?: unknown;
  /** Who was asked, if not GitHub. */
  party?: string;
}

export class GitHubFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
    readonly facts: Facts,
  ) {
    super(shorten(message, 500));
  }

  /** The same failure, with what a caller knows of it besides. */
  with({ kind = this.kind, ...facts }: Partial<Facts> & { kind?: FailureKind }): GitHubFailure {
    return new GitHubFailure(kind, this.message, { ...this.facts, ...facts });
  }
}

export function isFailure(error: unknown, ...kinds: FailureKind[]): error is GitHubFailure {
  return error instanceof GitHubFailure && (kinds.length === 0 || kinds.includes(error.kind));
}

/** A read that cannot be made: there is no token, or the thing does not exist yet. */
export class Unavailable extends Error {}

/** The run was told to stop. */
export class Cancelled extends Error {
  constructor() {
    super("the run was cancelled");
  }
}

export async function unlessMissing<T>(read: Promise<T>): Promise<T | undefined> {
  try {
    return await read;
  } catch (error) {
    if (isFailure(error, "not-found")) return undefined;
    throw error;
  }
}

export interface Reply {
  status: number;
  headers: unknown;
  data: unknown;
}

const RATE_LIMIT = /rate limit|abuse detection|submitted too quickly/i;
const TRY_AGAIN = /try again|something went wrong|time(?:d )?out/i;
const WORDED = [400, 403, 405, 409, 422];
const LOCKED = /\bis locked\b|lock prevents|locked conversation/i;

function explanation(data: unknown): string {
  const details = digList(data, "errors").map((error) =>
    typeof error === "string"
      ? error
      : (digText(error, "message") ?? [digText(error, "field"), digText(error, "code")].join(" ").trim()),
  );
  return [digText(data, "message"), ...details].filter(Boolean).join(": ");
}

function requestedWait({ headers }: Reply, now: number): number | undefined {
  const retryAfter = Number(digText(headers, "retry-after"));
  if (retryAfter >= 0) return retryAfter * SECOND;
  const reset = Number(digText(headers, "x-ratelimit-reset"));
  if (digText(headers, "x-ratelimit-remaining") !== "0" || !(reset > 0)) return undefined;
  // The reset is on GitHub's clock, and in whole seconds.
  const theirNow = Date.parse(digText(headers, "date") ?? "") || now;
  return Math.max(reset * SECOND - theirNow, 0) + SECOND;
}

function namedPermission({ headers }: Reply): string | undefined {
  return digText(headers, "x-accepted-github-permissions")
    ?.split(";")
    .map((set) =>
      set
        .trim()
        .replaceAll("_", "-")
        .replaceAll("=", ": ")
        .replace(/\s*,\s*/g, " and "),
    )
    .join(" or ");
}

function kindOfStatus({ status, headers }: Reply, said: string): FailureKind {
  if (status >= 500 || status === 408) return "transient";
  if (status < 400) return "moved";
  if (LOCKED.test(said)) return "locked";
  const exhausted = digText(headers, "x-ratelimit-remaining") === "0" || digText(headers, "retry-after");
  if (status === 429 || (status === 403 && exhausted) || RATE_LIMIT.test(said)) return "rate-limit";
  if (status === 401) return "credentials";
  if (status === 404 || status === 410) return "not-found";
  if (/try again/i.test(said)) return "transient";
  return status === 403 ? "permission" : "rejected";
}

export function httpFailure(reply: Reply, write: boolean, now: number): GitHubFailure {
  const { status } = reply;
  const said = explanation(reply.data);
  // Only its words tell a final refusal from one that passes, or that came after the write.
  const lostItsWords = WORDED.includes(status) && !isObject(reply.data);
  return new GitHubFailure(kindOfStatus(reply, said), `GitHub answered ${status}${said && ` (${said})`}`, {
    status,
    write,
    // A 422 that says to try again is an internal error, which can come after the write.
    ambiguous:
      write &&
      (status >= 500 || status === 408 || (status === 422 && (lostItsWords || /try again/i.test(said)))),
    mayPass: lostItsWords || mayPass(said),
    waitMs: requestedWait(reply, now),
    permission: namedPermission(reply),
  });
}

function kindOfGraphqlError(types: (string | undefined)[], said: string): FailureKind {
  const has = (...wanted: string[]) => wanted.some((type) => types.includes(type));
  if (LOCKED.test(said)) return "locked";
  if (has("RATE_LIMITED", "RATE_LIMIT") || RATE_LIMIT.test(said)) return "rate-limit";
  if (has("FORBIDDEN", "INSUFFICIENT_SCOPES")) return "permission";
  if (has("NOT_FOUND")) return "not-found";
  // A branch that has moved says to try again, which the same request must not.
  if (has("STALE_DATA") || /expected branch to point/i.test(said)) return "rejected";
  return has("INTERNAL", "SERVICE_UNAVAILABLE") || TRY_AGAIN.test(said) ? "transient" : "rejected";
}

/** The failure inside a GraphQL reply whose status is 200, if it holds one. */
export function graphqlFailure(reply: Reply, write: boolean, now: number): GitHubFailure | undefined {
  const errors = digList(reply.data, "errors");
  if (errors.length === 0) return undefined;
  const said = explanation(reply.data);
  const types = errors.map((error) => digText(error, "type"));
  const kind = kindOfGraphqlError(types, said);
  const partialData = dig(reply.data, "data");
  // An error below the mutation's own field arose while the reply was being built, after the write.
  const afterTheWrite = errors.some((error) => dig(error, "path", 1) !== undefined);
  return new GitHubFailure(write && afterTheWrite ? "transient" : kind, `GitHub answered "${said}"`, {
    write,
    ambiguous: write && (kind === "transient" || afterTheWrite),
    mayPass: mayPass(said),
    waitMs: requestedWait(reply, now),
    permission: namedPermission(reply),
    partialData,
  });
}

export function networkFailure(error: unknown, write: boolean): GitHubFailure {
  const neverSent = dig(error, "cause", "neverSent") === true;
  const message = `the connection to GitHub failed (${messageOf(error) || "no reason given"})`;
  return new GitHubFailure("transient", message, { write, ambiguous: write && !neverSent });
}

export function lostReply(what: string, write: boolean): GitHubFailure {
  return new GitHubFailure("transient", what, { write, ambiguous: write });
}
