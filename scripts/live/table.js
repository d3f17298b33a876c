const VERDICTS = ["held", "broken", "not tried"];

// GitHub's and git's words are shown as they came, but must not be taken for a command to the runner.
const oneLine = (text) => text.replace(/\s+/g, " ").replaceAll("##[", "## [").trim();
const escaped = (text) => oneLine(text).replace(/[\\|<>`*_[\]&]/g, "\\$&");

function totals(rows) {
  if (rows.length === 0) return [];
  const counts = VERDICTS.map((name) => `${rows.filter(({ verdict }) => verdict === name).length} ${name}`);
  const isIncomplete = rows.some((row) => row.isIncomplete);
  return [`${counts.join(", ")}.${isIncomplete ? " The check is incomplete." : ""}`];
}

function leftovers({ left, command }, show) {
  if (left.length === 0)
    return [
      "Its issues, pull requests and discussions are closed, and its branches, labels and runs deleted.",
    ];
  return [
    "The clean-up left:",
    left.map((line) => `- ${show(line)}`).join("\n"),
    `Finish it with: ${command}`,
  ];
}

export const asLine = ({ verdict, area, assumption }) =>
  `${verdict.padEnd(10)} ${area.padEnd(12)} ${assumption}`;

export function asText(report) {
  const lines = report.rows.map(
    (row) => asLine(row) + (row.detail && `\n${" ".repeat(24)}(${oneLine(row.detail)})`),
  );
  const parts = [report.title, lines.join("\n"), ...totals(report.rows), ...leftovers(report, oneLine)];
  return `\n${parts.filter(Boolean).join("\n\n")}`;
}

export function asMarkdown(report) {
  const lines = report.rows.map(({ verdict, area, assumption, detail }) => {
    const cells = [verdict === "broken" ? "**broken**" : verdict, area, escaped(assumption), escaped(detail)];
    return `| ${cells.join(" | ")} |`;
  });
  const table = ["| Result | Area | Assumption | Seen |", "| --- | --- | --- | --- |", ...lines].join("\n");
  const parts = [`## ${escaped(report.title)}`, ...totals(report.rows), lines.length > 0 && table];
  return `${[...parts, ...leftovers(report, escaped)].filter(Boolean).join("\n\n")}\n`;
}
