import { matchesName } from "../../base/glob.js";
import { digText } from "../../base/json.js";
import { threadName } from "../../base/places.js";
import { forbidden, invalid } from "../../base/problem.js";
import { type ItemResult, hasLanded, wentWrong } from "../../base/results.js";
import { sameName } from "../../base/words.js";
import { getIssue } from "../../github/issues.js";
import { isAgentLogin } from "../../github/pacing.js";
import { flag, name, names, phrase, repository } from "../../schema/fields.js";
import { withNotice } from "../fallbacks.js";
import { defineTargetedOutput } from "../declare.js";
import { AGENT_TOKEN, AGENT_TOKEN_ADVICE, assignAgent } from "../shared/agent.js";
import { postComment } from "../shared/comment.js";
import { intentFields, intentOf, intentSettings } from "../shared/intent.js";
import { writeToTarget } from "../shared/permissions.js";
import { countOfItems, linePerItem } from "../shared/step-outputs.js";

function isOnPullRequest({ target, request, receipt }: ItemResult): boolean {
  if (target?.kind) return target.kind === "pull_request";
  return receipt.url ? /\/pull\/\d+$/.test(receipt.url) : digText(request, "pull_number") !== undefined;
}

function assignment(result: ItemResult): string {
  const { target, request } = result;
  const number = target?.number ?? digText(request, "issue_number") ?? digText(request, "pull_number") ?? "";
  return `${isOnPullRequest(result) ? "pr" : "issue"}:${number}:${digText(request, "agent") ?? "copilot"}`;
}

export const assignToAgent = defineTargetedOutput({
  name: "assign_to_agent",
  description: "Hand an issue or pull request to Copilot's coding agent. Assignments are made 10 s apart.",
  defaultMax: 1,
  example: { item: { agent: "copilot" } },
  target: { field: "issue_number", kinds: ["issue", "pull_request"] },
  permissions: (settings, kind) => writeToTarget(settings, kind ?? "issue"),
  tokenVariable: AGENT_TOKEN,
  tokenAdvice: AGENT_TOKEN_ADVICE,
  fields: () => ({
    agent: name("The agent. Only `copilot` exists.", 128).optional(),
    pull_request_repo: repository("Where the agent should open its pull request.").optional(),
    ...intentFields(),
  }),
  settings: () => ({
    name: name("The agent, when the item names none.").default("copilot"),
    allowed: names("The agents that may be assigned.").optional(),
    model: name("The model that the agent uses.").optional(),
    reasoning_effort: name("The model's reasoning effort.").optional(),
    custom_agent: name("A custom agent's id.").optional(),
    custom_instructions: phrase("Instructions added to the issue's.").optional(),
    base_branch: name("The branch that the agent starts from.").optional(),
    pull_request_repo: repository("Where the agent opens its pull request.").optional(),
    allowed_pull_request_repos: names(
      "Other repositories that an item may name for the pull request.",
    ).default([]),
    ignore_if_error: flag("Skip the item, rather than fail, when the token may not assign agents.").default(
      false,
    ),
    ...intentSettings(),
  }),
  outputs: {
    assign_to_agent_assigned: linePerItem(
      "A line `<issue or pr>:<number>:<agent>` for each assignment.",
      (result) => hasLanded(result) && !result.receipt.held,
      assignment,
    ),
    assign_to_agent_assignment_errors: linePerItem(
      "A line `<issue or pr>:<number>:<agent>:<error>` for each assignment that went wrong.",
      wentWrong,
      (result) => `${assignment(result)}:${result.problem?.message ?? ""}`,
    ),
    assign_to_agent_assignment_error_count: countOfItems("How many assignments went wrong.", wentWrong),
  },
  excuse: ({ code }, settings) =>
    settings.ignore_if_error && code === "ERR_PERMISSION" ? "ignore-if-error" : undefined,
  async plan(item, context) {
    const { settings, github, target, repo, run, check } = context;
    const agent = item.agent ?? settings.name;
    if (!isAgentLogin(agent))
      throw invalid("agent", {
        value: agent,
        reason: "is not an agent that GitHub offers",
        fix: 'Use "copilot".',
      });
    if (settings.allowed && !matchesName(settings.allowed, agent)) {
      throw forbidden("agent", { value: agent, reason: "is not allowed", fix: "Add it to allowed." });
    }
    const usual = settings.pull_request_repo ?? repo;
    const elsewhere =
      item.pull_request_repo !== undefined && !sameName(item.pull_request_repo, usual)
        ? item.pull_request_repo
        : undefined;
    if (elsewhere && !matchesName(settings.allowed_pull_request_repos, elsewhere)) {
      throw forbidden("pull_request_repo", {
        value: elsewhere,
        reason: "is not allowed",
        fix: "Add it to allowed-pull-request-repos.",
      });
    }

    const issue = await check("whether Copilot is assigned already", () => getIssue(github, target));
    if (issue?.assignees.some(isAgentLogin) && !elsewhere) {
      return {
        outcome: "already-applied",
        reason: `Copilot is assigned to ${threadName(target, run.repo)} already.`,
        receipt: { url: issue.url },
      };
    }
    const { base_branch, custom_instructions, custom_agent, model, reasoning_effort } = settings;
    const options = {
      target_repo: elsewhere ?? settings.pull_request_repo,
      base_branch,
      custom_instructions,
      custom_agent,
      model,
      reasoning_effort,
    };
    const write = assignAgent(context, github, target, options, intentOf(item, context));
    const notice = await postComment(
      context,
      { thread: target },
      "Copilot could not be assigned. The run's summary says why.",
      { part: "failure" },
    );
    // The assignees cannot show whether the agent was started for a further repository.
    return [withNotice({ ...write, ...(elsewhere && { once: "journal" }) }, notice)];
  },
});
