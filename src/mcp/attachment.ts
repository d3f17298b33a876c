import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { JsonObject } from "../base/json.js";
import type { Problem } from "../base/problem.js";
import type { EnabledType } from "../config/settings.js";
import { filesAt } from "../outputs/uploads/upload-files.js";
import type { ServerContext } from "./context.js";

/** A call whose fields are valid, under their canonical names. */
export interface Call {
  enabled: EnabledType;
  fields: JsonObject;
}

/** The files that go with an item, to where the action looks for them. */
export interface Attachment {
  root: string;
  /** By name below `root`. Undefined stands for a file that must not be there. */
  files: Map<string, Buffer | undefined>;
  /** Fields that the item needs for the action to find the files. */
  fields?: JsonObject;
  notes: string[];
  /** Set if the files would replace an earlier item's, which only a repeat of that item may do. */
  clash?: Problem;
}

/** How the items of a type come by their files. */
export interface Attacher {
  /** For the tool's description. */
  guidance(enabled: EnabledType, context: ServerContext): string;
  /** Descriptions of the fields that mean something else in a call than in the file. */
  descriptions?: Record<string, string>;
  /** `earlier` are the file's valid items of the same type. */
  attach(call: Call, earlier: readonly JsonObject[], context: ServerContext): Promise<Attachment>;
}

/** What is there now. A symlink on the way is refused, so that nothing is written through one. */
export async function presentFile(root: string, name: string): Promise<Buffer | undefined> {
  const file = (await filesAt(root, name)).find((found) => found.name === name);
  return file && readFile(file.path);
}

/** Files that are put in place until the call is accepted or refused. */
export class PendingFiles {
  private readonly undoing: (() => Promise<void>)[] = [];

  async place({ root, files }: Attachment): Promise<void> {
    for (const [name, content] of files) {
      const [path, before] = [join(root, name), await presentFile(root, name)];
      if (before && content ? before.equals(content) : before === content) continue;
      const made = await mkdir(dirname(path), { recursive: true });
      if (made !== undefined) this.undoing.push(() => rm(made, { recursive: true, force: true }));
      this.undoing.push(() =>
        before ? writeFile(path, before) : rm(path, { force: true }).catch(() => undefined),
      );
      await (content ? writeFile(path, content) : rm(path));
    }
  }

  keep(): void {
    this.undoing.length = 0;
  }

  async undo(): Promise<void> {
    for (const step of this.undoing.splice(0).reverse()) await step();
  }
}
