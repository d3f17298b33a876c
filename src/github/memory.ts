/**
 * How long a read stays good:
 * - `run`: for ever, like an id or the token's login.
 * - `doubt`: until a write fails in a way that may have changed something, like a listing.
 * - `write`: until the next write, like an issue's body.
 */
export type Lifetime = "run" | "doubt" | "write";

/** What a run has read. Each lifetime is an object that keys the caches; replacing it empties them. */
export class Memory {
  private readonly eras: Record<Lifetime, object> = { run: {}, doubt: {}, write: {} };

  era(lifetime: Lifetime): object {
    return this.eras[lifetime];
  }

  afterWrite(): void {
    this.eras.write = {};
  }

  afterDoubt(): void {
    this.eras.doubt = {};
    this.afterWrite();
  }
}

/** State of one kind, kept apart for each run. */
export function slot<T>(lifetime: Lifetime, create: () => T): (memory: Memory) => T {
  const byEra = new WeakMap<object, T>();
  return (memory) => {
    const era = memory.era(lifetime);
    const value = byEra.get(era) ?? create();
    byEra.set(era, value);
    return value;
  };
}

export interface Cache<T> {
  get(memory: Memory, key: string, read: () => Promise<T>): Promise<T>;
  peek(memory: Memory, key: string): T | undefined;
  set(memory: Memory, key: string, value: T): void;
}

export function cache<T extends object | string | boolean>(lifetime: Lifetime): Cache<T> {
  const entries = slot(lifetime, () => new Map<string, T>());
  return {
    async get(memory, key, read) {
      const value = entries(memory).get(key) ?? (await read());
      entries(memory).set(key, value);
      return value;
    },
    peek: (memory, key) => entries(memory).get(key),
    set: (memory, key, value) => void entries(memory).set(key, value),
  };
}
