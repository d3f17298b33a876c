import { isList, isObject } from "../base/json.js";
import type { Log } from "../base/log.js";
import { foldKey } from "../base/words.js";
import { redact } from "../text/scrub.js";

// A shorter one is no credential, and hiding it would riddle the text with holes.
const SHORTEST = 8;

function credentialsIn(value: unknown): string[] {
  if (isList(value)) return value.flatMap(credentialsIn);
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, entry]) =>
    typeof entry === "string" && /token$|^githubtokenfor|^signingsecret$/.test(foldKey(key))
      ? [entry]
      : credentialsIn(entry),
  );
}

/** Every credential that the run knows of so far. */
export class Secrets {
  readonly all: string[] = [];

  constructor(found: readonly (string | undefined)[]) {
    this.learn(found);
  }

  learn(found: readonly (string | undefined)[]): void {
    this.all.push(...found.map((secret = "") => secret.trim()).filter(({ length }) => length >= SHORTEST));
  }

  /** From settings or variables, by the names of their keys. */
  learnFrom(value: unknown): void {
    this.learn(credentialsIn(value));
  }

  readonly conceal = (text: string): string => redact(text, this.all);

  masking(log: Log): Log {
    const through = (level: keyof Log) => (message: string) => {
      log[level](this.conceal(message));
    };
    return { info: through("info"), warning: through("warning"), error: through("error") };
  }
}
