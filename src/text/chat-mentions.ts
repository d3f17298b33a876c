import { excerptsOf } from "./excerpts.js";
import type { Edit } from "./policy.js";

// Slack's broadcasts, groups, people, channels and labelled links; Discord's people and roles; Google Chat's people.
const CHAT_MARKUP =
  /<((?:!(?:channel|here|everyone|group|subteam|date)\b|@[!&]?\w|#[CDG\d][A-Z\d]{5}|users\/|[a-z]{3,10}:[^\s<>|]+\|)[^<>]*)>?/gi;

/** A chat service reads its own markup before any Markdown, so code is no shelter from it. */
export const withoutChatMarkup = (text: string): string =>
  text.replace(CHAT_MARKUP, (whole, inside: string) => `(${inside}${whole.endsWith(">") ? ")" : ""}`);

/** The report of what `withoutChatMarkup` does to a text. */
export const chatEdit = (text: string, secrets: readonly string[]): Edit => ({
  message: "Disarmed a chat service's mention or link.",
  lossy: true,
  changes: excerptsOf(text, CHAT_MARKUP, withoutChatMarkup, secrets, false),
});
