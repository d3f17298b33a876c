import type { ScratchRepos } from "../git/scratch-repos.js";
import type { Clients } from "../github/clients.js";
import { Unavailable } from "../github/failure.js";
import type { PlanContext } from "../outputs/context.js";
import type { Item, PipelineContext } from "./context.js";
import type { TemporaryIds } from "./temporary-ids.js";

/** One item, with all that working on it needs. */
export interface Task {
  pipeline: PipelineContext;
  item: Item;
  temporaryIds: TemporaryIds;
  clients: Clients;
  openScratchRepo: ScratchRepos["open"];
  staged: boolean;
  /** All the admitted items, by key. */
  items: ReadonlyMap<string, Item>;
}

export function tokenOf({ pipeline, item }: Pick<Task, "pipeline" | "item">): string | undefined {
  const { common, type } = item;
  const own = type.tokenVariable === undefined ? undefined : pipeline.run.variables[type.tokenVariable];
  return type.local
    ? undefined
    : (common.github_token ?? own ?? pipeline.settings.github_token ?? pipeline.token);
}

export function checker({ item, staged }: Task): PlanContext["check"] {
  return async (what, read) => {
    try {
      return await read();
    } catch (error) {
      if (!(staged || item.type.tokenOptional) || !(error instanceof Unavailable)) throw error;
      if (!item.result.unchecked.includes(what)) item.result.unchecked.push(what);
      return undefined;
    }
  };
}
