import { splitRepo } from "../../base/places.js";
import { forbidden } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import type { GitHub } from "../../github/client.js";
import { cache } from "../../github/read-cache.js";
import type { Item, PipelineContext } from "../context.js";

const reviewsOfRun = cache<{ state: string; environments: { name?: string }[] }[]>("run");

/** Refuses the item unless a reviewer has approved this run for the environment. */
export async function requireApproval(
  { run }: PipelineContext,
  { section }: Item,
  environment: string,
  github: GitHub,
) {
  const refuse = (reason: string, fix: string) =>
    forbidden("This item", {
      reason: `needs an approval for the environment "${environment}", ${reason}`,
      fix,
    });
  if (run.id === undefined || github.token === undefined)
    throw refuse(
      "and there is no run or no token to check that with",
      `Run it in Actions, or unset ${section}.environment.`,
    );
  const reviews = await reviewsOfRun.get(github.readCache, "", async () => {
    const where = { ...splitRepo(run.repo), run_id: Number(run.id) };
    return (await github.rest.actions.getReviewsForRun(where)).data;
  });
  const states = reviews
    .filter(({ environments }) => environments.some(({ name = "" }) => sameName(name, environment)))
    .map(({ state }) => state);
  // The reviews carry no time, so there is no telling which of the two came last.
  if (states.includes("rejected")) throw refuse("and a reviewer has rejected this run", "Start a new run.");
  if (!states.includes("approved"))
    throw refuse(
      "and this run has none",
      "Give the environment required reviewers, and name it on this job or an earlier one.",
    );
}
