import { Problem } from "../base/problem.js";
import type { GitHub } from "../github/client.js";
import { type Clients, openEarlyClients } from "../github/clients.js";
import type { ReadCache } from "../github/read-cache.js";
import type { Item, PipelineContext } from "./context.js";
import { RepositoryRules } from "./plan/repositories.js";
import { namedRepo } from "./plan/targets.js";
import { tokenOf } from "./task.js";

const MOST_EARLY_READS = 4;

type Read = (github: GitHub) => Promise<unknown>;

function repoIfAllowed(item: Item, { run }: PipelineContext): string | undefined {
  const rules = new RepositoryRules(item, run);
  try {
    const repo = namedRepo(item, { rules }) ?? rules.usual;
    rules.requireConfined(repo);
    return repo;
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

/** A list is read for the first item that needs it, unless an item before that one may change it. */
function chooseReads(pipeline: PipelineContext, items: readonly Item[]): Map<Item, Read[]> {
  const chosen = new Map<Item, Read[]>();
  const [changed, claimed] = [new Set<string>(), new Set<string>()];
  for (const [at, item] of items.entries()) {
    const { type, common, behaviour, fields } = item;
    for (const [list, read] of Object.entries(behaviour.earlyReads(fields))) {
      const repo = read && !changed.has(list) ? repoIfAllowed(item, pipeline) : undefined;
      const key = `${list} ${repo?.toLowerCase() ?? ""}`;
      if (!read || repo === undefined || claimed.has(key) || claimed.size === MOST_EARLY_READS) continue;
      claimed.add(key);
      // The first item waits for no other, and one that needs an approval may not use its token yet.
      if (at > 0 && common.environment === undefined)
        chosen.set(item, [...(chosen.get(item) ?? []), (github) => read(github, repo)]);
    }
    if (!type.mayChange) break;
    for (const list of type.mayChange) changed.add(list);
  }
  return chosen;
}

/** Opens the first connections, and lets each step of their handshakes overlap with the loading of a module. */
async function connectWhileLoading(
  apiUrl: string,
  connections: number,
  loadClient: () => Promise<GitHub>,
  needsMarkdown: boolean,
) {
  const { connectEarly, pollSockets } = await import("../github/http.js");
  connectEarly(apiUrl, connections);
  await loadClient();
  await pollSockets();
  if (needsMarkdown) await import("../text/markdown.js");
}

/**
 * Starts what later items will read, and gives each of them the cache that holds its reads. Whatever goes wrong
 * here is ignored: the item meets it again in its turn. `signal` ends the reads that are still in flight.
 */
export async function startEarlyReads(
  pipeline: PipelineContext,
  inOrder: readonly Item[],
  live: Clients,
  signal: AbortSignal,
): Promise<Map<Item, ReadCache>> {
  const caches = new Map<Item, ReadCache>();
  if (pipeline.offline || pipeline.run.threat || pipeline.signal.aborted) return caches;
  const items = inOrder.filter(({ type }) => !type.local);
  const hasToken = (item: Item) => tokenOf({ pipeline, item }) !== undefined;
  const chosen = [...chooseReads(pipeline, items)].filter(([item]) => hasToken(item));
  const writers = items.filter(
    (item) => !pipeline.staged && !item.common.staged && !item.type.tokenOptional && hasToken(item),
  );
  const [first] = writers;
  if (first) {
    const loadClient = () => live.for(tokenOf({ pipeline, item: first }));
    const connections = 1 + chosen.flatMap(([, reads]) => reads).length;
    const needsMarkdown = writers.some(({ type }) => type.posts);
    await connectWhileLoading(pipeline.run.apiUrl, connections, loadClient, needsMarkdown).catch(
      () => undefined,
    );
  }
  for (const [item, reads] of chosen) {
    const clients = openEarlyClients(pipeline, signal);
    const github = await clients.for(tokenOf({ pipeline, item })).catch(() => undefined);
    if (github) void Promise.allSettled(reads.map((read) => read(github)));
    caches.set(item, clients.session.readCache);
  }
  return caches;
}
