import type { ScratchRepo } from "./scratch-repo.js";

const asInput = (names: readonly string[]) => `${names.join("\n")}\n`;

/** An object that does not exist has the size 0. */
export async function sizesOf(scratch: ScratchRepo, names: readonly string[]): Promise<number[]> {
  if (names.length === 0) return [];
  const sizes = await scratch.line(["cat-file", "--batch-check=%(objectsize)"], { input: asInput(names) });
  return sizes.split("\n").map((size) => Number(size) || 0);
}

export const totalSize = async (scratch: ScratchRepo, names: readonly string[]): Promise<number> =>
  (await sizesOf(scratch, names)).reduce((sum, size) => sum + size, 0);

/** The contents of blobs, trees or commits. One that does not exist is empty. */
export async function readObjects(
  scratch: ScratchRepo,
  names: readonly string[],
  mostOutput?: number,
): Promise<Buffer[]> {
  if (names.length === 0) return [];
  const output = await scratch.run(["cat-file", "--batch=%(objectsize)"], {
    input: asInput(names),
    mostOutput,
  });
  let at = 0;
  return names.map(() => {
    const start = output.indexOf(0x0a, at) + 1;
    const size = Number(output.subarray(at, start - 1).toString());
    at = Number.isNaN(size) ? start : start + size + 1;
    return output.subarray(start, start + (size || 0));
  });
}
