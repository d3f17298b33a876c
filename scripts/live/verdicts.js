import { isDeepStrictEqual } from "node:util";

/** GitHub or the action did something else than we assume. */
export class Broken extends Error {}
/** The repository or the runner lacks what the check needs. Any other error leaves the run incomplete. */
export class NotTried extends Error {}

export function confirm(holds, seen) {
  if (!holds) throw new Broken(seen);
}

export function confirmEqual(what, found, wanted) {
  confirm(
    isDeepStrictEqual(found, wanted),
    `${what}: found ${JSON.stringify(found)}, expected ${JSON.stringify(wanted)}`,
  );
}

/** A reply about the token's rights says nothing about the assumption. */
export function requireAccess({ status, said }) {
  if ([403, 404, 410].includes(status)) throw new Error(`GitHub answered ${status}: ${said}`);
}

export function confirmRefusal(reply, words) {
  requireAccess(reply);
  const seen = `${reply.status} ${reply.said}`;
  confirm(reply.status === 422 && words.test(reply.said), `GitHub answered ${seen}`);
  return seen;
}

/** Something that an earlier check should have made. */
export function needs(thing, name) {
  if (!thing) throw new NotTried(`it needs ${name}, which was not made`);
  return thing;
}

/** A check passes by returning, if it likes with what it saw. */
export async function tryCheck({ area, assumption, run }, live, signal) {
  const row = (verdict, detail = "", isIncomplete) => ({ area, assumption, verdict, detail, isIncomplete });
  try {
    signal.throwIfAborted();
    return row("held", await run(live));
  } catch (error) {
    if (signal.aborted) return row("not tried", signal.reason.message, true);
    if (error instanceof Broken) return row("broken", error.message);
    return row("not tried", error.message, !(error instanceof NotTried));
  }
}

export function exitCodeOf({ rows, left }) {
  if (rows.some(({ verdict }) => verdict === "broken")) return 1;
  return left.length > 0 || rows.some(({ isIncomplete }) => isIncomplete) ? 2 : 0;
}
