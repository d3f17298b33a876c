import { type Scan, endOfLine, offsetsBefore, withMends } from "./json-repair.js";

export interface Fault {
  offset: number;
  what: string;
}

/** The parser below builds a string anew at each escape, which for a long one would fill the heap. */
function withEscapesBlanked(text: string): string {
  const escape = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g;
  const units = Buffer.from(text, "utf16le");
  while (escape.test(text)) {
    const end = escape.lastIndex;
    const length = text[end - 2] === "\\" ? 2 : 6;
    for (let at = end - length; at < end; at++) units[2 * at] = 0x5f;
  }
  return units.toString("utf16le");
}

/** Node's own messages often lack a position. */
async function syntaxFault(text: string): Promise<Fault> {
  const { printParseErrorCode, visit } = await import("jsonc-parser");
  const faults: Fault[] = [];
  try {
    visit(
      withEscapesBlanked(text),
      {
        onError(code, offset) {
          faults.push({
            offset,
            what: printParseErrorCode(code)
              .replace(/\B[A-Z]/g, " $&")
              .toLowerCase(),
          });
          throw new SyntaxError("The first fault is enough.");
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  return faults[0] ?? { offset: 0, what: "invalid symbol" };
}

/** The first thing in a scanned text that could not be mended. */
export async function faultIn(text: string, { doubt, end, repairs }: Scan): Promise<Fault> {
  if (doubt) return doubt;
  const { offset, what } = await syntaxFault(withMends(text.slice(0, endOfLine(text, end)), repairs));
  return { offset: offsetsBefore(repairs)(offset), what };
}
