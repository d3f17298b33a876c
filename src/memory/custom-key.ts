import { dig, digText } from "../base/json.js";
import { misconfigured } from "../base/problem.js";
import type { RunContext } from "../base/run-context.js";

/** What the runner would give for one term of an expression, or nothing if only the runner can know. */
function valueOf(term: string, run: RunContext, workflow: string): string | undefined {
  const { name, payload } = run.event.delivered;
  const path = /^(?:github\.event\.|(?=inputs\.))([\w.-]+)$/.exec(term)?.[1]?.split(".");
  if (path) return dig(payload, ...path) === true ? "true" : (digText(payload, ...path) ?? "");
  const known = {
    "github.workflow": workflow,
    "env.GH_AW_WORKFLOW_ID_SANITIZED": workflow,
    "env.GH_AW_WORKFLOW_ID": workflow,
    "github.repository": run.repo,
    "github.repository_owner": run.repo.split("/")[0],
    "github.actor": run.actor ?? "",
    "github.event_name": name,
    "github.ref": run.ref ?? "",
    "github.ref_name": run.ref?.replace(/^refs\/\w+\//, "") ?? "",
    "github.head_ref": run.headRef ?? "",
    "github.base_ref": run.baseRef ?? "",
    "github.sha": run.sha ?? "",
    // gh-aw restores whatever the run's id was.
    "github.run_id": "",
  };
  return Object.entries(known).find(([each]) => each === term)?.[1] ?? /^'([^']*)'$/.exec(term)?.[1];
}

/** A `key` often keeps one memory for each issue or branch, so its plain look-ups in the run are filled in. */
export function filledKey(key: string, run: RunContext, workflow: string): string {
  const filled = key.replace(/\$\{\{(.*?)\}\}/g, (expression, inside: string) => {
    const values = inside.split("||").map((term) => valueOf(term.trim(), run, workflow));
    const chosen = values.findIndex((value) => value !== "");
    const value = chosen < 0 ? "" : values[chosen];
    if (value !== undefined) return value;
    throw misconfigured("memory.key", {
      value: expression,
      reason: "is an expression that only the runner can evaluate",
      fix: "Write the value out, or pass the memory's settings in the config input.",
    });
  });
  return filled.replace(/-+$/, "");
}
