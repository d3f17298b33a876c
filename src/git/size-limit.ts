import { type Problem, invalid } from "../base/problem.js";
import { count } from "../base/words.js";

export const KB = 1024;
export const MIB = KB * KB;

/** How large a change may be. */
export interface SizeLimit {
  bytes: number;
  files: number;
  /** Some of what is sent may be left out of the change, and then does not count. */
  hasExclusions: boolean;
}

/** What is sent also holds whole files that are only edited, excluded files, and perhaps the base's commits. */
export const largestFile = ({ bytes }: SizeLimit): number => bytes + 32 * MIB;

export function tooLarge({ bytes }: SizeLimit, detail?: string): Problem {
  const reason = `is over the limit of ${count(bytes / KB, "KB", "KB")}${detail ? `: ${detail}` : ""}`;
  return invalid("The change", { reason, fix: "Raise max-patch-size.", code: "ERR_LIMIT" });
}

export function tooManyFiles({ files }: SizeLimit, amount: string): Problem {
  const reason = `touches ${amount}, over the limit of ${files}`;
  return invalid("The change", { reason, fix: "Raise max-patch-files.", code: "ERR_LIMIT" });
}

const inMib = (bytes: number) => `${Math.floor(bytes / MIB)} MiB`;

/** Adds up what git would have to unpack, from sizes that are declared, so that it is never asked to. */
export class UnpackedSize {
  private total = 0;

  constructor(private readonly limit: SizeLimit) {}

  /** `before` is the size of the file that this one is a delta of. */
  add(size: number, before = 0): void {
    const { limit } = this;
    if (size > largestFile(limit) && size - before > limit.bytes)
      throw tooLarge(limit, `it holds a file of ${inMib(size)}`);
    const most = 4 * largestFile(limit);
    if ((this.total += size) > most) throw tooLarge(limit, `it unpacks to more than ${inMib(most)}`);
  }

  /** Git's delta starts with the size of its source and that of its result. */
  addDelta(delta: Buffer): void {
    let at = 0;
    const number = () => {
      let value = 0;
      for (let scale = 1, more = true; more && at < 20; scale *= 128) {
        const byte = delta[at++] ?? 0;
        value += (byte & 127) * scale;
        more = byte > 127;
      }
      return value;
    };
    const before = number();
    this.add(number(), before);
  }
}
