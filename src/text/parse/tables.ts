import { skip } from "../matching.js";
import type { Range } from "./nodes.js";

const SPACES = /[ \t]*/y;
const DELIMITER_CELL = /^:?-+:?[ \t]*$/;

const firstCell = (line: string, from: number) => skip(SPACES, line, line[from] === "|" ? from + 1 : from);

export const hasCells = (line: string, from: number): boolean => firstCell(line, from) < line.length;

/** The cells of the row that starts at `from`. A pipe after a backslash never parts cells; one in code does. */
export function cellsOf(line: string, from: number): Range[] {
  const cells: Range[] = [];
  let start = firstCell(line, from);
  while (start < line.length) {
    let end = line.indexOf("|", start);
    while (end > 0 && line[end - 1] === "\\") end = line.indexOf("|", end + 1);
    if (end < 0) end = line.length;
    cells.push({ start, end });
    start = skip(SPACES, line, end + 1);
  }
  return cells;
}

/** How many columns a row such as `| --- | :-: |` declares; 0 for any other line. */
export function declaredColumns(line: string, from: number): number {
  if (skip(/[-|: \t]*/y, line, from) < line.length) return 0;
  const cells = cellsOf(line, from);
  return cells.every(({ start, end }) => DELIMITER_CELL.test(line.slice(start, end))) ? cells.length : 0;
}
