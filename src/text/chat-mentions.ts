import type { Edit } from "./policy.js";

export const CHAT_DISARMED: Edit = { message: "Disarmed a chat service's mention or link.", lossy: true };

// Slack's broadcasts, groups, people, channels and labelled links; Discord's people and roles; Google Chat's people.
const CHAT_MARKUP =
  /<((?:!(?:channel|here|everyone|group|subteam|date)\b|@[!&]?\w|#[CDG\d][A-Z\d]{5}|users\/|[a-z]{3,10}:[^\s<>|]+\|)[^<>]*)>?/gi;

/** A chat service reads its own markup before any Markdown, so code is no shelter from it. */
export const withoutChatMarkup = (text: string): string =>
  text.replace(CHAT_MARKUP, (whole, inside: string) => `(${inside}${whole.endsWith(">") ? ")" : ""}`);
