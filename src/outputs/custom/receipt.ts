import { digText } from "../../base/json.js";
import type { Receipt } from "../../base/results.js";

/** The `id` and `url` in what a service or a script gave back, where they are fit to report. */
export function receiptFrom(reply: unknown, conceal = (text: string) => text): Receipt {
  const [id = "", url = ""] = [digText(reply, "id"), digText(reply, "html_url") ?? digText(reply, "url")];
  return {
    ...(/^[\w.:=-]{1,64}$/.test(id) && conceal(id) === id && { id }),
    ...(/^https?:\/\/[!-~]{1,200}$/.test(url) && { url: conceal(url) }),
  };
}
