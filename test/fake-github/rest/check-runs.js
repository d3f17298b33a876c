import { Refusal, unprocessable } from "../errors.js";

export default {
  "POST /repos/{owner}/{repo}/check-runs"({ world, access, repo, body }) {
    if (access.isUser) throw new Refusal(403, "You must authenticate via a GitHub App.");
    access.need("write", "checks");
    const { name, head_sha: headSha, status = "queued", conclusion, external_id: externalId, output } = body;
    if (!/^[0-9a-f]{40}$/.test(headSha)) throw new Refusal(422, `No commit found for SHA: ${headSha}`);
    if (status === "completed" && !conclusion) throw unprocessable("conclusion wasn't supplied");
    for (const field of ["summary", "text"]) {
      if (Buffer.byteLength(output?.[field] ?? "") > 65_535)
        throw unprocessable(`${field} exceeds a maximum bytesize of 65535`);
    }
    const appSlug = access.login.replace("[bot]", "");
    const run = world.node("CheckRun", {
      repo,
      name,
      headSha,
      status,
      conclusion,
      externalId,
      output,
      appSlug,
    });
    (repo.checkRuns ??= []).push(run);
    return {
      id: run.id,
      node_id: run.nodeId,
      name,
      head_sha: headSha,
      status,
      conclusion: conclusion ?? null,
      external_id: externalId ?? "",
      html_url: `${world.serverUrl}/${repo.name}/runs/${run.id}`,
    };
  },

  // A pull request's `earlierCommits` are the SHAs before its head, oldest first.
  "GET /repos/{owner}/{repo}/pulls/{pull_number}/commits"({ world, access, repo, params, page }) {
    access.need("read", "pull-requests");
    const { earlierCommits = [], head } = world.thread(repo, params.pull_number, "PullRequest");
    return page([...earlierCommits, head.sha].slice(0, 250)).map((sha) => ({ sha }));
  },
};
