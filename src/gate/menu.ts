import { dig, digText } from "../base/json.js";
import { listed, sameName } from "../base/words.js";
import { type Trust, isBlocked, isBotAmong } from "../policy/integrity.js";
import { type Finding, type GateContext, failing, passing } from "./check.js";
import { mayWrite } from "./roles.js";
import type { Menu } from "./settings.js";
import { accountOf } from "./trigger.js";

interface MenuFinding extends Finding {
  selected?: string[];
}

export async function checkMenu(
  context: GateContext,
  { bots, options }: Menu,
  trust: Trust,
): Promise<MenuFinding> {
  // A relayed event would name its own editor.
  const { name, payload } = context.run.event.delivered;
  if (!name.endsWith("_comment")) return passing(`The ${name} event is not about a comment.`);
  const [before, after] = [digText(payload, "changes", "body", "from"), digText(payload, "comment", "body")];
  if (payload.action !== "edited" || before === undefined || after === undefined)
    return failing("The event is not an edit of a comment's text.");
  if (!isBotAmong(bots, accountOf(dig(payload, "comment", "user"))))
    return failing("The comment is not a menu: its author is not in menu.bots.");
  const ticked = (await import("./checklist.js")).newlyTicked(before, after);
  if (ticked.length === 0) return failing("The edit ticked no box.");
  const selected = options?.filter((option) => ticked.some((box) => sameName(box, option))) ?? ticked;
  if (selected.length === 0)
    return failing(`The edit ticked ${listed(ticked)}, which is not in menu.options.`);
  const editor = accountOf(payload.sender);
  if (!editor) return failing("The event does not name the editor.");
  if (isBlocked(trust, editor)) return failing(`The editor, ${editor.login}, is in blocked-users.`);
  if (!(await mayWrite(context, editor.login)))
    return failing(`The editor, ${editor.login}, has no write access.`);
  return { ...passing(`${editor.login} ticked ${listed(selected)}.`), selected };
}
