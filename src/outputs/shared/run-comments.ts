import { threadUrl } from "../../base/places.js";
import type { Receipt } from "../../base/results.js";
import type { GitHub } from "../../github/client.js";
import { type CommentPlace, placeKey } from "../../github/comments.js";
import { slot } from "../../github/read-cache.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";

export interface OwnPost {
  id: string;
  url: string;
  body: string;
}

const byPlace = slot("run", () => new Map<string, OwnPost[]>());

/** What `remembered` writes left there or, in a preview, would leave, latest first. Listings do not show it. */
export const postedInThisRun = (github: GitHub, place: CommentPlace): OwnPost[] =>
  byPlace(github.readCache).get(placeKey(place)) ?? [];

/** The write of a comment, such that later items of the run know of that comment. */
export function remembered(
  { github, run }: PlanContext,
  place: CommentPlace,
  write: PlannedWrite,
  expected: Receipt = {},
): PlannedWrite {
  const { once, shows } = write;
  const note = ({ id = "new", url = `${threadUrl(run.serverUrl, place.thread)}#new-comment` }: Receipt) => {
    const post = { id, url, body: shows?.body ?? "" };
    byPlace(github.readCache).set(placeKey(place), [post, ...postedInThisRun(github, place)]);
  };
  const noting = (step: PlannedWrite["perform"]) => async () => {
    const receipt = (await step()) ?? undefined;
    if (receipt) note(receipt);
    return receipt;
  };
  return {
    ...write,
    perform: noting(() => write.perform()),
    once: typeof once === "function" ? noting(once) : once,
    assume() {
      note(expected);
    },
  };
}
