import { digText } from "../base/json.js";
import { splitRepo } from "../base/places.js";
import { sameName } from "../base/words.js";
import type { GitHub } from "./client.js";
import { cache } from "./read-cache.js";

export interface WorkflowRun {
  repo: string;
  id: number;
  event: string;
  /** The workflow's file name, such as `ci.yml`. */
  file: string;
  awaitsApproval: boolean;
  /** `repo` is unset when the fork was deleted. */
  head: { repo?: string; branch: string; sha: string };
  listedPulls: PullHead[];
}

interface PullHead {
  number: number;
  sha: string;
}

/** `ci.yml`, from a run's `path`, which may end in a ref. */
export function fileOfRun(written: string): string {
  const path = written.replace(/(?<=\.ya?ml)@(?!.*\.ya?ml$).*/, "");
  return path.slice(path.lastIndexOf("/") + 1);
}

const runs = cache<WorkflowRun>("write");

export function getWorkflowRun(github: GitHub, repo: string, id: number): Promise<WorkflowRun> {
  return runs.get(github.readCache, `${repo.toLowerCase()} ${id}`, async () => {
    const { data } = await github.rest.actions.getWorkflowRun({ ...splitRepo(repo), run_id: id });
    return {
      repo,
      id,
      event: data.event,
      file: fileOfRun(data.path),
      awaitsApproval: data.status === "waiting" || [data.status, data.conclusion].includes("action_required"),
      head: {
        repo: digText(data.head_repository, "full_name"),
        branch: data.head_branch ?? "",
        sha: data.head_sha,
      },
      // GitHub also lists pull requests that go from this branch into other repositories.
      listedPulls: (data.pull_requests ?? [])
        .filter(({ base }) => base.repo.id === data.repository.id)
        .map(({ number, head }) => ({ number, sha: head.sha })),
    };
  });
}

/** The open pull requests that a run may be for. GitHub seldom lists a fork's, so those are found by their head. */
export async function pullsOfRun(
  github: GitHub,
  { repo, head, listedPulls }: WorkflowRun,
): Promise<PullHead[]> {
  const from = head.repo;
  if (from === undefined || (sameName(from, repo) && listedPulls.length > 0)) return listedPulls;
  const open = await github.paginate(github.rest.pulls.list, {
    ...splitRepo(repo),
    state: "open",
    head: `${splitRepo(from).owner}:${head.branch}`,
    per_page: 100,
  });
  const found = open
    .filter(
      (pull) => pull.head.ref === head.branch && sameName(digText(pull.head.repo, "full_name") ?? "", from),
    )
    .map((pull) => ({ number: pull.number, sha: pull.head.sha }));
  return [...found, ...listedPulls.filter(({ number }) => !found.some((pull) => pull.number === number))];
}
