import { splitList, uniqueNames } from "../../base/words.js";
import type { StepOutput } from "../declare.js";

/** A line for each name that the items' receipts list under `key`. */
export function namesOutput(description: string, key: string): StepOutput {
  return {
    description,
    value: (results) =>
      uniqueNames(results.flatMap(({ receipt }) => splitList(receipt.values?.[key] ?? ""))).join("\n"),
  };
}
