import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import type { Checkout } from "./checkout.js";

/** Makes `folder` a bare repository that borrows a checkout's objects, and none of its configuration. */
export async function layOutBare(folder: string, url: string, checkout?: Checkout): Promise<void> {
  for (const name of ["objects/info", "objects/pack", "refs"])
    await mkdir(join(folder, name), { recursive: true });
  await writeFile(join(folder, "HEAD"), "ref: refs/heads/unborn\n");
  const remote = `[remote "origin"]\nurl = ${JSON.stringify(url)}\npromisor = true\npartialCloneFilter = blob:none\n`;
  await writeFile(join(folder, "config"), `[core]\nrepositoryFormatVersion = 1\nbare = true\n${remote}`);
  if (!checkout) return;
  await writeFile(join(folder, "objects/info/alternates"), `${join(checkout.gitFolder, "objects")}\n`);
  await copyFile(join(checkout.gitFolder, "shallow"), join(folder, "shallow")).catch(() => undefined);
}
