import { failed } from "../base/problem.js";
import type { GateContext } from "../gate/check.js";
import { toReadTrigger, whyUnanswered } from "../gate/context.js";
import { checkIntegrity } from "../gate/integrity.js";
import { type Level, reaches } from "../policy/integrity.js";
import { levelIn } from "./receipt.js";
import type { Outcome } from "./session.js";
import type { MemorySettings } from "./settings.js";

const UNTOUCHED = "The memory is neither read nor written.";

/** An agent that was given a lower level's notes may repeat them, so what it writes is trusted no more than they. */
export function levelToSaveAt(own: Level, receipt: string | undefined): { level: Level; warning?: string } {
  const read = levelIn(receipt);
  if (read === undefined || reaches(read, own)) return { level: own };
  const warning = `The memory was restored at the level ${read}, so it is saved at that level and not at ${own}. Give both steps the same settings.`;
  return { level: read, warning };
}

/** The level to read and write at, or why this run must keep away from the memory. */
export async function levelOfRun(
  context: GateContext,
  { integrity, policy, ceiling, secret }: MemorySettings,
): Promise<Level | Outcome> {
  if (secret === "") {
    const fix = "Set the secret. A fork's pull request is given none.";
    const problem = failed({
      action: "check the seals",
      entity: "the memory",
      cause: "the signing secret is empty",
      fix,
      code: "ERR_CONFIG",
    });
    return { status: "skipped", reason: `${problem.message} ${UNTOUCHED}`, problem };
  }
  let level;
  try {
    level = integrity ?? (await checkIntegrity(context, policy)).level;
  } catch (error) {
    const problem = whyUnanswered(
      error,
      "find the run's integrity",
      context.run.repo,
      toReadTrigger(context),
    );
    return { status: "skipped", reason: `${problem.message} ${UNTOUCHED}`, problem };
  }
  if (level === "blocked")
    return { status: "skipped", reason: `A blocked user started this run. ${UNTOUCHED}` };
  return integrity === undefined && ceiling !== undefined && reaches(level, ceiling) ? ceiling : level;
}
