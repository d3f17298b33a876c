import type { Receipt } from "../../base/results.js";
import type { PlannedWrite, Writes } from "../plan.js";

/** The same write, giving the item this receipt in place of its own. */
export function leaving(receipt: Receipt, write: PlannedWrite): PlannedWrite {
  const { once } = write;
  return {
    ...write,
    async perform() {
      await write.perform();
      return receipt;
    },
    once: typeof once === "function" ? async () => (await once()) && receipt : once,
  };
}

export const allLeaving = (receipt: Receipt, writes: Writes): Writes =>
  writes.map((entry) =>
    "writes" in entry ? { ...entry, writes: allLeaving(receipt, entry.writes) } : leaving(receipt, entry),
  );
