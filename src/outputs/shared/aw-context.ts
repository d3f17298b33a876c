import { isoTime } from "../../base/clock.js";
import { digText } from "../../base/json.js";
import type { PlanContext } from "../context.js";
import { removed } from "./adjustments.js";

/** What gh-aw's workflows pass to the workflows that they start, so that those know what began the chain. */
export function awContext({ run, now }: PlanContext): Record<string, string | boolean> {
  const { name, payload, trigger, inherited } = run.event;
  const from = (...path: string[]) => digText(payload, ...path) ?? "";
  const workflow = run.workflow.ref ?? "";
  const id = run.id ?? "";
  const hop = `${id}-${run.attempt}:${workflow}`;
  const check = ["check_run", "check_suite"].find((kind) => from(kind, "id") !== "");
  const inherit = (key: string, own: string) => ({ [key]: digText(inherited, key) ?? own });
  return {
    repo: run.repo,
    run_id: id,
    run_attempt: String(run.attempt),
    workflow_id: workflow,
    workflow_call_id: hop,
    hop_id: hop,
    parent_hop_id: digText(inherited, "hop_id") ?? digText(inherited, "workflow_call_id") ?? "",
    ...inherit("episode_id", hop),
    ...inherit("origin_event", name),
    ...inherit("root_repo", run.repo),
    ...inherit("root_workflow_id", workflow),
    ...inherit("root_run_id", id),
    time: isoTime(now),
    actor: run.actor ?? "",
    event_type: name,
    item_type: check ?? trigger?.kind ?? "",
    item_number: check ? from(check, "id") : (trigger?.number.toString() ?? ""),
    comment_id: from("comment", "id") || from("review", "id"),
    comment_node_id: from("comment", "node_id"),
    trigger_label: from("label", "name"),
    deployment_state: from("deployment_status", "state"),
    workflow_run_conclusion: from("workflow_run", "conclusion"),
    ...inherit("otel_trace_id", ""),
    ...inherit("otel_parent_span_id", ""),
    ...inherit("experiments", ""),
    allow_bot_authored_trigger_comment: false,
  };
}

/** The agent's inputs, less those that the started workflow would take for our word. Expressions ignore case. */
export function withoutAwContext(
  { adjust }: PlanContext,
  inputs: Record<string, unknown>,
  ...alsoOurs: string[]
): Record<string, unknown> {
  const ours = ["aw_context", ...alsoOurs];
  for (const key of ours) {
    const values = Object.entries(inputs)
      .filter(([name]) => name.toLowerCase() === key)
      .map(([, value]) => value);
    if (values.length > 0)
      adjust(`Dropped the input ${key}, which only the action may write.`, removed(values));
  }
  return Object.fromEntries(Object.entries(inputs).filter(([key]) => !ours.includes(key.toLowerCase())));
}
