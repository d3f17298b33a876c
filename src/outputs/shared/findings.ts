import { digText } from "../../base/json.js";
import type { Thread } from "../../base/places.js";
import { slot } from "../../github/read-cache.js";
import { name } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";
import { findingMarker, splitTrailer } from "../../text/markers.js";
import type { PlanContext } from "../context.js";
import type { Settled } from "../plan.js";

/** `lasts` completes "while the earlier one is". */
export function keyField(lasts: string) {
  const description = `A stable name for a finding that may recur. It is not posted again while the earlier one is ${lasts}.`;
  return mark(name(description, 128).regex(/^.*$/), {
    expects: "one line of at most 128 characters",
  }).optional();
}

/** The marker that stands for an item's key. */
export const findingOf = ({ run }: PlanContext, key: string | undefined): string | undefined =>
  key === undefined ? undefined : findingMarker(run, key);

// An item's peers are of its own type, and an issue may hold the finding of a create_discussion item.
const skippedFindings = slot("run", () => new Set<string>());

/** The markers of the findings that this run's items report, whether or not they have had their turn. */
export function currentFindings(context: PlanContext): string[] {
  const ofPeers = context.otherItems
    .peers()
    .flatMap((peer) => findingOf(context, digText(peer, "key")) ?? []);
  return [...ofPeers, ...skippedFindings(context.github.readCache)];
}

export const reportsAny = (body: string, findings: readonly string[]): boolean =>
  splitTrailer(body).trailer.some((line) => findings.includes(line));

/** The outcome of an item whose finding is at `url` already. */
export function repeatOf({ github }: PlanContext, finding: string, url: string, existing?: Thread): Settled {
  skippedFindings(github.readCache).add(finding);
  return { outcome: "skipped", reason: `${url} has the same key.`, existing, receipt: { url } };
}
