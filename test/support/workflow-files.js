import { readFileSync, readdirSync } from "node:fs";
import { NoOperationTraceWriter, convertWorkflowTemplate, parseWorkflow } from "@actions/workflow-parser";
import { parse, stringify } from "yaml";

export const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), "utf8");
export const list = (folder) =>
  readdirSync(new URL(`../../${folder}`, import.meta.url)).map((name) => `${folder}/${name}`);

export const ACTION = "org/aw-safe-outputs@v1";
export const REUSABLE = "org/aw-safe-outputs/.github/workflows/safe-outputs.yml@v1";
/** How the reusable workflow names the action of its own commit. */
export const OWN_ACTION = "$/.github/actions/apply";
export const ownAction = parse(read(".github/actions/apply/action.yml"));
export const action = parse(read("action.yml"));
export const reusable = parse(read(".github/workflows/safe-outputs.yml"));
export const needsOf = (job) => [job.needs ?? []].flat();

/** A workflow's YAML. Of a gh-aw workflow, its custom jobs, which the compiler copies into one. */
export function workflowAt(path) {
  if (!path.endsWith(".md")) return read(path);
  const { on, concurrency, "safe-outputs": outputs } = parse(read(path).split(/^---$/m)[1]);
  const jobs = Object.entries(outputs.jobs).map(([id, { "runs-on": runner, permissions, steps }]) => [
    id,
    { "runs-on": runner, permissions, steps },
  ]);
  return stringify({ on, concurrency, jobs: Object.fromEntries(jobs) });
}

/** What GitHub's parser objects to. Conditions and triggers are only looked at in its second pass. */
export async function parserErrors(content) {
  // GitHub takes `cache-mode`, which this release of its parser does not know.
  const known = content.replace(/^ *cache-mode: (?:read|write|write-only|none)$/gm, "");
  const { context, value } = parseWorkflow(
    { name: "workflow.yml", content: known },
    new NoOperationTraceWriter(),
  );
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

/** Every expression below a value, without its string literals. An `if` is one even without braces. */
function expressionsIn(value, key) {
  if (typeof value === "object" && value !== null)
    return Object.entries(value).flatMap(([name, inner]) => expressionsIn(inner, name));
  if (typeof value !== "string") return [];
  const found = key === "if" ? [value] : (value.match(/\$\{\{[^]*?\}\}/g) ?? []);
  return found.map((text) => text.replace(/\['([\w-]+)'\]/g, ".$1").replace(/'[^']*'/g, ""));
}

const namesOf = (mapping) => Object.keys(mapping ?? {});
const isOurs = (uses, exact) => uses?.split("@")[0] === exact.split("@")[0];

/** The outputs of a step or a job. Undefined where they are another project's to declare. */
function outputsOf({ uses, run, outputs, steps }) {
  if (isOurs(uses, ACTION)) return namesOf(action.outputs);
  if (uses === OWN_ACTION) return namesOf(ownAction.outputs);
  if (isOurs(uses, REUSABLE)) return namesOf(reusable.on.workflow_call.outputs);
  if (run) return Array.from(run.matchAll(/([\w-]+)(?:=|<<)/g), ([, name]) => name);
  return steps && namesOf(outputs);
}

/** The names that a workflow uses and that do not exist. GitHub's parser lets all of these pass. */
export function unknownNames(workflow) {
  const unknown = [];
  const check = (kind, used, known) =>
    unknown.push(...used.filter((name) => !known.includes(name)).map((name) => `${kind} ${name}`));
  const { workflow_call: call, workflow_dispatch: dispatch } = workflow.on ?? {};
  const inputs = namesOf({ ...call?.inputs, ...dispatch?.inputs });

  function checkExpressions(value, visible) {
    const reference = /(?<![\w.-])(inputs|secrets|steps|needs|jobs)\.([\w-]+)(?:\.outputs\.([\w-]+))?/g;
    for (const [, context, name, output] of expressionsIn(value).join(" ").matchAll(reference)) {
      if (context === "inputs") check("input", [name], inputs);
      else if (context === "secrets") {
        if (call) check("secret", [name], ["GITHUB_TOKEN", ...namesOf(call.secrets)]);
      } else if (!visible[context]?.[name]) unknown.push(`${context}.${name}`);
      else if (output) check(`output of ${name}:`, [output], outputsOf(visible[context][name]) ?? [output]);
    }
  }

  const { jobs, ...head } = workflow;
  checkExpressions(head, { jobs });
  for (const { steps: ownSteps = [], ...job } of Object.values(jobs)) {
    check("job", needsOf(job), namesOf(jobs));
    const visible = { needs: Object.fromEntries(needsOf(job).map((id) => [id, jobs[id]])), steps: {} };
    for (const step of ownSteps) {
      checkExpressions(step, visible);
      if (isOurs(step.uses, ACTION)) check("action input", namesOf(step.with), namesOf(action.inputs));
      if (step.uses === OWN_ACTION) check("action input", namesOf(step.with), namesOf(ownAction.inputs));
      if (step.id) visible.steps[step.id] = step;
    }
    checkExpressions(job, visible);
    if (!isOurs(job.uses, REUSABLE)) continue;
    const offered = reusable.on.workflow_call;
    const required = namesOf(offered.inputs).filter((name) => offered.inputs[name].required);
    check("workflow input", namesOf(job.with), namesOf(offered.inputs));
    check("missing input", required, namesOf(job.with));
    if (job.secrets !== "inherit") check("workflow secret", namesOf(job.secrets), namesOf(offered.secrets));
  }
  return unknown;
}
