import { listed } from "../base/words.js";
import { MOST_EXCERPTS, excerpt, firstDistinct } from "./excerpts.js";
import type { Refusal, Sanitised, TextPolicy } from "./policy.js";
import { scrub } from "./scrub.js";

const CLOSING =
  /\b(close[sd]?|fix(?:e[sd])?|resolve[sd]?)([\s:]*)((?:([\w.-]{1,100}\/[\w.-]{1,100})?#|GH-|https?:\/\/[^\s/]{1,255}\/([\w.-]{1,100}\/[\w.-]{1,100})\/(?:issues|pull)\/)(\d+))/gi;

/**
 * A commit message is not Markdown, so backticks disarm nothing in it. A closing keyword that the policy
 * does not allow is parted from its reference by a word instead.
 */
export function sanitiseCommitMessage(
  message: string,
  policy: TextPolicy,
): Omit<Sanitised, "refusedMentions"> {
  const { text: clean, edits } = scrub(message, policy.secrets);
  const closes: string[] = [];
  const disarmed: string[] = [];
  const replacements = new Map<string, string>();
  const refusals: Refusal[] = [];
  const text = clean.replace(
    CLOSING,
    (
      whole,
      keyword: string,
      _gap: string,
      reference: string,
      short: string | undefined,
      linked: string | undefined,
      number: string,
    ) => {
      const repo = short ?? linked ?? policy.repo;
      const allowed = policy.mayClose(repo);
      if (allowed && closes.length < policy.maxClosing) {
        closes.push(`${repo}#${number}`);
        return whole;
      }
      const parted = `${keyword} (not closing) ${reference}`;
      disarmed.push(whole);
      refusals.push({ by: allowed ? "maxClosing" : "mayClose", of: repo });
      if (replacements.size < MOST_EXCERPTS) replacements.set(whole, parted);
      return parted;
    },
  );
  if (disarmed.length > 0) {
    const changes = firstDistinct(
      [...replacements].map(([was, became]) => excerpt(was, became, policy.secrets)),
    );
    // Below zero, the caller wants no keyword live, whatever the settings are.
    const setting = policy.maxClosing < 0 ? undefined : policy.settingFor?.(refusals);
    edits.push({
      message: `Disarmed closing keywords: ${listed(disarmed)}.`,
      changes,
      ...(setting && { setting }),
    });
  }
  return { text, edits, closes };
}
