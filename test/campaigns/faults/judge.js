// The promises that a run keeps, whatever goes wrong.
import { TOKEN, USER_TOKEN } from "../../support/stage.js";

const LANDED = ["applied", "already-applied"];
const sum = (counts) => counts.reduce((a, b) => a + b, 0);
const isComplete = (counts) => counts.every((count) => count === 1);
const accountsFor = ({ writes }, request) => writes.some((allows) => allows(request));

/** What is untrue in one item's record. `before` and `after` are its effects around the attempt. */
function untruth(asked, record, before, after, { isLast, older, committed }) {
  const { outcome, writes } = record;
  const gained = sum(after) > sum(before);
  const wasCancelled = record.error?.code === "ERR_CANCELLED";
  if (asked.isForbidden) return outcome === "refused" || wasCancelled ? undefined : "is not refused";
  const ownsUp =
    !isLast && record.adjustments.some((message) => message.includes("stays in the text as it is"));
  if (LANDED.includes(outcome) && !isComplete(after) && !ownsUp) return `is ${outcome}, yet incomplete`;
  if (outcome === "already-applied" && gained) return "is already-applied, yet was written now";
  const wroteNow = (part) => committed.some((request) => accountsFor(part, request));
  const repeated = asked.isRepeatable && wroteNow(asked);
  const superseded = older?.types.includes(asked.item.type) && wroteNow(older);
  if (outcome === "applied" && !gained && !repeated && !superseded)
    return "is applied, yet nothing was written now";
  if (LANDED.includes(outcome)) return asked.omission?.(record, before);
  if (outcome === "skipped") return "is skipped";
  const admits = writes.some(({ state }) => state === "done" || state === "unknown");
  if (["failed", "refused"].includes(outcome) && gained && !admits) return `is ${outcome}, yet was written`;
  const mayStayUnknown = outcome === "unknown" && asked.isUnfindable?.();
  return isLast && !mayStayUnknown ? `is ${outcome} without any fault` : undefined;
}

/** `committed` are the writes that GitHub carried out during the attempt. */
export function breachesInReport(ran, { all, older }, { before, after, isLast, committed }) {
  const records = ran.report?.results ?? [];
  if (records.length !== all.length) return ["an item has no outcome"];
  const isUndone = older?.isUndone() || all.some((asked, at) => !asked.isForbidden && !isComplete(after[at]));
  const situation = { isLast, committed, older };
  const shown = JSON.stringify(ran);
  return [
    ...all.flatMap((asked, at) => {
      const fault = untruth(asked, records[at], before[at], after[at], situation);
      return fault ? `item ${at + 1} (${asked.item.type}) ${fault}` : [];
    }),
    ...(ran.code === 0 && isUndone ? ["the run is green with work undone"] : []),
    ...[TOKEN, USER_TOKEN, "ERR_SYSTEM"]
      .filter((text) => shown.includes(text))
      .map((text) => `it shows ${text}`),
  ];
}

export function breachesOnGitHub({ fake }, { all, older }) {
  const isPlanned = (request) => [all, older ?? []].flat().some((asked) => accountsFor(asked, request));
  return [
    ...fake.violations,
    ...(older?.duplicates() ?? []),
    ...fake.writes.filter((request) => !isPlanned(request)).map(({ name }) => `${name} is outside the plan`),
    ...all
      .filter(({ effects }) => effects().some((count) => count > 1))
      .map(({ item }) => `a duplicate of ${item.type}`),
    ...all.filter(({ harm }) => harm?.()).map(({ item, harm }) => `${item.type} ${harm()}`),
  ];
}
