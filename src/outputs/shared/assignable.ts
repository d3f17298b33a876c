import { splitRepo } from "../../base/places.js";
import { listed } from "../../base/words.js";
import type { GitHub } from "../../github/client.js";
import { isFailure } from "../../github/failure.js";
import type { PlanContext } from "../context.js";
import { removed } from "./adjustments.js";
import { missingFrom } from "./names.js";

export async function isAssignable(github: GitHub, repo: string, assignee: string): Promise<boolean> {
  // It ends the URL, and the agent may have written anything.
  if (!/^[\w-]+(?:\[bot\])?$/.test(assignee)) return false;
  try {
    await github.rest.issues.checkUserCanBeAssigned({ ...splitRepo(repo), assignee });
    return true;
  } catch (error) {
    if (isFailure(error, "not-found", "permission")) return false;
    throw error;
  }
}

/**
 * GitHub refuses a whole request for one login that it cannot assign. Then this sends it again without
 * those logins, which may leave none.
 */
export async function withAssignable<T>(
  context: PlanContext,
  logins: string[],
  send: (logins: string[]) => Promise<T>,
): Promise<T> {
  const { github, repo, adjust } = context;
  try {
    return await send(logins);
  } catch (error) {
    if (logins.length === 0 || !isFailure(error, "rejected") || !/\bassignees?\b/i.test(error.message))
      throw error;
    const assignable: string[] = [];
    for (const login of logins) if (await isAssignable(github, repo, login)) assignable.push(login);
    const kept = assignable.length < logins.length ? assignable : [];
    adjust(
      `Dropped the assignees ${listed(missingFrom(kept, logins))}: GitHub cannot assign them in ${repo}. Check the spelling, and that they have access to it.`,
      removed(missingFrom(kept, logins)),
    );
    return withAssignable(context, kept, send);
  }
}
