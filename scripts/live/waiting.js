import { Broken, confirm } from "./verdicts.js";

/** The least that the action waits before it believes that a write is absent: see src/pipeline/apply/write-once.ts. */
export const LISTING_LAG = 5000;
const PATIENCE = 60_000;

const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;

/** Reads until the answer is truthy, for a minute at most. `missedAt` is when the last read in vain began. */
export async function poll({ wait }, read) {
  const start = performance.now();
  for (let missedAt; ; await wait(missedAt < 2 * LISTING_LAG ? 1000 : 5000)) {
    const at = performance.now() - start;
    const value = await read();
    if (value || at > PATIENCE) return { value, at, missedAt };
    missedAt = at;
  }
}

/** Repeats a read-back until it passes. Lag has checks of its own, and must not break the others. */
export async function eventually(live, readBack) {
  let failure;
  const { value } = await poll(live, async () => {
    try {
      return { result: await readBack() };
    } catch (error) {
      if (!(error instanceof Broken) && error.status !== 404) throw error;
      failure = new Broken(error.message);
    }
  });
  if (!value) throw failure;
  return value.result;
}

/** Call it straight after the write. */
export async function confirmListedInTime(live, isListed) {
  const { value, at, missedAt } = await poll(live, isListed);
  confirm(value, `not listed after ${seconds(at)}`);
  if (missedAt === undefined) return "listed at once";
  const seen = `absent after ${seconds(missedAt)}, listed after ${seconds(at)}`;
  confirm(missedAt < LISTING_LAG, seen);
  return seen;
}
