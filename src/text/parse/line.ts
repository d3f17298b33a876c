const TAB_STOP = 4;

/** A cursor in one line, which counts columns as Markdown does: part of a tab can be used up. */
export class Line {
  /** How much of the line the containers have taken. */
  offset = 0;
  /** The first character from `offset` on that is not a space or a tab. */
  first = -1;
  private column = 0;
  private firstColumn = 0;

  constructor(
    readonly text: string,
    readonly start: number,
  ) {
    this.findFirst();
  }

  get end(): number {
    return this.start + this.text.length;
  }

  get indent(): number {
    return this.firstColumn - this.column;
  }

  get blank(): boolean {
    return this.first >= this.text.length;
  }

  get next(): string {
    return this.text.charAt(this.first);
  }

  /** Takes up to that many columns of indentation. */
  takeColumns(columns: number): void {
    const goal = Math.min(this.column + columns, this.firstColumn);
    while (this.column < goal) {
      const after = this.columnAfter(this.offset, this.column);
      if (after <= goal) this.offset++;
      this.column = Math.min(after, goal);
    }
  }

  /** Takes the indentation and that many characters after it. */
  takeMarker(length: number): void {
    this.column = this.firstColumn;
    for (this.offset = this.first; this.offset < this.first + length; this.offset++)
      this.column = this.columnAfter(this.offset, this.column);
    this.findFirst();
  }

  private columnAfter(offset: number, column: number): number {
    return this.text[offset] === "\t" ? column + TAB_STOP - (column % TAB_STOP) : column + 1;
  }

  private findFirst(): void {
    this.firstColumn = this.column;
    for (this.first = this.offset; this.next === " " || this.next === "\t"; this.first++)
      this.firstColumn = this.columnAfter(this.first, this.firstColumn);
  }
}
