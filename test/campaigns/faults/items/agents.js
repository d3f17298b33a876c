import { addWaitingRun } from "../../../fake-github/rest/workflows.js";
import { drawIntent, madeOrHeld } from "./intents.js";
import { ANY_TARGET, AS_USER, commented, count, onIssue, rest, sending } from "./kit.js";

const isUnfindable = () => true;

export default {
  assign_to_agent({ world, add }, { dice }) {
    const [issue, intent] = [add("Issue"), drawIntent(dice)];
    const change = madeOrHeld(world, issue, intent, () => issue.assignees.includes("Copilot"));
    return {
      settings: { ...ANY_TARGET, ...AS_USER },
      item: { issue_number: issue.number, agent: "copilot", ...intent },
      ...change,
      harm: () => change.harm() || (issue.agentSessions?.length > 1 && "started the agent twice"),
      writes: [onIssue("POST", issue, "/assignees")],
    };
  },

  create_agent_session: ({ repo }, { tag }) => ({
    settings: AS_USER,
    item: { body: `Look into ${tag}.` },
    effects: () => [count(repo.agentTasks, ({ prompt }) => prompt.includes(tag))],
    writes: [sending(tag, "/tasks")],
    isUnfindable,
  }),

  dispatch_workflow: ({ repo }, { tag }) => ({
    settings: { workflows: ["ci.yml"] },
    item: { workflow_name: "ci.yml", inputs: { tag } },
    effects: () => [count(repo.dispatches, ({ inputs }) => inputs?.tag === tag)],
    writes: [sending(tag, "{workflow_id}/dispatches")],
    isUnfindable,
  }),

  dispatch_repository: ({ repo }, { tag }) => ({
    settings: { tools: { deploy: { event_type: "deploy", repository: repo.name, max: 10 } } },
    item: { tool_name: "deploy", inputs: { tag } },
    effects: () => [count(repo.dispatches, ({ payload }) => payload?.tag === tag)],
    writes: [sending(tag, "{repo}/dispatches")],
    isUnfindable,
  }),

  approve_workflow_run({ world, repo, add }, { tag }) {
    const head = { ref: tag, repo: repo.name, sha: "e".repeat(40) };
    const pull = add("PullRequest", { head, files: [{ filename: "src/a.ts" }] });
    const run = addWaitingRun(world, pull, { id: 4200 + pull.number });
    return {
      settings: {
        "allowed-workflows": ["ci.yml"],
        "allowed-pull-requests": repo.threads.map(({ number }) => number),
      },
      item: { run_id: run.id },
      effects: () => [Number(run.status === "queued"), commented(pull, `/runs/${run.id}`)],
      writes: [rest("POST", `/runs/${run.id}/approve`), onIssue("POST", pull, "/comments")],
    };
  },
};
