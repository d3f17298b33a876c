import { permissionLines } from "../../base/permissions.js";
import { threadName } from "../../base/places.js";
import { type Problem, asProblem, failed } from "../../base/problem.js";
import { wordingOf } from "../../base/wording.js";
import { sameName } from "../../base/words.js";
import { permissionsOf } from "../../config/settings.js";
import { type GitHubFailure, Cancelled, FAILURE_CODES, isFailure } from "../../github/failure.js";
import { adviceOnWords } from "../../github/known-refusals.js";
import type { Item, PipelineContext } from "../context.js";
import { Unconfirmed } from "./write-once.js";

const rerun = ({ run }: PipelineContext) => `${wordingOf(run).rerun}: what has landed is not written again.`;

/** Where the item's token came from, in the order of `tokenOf`. */
function tokenSource({ common, type, section }: Item, { run, settings }: PipelineContext): string {
  if (common.github_token !== undefined) return `${section}.github-token`;
  if (type.tokenVariable !== undefined && run.variables[type.tokenVariable] !== undefined)
    return `GH_AW_${type.tokenVariable}`;
  return settings.github_token === undefined ? wordingOf(run).token : "the github-token setting";
}

function adviceOn(failure: GitHubFailure, item: Item, pipeline: PipelineContext): string {
  const { result, type, section } = item;
  const { repo } = result;
  const home = pipeline.run.repo;
  const wording = wordingOf(pipeline.run);
  const declared = permissionLines(permissionsOf(item, result.target?.kind)).join(" and ");
  const needed = failure.facts.permission ?? declared;
  const isElsewhere = repo !== undefined && !sameName(repo, home);
  const token = tokenSource(item, pipeline);
  const access = wording.grant({ needed, repo, home, isElsewhere, section, token });
  const grant = [access, type.tokenAdvice].filter(Boolean).join(" ");
  switch (failure.kind) {
    case "permission":
      return grant;
    case "credentials":
      return `The token is wrong or has expired. Check ${token}.`;
    case "not-found": {
      const place = repo === undefined ? "" : ` in ${repo}`;
      const spelling = place && !isElsewhere && wording.repo ? `, and that ${wording.repo} is right` : "";
      return `Check that it exists${place}${spelling}. GitHub says the same when the token has no access. ${grant}`;
    }
    case "moved":
      return "The repository was renamed or the issue transferred. Name the new place.";
    case "rate-limit":
      return `Wait until then. ${rerun(pipeline)}`;
    case "transient":
      return rerun(pipeline);
    case "locked":
      return `Unlock the conversation. ${rerun(pipeline)}`;
    case "rejected":
      return "Correct what GitHub's answer names, in the settings or in the agent's instructions.";
  }
}

/** Any error, as a problem that names its cause and its fix. */
export function explainFailure(
  error: unknown,
  action: string,
  item: Item,
  pipeline: PipelineContext,
): Problem {
  const { target, repo = pipeline.run.repo } = item.result;
  const entity = target ? threadName(target) : repo;
  if (error instanceof Unconfirmed) {
    const { recipient, doubtAdvice = "" } = item.type;
    const fix = error.findable
      ? rerun(pipeline)
      : `See ${recipient ? "for yourself" : "on GitHub"} whether it happened. It is never sent again in this run. ${doubtAdvice}`.trim();
    return failed({
      action: recipient ? `tell whether ${recipient} has done its part` : `tell whether GitHub did ${action}`,
      entity,
      cause: error.message,
      fix,
      code: "ERR_UNCONFIRMED",
    });
  }
  if (error instanceof Cancelled || (isFailure(error, "transient") && pipeline.signal.aborted)) {
    return failed({
      action,
      entity,
      cause: "the run was cancelled",
      fix: rerun(pipeline),
      code: "ERR_CANCELLED",
    });
  }
  if (!isFailure(error)) return asProblem(error, action, entity);
  const fix = adviceOnWords(error) ?? adviceOn(error, item, pipeline);
  return failed({ action, entity, cause: error.message, fix, code: FAILURE_CODES[error.kind] });
}
