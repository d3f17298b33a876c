// The promises that a run keeps, whatever goes wrong.
import { TOKEN, USER_TOKEN } from "../../support/stage.js";

/** Under this oddity the API takes no write, and each item must fail for that reason. */
export const ARCHIVED = "repositoryIsArchived";

const SETTLED = ["applied", "already-applied", "skipped"];
const sum = (counts) => counts.reduce((a, b) => a + b, 0);
const isComplete = (counts) => counts.every((count) => count === 1);
const accountsFor = ({ writes }, request) => writes.some((allows) => allows(request));

const says = ({ reason, adjustments }, words) =>
  [reason ?? "", ...adjustments].some((text) => words.test(text));
const isUnsupported = (asked, { error }) => asked.isBlocked?.() && error?.code === "ERR_UNSUPPORTED";
const isTakenForHeld = (asked, record) => asked.looksHeld?.() && says(record, /probably held/);

/** What is untrue in a record which says that the item needs nothing more. */
function untruthInSuccess(asked, record, { before, after, gained, requests, isLast, older }) {
  const { outcome } = record;
  if (isTakenForHeld(asked, record)) return undefined;
  const ownsUp = !isLast && says(record, /stays in the text as it is/);
  if (!isComplete(after) && !ownsUp) return `is ${outcome}, yet incomplete`;
  const isHeld = asked.isHeld?.() ?? false;
  if (isHeld !== says(record, /held .*for review/))
    return isHeld ? "does not say that its change is held" : "says that a change is held, and none is";
  if (outcome === "skipped") return isHeld ? undefined : "is skipped";
  if (isHeld && !asked.landsWhenHeld) return `is ${outcome}, yet only held`;
  if (outcome === "already-applied" && gained) return "is already-applied, yet was written now";
  const wroteNow = (part) => requests.some((request) => request.committed && accountsFor(part, request));
  const repeated = asked.isRepeatable && wroteNow(asked);
  const superseded = older?.types.includes(asked.item.type) && wroteNow(older);
  if (outcome === "applied" && !gained && !repeated && !superseded)
    return "is applied, yet nothing was written now";
  return asked.omission?.(record, before);
}

/** What is untrue in one item's record. `before` and `after` are its effects around the attempt. */
function untruth(asked, record, situation) {
  const { before, after, requests, isLast, world } = situation;
  const { outcome, writes, error } = record;
  if (asked.isForbidden)
    return outcome === "refused" || error?.code === "ERR_CANCELLED" ? undefined : "is not refused";
  // GitHub may only now have finished what an earlier attempt asked for.
  const gained = sum(after) > sum(before) && requests.some((request) => accountsFor(asked, request));
  if (SETTLED.includes(outcome)) return untruthInSuccess(asked, record, { ...situation, gained });
  const admits = writes.some(({ state }) => ["done", "held", "unknown"].includes(state));
  if (outcome !== "unknown" && gained && !admits) return `is ${outcome}, yet was written`;
  const mayEndSo = {
    unknown: asked.isUnfindable?.(),
    failed: asked.isBlocked?.() || (world.isOn(ARCHIVED) && /archived/.test(error?.message)),
    refused: isUnsupported(asked, record) || (world.isOn(ARCHIVED) && error?.code === "ERR_WITHHELD"),
  };
  return isLast && !mayEndSo[outcome] ? `is ${outcome} without any fault` : undefined;
}

/** `requests` are the writes that were sent during the attempt. */
export function breachesInReport(ran, { all, older }, { before, after, ...situation }) {
  const records = ran.report?.results ?? [];
  if (records.length !== all.length) return ["an item has no outcome"];
  // The schedules set fail-on so that a refusal alone leaves the run green.
  const isUndone = (asked, at) =>
    !asked.isForbidden &&
    !isUnsupported(asked, records[at]) &&
    !isComplete(after[at]) &&
    !isTakenForHeld(asked, records[at]);
  const shown = JSON.stringify(ran);
  return [
    ...all.flatMap((asked, at) => {
      const fault = untruth(asked, records[at], {
        ...situation,
        older,
        before: before[at],
        after: after[at],
      });
      return fault ? `item ${at + 1} (${asked.item.type}) ${fault}` : [];
    }),
    ...(ran.code === 0 && (older?.isUndone() || all.some(isUndone))
      ? ["the run is green with work undone"]
      : []),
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
