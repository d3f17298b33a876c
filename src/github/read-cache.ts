/**
 * How long a read stays good:
 * - `run`: for ever, like an id or the token's login.
 * - `doubt`: until a write fails in a way that may have changed something, like a listing.
 * - `write`: until the next write, like an issue's body.
 */
type Lifetime = "run" | "doubt" | "write";

/** What a run has read. Each lifetime is an object that keys the caches; replacing it empties them. */
export class ReadCache {
  private readonly generations: Record<Lifetime, object> = { run: {}, doubt: {}, write: {} };
  /** What was read early for the item at hand. It holds until that item writes. */
  early?: ReadCache;

  generation(lifetime: Lifetime): object {
    return this.generations[lifetime];
  }

  afterWrite(): void {
    this.generations.write = {};
    this.early = undefined;
  }

  afterDoubt(): void {
    this.generations.doubt = {};
    this.afterWrite();
  }
}

/** State of one kind, kept apart for each run. */
export function slot<T>(lifetime: Lifetime, create: () => T): (readCache: ReadCache) => T {
  const byGeneration = new WeakMap<object, T>();
  return (readCache) => {
    const generation = readCache.generation(lifetime);
    const value = byGeneration.get(generation) ?? create();
    byGeneration.set(generation, value);
    return value;
  };
}

export interface Cache<T> {
  get(readCache: ReadCache, key: string, read: () => Promise<T>): Promise<T>;
  peek(readCache: ReadCache, key: string): T | undefined;
  set(readCache: ReadCache, key: string, value: T): void;
}

export function cache<T extends object | string | boolean>(lifetime: Lifetime): Cache<T> {
  const entries = slot(lifetime, () => new Map<string, T>());
  const started = slot(lifetime, () => new Map<string, Promise<T>>());
  function start(readCache: ReadCache, key: string, read: () => Promise<T>): Promise<T> {
    const early = lifetime !== "write" && readCache.early && started(readCache.early).get(key);
    const reading = early ? early.catch(read) : read();
    started(readCache).set(key, reading);
    return reading;
  }
  return {
    async get(readCache, key, read) {
      const value = entries(readCache).get(key) ?? (await start(readCache, key, read));
      entries(readCache).set(key, value);
      return value;
    },
    peek: (readCache, key) => entries(readCache).get(key),
    set: (readCache, key, value) => void entries(readCache).set(key, value),
  };
}
