import { readdirSync } from "node:fs";

/** The default export of every file in a folder, so that adding a part of the API takes only a new file. */
export function loadAll(folder) {
  const url = new URL(`${folder}/`, import.meta.url);
  return Promise.all(
    readdirSync(url)
      .sort()
      .map(async (file) => (await import(new URL(file, url).href)).default),
  );
}

export function mergeOnce(target, added) {
  for (const key of Object.keys(added))
    if (key in target) throw new Error(`The fake GitHub defines ${key} twice.`);
  return Object.assign(target, added);
}
