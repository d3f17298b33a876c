import type { ProblemRecord } from "../../base/problem.js";
import { count } from "../../base/words.js";
import { inMarkdown } from "../../text/inert.js";

/** Errors and warnings about a run as a whole, as GitHub's alerts. */
export function notices({
  problems,
  warnings,
}: {
  problems: Pick<ProblemRecord, "code" | "message" | "suggestion">[];
  warnings: string[];
}): string[] {
  const shown = warnings.slice(0, 60).map((warning) => `> - ${inMarkdown(warning)}`);
  const more =
    warnings.length > shown.length
      ? [`> - ${count(warnings.length - shown.length, "more warning")} in the log`]
      : [];
  return [
    ...problems.map(
      ({ code, message, suggestion }) =>
        `> [!CAUTION]\n> ${inMarkdown(message)} (\`${code}\`)\n>\n> ${inMarkdown(suggestion)}`,
    ),
    ...(warnings.length > 0 ? [["> [!WARNING]", ...shown, ...more].join("\n")] : []),
  ];
}
