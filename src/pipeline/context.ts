import type { ArtifactStore } from "../base/artifact-store.js";
import type { Clock } from "../base/clock.js";
import type { JsonObject } from "../base/json.js";
import type { Log } from "../base/log.js";
import type { ItemResult } from "../base/results.js";
import type { Environment, RunContext } from "../base/run-context.js";
import type { EnabledType, Settings } from "../config/settings.js";
import type { Journal } from "./apply/journal.js";

/** Everything that the pipeline is handed. It reaches for nothing else. */
export interface PipelineContext {
  settings: Settings;
  run: RunContext;
  token?: string;
  offline?: boolean;
  /** Preview every type. */
  staged: boolean;
  /** Every credential that the run knows of. */
  secrets: readonly string[];
  /** The folder of the agent's output. */
  folder: string;
  /** For git, which is given only what it needs of it. */
  env: Environment;
  artifacts: ArtifactStore;
  journal: Journal;
  /** For gh-aw's compiled scripts, which run only in the action. */
  provideScriptGlobals?: (token: string | undefined, apiUrl: string) => Promise<void>;
  /** Its log and report go into a workflow run, for all who can see the repository. */
  reportsInRun?: boolean;
  /** For work on the report while a write is on its way. Most of the results are not final yet. */
  whileWriting?: (results: readonly ItemResult[]) => void;
  clock: Clock;
  log: Log;
  signal: AbortSignal;
}

/** A request that has passed its schema and the limits. */
export interface Item extends EnabledType {
  /** Under their canonical names, with no defaults filled in. */
  fields: JsonObject;
  /** What scrubbed strings were before. Only the sanitiser may see these: it withdraws a suggestion that changed. */
  originals: ReadonlyMap<string, string>;
  key: string;
  /** Temporary ids in fields that need a number. */
  needs: string[];
  /** Temporary ids in its text. */
  mentions: string[];
  /** Filled in as the item goes through the pipeline. */
  result: ItemResult;
}
