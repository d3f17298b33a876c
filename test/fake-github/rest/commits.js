import { Refusal, found, unprocessable } from "../errors.js";
import * as shape from "../shapes.js";
import { same } from "../world.js";

const REPO = "/repos/{owner}/{repo}";

function requireUnprotected(repo, branch) {
  if (repo.protections?.[branch] || branch === repo.defaultBranch)
    throw new Refusal(422, "Cannot delete this protected branch");
}

function headOf({ world, repo, body }) {
  const [owner, ref] = body.head.includes(":") ? body.head.split(":") : [undefined, body.head];
  const home = owner ? world.repo(body.head_repo ?? `${owner}/${repo.name.split("/")[1]}`) : repo;
  const sha = home.git.tipOf(ref);
  if (!sha) throw unprocessable("head is invalid");
  return { ref, repo: home.name, sha };
}

export default {
  [`GET ${REPO}/commits`]({ access, repo, query, page }) {
    access.need("read", "contents");
    return page(repo.git.log(found(repo.git.commitAt(query.sha ?? "HEAD")))).map(
      ({ sha, tree, parents, message }) => ({
        sha,
        commit: { message, tree: { sha: tree } },
        parents: parents.map((parent) => ({ sha: parent })),
      }),
    );
  },

  [`GET ${REPO}/compare/{base}...{head}`]({ access, repo: { git }, params }) {
    access.need("read", "contents");
    const [base, head] = [params.base, params.head].map((name) => found(git.commitAt(name)));
    if (base === head) return { status: "identical" };
    return {
      status: git.isAncestor(head, base) ? "behind" : git.isAncestor(base, head) ? "ahead" : "diverged",
    };
  },

  [`POST ${REPO}/git/refs`]({ access, repo: { git }, body: { ref, sha } }) {
    access.need("write", "contents");
    if (git.commitAt(ref)) throw new Refusal(422, "Reference already exists");
    if (!git.commitAt(sha)) throw new Refusal(422, "Object does not exist");
    if (git.ask("update-ref", ref, sha) === undefined) throw new Refusal(422, "Reference update failed");
    return { ref, object: { sha } };
  },

  [`DELETE ${REPO}/git/refs/{ref}`]({ world, access, repo, params }) {
    access.need("write", "contents");
    const branch = params.ref.replace(/^heads\//, "");
    if (!repo.git.tipOf(branch)) throw new Refusal(422, "Reference does not exist");
    requireUnprotected(repo, branch);
    repo.git.run(["update-ref", "-d", `refs/${params.ref}`]);
    for (const pull of repo.threads.filter(({ head }) => head?.ref === branch))
      world.setState(pull, "closed");
  },

  [`POST ${REPO}/pulls`](request) {
    const { world, access, repo, body } = request;
    access.need("write", "pull-requests");
    if (repo.actionsMayNotOpenPulls && access.login === "github-actions[bot]") {
      throw new Refusal(403, "GitHub Actions is not permitted to create or approve pull requests.");
    }
    world.checkText(body);
    const { sha, ...head } = headOf(request);
    const base = repo.git.tipOf(body.base);
    if (!base) throw unprocessable("base is invalid");
    if (world.repo(head.repo).git.isAncestor(sha, base))
      throw unprocessable(`No commits between ${body.base} and ${head.ref}`);
    if (
      repo.threads.some(
        (pull) =>
          pull.state === "open" &&
          pull.head?.ref === head.ref &&
          same(pull.head.repo, head.repo) &&
          pull.base === body.base,
      )
    ) {
      throw unprocessable(`A pull request already exists for ${head.ref}.`);
    }
    const { title, draft } = body;
    return shape.pullRequest(
      world.addThread(repo, "PullRequest", {
        title,
        body: body.body,
        draft,
        head,
        base: body.base,
        author: access.login,
      }),
    );
  },
};
