import type { Sanitised, TextPolicy } from "./policy.js";
import { scrub } from "./scrub.js";

export function sanitise(text: string, policy: TextPolicy, limit: number): Sanitised {
  return { ...scrub(text.slice(0, limit), policy.secrets), refusedMentions: [], closes: [] };
}
export const sanitiseTitle = sanitise;
export function codeRanges(text: string): [start: number, end: number][] {
  return text === "" ? [] : [];
}
export function closeOpenBlocks(text: string): string {
  return text;
}
