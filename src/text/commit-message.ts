import { listed } from "../base/words.js";
import type { Sanitised, TextPolicy } from "./policy.js";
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
      const isLive = closes.length < policy.maxClosing && policy.mayClose(repo);
      if (isLive) closes.push(`${repo}#${number}`);
      else disarmed.push(whole);
      return isLive ? whole : `${keyword} (not closing) ${reference}`;
    },
  );
  if (disarmed.length > 0) edits.push({ message: `Disarmed closing keywords: ${listed(disarmed)}.` });
  return { text, edits, closes };
}
