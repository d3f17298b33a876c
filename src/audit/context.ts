import type { Clock } from "../base/clock.js";
import type { GitHub } from "../github/client.js";
import type { Place } from "./reference.js";

/** What `logs` and `audit` are handed. Neither place nor token is looked for until a request is needed. */
export interface AuditContext {
  /** The folder that holds a `run-<id>` for each run. */
  output: string;
  /** The most that one artifact may take, packed or unpacked. */
  mostBytes: number;
  clock: Clock;
  /** The repository that was named outright, if one was. */
  named?: Place;
  /** A client that cannot write. Without a place, it is for the named repository or else the working folder's. */
  clientFor: (place: Place | undefined) => Promise<RepoClient>;
  /** The folder of this checkout's workflows, which need not exist. */
  localWorkflows: () => Promise<string>;
  progress: (message: string) => void;
  warn: (message: string) => void;
}

export interface RepoClient extends Required<Place> {
  github: GitHub;
}
