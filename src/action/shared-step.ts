import { appendFileSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { canonicalJson } from "../base/json.js";
import { type ItemResult, hasLanded } from "../base/results.js";
import type { RunContext } from "../base/run-context.js";
import { SIGNALS } from "../outputs/registry.js";
import type { Journal } from "../pipeline/apply/journal.js";
import { digest } from "../text/markers.js";
import type { Inputs } from "./inputs.js";

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, "utf8").split("\n");
  } catch {
    return [];
  }
}

/**
 * The steps of a composite action all get its own step's name, so the same item has the same key in each.
 * Each use notes its keys in the job's temporary folder, for the later ones to see.
 */
export class SharedStep {
  private readonly file: string;
  private readonly use: string;
  private readonly usesByKey = new Map<string, Set<string>>();
  private readonly claimed = new Set<string>();

  constructor({ tempFolder, id, attempt, job, step, caller }: RunContext, inputs: Inputs) {
    this.file = join(tempFolder, "aw-safe-outputs-uses", digest(24, id, String(attempt), job, step, caller));
    this.use = digest(12, inputs.config, inputs.configFile, inputs.agentOutput, inputs.only?.join());
    for (const [key = "", use = ""] of linesOf(this.file).map((line) => line.split(" ")))
      this.usesByKey.set(key, (this.usesByKey.get(key) ?? new Set<string>()).add(use));
  }

  /** How many other uses had the key before this one. */
  private claim(key: string): number {
    this.claimed.add(key);
    return [...(this.usesByKey.get(key) ?? []), this.use].indexOf(this.use);
  }

  /** The first use of a key keeps it, so that entries which earlier releases made are still found. */
  apart(journal: Journal): Journal {
    const own = (key: string) => {
      const earlier = this.claim(key);
      return earlier === 0 ? key : `${key}-use${earlier + 1}`;
    };
    return {
      recall: (key) => journal.recall(own(key)),
      record: (key, entry) => journal.record(own(key), entry),
    };
  }

  /** Notes this use's items, and returns a warning if an earlier use wrote one of them too. */
  finish(results: readonly ItemResult[]): string | undefined {
    const [shared] = results
      .filter((result) => hasLanded(result) && !SIGNALS.includes(result.type))
      .filter(({ request }) => this.claim(digest(24, canonicalJson(request))) > 0);
    if (this.claimed.size === 0) return undefined;
    try {
      mkdirSync(dirname(this.file), { recursive: true });
      appendFileSync(this.file, Array.from(this.claimed, (key) => `${key} ${this.use}\n`).join(""));
    } catch {
      // The writes are made. Only a later use's warning is lost.
    }
    return (
      shared &&
      `An earlier use of the action under this step's name, as in one composite action, also had item ${shared.index}. A re-run may take one's post for the other's. Give each use its own caller input.`
    );
  }
}
