import { expect } from "vitest";
import { gitScenario } from "../support/git-scenario.js";

export const PULL = { type: "create_pull_request", title: "Tidy", body: "Small fix", branch: "tidy" };
export const PUSH = { type: "push_to_pull_request_branch", message: "Small fix", branch: "topic" };
export const EDIT = { "a.txt": "1\ntwo\nthree\n" };
export const FORMATS = ["patch", "bundle"];

/** The agent has made a commit of each set of files, and left them for a pull request. */
export async function proposing(commits = [EDIT], { format, files, ...leaving } = {}) {
  const stage = await gitScenario({ files });
  for (const [at, changed] of commits.entries()) stage.agent.commit(`Step ${at + 1}`, changed);
  if (commits.length > 0) stage.leave("tidy", { format, ...leaving });
  const job = (settings = {}, { item, ...rest } = {}) => ({
    config: { create_pull_request: settings },
    items: [{ ...PULL, ...item }],
    on: "schedule",
    ...rest,
  });
  return { ...stage, job, propose: (...args) => stage.run(job(...args)) };
}

/** The same on top of pull request 12, for a push. */
export async function pushing(commits = [EDIT], { format, files } = {}) {
  const stage = await gitScenario({ files });
  stage.agent.git("checkout", "--quiet", "--detach", stage.topic);
  for (const [at, changed] of commits.entries()) stage.agent.commit(`Step ${at + 1}`, changed);
  if (commits.length > 0) stage.leave("topic", { format, from: stage.topic });
  const job = (settings = {}, { item, ...rest } = {}) => ({
    config: { push_to_pull_request_branch: settings },
    items: [{ ...PUSH, ...item }],
    on: stage.pull,
    ...rest,
  });
  return { ...stage, job, push: (...args) => stage.run(job(...args)) };
}

export const treesOf = (commits) => commits.map(({ tree }) => tree);
export const notesOf = ({ first }) => first.adjustments.join("\n");

export function expectRefused(ran, ...words) {
  expect(ran).toMatchObject({ code: 1, writes: [], outcomes: ["refused"] });
  for (const word of words)
    expect(`${ran.first.error.message} ${ran.first.error.suggestion}`).toContain(word);
}
