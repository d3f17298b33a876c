import type { Edit } from "./policy.js";

const HIDDEN = /[\u202a-\u202e\u2066-\u2069\u{e0000}-\u{e007f}]|[^\P{Cc}\t\n\r]/gu;

export function redact(text: string, secrets: readonly string[]): string {
  return secrets.reduce((rest, secret) => rest.replaceAll(secret, "***"), text);
}

/** What holds for every string that the agent wrote, code included: no hidden characters, no credentials. */
export function scrub(text: string, secrets: readonly string[]): { text: string; edits: Edit[] } {
  const visible = text.replace(HIDDEN, "");
  const clean = redact(visible, secrets);
  const edits: Edit[] = [];
  if (visible !== text) edits.push({ message: "Removed hidden characters." });
  if (clean !== visible) edits.push({ message: "Redacted a credential.", lossy: true });
  return { text: clean, edits };
}
