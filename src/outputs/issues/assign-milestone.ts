import { matchesName } from "../../base/glob.js";
import { threadName } from "../../base/places.js";
import { failed, forbidden, invalid } from "../../base/problem.js";
import { hasLanded } from "../../base/results.js";
import { listed } from "../../base/words.js";
import { atIssue, getIssue } from "../../github/issues.js";
import { flag, names, title, whole } from "../../schema/fields.js";
import { defineTargetedOutput } from "../declare.js";
import type { TargetContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { writeToTarget } from "../shared/permissions.js";
import { linePerItem } from "../shared/step-outputs.js";
import { type Milestone, createMilestone, listMilestones, withTitle } from "./milestones.js";

type Wanted = Partial<Milestone>;

const shown = ({ title, number }: Wanted) => title ?? number?.toString() ?? "";

const isAmong = (allowed: readonly string[], { title, number }: Wanted) =>
  (number !== undefined && allowed.includes(String(number))) ||
  (title !== undefined && matchesName(allowed, title));

/** Without the listing, a title cannot be held against a number, nor a number against a title. */
const mayBeAmong = (allowed: readonly string[], { number }: Wanted) =>
  allowed.some((entry) => /^\d+$/.test(entry) === (number === undefined));

function assignment(
  { github, repo, target, run }: TargetContext,
  wanted: Wanted,
  known: Milestone[] = [],
): PlannedWrite {
  const action = `set the milestone of ${threadName(target, run.repo)}`;
  const failure = (cause: string, fix: string) => failed({ action, entity: threadName(target), cause, fix });
  const findNumber = async () =>
    wanted.number ?? withTitle(await listMilestones(github, repo), shown(wanted))?.number;
  const receipt = (url: string, milestone: number) => ({ url, values: { milestone: String(milestone) } });
  return {
    action,
    shows: { milestone: shown(wanted) },
    before: ({ milestone }) => ({
      milestone: shown(known.find(({ number }) => number === milestone) ?? { number: milestone }),
    }),
    leaves: () => ({ milestone: wanted.number }),
    async perform() {
      const milestone = await findNumber();
      if (milestone === undefined) throw failure("GitHub does not list the new milestone", "Run again.");
      const { data } = await github.rest.issues.update({ ...atIssue(target), milestone });
      if (data.milestone?.number === milestone) return receipt(data.html_url, milestone);
      throw failure("GitHub ignored the change", "Use a token with push access.");
    },
    async once() {
      const { url, milestone } = await getIssue(github, target);
      return milestone !== undefined && milestone === (await findNumber())
        ? receipt(url, milestone)
        : undefined;
    },
  };
}

export const assignMilestone = defineTargetedOutput({
  name: "assign_milestone",
  description: "Put an issue or pull request in a milestone.",
  defaultMax: 1,
  example: { settings: { allowed: ["v2.*"], auto_create: true }, item: { milestone_title: "v2.5" } },
  target: { field: "issue_number", kinds: ["issue", "pull_request"] },
  mayChange: ["milestones"],
  permissions: writeToTarget,
  fields: () => ({
    milestone_number: whole("The milestone's number. It wins over the title.").optional(),
    milestone_title: title("The milestone's title.").optional(),
  }),
  settings: () => ({
    allowed: names(
      "The titles or numbers of the milestones that may be used. In a title, `*` is a wildcard.",
    ).optional(),
    auto_create: flag("Create the milestone when an allowed title does not exist.").default(false),
  }),
  outputs: {
    milestone_assigned: linePerItem(
      "A line with the milestone's number for each assignment.",
      hasLanded,
      ({ receipt }) => receipt.values?.milestone ?? "",
    ),
  },
  earlyReads: ({ milestone_number }) => ({ milestones: milestone_number === undefined && listMilestones }),
  async plan({ milestone_number: number, milestone_title: title }, context) {
    const { settings, github, repo, check } = context;
    const { allowed, auto_create } = settings;
    const field = number === undefined ? "milestone_title" : "milestone_number";
    const value = number ?? title;
    if (value === undefined)
      throw invalid(field, { reason: "is missing", fix: "Give it, or milestone_number." });
    const asked: Wanted = number === undefined ? { title } : { number };
    if (number !== undefined && (!allowed || isAmong(allowed, asked))) return [assignment(context, asked)];

    const known = await check("whether the milestone exists", () => listMilestones(github, repo));
    const found =
      typeof value === "string"
        ? withTitle(known ?? [], value)
        : known?.find((each) => each.number === value);
    if (allowed && !isAmong(allowed, found ?? asked) && (known || !mayBeAmong(allowed, asked)))
      throw forbidden(field, { value, reason: "is not allowed", fix: "Add it to allowed." });
    const assign = assignment(context, found ?? asked, known);
    if (!found && auto_create && typeof value === "string") return [createMilestone(context, value), assign];
    if (!known || found) return [assign];
    const others = known.length > 0 ? ` The milestones are ${listed(known.map(shown))}.` : "";
    const fix = `Create it, or set auto-create: true and give its title.${others}`;
    throw invalid(field, { value, reason: "does not exist", fix });
  },
});
