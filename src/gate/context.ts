import { type Problem, asProblem, failed } from "../base/problem.js";
import { Cancelled, FAILURE_CODES, Unavailable, isFailure } from "../github/failure.js";
import { type ClientOptions, openClients } from "../github/clients.js";
import type { GateContext } from "./check.js";

export function openGateContext(options: ClientOptions, token: string | undefined): GateContext {
  const { live } = openClients(options);
  return { run: options.run, clock: options.clock, github: () => live.for(token) };
}

/** Why GitHub could not be asked, and the fix. `needs` is the permission that the question takes. */
export function whyUnanswered(error: unknown, action: string, entity: string, needs: string): Problem {
  const because = (cause: string, fix: string, code?: Problem["code"]) =>
    failed({ action, entity, cause, fix, code });
  if (error instanceof Unavailable) return because(error.message, "Pass github-token.", "ERR_CONFIG");
  if (error instanceof Cancelled) return because(error.message, "Re-run the job.", "ERR_CANCELLED");
  if (!isFailure(error)) return asProblem(error, action, entity);
  const fix = ["permission", "not-found"].includes(error.kind)
    ? `Add "${error.facts.permission ?? needs}" to the job's permissions.`
    : error.kind === "credentials"
      ? "The token is wrong or has expired. Check github-token."
      : "Re-run the job.";
  // The gate was released with this code for a repository that has moved, and programs match on codes.
  return because(error.message, fix, error.kind === "moved" ? "ERR_API" : FAILURE_CODES[error.kind]);
}

/** The permission for reading what triggered the run. */
export function toReadTrigger({ run }: GateContext): string {
  const scopes = { issue: "issues", pull_request: "pull-requests", discussion: "discussions" };
  return `${run.event.trigger ? scopes[run.event.trigger.kind] : "contents"}: read`;
}
