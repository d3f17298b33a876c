import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { MINUTE } from "../../base/clock.js";
import { type JsonObject, dig } from "../../base/json.js";
import { type Problem, failed, messageOf, misconfigured } from "../../base/problem.js";
import type { RunContext } from "../../base/run-context.js";
import { shorten } from "../../base/words.js";
import { withDeadline } from "../../github/deadline.js";
import { isFailure } from "../../github/failure.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { receiptFrom } from "./receipt.js";
import type { ScriptContext } from "./script-context.js";

const DEADLINE = 5 * MINUTE;

export type Callable = (...args: unknown[]) => unknown;
export const isCallable = (value: unknown): value is Callable => typeof value === "function";

export const loadModule = (path: string): Promise<unknown> =>
  import(/* webpackIgnore: true */ /* @vite-ignore */ pathToFileURL(path).href);

export const scriptFailure = (file: string, cause: string): Problem =>
  failed({
    action: `run ${file}`,
    entity: file,
    cause: shorten(cause, 2000),
    fix: "Mend the cause, then run again, which calls the script again for this item.",
  });

/** Runs the maintainer's code once, and no longer than the deadline. Nothing that it throws is retried. */
export function callScript<T>(
  file: string,
  { github }: PlanContext,
  call: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const terms = { write: true, party: "the script", deadline: DEADLINE };
  return withDeadline(github.session.waiter, terms, (signal) =>
    new Promise<T>((succeed, fail) => {
      signal.addEventListener("abort", fail);
      call(signal).then(succeed, fail);
    }).catch((error: unknown) => {
      throw isFailure(error) && error.facts.ambiguous ? error : scriptFailure(file, messageOf(error));
    }),
  );
}

export function requireScript(key: string, file: string, { workspace }: RunContext): void {
  if (statSync(resolve(workspace, file), { throwIfNoEntry: false })?.isFile()) return;
  throw misconfigured(key, {
    value: file,
    reason: "is not a file in the workspace",
    fix: "Check the path. In a workflow, check the file out first. Nothing was written.",
  });
}

function contextFor(context: PlanContext, signal: AbortSignal): ScriptContext {
  const { run, github, adjust, identity } = context;
  return {
    repository: run.repo,
    run: { id: run.id, attempt: run.attempt, url: run.url },
    event: { name: run.event.name, payload: run.event.payload },
    idempotencyKey: identity.key,
    temporaryIds: context.otherItems.temporaryIds(),
    github: async (route, parameters = {}): Promise<unknown> =>
      (await github.request(route, parameters)).data,
    // A script's further arguments must not pass for the detail of an adjustment.
    warn: (message) => {
      adjust(message);
    },
    signal,
  };
}

export function planScript(file: string, item: JsonObject, context: PlanContext): PlannedWrite {
  return {
    action: `run ${file}`,
    shows: { item: JSON.stringify(item, undefined, 2) },
    once: "journal",
    perform: () =>
      callScript(file, context, async (signal) => {
        const exported = dig(await loadModule(resolve(context.run.workspace, file)), "default");
        // A CommonJS file that was compiled from a module has its default export one level down.
        const script = isCallable(exported) ? exported : dig(exported, "default");
        if (!isCallable(script)) throw new Error("its default export is not a function");
        return receiptFrom(await script(item, contextFor(context, signal)));
      }),
  };
}
