import { isUtf8 } from "node:buffer";
import {
  type Stats,
  closeSync,
  constants,
  existsSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readdirSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { decode } from "../base/decode.js";
import { digText } from "../base/json.js";
import { misconfigured } from "../base/problem.js";
import type { CheckedNotes, Withheld } from "./admit.js";
import { type Rules, faultOfName, faultOfPlace, faultOfSize, faultOfText } from "./checks.js";
import { cleaned } from "./clean.js";
import { LARGEST_MEMORY } from "./settings.js";
import type { Note } from "./snapshot.js";

const MOST_ENTRIES = 10_000;
const MOST_BYTES = 2 * LARGEST_MEMORY;

const causeOf = (error: unknown) => digText(error, "code") ?? "no reason given";

/** Makes the agent's folder. One that holds anything is refused, as that has passed no check. */
export function prepareFolder(folder: string): void {
  const refuse = (reason: string, fix: string) =>
    misconfigured(`The memory folder ${folder}`, { reason, fix });
  let entries;
  try {
    mkdirSync(folder, { recursive: true });
    entries = readdirSync(folder);
  } catch (error) {
    throw refuse(`cannot be made (${causeOf(error)})`, "Set path to a folder that the job can write.");
  }
  if (entries.length > 0)
    throw refuse(
      "is not empty, and the agent would read what is in it unchecked",
      "Empty it first, or set path to a new folder.",
    );
}

/** Returns those that the file system would not take. */
export function writeNotes(folder: string, notes: readonly Note[]): Withheld[] {
  return notes.flatMap(({ path, text }) => {
    try {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text, { flag: "wx", mode: 0o644 });
      return [];
    } catch (error) {
      return { path, text, reason: `cannot be written (${causeOf(error)})` };
    }
  });
}

function faultOfKind(stats: Stats): string | undefined {
  if (stats.isSymbolicLink()) return "is a symbolic link";
  if (!stats.isFile()) return "is not a regular file";
  if (stats.nlink > 1) return "is a hard link";
  return stats.mode & 0o111 ? "is executable" : undefined;
}

/** UTF-16 becomes UTF-8, so that what is checked is all that any reader can see. */
function textOf(bytes: Buffer): string | undefined {
  const isWide = ["fffe", "feff"].includes(bytes.toString("hex", 0, 2));
  return isWide ? decode(bytes).text : isUtf8(bytes) ? bytes.toString().replace(/^\ufeff+/, "") : undefined;
}

interface FolderContent extends CheckedNotes {
  /** The paths of the notes that passed once they were cleaned. */
  cleaned: string[];
}

class Walk {
  readonly found: FolderContent = { notes: [], withheld: [], cleaned: [] };
  private entries = 0;
  private bytes = 0;

  constructor(
    private readonly folder: string,
    private readonly rules: Rules,
    private readonly now: number,
  ) {}

  visit(path: string): void {
    try {
      const stats = lstatSync(join(this.folder, path));
      const fault = stats.isDirectory()
        ? this.enter(path)
        : (faultOfKind(stats) ?? faultOfName(path, this.rules) ?? this.read(path));
      if (fault) this.found.withheld.push({ path, reason: fault });
    } catch (error) {
      this.found.withheld.push({ path, reason: `cannot be read (${causeOf(error)})` });
    }
  }

  enter(path: string): string | undefined {
    const fault = path === "" ? undefined : faultOfPlace(path, this.rules);
    if (fault) return fault;
    const names = readdirSync(join(this.folder, path)).sort();
    if (this.entries + names.length > MOST_ENTRIES) return "holds too many files to check";
    this.entries += names.length;
    for (const name of names) this.visit(path === "" ? name : `${path}/${name}`);
    return undefined;
  }

  private read(path: string): string | undefined {
    // Something that the agent left running may have swapped the file since it was looked at.
    const file = openSync(
      join(this.folder, path),
      constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK,
    );
    try {
      const stats = fstatSync(file);
      const fault = faultOfKind(stats) ?? faultOfSize(stats.size, this.rules);
      if (fault) return fault;
      if ((this.bytes += stats.size) > MOST_BYTES) return "is past max-total-size";
      const written = textOf(readFileSync(file));
      if (written === undefined) return "is not UTF-8 or UTF-16 text";
      const text = cleaned(path, written);
      const reason = faultOfText(path, text, this.rules);
      if (reason) this.found.withheld.push({ path, reason, text });
      else this.found.notes.push({ path, text, writtenAt: this.now });
      if (!reason && text !== written) this.found.cleaned.push(path);
      return undefined;
    } finally {
      closeSync(file);
    }
  }
}

/** What the agent has left in its folder, or why the folder as a whole cannot be read. It follows no link. */
export function readFolder(folder: string, rules: Rules, now: number): FolderContent | { fault: string } {
  if (!existsSync(folder)) return { fault: "does not exist" };
  if (!lstatSync(folder).isDirectory()) return { fault: "is a link or a file, not a folder" };
  const walk = new Walk(folder, rules, now);
  try {
    const fault = walk.enter("");
    return fault ? { fault } : walk.found;
  } catch (error) {
    return { fault: `cannot be read (${causeOf(error)})` };
  }
}
