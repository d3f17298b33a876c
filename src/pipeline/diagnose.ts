import { permissionLines } from "../base/permissions.js";
import { threadName } from "../base/places.js";
import { type Problem, type ProblemCode, asProblem, failed } from "../base/problem.js";
import { sameName } from "../base/words.js";
import { permissionsOf } from "../config/settings.js";
import { Cancelled, type GitHubFailure, isFailure } from "../github/failure.js";
import type { Item, Job } from "./job.js";
import { Unconfirmed } from "./write-once.js";

const RERUN = "Re-run the job: what has landed is not written again.";

function adviceOn(failure: GitHubFailure, item: Item, job: Job): [ProblemCode, string] {
  const { result, type, section } = item;
  const declared = permissionLines(permissionsOf(item, result.target?.kind)).join(" and ");
  const needed = failure.facts.permission ?? declared;
  const elsewhere = result.repo !== undefined && !sameName(result.repo, job.run.repo);
  const access = elsewhere
    ? `The job's own token reaches only ${job.run.repo}: set ${section}.github-token to one with ${needed ? `"${needed}"` : "access"} on ${result.repo ?? ""}.`
    : needed && `Add "${needed}" to the job's permissions.`;
  const grant = [access, type.tokenAdvice].filter(Boolean).join(" ");
  switch (failure.kind) {
    case "permission":
      return ["ERR_PERMISSION", grant];
    case "credentials":
      return ["ERR_PERMISSION", "The token is wrong or has expired. Check github-token."];
    case "not-found":
      return [
        "ERR_NOT_FOUND",
        `Check that it exists. GitHub says the same when the token has no access. ${grant}`,
      ];
    case "moved":
      return ["ERR_NOT_FOUND", "The repository was renamed or the issue transferred. Name the new place."];
    case "rate-limit":
      return ["ERR_RATE_LIMIT", `Wait until then. ${RERUN}`];
    case "transient":
      return ["ERR_API", RERUN];
    case "locked":
      return ["ERR_API", `Unlock the conversation. ${RERUN}`];
    case "rejected":
      return [
        "ERR_API",
        "Correct what GitHub's answer names, in the settings or in the agent's instructions.",
      ];
  }
}

/** Any error, as a problem that names its cause and its fix. */
export function diagnose(error: unknown, action: string, item: Item, job: Job): Problem {
  const { target, repo = job.run.repo } = item.result;
  const entity = target ? threadName(target) : repo;
  if (error instanceof Unconfirmed) {
    const { recipient, doubtAdvice = "" } = item.type;
    const fix = error.findable
      ? RERUN
      : `See ${recipient ? "for yourself" : "on GitHub"} whether it happened. It is never sent again in this run. ${doubtAdvice}`.trim();
    return failed({
      action: recipient ? `tell whether ${recipient} has done its part` : `tell whether GitHub did ${action}`,
      entity,
      cause: error.message,
      fix,
      code: "ERR_UNCONFIRMED",
    });
  }
  if (error instanceof Cancelled || (isFailure(error, "transient") && job.signal.aborted)) {
    return failed({ action, entity, cause: "the run was cancelled", fix: RERUN, code: "ERR_CANCELLED" });
  }
  if (!isFailure(error)) return asProblem(error, action, entity);
  const [code, fix] = adviceOn(error, item, job);
  return failed({ action, entity, cause: error.message, fix, code });
}
