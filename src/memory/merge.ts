// Brings together what two runs did to the same notes.
import { type Rules, faultOfText } from "./checks.js";
import { markOf } from "./receipt.js";
import type { Note, Snapshot } from "./snapshot.js";

/** Each costs a hash of the file. */
const MOST_BASES_TRIED = 32;

const withLineEnd = (text: string) => (text === "" || text.endsWith("\n") ? text : `${text}\n`);

const lineStart = (text: string, at: number) => (at === 0 ? 0 : text.lastIndexOf("\n", at - 1) + 1);

/** The length of the text that the agent was given, if it only added lines to that. `current` tells where to look. */
export function givenLength(
  note: Note,
  current: Note,
  wasGiven: (note: Note) => boolean,
): number | undefined {
  const known = new Set(current.text.split("\n"));
  let end = 0;
  for (const line of note.text.split("\n").slice(0, -1)) {
    if (!known.has(line)) break;
    end += line.length + 1;
  }
  for (let tried = 0; tried < MOST_BASES_TRIED && end >= 0; tried++, end--) {
    end = lineStart(note.text, end);
    if (wasGiven({ ...note, text: note.text.slice(0, end) })) return end;
  }
  return undefined;
}

/** Lines that came in since `base` are not added again, as a save may be stored twice when a reply is lost. */
export function withAppended(current: Note, base: string, added: Note, rules: Rules): Note | undefined {
  let alike = 0;
  while (alike < base.length && base[alike] === current.text[alike]) alike++;
  const before = base.slice(0, lineStart(base, alike));
  const since = withLineEnd(current.text.slice(before.length));
  if (`\n${since}`.includes(`\n${withLineEnd(added.text)}`)) return current;
  const text = before + (added.text.startsWith(since) ? "" : since) + added.text;
  if (faultOfText(current.path, text, rules)) return undefined;
  return { path: current.path, text, writtenAt: Math.max(current.writtenAt, added.writtenAt) };
}

/** Applies a save's changes to notes that it had not seen. `conflicts` are the paths where one text had to go. */
export function applySave(notes: readonly Note[], save: Snapshot, rules: Rules) {
  const removed = new Set(save.removed);
  const merged = new Map(notes.filter((note) => !removed.has(markOf(note))).map((note) => [note.path, note]));
  const written = new Map(save.written.map(({ path, appended }) => [path, appended]));
  const conflicts: string[] = [];
  for (const note of save.notes.filter(({ path }) => written.has(path))) {
    const { path, text } = note;
    const [current, appended] = [merged.get(path), written.get(path)];
    if (!current || current.text === text) {
      merged.set(path, note);
      continue;
    }
    const joined =
      appended &&
      withAppended(
        current,
        text.slice(0, appended.after),
        { ...note, text: text.slice(-appended.length) },
        rules,
      );
    if (!joined) conflicts.push(path);
    merged.set(path, joined ?? (note.writtenAt >= current.writtenAt ? note : current));
  }
  return { notes: [...merged.values()], conflicts };
}
