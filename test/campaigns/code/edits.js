// Each edit takes a map of files, and gives another.

const LINES = 16;

/** Every line is the file's own, so that git takes no other file for its rename. */
export const newText = (name) =>
  Array.from({ length: LINES }, (_, at) => `Line ${at + 1} of what began as ${name}\n`).join("");

export const textFiles = (files) => [...files.keys()].filter((path) => typeof files.get(path) === "string");

/** Rewrites one of three lines, far enough apart to merge. A file that is missing is made. */
export function edited(files, path, { dice, next }, line = dice.pick([1, 8, 14])) {
  const old = files.get(path);
  const lines = (typeof old === "string" ? old : newText(`${path}, number ${next()}`)).split("\n");
  return new Map(files).set(path, lines.with(line, `Edit ${next()}`).join("\n"));
}

export const removed = (files, path) => new Map([...files].filter(([name]) => name !== path));

/** Renames a file, or with trailing slashes a folder. */
export function renamed(files, from, to) {
  const moves = (path) => (from.endsWith("/") ? path.startsWith(from) : path === from);
  const moved = [...files].filter(([path]) => moves(path));
  return new Map([
    ...[...files].filter(([path]) => !moves(path)),
    ...moved.map(([path, file]) => [to + path.slice(from.length), file]),
  ]);
}

export const linked = (files, path, link) => new Map(files).set(path, { link });

/** Takes the file as it is in `source`, or its absence. */
export const copied = (files, path, source) =>
  source.has(path) ? new Map(files).set(path, source.get(path)) : removed(files, path);
