import * as z from "zod";
import { type Thread, threadName } from "../../base/places.js";
import { failed } from "../../base/problem.js";
import { listed, sameName } from "../../base/words.js";
import { discussionId, getDiscussion, listLabelNodes } from "../../github/discussions.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { missingFrom, showNames } from "../shared/names.js";

/** Parts the names into the repository's labels, as it spells them, and the rest. GraphQL creates no label. */
export async function lookUpLabels(
  { github, repo, check }: PlanContext,
  names: readonly string[],
): Promise<{ found: string[]; absent: string[] }> {
  if (names.length === 0) return { found: [], absent: [] };
  const labels = await check(`that the labels ${listed(names)} exist`, () => listLabelNodes(github, repo));
  const known = labels?.map(({ name }) => name) ?? names;
  return {
    found: names.flatMap((name) => known.find((label) => sameName(label, name)) ?? []),
    absent: missingFrom(known, names),
  };
}

const CHANGES = {
  add: { mutation: "addLabelsToLabelable", input: "AddLabelsToLabelableInput", preposition: "to" },
  remove: {
    mutation: "removeLabelsFromLabelable",
    input: "RemoveLabelsFromLabelableInput",
    preposition: "from",
  },
};

export function changeLabels(
  { github, run }: PlanContext,
  discussion: Thread,
  change: keyof typeof CHANGES,
  names: readonly string[],
): PlannedWrite {
  const { mutation, input, preposition } = CHANGES[change];
  const action = `${change} labels ${preposition} ${threadName(discussion, run.repo)}`;
  const applyTo = (labels: string[]) =>
    change === "add" ? [...labels, ...missingFrom(labels, names)] : missingFrom(names, labels);
  const isDone = (labels: string[]) => applyTo(labels).length === labels.length;
  return {
    action,
    shows: { labels: showNames(names) },
    leaves: ({ labels }) => ({ labels: applyTo(labels) }),
    async perform() {
      const labelIds = (await listLabelNodes(github, discussion.repo))
        .filter((label) => names.some((name) => sameName(name, label.name)))
        .map(({ nodeId }) => nodeId);
      const labels = await github.graphql(
        `mutation ($input: ${input}!) { ${mutation}(input: $input) { labelable { labels(first: 100) { nodes { name } } } } }`,
        { input: { labelableId: await discussionId(github, discussion), labelIds } },
        [mutation, "labelable", "labels", "nodes"],
        z.array(z.object({ name: z.string() }).transform(({ name }) => name)),
      );
      if (isDone(labels)) return;
      const fix = "Check that the token may label discussions there.";
      throw failed({ action, entity: threadName(discussion), cause: "GitHub did not make the change", fix });
    },
    once: async () => (isDone((await getDiscussion(github, discussion)).labels) ? {} : undefined),
  };
}
