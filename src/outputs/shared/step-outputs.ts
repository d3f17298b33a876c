import type { ItemResult, Receipt } from "../../base/results.js";
import type { StepOutput } from "../declare.js";

/** An output taken from the first item whose write left the value behind. */
export function fromFirst(
  description: string,
  pick: (receipt: Receipt) => string | number | undefined,
): StepOutput {
  return {
    description,
    value: (results) =>
      String(results.map(({ receipt }) => pick(receipt)).find((value) => value !== undefined) ?? ""),
  };
}

export function linePerItem(
  description: string,
  counts: (result: ItemResult) => boolean,
  line: (result: ItemResult, position: number) => string,
): StepOutput {
  const oneLine = (result: ItemResult, position: number) => line(result, position).replace(/[\r\n]+/g, " ");
  return {
    description,
    value: (results) =>
      results.flatMap((result, position) => (counts(result) ? [oneLine(result, position)] : [])).join("\n"),
  };
}

export function countOfItems(description: string, counts: (result: ItemResult) => boolean): StepOutput {
  return { description, value: (results) => String(results.filter(counts).length) };
}
