import { digList } from "../../base/json.js";
import type { AuditedItem, RunSummary } from "../summary.js";
import { textAt, tidy } from "./values.js";

/** An item with what became of it, and the request as the agent wrote it. */
export interface Asked extends Omit<AuditedItem, "subject"> {
  request: unknown;
}

/** What one kind of record says of a run's items. */
export interface ItemRecords extends Pick<RunSummary, "created" | "errors"> {
  asked: Asked[];
  staged: boolean;
}

export const typeOf = (value: unknown): string =>
  (textAt(value, "type") ?? "unknown").toLowerCase().replace(/\W+/g, "_").slice(0, 64);

const TELLING = ["title", "message", "body", "tool", "data_type", "reason", "workflow_name"];

function subjectOf(request: unknown): string {
  const labels = digList(request, "labels")
    .slice(0, 20)
    .flatMap((label) => textAt(label) ?? []);
  return tidy(TELLING.map((field) => textAt(request, field)).find(Boolean) ?? labels.join(", "), 100);
}

export function itemsAndSignals(
  asked: readonly Asked[],
): Pick<RunSummary, "items" | "missing_tools" | "missing_data" | "noops"> {
  const ofType = (type: string) =>
    asked.filter((item) => [type, `report_${type}`].includes(item.type)).map(({ request }) => request);
  const missing = (type: string, field: string) =>
    ofType(type).map((request) => ({
      what: textAt(request, field) ?? "",
      reason: textAt(request, "reason") ?? "",
    }));
  return {
    items: asked.map(({ request, ...item }) => ({ ...item, subject: subjectOf(request) })),
    missing_tools: missing("missing_tool", "tool"),
    missing_data: missing("missing_data", "data_type"),
    noops: ofType("noop").map((request) => textAt(request, "message") ?? ""),
  };
}
