import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { credentialSpans } from "../text/credentials.js";
import type { Withheld } from "./admit.js";
import { HOLDS_CREDENTIAL } from "./checks.js";

/** One JSON file, in which nothing has its own name or can be run. A credential is never copied. */
export function keepInQuarantine(
  folder: string,
  withheld: readonly Withheld[],
  secrets: readonly string[],
): void {
  const isSafeToKeep = ({ path, reason, text = "" }: Withheld) =>
    !reason.includes(HOLDS_CREDENTIAL) && credentialSpans(`${path}\n${text}`, secrets).length === 0;
  const kept = withheld.filter((each) => !each.expired && each.text !== undefined && isSafeToKeep(each));
  if (kept.length === 0) return;
  mkdirSync(folder, { recursive: true });
  const file = join(mkdtempSync(join(folder, "memory-")), "quarantined.json");
  writeFileSync(file, `${JSON.stringify(kept, undefined, 2)}\n`, { mode: 0o600 });
}
