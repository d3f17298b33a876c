import { eastAsianWidth } from "get-east-asian-width";

const TAB = "    ";

function widthOf(character: string): number {
  const code = character.codePointAt(0) ?? 0;
  if (code < 0x300) return 1;
  return /[\p{Mn}\p{Me}\p{Cf}]/u.test(character) ? 0 : eastAsianWidth(code);
}

/** One line as several of at most `columns` each, broken at a space where there is one. */
export function wrap(text: string, columns: number): string[] {
  if (columns === Infinity) return [text];
  const line = text.replaceAll("\t", TAB);
  const rows: string[] = [];
  let [start, at, used] = [0, 0, 0];
  let space: { at: number; used: number } | undefined;
  let hasWord = false;
  for (const character of line) {
    const width = widthOf(character);
    if (character === " " && hasWord) space = { at, used: used + 1 };
    hasWord ||= character !== " ";
    used += width;
    if (used > columns && at > start) {
      rows.push(line.slice(start, space?.at ?? at));
      [start, used] = space ? [space.at + 1, used - space.used] : [at, width];
      space = undefined;
    }
    at += character.length;
  }
  return start < line.length || rows.length === 0 ? [...rows, line.slice(start)] : rows;
}
