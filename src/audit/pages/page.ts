// A page is plain text in a few shapes. Only its two renderers make markup, so nothing from an artifact can.
import { count, shorten } from "../../base/words.js";
import { inFence, inMarkdown, inTerminal, linkTo, oneLine } from "../../text/inert.js";
import { type Charts, type Paint, chartsInMarkdown, chartsInTerminal } from "./bars.js";

const MOST_ROWS = 200;
const WIDEST_COLUMN = 60;

/** A link's address must be one that GitHub gave, or one that `onServer` has passed. */
export type Cell = string | { text: string; url: string };

export type Block =
  | { facts: [string, Cell][] }
  | { head: string[]; rows: Cell[][]; total?: Cell[] }
  | { list: string[][] }
  | { code: string[] }
  | { text: string }
  | Charts;

export interface Page {
  title: string;
  /** One without anything to show is left out. */
  sections: { heading?: string; blocks: Block[] }[];
}

/** An address from an artifact is a link only if it leads to the run's own GitHub. */
export const onServer = (server: string, url = ""): Cell =>
  url.startsWith(`${server}/`) ? { text: url, url } : url;

const isEmpty = (block: Block) =>
  ("rows" in block && block.rows.length === 0) || ("list" in block && block.list.length === 0);

const shown = ({ sections }: Page) =>
  sections
    .map(({ heading, blocks }) => ({ heading, blocks: blocks.filter((block) => !isEmpty(block)) }))
    .filter(({ blocks }) => blocks.length > 0);

const leftOut = ({ length }: readonly unknown[]) =>
  length > MOST_ROWS ? [`And ${count(length - MOST_ROWS, "more row")}: --json has them all.`] : [];

function markdownOf(block: Block): string[] {
  const cell = (each: Cell) =>
    typeof each === "string"
      ? inMarkdown(each)
      : linkTo(inMarkdown(each.text.replace(/^https?:\/\/[^/]+\//, "")), each.url);
  const row = (cells: Cell[]) => `| ${cells.map(cell).join(" | ")} |`;
  // At the start of a line, these would open a heading or a list.
  const line = (text: string) => inMarkdown(text.trim()).replace(/^(\d*)([#+=.)-])/, "$1\\$2");
  if ("charts" in block) return chartsInMarkdown(block);
  if ("text" in block) return [line(block.text)];
  if ("code" in block) return [inFence(inTerminal(block.code.join("\n")))];
  if ("facts" in block)
    return [block.facts.map(([name, value]) => `- **${name}:** ${cell(value)}`).join("\n")];
  if ("list" in block)
    return [
      block.list
        .slice(0, MOST_ROWS)
        .map((lines) => `- ${lines.map(line).join("  \n  ")}`)
        .join("\n"),
      ...leftOut(block.list),
    ];
  const { head, rows, total } = block;
  return [
    [head, head.map(() => "---"), ...rows.slice(0, MOST_ROWS), ...(total ? [total] : [])].map(row).join("\n"),
    ...leftOut(rows),
  ];
}

export function asMarkdown(page: Page): string {
  const sections = shown(page).flatMap(({ heading, blocks }) => [
    ...(heading ? [`## ${inMarkdown(heading)}`] : []),
    ...blocks.flatMap(markdownOf),
  ]);
  return `${[`# ${inMarkdown(page.title)}`, ...sections].join("\n\n")}\n`;
}

const plain = (cell: Cell) => oneLine(typeof cell === "string" ? cell : cell.text);

/** The last column is not cut, since it may hold an address or a reason. */
function aligned(rows: Cell[][]): string[] {
  const cut = rows.map((row) =>
    row.map((cell, at) => (at === row.length - 1 ? plain(cell) : shorten(plain(cell), WIDEST_COLUMN))),
  );
  const widths = cut[0]?.map((_, at) => Math.max(...cut.map((row) => row[at]?.length ?? 0))) ?? [];
  return cut.map((row) =>
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join("  ")
      .trimEnd(),
  );
}

function linesOf(block: Block, paint: Paint): string[] {
  if ("charts" in block) return chartsInTerminal(block, paint);
  if ("text" in block) return [oneLine(block.text)];
  if ("code" in block) return block.code.map((line) => `│ ${inTerminal(line)}`.trimEnd());
  if ("facts" in block) return aligned(block.facts);
  if ("list" in block)
    return [
      ...block.list
        .slice(0, MOST_ROWS)
        .flatMap((lines) => lines.map((line, at) => `${at === 0 ? "-" : " "} ${oneLine(line)}`)),
      ...leftOut(block.list),
    ];
  const [head = "", ...rows] = aligned([
    block.head,
    ...block.rows.slice(0, MOST_ROWS),
    ...(block.total ? [block.total] : []),
  ]);
  return [paint(2, head), ...rows, ...leftOut(block.rows)];
}

export function asTerminal(page: Page, colour: boolean): string {
  const paint: Paint = (code, text) => (colour ? `\u001b[${code}m${text}\u001b[0m` : text);
  const sections = shown(page).map(({ heading, blocks }) =>
    [
      ...(heading ? [paint(1, oneLine(heading))] : []),
      ...blocks.flatMap((block) => linesOf(block, paint)).map((line) => line && `  ${line}`),
    ].join("\n"),
  );
  return `${[paint(1, oneLine(page.title)), ...sections].join("\n\n")}\n`;
}
