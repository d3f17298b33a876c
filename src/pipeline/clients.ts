import { DAY, HOUR, isoSeconds } from "../base/clock.js";
import { GitHub } from "../github/client.js";
import { WriteGate } from "../github/gate.js";
import { Memory } from "../github/memory.js";
import { Pacer } from "../github/pacing.js";
import { Retrier } from "../github/retry.js";
import type { Session } from "../github/session.js";
import { Waiter } from "../github/waiting.js";
import type { Job } from "./job.js";

/** A run can be re-run for 30 days, and may itself wait some days for an approval. */
export const RERUN_WINDOW = 36 * DAY;
// For a runner whose clock is ahead of GitHub's.
const CLOCK_ERROR = HOUR;

export type Connecting = Pick<Job, "run" | "clock" | "signal" | "log" | "offline">;

/** The clients for one kind of item, one for each token. */
export class Clients {
  private readonly byToken = new Map<string | undefined, GitHub>();

  constructor(
    readonly session: Session,
    private readonly offline = false,
  ) {}

  async for(token: string | undefined): Promise<GitHub> {
    const github =
      this.byToken.get(token) ?? (await GitHub.connect(this.offline ? undefined : token, this.session));
    this.byToken.set(token, github);
    return github;
  }
}

/** A preview has its own memory: what it assumes about GitHub must never reach a real write. */
export function openClients({
  run,
  clock,
  signal,
  log,
  offline,
}: Omit<Connecting, "run"> & { run: Pick<Job["run"], "apiUrl" | "graphqlUrl" | "mayBeRepeat"> }): {
  live: Clients;
  preview: Clients;
} {
  const waiter = new Waiter(clock, signal, log);
  const earliest = clock.now() - (run.mayBeRepeat ? RERUN_WINDOW : CLOCK_ERROR);
  const shared = {
    addresses: run,
    waiter,
    retrier: new Retrier(waiter),
    pacer: new Pacer(waiter),
    earliestWrite: isoSeconds(earliest),
  };
  const clients = (sealed: boolean) =>
    new Clients({ ...shared, memory: new Memory(), gate: new WriteGate(sealed) }, offline);
  return { live: clients(false), preview: clients(true) };
}
