import { addMonths, isoSeconds } from "../base/clock.js";
import { digText } from "../base/json.js";
import { splitRepo } from "../base/places.js";
import { type Finding, type GateContext, failing, passing } from "./check.js";
import type { Stop } from "./stop-time.js";

const STAMPS = new Map([
  ["opened", "created_at"],
  ["created", "created_at"],
  ["submitted", "submitted_at"],
]);

async function triggerTime({ run, github }: GateContext): Promise<number> {
  const { name, payload } = run.event.delivered;
  const part = ["comment", "review", "issue", "pull_request", "discussion"].find((key) => key in payload);
  // A review's comments are made before it is submitted, which is when their events are raised.
  const stamp =
    name === "pull_request_review_comment" ? undefined : STAMPS.get(digText(payload, "action") ?? "");
  const told = part && stamp && digText(payload, part, stamp);
  if (told) return Date.parse(told);
  const own = { ...splitRepo(run.repo), run_id: Number(run.id) };
  return Date.parse((await (await github()).rest.actions.getWorkflowRun(own)).data.created_at);
}

export async function checkStop(context: GateContext, stop: Stop): Promise<Finding> {
  const at = "at" in stop ? stop.at : addMonths(await triggerTime(context), stop.months) + stop.ms;
  const shown = isoSeconds(at);
  return context.clock.now() < at
    ? passing(`The stop time, ${shown}, is still ahead.`)
    : failing(`The stop time, ${shown}, has passed.`);
}
