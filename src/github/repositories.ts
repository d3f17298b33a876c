import { type Thread, splitRepo } from "../base/places.js";
import { type RunContext, privacyInEvent } from "../base/run-context.js";
import type { GitHub } from "./client.js";
import { existingNumber, stateKey } from "./issues.js";
import { cache } from "./read-cache.js";

type Rest = GitHub["rest"];
export type Repository = Awaited<ReturnType<Rest["repos"]["get"]>>["data"];
export type PullRequest = Awaited<ReturnType<Rest["pulls"]["get"]>>["data"];

export interface Label {
  name: string;
  nodeId: string;
  /** Known to REST only. */
  id?: number;
}

const repositories = cache<Repository>("run");
const labels = cache<Label[]>("doubt");
const pullRequests = cache<PullRequest>("write");

export function getRepository(github: GitHub, repo: string): Promise<Repository> {
  const read = async () => (await github.rest.repos.get(splitRepo(repo))).data;
  return repositories.get(github.readCache, repo.toLowerCase(), read);
}

/** Whether a repository is private or internal. `github` is called only if the event does not say. */
export async function isPrivate(
  run: RunContext,
  repo: string,
  github: () => Promise<GitHub>,
): Promise<boolean> {
  return privacyInEvent(run, repo) ?? (await getRepository(await github(), repo)).private;
}

export function listLabels(github: GitHub, repo: string): Promise<Label[]> {
  return labels.get(github.readCache, repo.toLowerCase(), async () => {
    const all = await github.paginate(github.rest.issues.listLabelsForRepo, {
      ...splitRepo(repo),
      per_page: 100,
    });
    return all.map((label) => ({ name: label.name, nodeId: label.node_id, id: label.id }));
  });
}

export const atPull = (thread: Thread) => ({
  ...splitRepo(thread.repo),
  pull_number: existingNumber(thread),
});

export function getPullRequest(github: GitHub, thread: Thread): Promise<PullRequest> {
  const read = async () => (await github.rest.pulls.get(atPull(thread))).data;
  return pullRequests.get(github.readCache, stateKey(thread), read);
}

const workflowFiles = cache<string[]>("run");

/** The file names of a repository's workflows, such as `ci.yml`. */
export function listWorkflowFiles(github: GitHub, repo: string): Promise<string[]> {
  return workflowFiles.get(github.readCache, repo.toLowerCase(), async () => {
    const all = await github.paginate(github.rest.actions.listRepoWorkflows, {
      ...splitRepo(repo),
      per_page: 100,
    });
    return all.map(({ path }) => path.slice(path.lastIndexOf("/") + 1));
  });
}
