import { isoTime, systemClock } from "../base/clock.js";
import { permissionLines } from "../base/permissions.js";
import { Problem } from "../base/problem.js";
import type { Settings } from "../config/settings.js";
import { maxOf } from "../pipeline/validate/admit-items.js";
import { inJson, inRunnerLog, oneLine } from "../text/inert.js";
import { type Command, UsageError, columns } from "./command.js";
import { needsOf } from "./needs.js";
import { RUN_OPTIONS } from "./run-options.js";
import { readSettings, warningsOf, warningsOfOtherCommands } from "./settings-file.js";

function findingsOf(settings: Settings, otherWarnings: string[]) {
  const all = [...settings.types.values()].map((enabled) => ({ enabled, ...needsOf(settings, enabled) }));
  return {
    valid: true,
    complete: !settings.hasGaps,
    warnings: [...new Set([...warningsOf(settings), ...otherWarnings])],
    types: all.map(({ enabled, staged, ownToken, permissions }) => ({
      type: enabled.type.name,
      max: maxOf(enabled) === Infinity ? -1 : maxOf(enabled),
      staged,
      own_token: ownToken && !enabled.type.local,
      permissions: permissionLines(permissions),
      token_advice: staged ? undefined : enabled.type.tokenAdvice,
    })),
    permissions: permissionLines(
      ...all.flatMap(({ ownToken, permissions }) => (ownToken ? [] : permissions)),
    ),
  };
}

function render({ complete, warnings, types, permissions }: ReturnType<typeof findingsOf>): string {
  const rows = types.map(({ type, max, staged, own_token, permissions: needed }): [string, string] => [
    type,
    [
      max === -1 ? "no max" : `max ${max}`,
      staged && "staged",
      own_token && `its own token${needed.length > 0 ? `, which needs ${needed.join(", ")}` : ""}`,
    ]
      .filter(Boolean)
      .join(", "),
  ]);
  const advice = types.flatMap(({ type, token_advice }) =>
    token_advice ? `  ${type}: ${token_advice}` : [],
  );
  const verdict = complete
    ? "The settings are valid."
    : "Some of the settings are unknown or not supported, as the warnings say. The rest have no fault.";
  const paragraphs = [
    warnings.map((warning) => `Warning: ${oneLine(warning)}`),
    [`${verdict} They enable${rows.length > 0 ? `:\n${columns(rows)}` : " nothing."}`],
    [
      "The job needs:",
      "",
      permissions.length > 0 ? "permissions:" : "permissions: {}",
      ...permissions.map((line) => `  ${line}`),
    ],
    advice.length > 0 ? ["Tokens:", ...advice] : [],
  ];
  return paragraphs.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n");
}

export const check: Command = {
  usage: "check FILE [options]",
  description: "Validates the settings, and shows what they enable and the permissions that this needs.",
  options: { config: RUN_OPTIONS.config, json: { help: "Print the findings as JSON" } },
  async run(args) {
    const [file, extra] = [args.text("config") ?? [], args.positionals].flat();
    if (file === undefined || extra !== undefined) throw new UsageError("Name one file: the settings.");
    try {
      const { source, settings } = await readSettings(file);
      const findings = findingsOf(settings, await warningsOfOtherCommands(source));
      process.stdout.write(`${args.has("json") ? inJson(findings) : inRunnerLog(render(findings))}\n`);
      return 0;
    } catch (error) {
      if (!(error instanceof Problem && args.has("json"))) throw error;
      process.stdout.write(
        `${inJson({ valid: false, problem: error.record(isoTime(systemClock.now())) })}\n`,
      );
      return 1;
    }
  },
};
