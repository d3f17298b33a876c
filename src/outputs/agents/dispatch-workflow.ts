import * as z from "zod";
import { digText } from "../../base/json.js";
import { splitRepo } from "../../base/places.js";
import { invalid, misconfigured } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import { isFailure } from "../../github/failure.js";
import { listWorkflowFiles } from "../../github/repositories.js";
import { data, name, names } from "../../schema/fields.js";
import { defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import { awContext, withoutAwContext } from "../shared/aw-context.js";
import { dispatchRef } from "./dispatch-ref.js";
import { requireListedWorkflow } from "./listed-workflow.js";

const MOST_INPUTS = 25;
const LONGEST_INPUTS = 65_535;

async function fileOf(
  context: PlanContext<{ workflow_files: Record<string, string> }>,
  workflow: string,
): Promise<string> {
  const { settings, github, repo, check } = context;
  const extension = digText(settings.workflow_files, workflow);
  if (extension !== undefined || /\.ya?ml$/.test(workflow)) return workflow + (extension ?? "");
  const files = await check(`which file holds the workflow ${workflow}`, () =>
    listWorkflowFiles(github, repo),
  );
  const file = [".lock.yml", ".yml", ".yaml"]
    .map((ending) => workflow + ending)
    .find((candidate) => files?.includes(candidate));
  if (file !== undefined || !files) return file ?? workflow;
  const fix = "List it by its file's name, and check that the file is on the default branch.";
  throw misconfigured("dispatch-workflow.workflows", {
    value: workflow,
    reason: `is not a workflow of ${repo}`,
    fix,
  });
}

function asInputs(values: Record<string, unknown>): Record<string, string> {
  const asText = (value: unknown) =>
    typeof value === "string" ? value : value === null ? "" : JSON.stringify(value);
  const inputs = Object.fromEntries(Object.entries(values).map(([key, value]) => [key, asText(value)]));
  if (Object.keys(inputs).length <= MOST_INPUTS && JSON.stringify(inputs).length <= LONGEST_INPUTS)
    return inputs;
  const fix = `GitHub takes ${MOST_INPUTS} inputs, of ${LONGEST_INPUTS} characters in all.`;
  throw invalid("inputs", { reason: "are too many or too long", fix, code: "ERR_LIMIT" });
}

export const dispatchWorkflow = defineOutput({
  name: "dispatch_workflow",
  description: "Start one of the listed workflows. Dispatches are made 5 s apart.",
  defaultMax: 1,
  example: {
    settings: { workflows: ["ci.yml"] },
    item: { workflow_name: "ci.yml", inputs: { suite: "smoke" } },
  },
  permissions: { actions: "write" },
  shorthand: "workflows",
  fields: () => ({
    workflow_name: name("The workflow, as the settings list it."),
    inputs: data("The workflow's inputs.").default({}),
    ref: name("The branch or tag to run it on, if the settings allow a choice.").optional(),
  }),
  settings: () => ({
    workflows: names("The workflows that may be started. A name with its `.yml` saves a look-up.").min(1),
    workflow_files: z
      .record(z.string(), z.string())
      .describe("Each workflow's file extension, as gh-aw's compiler writes it.")
      .default({}),
    aw_context_workflows: names("The workflows that are given the input `aw_context`.").default([]),
    target_ref: name("The branch or tag to run on. The default is the event's.").optional(),
    allowed_refs: names(
      "Patterns for the refs that an item may name. The event's ref must match too.",
    ).optional(),
  }),
  async plan(item, context) {
    const { settings, github, repo, run } = context;
    const workflow = requireListedWorkflow(settings.workflows, item.workflow_name);
    const inputs = asInputs({
      ...withoutAwContext(context, item.inputs),
      ...(settings.aw_context_workflows.includes(workflow) && { aw_context: awContext(context) }),
    });
    const ref = await dispatchRef(context, item.ref);
    const file = await fileOf(context, workflow);
    const request = { ...splitRepo(repo), workflow_id: file, ref: ref ?? "", inputs };
    return [
      {
        action: `dispatch ${file}${sameName(repo, run.repo) ? "" : ` in ${repo}`}`,
        shows: {
          ref,
          inputs: Object.keys(inputs).length > 0 ? JSON.stringify(inputs, undefined, 2) : undefined,
        },
        once: "journal",
        async perform() {
          try {
            const reply = await github.rest.actions.createWorkflowDispatch({
              ...request,
              return_run_details: true,
            });
            return { id: digText(reply.data, "workflow_run_id"), url: digText(reply.data, "html_url") };
          } catch (error) {
            // Older Enterprise Servers do not know the parameter.
            if (!isFailure(error, "rejected") || !error.message.includes("return_run_details")) throw error;
            await github.rest.actions.createWorkflowDispatch(request);
            return undefined;
          }
        },
      },
    ];
  },
});
