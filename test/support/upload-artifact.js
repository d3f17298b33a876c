import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

function namesIn(folder, hidden) {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => hidden || !name.startsWith("."))
    .flatMap((entry) =>
      entry.isDirectory()
        ? namesIn(join(folder, entry.name), hidden).map((name) => `${entry.name}/${name}`)
        : entry.name,
    );
}

/** What actions/upload-artifact takes from a folder, by name. Undefined where one name fails the whole upload. */
export function uploadedFrom(folder, { hidden = false } = {}) {
  const names = existsSync(folder) ? namesIn(folder, hidden) : [];
  if (names.some((name) => /[":<>|*?\r\n]/.test(name))) return undefined;
  return Object.fromEntries(
    names.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name), "utf8")]),
  );
}
