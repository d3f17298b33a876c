import { KIND_NAMES, type Thread, sameThread, threadName, threadUrl } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import { sameName } from "../../base/words.js";
import { getIssue } from "../../github/issues.js";
import { names, phrase, reference } from "../../schema/fields.js";
import { defineOutput } from "../declare.js";
import type { PlanContext } from "../context.js";
import { mismatch } from "../shared/filters.js";
import { linkSubIssue, parentOf } from "../shared/sub-issues.js";

type Side = "parent" | "sub";

const unsuitable = (side: Side, thread: Thread, reason: string, fix: string) =>
  invalid(`${side}_issue_number`, { value: threadName(thread), reason, fix, code: "ERR_TARGET" });

async function requireIssue({ github, run, check }: PlanContext, side: Side, thread: Thread): Promise<void> {
  const what = `that ${threadName(thread, run.repo)} is an issue`;
  const kind = thread.kind ?? (await check(what, () => getIssue(github, thread)))?.kind ?? "issue";
  if (kind !== "issue")
    throw unsuitable(side, thread, `is a ${KIND_NAMES[kind]}`, "Only issues can be linked.");
}

function mismatchOf(
  context: PlanContext,
  side: Side,
  thread: Thread,
  labels: string[],
  titlePrefix?: string,
) {
  return mismatch(context, thread, {
    labels,
    titlePrefix,
    settings: [`${side}-required-labels`, `${side}-title-prefix`],
  });
}

export const linkSubIssueOutput = defineOutput({
  name: "link_sub_issue",
  description: "Make one issue a sub-issue of another in the same repository.",
  defaultMax: 5,
  example: { item: { parent_issue_number: 7, sub_issue_number: 8 } },
  mayChange: [],
  permissions: { issues: "write" },
  fields: () => ({
    parent_issue_number: reference("The parent's number, or a temporary id."),
    sub_issue_number: reference("The sub-issue's number, or a temporary id. It must have no other parent."),
  }),
  settings: () => ({
    parent_required_labels: names(
      "The parent must have all of these labels, or the item is skipped.",
    ).default([]),
    parent_title_prefix: phrase(
      "The parent's title must start with this, or the item is skipped.",
    ).optional(),
    sub_required_labels: names(
      "The sub-issue must have all of these labels, or the item is skipped.",
    ).default([]),
    sub_title_prefix: phrase(
      "The sub-issue's title must start with this, or the item is skipped.",
    ).optional(),
  }),
  async plan(item, context) {
    const { settings, github, run, check, otherItems } = context;
    const [parent, sub] = [
      otherItems.locate(item.parent_issue_number),
      otherItems.locate(item.sub_issue_number),
    ];
    if (sameThread(parent, sub)) throw unsuitable("sub", sub, "is the parent itself", "Name two issues.");
    if (!sameName(parent.repo, sub.repo))
      throw unsuitable(
        "sub",
        sub,
        `is not in ${parent.repo}, as the parent is`,
        "Name two issues of one repository.",
      );
    // A temporary id may stand for an issue anywhere. Spelled out, its repository is held to this type's list.
    otherItems.locate(`${parent.repo}#1`);
    await requireIssue(context, "parent", parent);
    await requireIssue(context, "sub", sub);

    const reason =
      (await mismatchOf(
        context,
        "parent",
        parent,
        settings.parent_required_labels,
        settings.parent_title_prefix,
      )) ?? (await mismatchOf(context, "sub", sub, settings.sub_required_labels, settings.sub_title_prefix));
    const name = threadName(sub, run.repo);
    const above = await check(`whether ${name} has a parent`, () => parentOf(github, sub));
    const receipt = { url: threadUrl(run.serverUrl, sub) };
    if (above && sameThread(above, parent)) {
      const linked = `${name} is a sub-issue of ${threadName(parent, run.repo)} already.`;
      return { outcome: "already-applied", reason: linked, receipt };
    }
    if (reason !== undefined) return { outcome: "skipped", reason };
    if (above)
      throw unsuitable(
        "sub",
        sub,
        `is a sub-issue of ${threadName(above)}`,
        "Remove it from that parent first.",
      );
    const write = linkSubIssue(context, parent, sub);
    return [
      {
        ...write,
        async perform() {
          await write.perform();
          return receipt;
        },
        async once() {
          const now = await parentOf(github, sub);
          return now && sameThread(now, parent) ? receipt : undefined;
        },
      },
    ];
  },
});
