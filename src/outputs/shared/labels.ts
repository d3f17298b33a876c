import * as z from "zod";
import { matchesName } from "../../base/glob.js";
import { listed, sameName } from "../../base/words.js";
import { listLabels } from "../../github/repositories.js";
import { name } from "../../schema/fields.js";
import type { PlanContext } from "../context.js";
import { removed } from "./adjustments.js";
import { type Intent, intentFields } from "./intent.js";
import { missingFrom } from "./names.js";

const LONGEST_LABEL = 50;

/** Labels as names, or as objects that add the agent's intent. */
export const labelList = (description: string, most = 1000) =>
  z
    .array(z.union([name("The label."), z.object({ name: name("The label."), ...intentFields() })]))
    .max(most)
    .describe(description);

export type LabelRequest = Intent & { name: string };

export function labelRequests(labels: readonly (string | LabelRequest)[]): LabelRequest[] {
  return labels.map((label) => (typeof label === "string" ? { name: label } : label));
}

/** The early read for an item whose labels `usableLabels` will look up. */
export function earlyLabels(
  labels: readonly (string | LabelRequest)[],
  { allowed, create, vouched = allowed }: { allowed?: string[]; create: boolean; vouched?: string[] },
) {
  const names = labelRequests(labels).map(({ name }) => name);
  const doubtful = missingFrom(vouched ?? [], names).filter(
    (label) => !allowed || matchesName(allowed, label),
  );
  return { labels: !create && doubtful.length > 0 && listLabels };
}

/**
 * Those of the labels that may be sent. GitHub creates any label that it is given, so a name that the
 * settings do not spell out is looked up first, unless they let the agent create labels.
 */
export async function usableLabels(
  { github, repo, check, adjust }: PlanContext,
  names: readonly string[],
  { vouched = [], create = false }: { vouched?: readonly string[]; create?: boolean },
): Promise<string[]> {
  const tooLong = names.filter((label) => Array.from(label).length > LONGEST_LABEL);
  if (tooLong.length > 0)
    adjust(`Dropped ${listed(tooLong)}: a label has at most ${LONGEST_LABEL} characters.`, removed(tooLong));
  const spelledOut = vouched.filter((label) => !label.includes("*"));
  const candidates = missingFrom(tooLong, names).map(
    (label) => spelledOut.find((known) => sameName(known, label)) ?? label,
  );
  const doubtful = create ? [] : missingFrom(spelledOut, candidates);
  if (doubtful.length === 0) return candidates;

  const existing = await check(`that the labels ${listed(doubtful)} exist`, () => listLabels(github, repo));
  const absent = existing
    ? missingFrom(
        existing.map((label) => label.name),
        doubtful,
      )
    : [];
  if (absent.length > 0) {
    adjust(
      `Dropped ${listed(absent)}: ${repo} has no such label. Create it there, or set create-if-missing: true.`,
      { ...removed(absent), ownSetting: { "create-if-missing": true } },
    );
  }
  return missingFrom(absent, candidates);
}
