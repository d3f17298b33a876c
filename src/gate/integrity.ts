import { isPrivate } from "../github/repositories.js";
import { type Level, type Rating, isBlocked, minimumFor, rate, reaches } from "../policy/integrity.js";
import { inScope } from "../policy/scope.js";
import type { Policy } from "../policy/settings.js";
import { type Finding, type GateContext, failing, passing } from "./check.js";
import { senderOf, triggerOf } from "./trigger.js";

interface IntegrityFinding extends Finding {
  level: Level;
}

/** Only the workflow's own file, or someone who may change it, starts such a run. */
const WITHOUT_CONTENT: Level = "approved";

/** The level of the trigger is that of its least trusted part. */
export async function checkIntegrity(context: GateContext, policy: Policy): Promise<IntegrityFinding> {
  if (isBlocked(policy, senderOf(context))) {
    const reason = `The ${context.run.event.name} event has the integrity blocked, because its sender is in blocked-users.`;
    return { ...failing(reason), level: "blocked" };
  }
  const { repo, subjects } = await triggerOf(context);
  if (subjects.length === 0)
    return {
      ...passing(`The ${context.run.event.name} event holds no author's content.`),
      level: WITHOUT_CONTENT,
    };
  const inPrivateRepository = await isPrivate(context.run, repo, context.github);
  let lowest: Rating & { name: string } = { level: "merged", reason: "", name: "" };
  for (const { name, more, ...facts } of subjects) {
    const content = { ...facts, inPrivateRepository };
    let rating = rate(content, policy);
    const mayMatter = more && rating.level !== "blocked" && !reaches(rating.level, more.upTo);
    if (mayMatter && !reaches(rating.level, lowest.level))
      rating = rate({ ...content, ...(await more.facts()) }, policy);
    if (lowest.name === "" || !reaches(rating.level, lowest.level)) lowest = { ...rating, name };
  }
  const { level, name, reason } = lowest;
  const rated = `${name} has the integrity ${level}, because ${reason}.`;
  const minimum = minimumFor(policy.minimum, inPrivateRepository);
  if (level === "blocked") return { ...failing(rated), level };
  if (!inScope(policy.scope, repo, inPrivateRepository))
    return { ...failing(`${name} is in ${repo}, which is outside allowed-repos. Add it there.`), level };
  return {
    ...(reaches(level, minimum) ? passing(rated) : failing(`${rated} min-integrity is ${minimum}.`)),
    level,
  };
}
