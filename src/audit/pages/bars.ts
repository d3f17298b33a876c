// Every string here is ours, or made from a number. Text from a run must never get in: Mermaid has no safe escape.
import { inFence } from "../../text/inert.js";

/** Each tone can be told from the others without colour too: by its place in the bar, and by its character. */
const TONES = {
  amount: { hex: "#388bfd", square: "🟦", character: "█", ansi: 34 },
  good: { hex: "#2ea043", square: "🟩", character: "█", ansi: 32 },
  bad: { hex: "#f85149", square: "🟥", character: "x", ansi: 31 },
  staged: { hex: "#a371f7", square: "🟪", character: "▒", ansi: 35 },
  other: { hex: "#d4a72c", square: "🟨", character: "░", ansi: 33 },
};

export interface Series {
  name: string;
  tone: keyof typeof TONES;
}

export interface Bar {
  /** One for each series, or none if there is nothing to draw. */
  values: number[];
  /** The total, in a few characters. */
  figure: string;
  /** The values, spelled out. */
  words: string;
}

export interface Chart {
  title: string;
  series: Series[];
  /** One for each label. */
  bars: Bar[];
  /** The scale reaches at least this far. */
  leastScale?: number;
}

/** Charts over the same periods. */
export interface Charts {
  unit: string;
  labels: string[];
  charts: Chart[];
}

export type Paint = (code: number, text: string) => string;

const sum = (values: readonly number[]) => values.reduce((total, value) => total + Math.max(value, 0), 0);

const scaleOf = ({ bars, leastScale = 0 }: Chart) =>
  Math.max(leastScale, ...bars.map(({ values }) => sum(values)));

const seriesDrawn = ({ series, bars }: Chart) =>
  series.map((each, at) => ({ ...each, at })).filter(({ at }) => bars.some(({ values }) => values[at]));

const ROW_PIXELS = 24;

function mermaidOf(labels: readonly string[], chart: Chart): string {
  // Mermaid draws each series over the last, so a stack is its running totals, the longest first.
  const layers = seriesDrawn(chart).reverse();
  const size = `width: 800, height: ${ROW_PIXELS * labels.length + 16}`;
  const shown = (value: number) => Number(value.toFixed(6));
  return [
    "---",
    "config:",
    `  xyChart: { ${size}, plotReservedSpacePercent: 30, xAxis: { labelFontSize: 13, showTick: false, showAxisLine: false }, yAxis: { showLabel: false, showTick: false, showAxisLine: false } }`,
    `  themeVariables: { xyChart: { backgroundColor: transparent, plotColorPalette: "${layers.map(({ tone }) => TONES[tone].hex).join(",")}" } }`,
    "---",
    "xychart-beta horizontal",
    `  x-axis [${labels.map((label, at) => `"${chart.bars[at]?.words ?? ""} · ${label}"`).join(", ")}]`,
    `  y-axis 0 --> ${shown(scaleOf(chart))}`,
    ...layers.map(
      ({ at }) => `  bar [${chart.bars.map(({ values }) => shown(sum(values.slice(0, at + 1)))).join(", ")}]`,
    ),
  ].join("\n");
}

export function chartsInMarkdown({ unit, labels, charts }: Charts): string[] {
  return charts.flatMap((chart) => {
    const legend = seriesDrawn(chart).map(({ name, tone }) => `${TONES[tone].square} ${name}`);
    return [
      `**${chart.title} by ${unit}** (UTC)${chart.series.length > 1 ? `: ${legend.join(", ")}` : ""}`,
      inFence(mermaidOf(labels, chart), "mermaid"),
    ];
  });
}

/** 80 columns, less the page's indent. */
const LINE_WIDTH = 78;
const WIDEST_BAR = 20;
const GAP = "  ";

/** How many characters each value gets. One that is not 0 always shows, at the expense of the longest. */
function lengthsOf(values: readonly number[], scale: number, width: number): number[] {
  // The ends are rounded, not the parts, so that equal totals are equally long.
  const endOf = (parts: number) => Math.round((sum(values.slice(0, parts)) / scale) * width);
  const lengths = values.map((value, at) => (value > 0 ? Math.max(1, endOf(at + 1) - endOf(at)) : 0));
  while (sum(lengths) > endOf(values.length) && Math.max(...lengths) > 1)
    lengths[lengths.indexOf(Math.max(...lengths))] = Math.max(...lengths) - 1;
  return lengths;
}

/** The charts side by side, with a line for each period. */
export function chartsInTerminal({ unit, labels, charts }: Charts, paint: Paint): string[] {
  const widest = (texts: readonly string[]) => Math.max(...texts.map(({ length }) => length));
  const draw = ({ tone }: Series, length = 0) =>
    length > 0 ? paint(TONES[tone].ansi, TONES[tone].character.repeat(length)) : "";
  const heading = `By ${unit} (UTC)`;
  const labelWidth = widest([heading, ...labels]);
  const figureWidth = ({ bars }: Chart) => widest(bars.map(({ figure }) => figure));
  const room = LINE_WIDTH - labelWidth - sum(charts.map((chart) => GAP.length + figureWidth(chart) + 1));
  const width = Math.max(4, Math.min(WIDEST_BAR, Math.floor(room / charts.length)));

  const cell = (chart: Chart, row: number) => {
    const { values = [], figure = "" } = chart.bars[row] ?? {};
    const lengths = lengthsOf(values, scaleOf(chart), width);
    const bar = chart.series.map((series, at) => draw(series, lengths[at])).join("");
    return `${figure.padStart(figureWidth(chart))} ${bar}${" ".repeat(width - sum(lengths))}`;
  };
  const line = (label: string, cells: string[]) => [label.padEnd(labelWidth), ...cells].join(GAP).trimEnd();
  const titles = charts.map((chart) => chart.title.padEnd(figureWidth(chart) + 1 + width));
  const legendOf = (chart: Chart) => seriesDrawn(chart).map((series) => `${draw(series, 1)} ${series.name}`);
  return [
    paint(2, line(heading, titles)),
    ...labels.map((label, row) =>
      line(
        label,
        charts.map((chart) => cell(chart, row)),
      ),
    ),
    "",
    ...charts
      .filter(({ series }) => series.length > 1)
      .map((chart) => `${chart.title}: ${legendOf(chart).join(GAP)}`),
  ];
}
