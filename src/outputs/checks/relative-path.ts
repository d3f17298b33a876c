import { name } from "../../schema/fields.js";
import { mark } from "../../schema/marks.js";

export const ONE_LINE = /^[^\r\n\u2028\u2029]*$/;

/** With forward slashes, and without `.` or empty steps. */
export const tidyPath = (path: string): string =>
  path
    .split(/[/\\]/)
    .filter((step) => step !== "" && step !== ".")
    .join("/");

function staysInside(path: string): boolean {
  const tidy = tidyPath(path);
  const isAbsolute = /^[/\\]/.test(path) || /^[a-z]:(?:\/|$)|^file:/i.test(tidy);
  return tidy !== "" && !isAbsolute && !tidy.split("/").includes("..");
}

/** A path on one line, which cannot leave the folder that it starts from. */
export const relativePath = (description: string, most: number) =>
  mark(
    name(description, most)
      .refine((path) => ONE_LINE.test(path), "holds a line break")
      .refine(staysInside, "does not lead to a file inside the folder"),
    { expects: `a relative path without "..", of at most ${most} characters` },
  );
