/** Writes pass only while the pipeline performs a planned one. A preview's guard cannot be opened at all. */
export class WriteGuard {
  private open = false;

  constructor(private readonly sealed: boolean) {}

  get isOpen(): boolean {
    return this.open;
  }

  async during<T>(write: () => Promise<T>): Promise<T> {
    this.open = !this.sealed;
    try {
      return await write();
    } finally {
      this.open = false;
    }
  }
}
