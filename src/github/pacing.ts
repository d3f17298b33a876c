import { SECOND } from "../base/clock.js";
import { dig, digText, isList } from "../base/json.js";
import type { Waiter } from "./waiting.js";

export interface Outgoing {
  url: string;
  method: string;
  body: unknown;
}

/** The names that GitHub gives its coding agent in different places. */
export const isAgentLogin = (login: string): boolean => /^@?copilot(?:-swe-agent)?(?:\[bot\])?$/i.test(login);

function startsAgent({ url, method, body }: Outgoing): boolean {
  if (method === "DELETE") return false;
  if (/\/agents\/repos\/[^/]+\/[^/]+\/tasks$/.test(url)) return true;
  const assignees = dig(body, "assignees");
  return (
    isList(assignees) &&
    assignees.some((entry) => isAgentLogin(digText(entry) ?? digText(entry, "login") ?? ""))
  );
}

// Paces are read off the request itself, so that no type, setting or retry can get around them.
const PACES = [
  { what: "agent assignments", gap: 10 * SECOND, free: 1, covers: startsAgent },
  {
    what: "dispatches",
    gap: 5 * SECOND,
    free: 1,
    covers: ({ url }: Outgoing) => url.endsWith("/dispatches"),
  },
  { what: "writes after the first 20", gap: SECOND, free: 20, covers: () => true },
];

export class Pacer {
  private readonly lanes = PACES.map((pace) => ({ ...pace, sent: 0, lastEnded: 0 }));

  constructor(private readonly waiter: Waiter) {}

  /** Gaps run from the end of one write to the start of the next, so GitHub never sees a shorter one. */
  async send<T>(write: Outgoing, send: () => Promise<T>): Promise<T> {
    const lanes = this.lanes.filter((lane) => lane.covers(write));
    for (const { what, gap, free, sent, lastEnded } of lanes) {
      if (sent >= free) await this.waiter.until(lastEnded + gap, `${what} are ${gap / SECOND} s apart`);
    }
    try {
      return await send();
    } finally {
      for (const lane of lanes) {
        lane.sent++;
        lane.lastEnded = this.waiter.clock.now();
      }
    }
  }
}
