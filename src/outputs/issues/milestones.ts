import { splitRepo } from "../../base/places.js";
import { quoted, sameName } from "../../base/words.js";
import type { GitHub } from "../../github/client.js";
import { cache, slot } from "../../github/read-cache.js";
import { instead } from "../fallbacks.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";

export interface Milestone {
  number: number;
  title: string;
}

const listings = cache<Milestone[]>("doubt");
const previewed = slot("run", () => new Set<string>());

async function readAfresh(github: GitHub, repo: string): Promise<Milestone[]> {
  const all = await github.paginate(github.rest.issues.listMilestones, {
    ...splitRepo(repo),
    state: "all",
    per_page: 100,
  });
  listings.set(github.readCache, repo.toLowerCase(), all);
  return all;
}

/** Open and closed. */
export function listMilestones(github: GitHub, repo: string): Promise<Milestone[]> {
  return listings.get(github.readCache, repo.toLowerCase(), () => readAfresh(github, repo));
}

export function withTitle(milestones: readonly Milestone[], wanted: string): Milestone | undefined {
  return (
    milestones.find(({ title }) => title === wanted) ??
    milestones.find(({ title }) => sameName(title, wanted))
  );
}

export function createMilestone({ github, repo }: PlanContext, title: string): PlannedWrite {
  return {
    action: `create the milestone ${quoted(title)}`,
    shows: { title },
    async perform() {
      const { data } = await github.rest.issues.createMilestone({ ...splitRepo(repo), title });
      listings.peek(github.readCache, repo.toLowerCase())?.push(data);
    },
    once: async () => withTitle(await listMilestones(github, repo), title) && {},
    ifRefused: {
      // Another run may have created it since it was looked for.
      ...instead(async ({ kind }) =>
        kind === "rejected" && withTitle(await readAfresh(github, repo), title) ? [] : undefined,
      ),
      foresee() {
        const key = `${repo} ${title}`.toLowerCase();
        const byEarlierItem = previewed(github.readCache).has(key);
        previewed(github.readCache).add(key);
        return Promise.resolve(byEarlierItem ? [] : undefined);
      },
    },
  };
}
