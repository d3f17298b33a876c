import type { ItemResult, Outcome } from "../../base/results.js";

const ICONS: Record<Outcome, string> = {
  applied: "✅",
  "already-applied": "☑️",
  staged: "👀",
  "handed-on": "➡️",
  skipped: "⏭️",
  refused: "🚫",
  failed: "❌",
  unknown: "❓",
};

export const WARNING_ICON = "⚠️";

export const iconOf = ({ outcome, notable }: ItemResult): string => (notable ? WARNING_ICON : ICONS[outcome]);
