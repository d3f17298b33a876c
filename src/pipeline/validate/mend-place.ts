import { type JsonObject, digText, isList } from "../../base/json.js";
import { invalid } from "../../base/problem.js";

const LINES = /^(?:lines? ?|#?[LR]|[+#:])?(\d{1,10})(?: ?(?:[-–—]|\.\.|to) ?[LR+]?(\d{1,10}))?$/i;
const AFTER_PATH = /(?::(\d{1,9}(?:-\d{1,9})?)(?::(\d{1,9}))?|#(L\d{1,9}(?:-L?\d{1,9})?))$/;
/** Where runners and containers check a repository out. The agent's job may have run on another than this one. */
const CHECKOUT =
  /^(?:(?:\/home\/runner\/work|\/Users\/runner\/work|\/__w|[A-Z]:\/a|\/.*?\/_work)\/([^/]+)\/\1|\/github\/workspace|\$\{?GITHUB_WORKSPACE\}?)\//i;

/** The first and last of the lines that a value names. */
export function linesIn(value: unknown): [number, number] | undefined {
  const text =
    isList(value) && value.length <= 2 ? value.map((end) => digText(end)).join("-") : digText(value);
  const [, first, last = first] = LINES.exec(text?.trim() ?? "") ?? [];
  return first === undefined ? undefined : [Number(first), Number(last)];
}

function fromRoot(written: string, workspace: string): string {
  const path = written.replace(/^`(.*)`$/, "$1").replace(/\\+/g, "/");
  const local = path.replace(/^file:\/\/(?:\/(?=[A-Z]:))?/i, "");
  const root = `${workspace.replaceAll("\\", "/").replace(/\/$/, "")}/`;
  if (root !== "/" && local.startsWith(root)) return local.slice(root.length);
  return CHECKOUT.test(local) ? local.replace(CHECKOUT, "") : path;
}

/**
 * The fields that name lines of a file, as the type takes them. `written` has them under their own names, and
 * `pathField` is the file's. A type with `start_line` takes a range, and one without takes its first line.
 */
export function placeOf(
  written: JsonObject,
  pathField: string,
  takesRange: boolean,
  workspace: string,
): JsonObject {
  const place = { ...written };
  const given = written[pathField];
  let lines = linesIn(written.line);
  const isUnset = written.line === undefined || lines?.[1] === 0;
  if (isUnset) lines = undefined;
  if (typeof given === "string" && given.length <= 2048) {
    const found = AFTER_PATH.exec(given.trim());
    const inPath = linesIn(found?.[1] ?? found?.[3]);
    // One that disagrees with `line` may be part of the file's name.
    const suffix = !lines || inPath?.includes(lines[1]) ? found : undefined;
    if (isUnset) lines = inPath;
    if (suffix?.[2] && !takesRange) place.column ??= Number(suffix[2]);
    const path = fromRoot(given.trim().slice(0, suffix?.index), workspace);
    if (path !== given.trim()) place[pathField] = path;
  }
  for (const key of ["start_line", "column"]) {
    const [number] = linesIn(place[key]) ?? [];
    if (number === 0 || digText(place[key]) === "-1") place[key] = undefined;
    else if (number !== undefined) place[key] = number;
  }
  const end = linesIn(written.end_line)?.[1];
  const start = typeof place.start_line === "number" ? place.start_line : end;
  if (!lines && isUnset && start) lines = [start, start];
  if (!lines) return place;
  if (end && end !== lines[1] && takesRange) {
    if (end < lines[1] || lines[0] !== lines[1])
      throw invalid("end_line", {
        value: end,
        reason: `does not agree with line ${lines[1]}`,
        fix: "Give the first line as start_line, and the last as line.",
      });
    lines = [lines[0], end];
  }
  const [first, last] = lines;
  place.line = takesRange ? last : first || 1;
  if (!takesRange || first === last || first === 0) return place;
  if ((place.start_line ?? first) !== first)
    throw invalid("start_line", {
      reason: `is not where lines ${first}-${last} start`,
      fix: "Give one range.",
    });
  return { ...place, start_line: first };
}
