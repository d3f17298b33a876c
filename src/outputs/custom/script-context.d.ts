/** What a custom type's script is given beside the item. */
export interface ScriptContext {
  /** `owner/name` of the repository that the workflow runs in. */
  repository: string;
  /** `id` and `url` are absent outside Actions. */
  run: { id?: string; attempt: number; url?: string };
  event: { name: string; payload: Record<string, unknown> };
  /** The same for this item in every attempt of the run, and for no other item. */
  idempotencyKey: string;
  /** What the run has created so far. */
  temporaryIds: Record<string, { repo: string; number: number }>;
  /** Makes a REST request with the type's token, as in `github("GET /repos/{owner}/{repo}", {owner, repo})`. */
  github: (route: string, parameters?: Record<string, unknown>) => Promise<unknown>;
  /** Adds a warning to the item's report. */
  warn: (message: string) => void;
  /** Aborts when the run is cancelled or the script's time is up. */
  signal: AbortSignal;
}

/** The `id` and `url` of what a script returns go into the report. To fail the item, throw. */
export type Script<Item = Record<string, unknown>> = (item: Item, context: ScriptContext) => unknown;
