export interface Finding {
  ruleId: string;
  ruleTitle: string;
  level: "error" | "warning" | "note";
  /** As `literalMessage` gives it. */
  message: string;
  /** As `uriOf` gives it. */
  uri: string;
  line: number;
  column: number;
}

export const uriOf = (path: string): string => path.split("/").map(encodeURIComponent).join("/");

/** SARIF reads `[text](target)` as a link and `{0}` as a placeholder. A backslash matters only before a bracket. */
export const literalMessage = (text: string): string =>
  text
    .replace(/(\\+)([[\]]?)|[[\]]/g, (found, slashes?: string, bracket?: string) => {
      if (slashes === undefined) return `\\${found}`;
      return bracket ? `${slashes}${slashes}\\${bracket}` : found;
    })
    .replace(/[{}]/g, "$&$&");

/** A SARIF 2.1.0 log of one run. */
export function sarifLog(driver: string, findings: readonly Finding[]): string {
  const titles = new Map(findings.map(({ ruleId, ruleTitle }) => [ruleId, ruleTitle]));
  const ruleIds = [...titles.keys()];
  const rules = [...titles].map(([id, text]) => ({ id, shortDescription: { text } }));
  const results = findings.map(({ ruleId, level, message, uri, line, column }) => ({
    ruleId,
    ruleIndex: ruleIds.indexOf(ruleId),
    level,
    message: { text: message },
    locations: [
      { physicalLocation: { artifactLocation: { uri }, region: { startLine: line, startColumn: column } } },
    ],
  }));
  const log = {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: driver, version: "1.0.0", rules } }, results }],
  };
  return `${JSON.stringify(log, undefined, 2)}\n`;
}
