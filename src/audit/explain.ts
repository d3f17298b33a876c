import { digText } from "../base/json.js";
import { type Problem, asProblem, failed, messageOf } from "../base/problem.js";
import { type FailureKind, Cancelled, FAILURE_CODES, isFailure } from "../github/failure.js";

const NEEDS = 'The token needs "actions: read" there.';

const ADVICE: Partial<Record<FailureKind, string>> = {
  "not-found": `Check the id and the repository. GitHub says the same when the token has no access. ${NEEDS}`,
  moved: "The repository was renamed. Give its new name.",
  permission: NEEDS,
  credentials: "The token is wrong or has expired. Check GH_TOKEN and GITHUB_TOKEN, or run gh auth login.",
  "rate-limit": "Wait until then. What has been downloaded is kept.",
};

/** Any error of `logs` or `audit`, as a problem that names its cause and its fix. */
export function explain(error: unknown, action: string, entity: string): Problem {
  const because = (code: Problem["code"], fix: string, cause = messageOf(error)) =>
    failed({ action, entity, cause, fix, code });
  if (isFailure(error)) return because(FAILURE_CODES[error.kind], ADVICE[error.kind] ?? "Try again.");
  if (error instanceof Cancelled)
    return because(
      "ERR_CANCELLED",
      "Run it again: what has been downloaded is kept.",
      "the command was interrupted",
    );
  if (digText(error, "syscall") !== undefined)
    return because("ERR_CONFIG", "Give --output a folder that you can write, with room to spare.");
  return asProblem(error, action, entity);
}
