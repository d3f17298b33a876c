import { structuredPatch } from "diff";

/** Past this many changed lines, finding the shortest diff takes too long. */
const MOST_CHANGED_LINES = 400;

interface DiffLine {
  /** `@` starts a part that does not follow on from the one before. */
  sign: "+" | "-" | " " | "@";
  text: string;
}

const asLines = (text: string) => (text === "" ? "" : `${text.replace(/\r\n?/g, "\n")}\n`);

const signed = (sign: DiffLine["sign"], text: string): DiffLine[] =>
  text
    .split("\n")
    .slice(0, -1)
    .map((line) => ({ sign, text: line }));

/** The lines that differ, with three around them. */
export function diffOf(before: string, after: string): DiffLine[] {
  const [old, edited] = [asLines(before), asLines(after)];
  const options = { context: 3, maxEditLength: MOST_CHANGED_LINES };
  const hunks = structuredPatch("", "", old, edited, "", "", options)?.hunks;
  if (hunks)
    return hunks.flatMap(({ oldStart, lines }): DiffLine[] => [
      ...(oldStart > 1 ? [{ sign: "@", text: `line ${oldStart}` } as const] : []),
      ...lines.map((line): DiffLine => ({
        sign: line.startsWith("+") ? "+" : line.startsWith("-") ? "-" : " ",
        text: line.slice(1),
      })),
    ]);
  if (edited.startsWith(old))
    return [{ sign: "@", text: "at the end" }, ...signed("+", edited.slice(old.length))];
  if (edited.endsWith(old))
    return [{ sign: "@", text: "at the start" }, ...signed("+", edited.slice(0, edited.length - old.length))];
  return [...signed("-", old), ...signed("+", edited)];
}
