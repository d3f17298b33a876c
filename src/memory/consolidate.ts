import { checkStored, fitTogether } from "./admit.js";
import { EMPTY } from "./entry.js";
import { putAt, readHistoryAfter } from "./history.js";
import type { Saved } from "./save.js";
import type { Session } from "./session.js";
import { newestFirst } from "./stored.js";

const MOST_ROUNDS = 8;

/**
 * After saves that overlapped, stores one entry that holds them all, so that a restore needs no other and eviction
 * cannot take a part. A job that finds the next number taken can stop, as the job that took it will look again.
 */
export async function consolidate(session: Session, saved: Saved): Promise<Saved> {
  const { clock, settings, rules, keys, level } = session;
  const prefix = keys.own(level);
  let [result, last] = [saved, saved.entry];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const history = await readHistoryAfter(session, prefix, last);
    const { number, pending, hidden, migrated, isSplit } = history;
    if (number === undefined || (number === last.number && !isSplit)) break;
    const checked = checkStored(history.notes, rules, settings.max_age, clock.now());
    const { notes, withheld } = fitTogether(newestFirst(checked.notes), settings);
    const reported = new Set(result.withheld.map(({ path }) => path));
    const dropped = [...history.faults, ...checked.withheld, ...withheld];
    result = {
      ...result,
      notes,
      withheld: [...result.withheld, ...dropped.filter(({ path }) => !reported.has(path))],
      conflicts: [...result.conflicts, ...history.conflicts],
    };
    const merged = { ...EMPTY, notes, pending, hidden, migrated };
    const stored = isSplit && (await putAt(session, prefix, number + 1, merged));
    if (!stored) break;
    last = stored;
  }
  return result;
}
