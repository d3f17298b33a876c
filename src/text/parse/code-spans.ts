/** GitHub's parser opens no span with more backticks than this. */
export const MOST_TICKS = 80;

/** Where a span ends if the very next run of backticks closes it, as it mostly does. */
export function nearCloser(text: string, from: number, ticks: number): number | undefined {
  const start = text.indexOf("`", from);
  let end = start;
  while (text[end] === "`") end++;
  return end - start === ticks && ticks <= MOST_TICKS ? end : undefined;
}

/** Finds the run of backticks that closes a span. Questions must come in the order of the text. */
export function spanCloser(text: string): (from: number, ticks: number) => number | undefined {
  const runsByLength = new Map<number, number[]>();
  for (let end = text.lastIndexOf("`") + 1; end > 0;) {
    let start = end - 1;
    while (text[start - 1] === "`") start--;
    const runs = runsByLength.get(end - start);
    if (runs) runs.push(start);
    else runsByLength.set(end - start, [start]);
    end = start === 0 ? 0 : text.lastIndexOf("`", start - 1) + 1;
  }
  return (from, ticks) => {
    const runs = (ticks <= MOST_TICKS && runsByLength.get(ticks)) || [];
    while ((runs.at(-1) ?? Infinity) < from) runs.pop();
    const start = runs.at(-1);
    return start === undefined ? undefined : start + ticks;
  };
}
