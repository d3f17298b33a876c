// An artifact fails whole on a name with one of these, and takes a backslash for a slash.
const FORBIDDEN = /["*:<>?\\|\r\n]/g;
const PREFIX = "aw%";

const eachPart = (name: string, change: (part: string) => string) => name.split("/").map(change).join("/");
const inPercent = (character: string) => `%${character.charCodeAt(0).toString(16).padStart(2, "0")}`;

/** The name under which a file travels to the writer's job. actions/upload-artifact also leaves out hidden files. */
export const travellingName = (name: string): string =>
  eachPart(name, (part) =>
    /^\.(?!$)/.test(part) || part.startsWith(PREFIX) || part.search(FORBIDDEN) >= 0
      ? PREFIX + part.replaceAll("%", inPercent).replace(FORBIDDEN, inPercent)
      : part,
  );

/** The reverse. The name comes from the agent's job, so a part that `travellingName` cannot have made stays as it is. */
export const originalName = (name: string): string =>
  eachPart(name, (part) => {
    const original = part
      .slice(PREFIX.length)
      .replace(/%(?!00)([\da-f]{2})/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
    const isName = original !== ".." && !original.includes("/");
    return isName && travellingName(original) === part && part.startsWith(PREFIX) ? original : part;
  });

/** The files under names that an artifact takes. One that has to change gives way to those that do not. */
export function withArtifactNames<File extends { name: string }>(files: readonly File[]): File[] {
  const taken = new Set(files.map(({ name }) => name));
  return files.map((file) => {
    const plain = file.name.replace(FORBIDDEN, "_");
    if (plain === file.name) return file;
    let name = plain;
    for (let copy = 2; taken.has(name); copy++) name = plain.replace(/(?:\.[^./]*)?$/, `-${copy}$&`);
    taken.add(name);
    return { ...file, name };
  });
}
