import { found } from "../errors.js";

// By branch, `repo.protections` holds classic protection as `{checks: [{context, app_id}]}`, and `repo.rules`
// the rules of rulesets, as GitHub lists them. Either makes a branch `protected`.
const rulesOf = (world, repo, branch) => [
  ...(repo.rules?.[branch] ?? []),
  ...(world.isOn("everyBranchHasARuleset") ? [{ type: "branch_name_pattern" }] : []),
];

export default {
  "GET /repos/{owner}/{repo}/branches/{branch}"({ world, access, repo, params }) {
    access.need("read", "contents");
    const name = found(repo.branches.find((branch) => branch === params.branch));
    const protection = repo.protections?.[name];
    const checks = protection?.checks ?? [];
    return {
      name,
      commit: { sha: repo.git?.tipOf(name) ?? "b".repeat(40) },
      protected: protection !== undefined || rulesOf(world, repo, name).length > 0,
      protection: {
        enabled: protection !== undefined,
        required_status_checks: { contexts: checks.map(({ context }) => context), checks },
      },
    };
  },

  "GET /repos/{owner}/{repo}/rules/branches/{branch}": ({ world, repo, params, page }) =>
    page(rulesOf(world, repo, params.branch)),
};
