import { type Clock, DAY, HOUR, isoSeconds } from "../base/clock.js";
import type { Log } from "../base/log.js";
import type { RunContext } from "../base/run-context.js";
import { GitHub } from "./client.js";
import { WriteGuard } from "./write-guard.js";
import { ReadCache } from "./read-cache.js";
import { Pacer } from "./pacing.js";
import { Retrier } from "./retry.js";
import type { Session } from "./session.js";
import { Waiter } from "./waiting.js";

/** A run can be re-run for 30 days, and may itself wait some days for an approval. */
export const RERUN_WINDOW = 36 * DAY;
// For a runner whose clock is ahead of GitHub's.
const CLOCK_ERROR = HOUR;

export interface ClientOptions {
  run: RunContext;
  clock: Clock;
  signal: AbortSignal;
  log: Log;
  /** Use no token, not even one in the settings. */
  offline?: boolean;
}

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

type SessionOptions = Omit<ClientOptions, "run"> &
  Pick<Session, "onWriteSent"> & { run: Pick<RunContext, "apiUrl" | "graphqlUrl" | "mayBeRepeat"> };

function sharedBy({ run, clock, signal, log, onWriteSent }: SessionOptions) {
  const waiter = new Waiter(clock, signal, log);
  const earliest = clock.now() - (run.mayBeRepeat ? RERUN_WINDOW : CLOCK_ERROR);
  return {
    addresses: run,
    waiter,
    retrier: new Retrier(waiter),
    pacer: new Pacer(waiter),
    earliestWrite: isoSeconds(earliest),
    onWriteSent,
  };
}

const ownState = (sealed: boolean) => ({ readCache: new ReadCache(), writeGuard: new WriteGuard(sealed) });

/** A preview has its own cache: what it assumes about GitHub must never reach a real write. */
export function openClients(options: SessionOptions): { live: Clients; preview: Clients } {
  const shared = sharedBy(options);
  const clients = (sealed: boolean) => new Clients({ ...shared, ...ownState(sealed) }, options.offline);
  return { live: clients(false), preview: clients(true) };
}

/** For reads ahead of their turn. They are tried once, and a failure leaves no trace in the run's other clients. */
export function openEarlyClients(options: SessionOptions, signal: AbortSignal): Clients {
  const retrier: Session["retrier"] = { run: (attempt) => attempt() };
  return new Clients({ ...sharedBy({ ...options, signal }), ...ownState(true), retrier }, options.offline);
}
