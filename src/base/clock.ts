export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export interface Clock {
  /** Milliseconds since the epoch. Never runs backwards. */
  now(): number;
  /** Resolves after `ms`, or as soon as `signal` aborts. */
  sleep(ms: number, signal: AbortSignal): Promise<void>;
  /** Calls `expire` after `ms`, unless the function that it returns is called first. */
  deadline(ms: number, expire: () => void): () => void;
}

export const systemClock: Clock = {
  now: () => performance.timeOrigin + performance.now(),
  async sleep(ms, signal) {
    const { setTimeout: delay } = await import("node:timers/promises");
    try {
      await delay(Math.ceil(ms), undefined, { signal });
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  },
  deadline(ms, expire) {
    const timer = setTimeout(expire, ms);
    return () => {
      clearTimeout(timer);
    };
  },
};

export const isoTime = (ms: number): string => new Date(ms).toISOString();

/** As GitHub writes a time. */
export const isoSeconds = (ms: number): string => isoTime(ms).replace(/\.\d+/, "");

/** The same day and time some months on or back, or the last day of a month that is too short. */
export function addMonths(ms: number, months: number): number {
  const date = new Date(ms);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + months + 1, 0);
  return date.setUTCDate(Math.min(day, date.getUTCDate()));
}
