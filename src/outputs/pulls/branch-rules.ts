import * as z from "zod";
import { splitRepo } from "../../base/places.js";
import { quoted } from "../../base/words.js";
import { protectionIn } from "../../github/branches.js";
import type { GitHub } from "../../github/client.js";
import { cache } from "../../github/read-cache.js";
import { listRules, restricts } from "../../github/protection.js";

interface RequiredCheck {
  name: string;
  /** The app that must report it, if one is named. */
  app?: number | null;
}

interface BranchRules {
  isProtected: boolean;
  hasMergeQueue: boolean;
  requiredChecks: RequiredCheck[];
}

const rulesOfBranches = cache<BranchRules>("run");

/** What a job's token can learn. The protection's own route would take administration rights. */
export function getBranchRules(github: GitHub, repo: string, branch: string): Promise<BranchRules> {
  const checks = z.array(z.object({ context: z.string(), app_id: z.number().nullish() })).default([]);
  const shape = z.object({
    protected: z.boolean(),
    protection: z
      .object({ enabled: z.boolean().optional(), required_status_checks: z.object({ checks }).nullish() })
      .optional(),
  });
  return rulesOfBranches.get(github.readCache, `${repo.toLowerCase()} ${branch}`, async () => {
    const at = { ...splitRepo(repo), branch };
    const found = await github.call("GET /repos/{owner}/{repo}/branches/{branch}", at, shape);
    const rules = await listRules(github, { repo, name: branch });
    const fromRules = rules.flatMap((rule) =>
      rule.type === "required_status_checks" ? (rule.parameters?.required_status_checks ?? []) : [],
    );
    const fromProtection = found.protection?.required_status_checks?.checks ?? [];
    return {
      isProtected: protectionIn(found) === "classic" || restricts("merge", rules),
      hasMergeQueue: rules.some(({ type }) => type === "merge_queue"),
      requiredChecks: [
        ...fromProtection.map(({ context, app_id }) => ({ name: context, app: app_id })),
        ...fromRules.map(({ context, integration_id }) => ({ name: context, app: integration_id })),
      ],
    };
  });
}

async function listStatuses(github: GitHub, repo: string, ref: string) {
  const all = [];
  for (let page = 1; ; page++) {
    const at = { ...splitRepo(repo), ref, per_page: 100, page };
    const { statuses, total_count } = (await github.rest.repos.getCombinedStatusForRef(at)).data;
    all.push(...statuses);
    if (statuses.length === 0 || all.length >= total_count) return all;
  }
}

const PASSING = ["success", "neutral", "skipped"];

/** A clause for each required check that the commit has not passed, as a check run or as a status. */
export async function unmetChecks(github: GitHub, repo: string, sha: string, required: RequiredCheck[]) {
  if (required.length === 0) return [];
  const at = { ...splitRepo(repo), ref: sha, per_page: 100 };
  const runs = await github.paginate(github.rest.checks.listForRef, at);
  const statuses = await listStatuses(github, repo, sha);
  return required.flatMap(({ name, app }) => {
    const fromAnyApp = (app ?? -1) === -1;
    const results = [
      ...runs
        .filter((run) => run.name === name && (fromAnyApp || run.app?.id === app))
        .map(({ conclusion, status }) => conclusion ?? status),
      ...statuses.filter(({ context }) => context === name).map(({ state }) => state),
    ];
    const unmet = results.length === 0 ? "missing" : results.find((result) => !PASSING.includes(result));
    return unmet === undefined ? [] : [`the required check ${quoted(name)} has not passed (${unmet})`];
  });
}
