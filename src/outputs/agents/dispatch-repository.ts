import * as z from "zod";
import type { JsonObject } from "../../base/json.js";
import { splitRepo } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import { count } from "../../base/words.js";
import { data, name, repository } from "../../schema/fields.js";
import { defineOutput } from "../declare.js";
import { awContext, withoutAwContext } from "../shared/aw-context.js";
import { declaredInputs, repositoryPatterns, toolNamed, toolSchema } from "./dispatch-tools.js";

const MOST_KEYS = 10;
const MOST_BYTES = 65_535;

function requireWithinLimits(payload: JsonObject): void {
  const [keys, bytes] = [Object.keys(payload).length, Buffer.byteLength(JSON.stringify(payload))];
  if (keys <= MOST_KEYS && bytes <= MOST_BYTES) return;
  throw invalid("inputs", {
    reason: `make a payload of ${count(keys, "key")} and ${count(bytes, "byte")}`,
    fix: `GitHub takes ${MOST_KEYS} top-level keys, workflow and aw_context among them, and ${count(MOST_BYTES, "byte")}. Nest or shorten the inputs.`,
    code: "ERR_LIMIT",
  });
}

export const dispatchRepository = defineOutput({
  name: "dispatch_repository",
  description: "Send one of the configured repository_dispatch events. Dispatches are made 5 s apart.",
  defaultMax: 1,
  entriesUnder: "tools",
  example: {
    settings: { tools: { deploy: { event_type: "deploy", repository: "acme/widgets" } } },
    item: { tool_name: "deploy", inputs: { stage: "test" } },
  },
  permissions: { contents: "write" },
  repoAliases: ["repository"],
  fields: () => ({
    tool_name: name("The tool, as the settings name it."),
    inputs: data("Values for the event's payload.").default({}),
  }),
  settings: () => ({
    tools: z
      .record(z.string(), toolSchema())
      .describe(
        "The events that may be sent, by name. Each has its own repositories, and `max` counts for each.",
      ),
    target_repo: repository(
      "The default for a tool that has no `repository`. The tool must allow it.",
    ).optional(),
    allowed_repos: repositoryPatterns("If set, no tool reaches any other repository.").optional(),
  }),
  variantOf(item, settings) {
    const tool = toolNamed(item.tool_name, settings.tools);
    const { max, staged, github_token, allowed_repositories: allowed_repos } = tool;
    const target_repo =
      tool.repository ?? settings.target_repo ?? allowed_repos.find((entry) => !entry.includes("*"));
    return {
      name: `tools.${tool.name}`,
      settings: { max, staged, github_token, target_repo, allowed_repos },
      confinedTo: {
        [`tools.${tool.name}.allowed-repositories`]: [tool.repository ?? [], allowed_repos].flat(),
        "allowed-repos": settings.allowed_repos,
      },
    };
  },
  plan(item, context) {
    const { settings, github, repo } = context;
    const tool = toolNamed(item.tool_name, settings.tools);
    const { event_type, workflow } = tool;
    const client_payload = {
      ...declaredInputs(context, tool, withoutAwContext(context, item.inputs, "workflow")),
      ...(workflow !== undefined && { workflow }),
      aw_context: awContext(context),
    };
    requireWithinLimits(client_payload);
    return [
      {
        action: `send the event ${event_type} to ${repo}`,
        shows: { payload: JSON.stringify(client_payload, undefined, 2) },
        once: "journal",
        async perform() {
          await github.rest.repos.createDispatchEvent({ ...splitRepo(repo), event_type, client_payload });
        },
      },
    ];
  },
});
