import { inCode, inFence } from "../../text/inert.js";
import type { PlanContext } from "../context.js";
import type { PlannedWrite } from "../plan.js";
import { type Breach, type FileRules, exempting } from "../shared/file-rules.js";
import { createIssueWrite, findOwnIssue } from "../shared/new-issue.js";
import type { ThreadState } from "../../github/issues.js";
import { isFailure } from "../../github/failure.js";
import { type ChangeFile, howToRecover } from "./transport.js";

const MOST_LISTED = 30;
export const PROTECTED_WARNING = "> This change touches protected files. Review them with care.";

/** For a reader on GitHub. */
export function protectedNotice(breaches: readonly Breach[]): string {
  const lines = breaches.slice(0, MOST_LISTED).map(({ path }) => `> - ${inCode(path.slice(0, 300))}`);
  const more = breaches.length > MOST_LISTED ? [`> - and ${breaches.length - MOST_LISTED} more`] : [];
  return ["> [!WARNING]", PROTECTED_WARNING, ">", ...lines, ...more].join("\n");
}

/** For the report: the files, the rule, and the setting that would exempt them. */
export function reportProtected(
  { settings, adjust }: PlanContext<FileRules>,
  breaches: readonly Breach[],
  consequence: string,
): void {
  const reported = breaches.slice(0, 10);
  const ownSetting = exempting(
    settings,
    reported.map(({ path }) => path),
  );
  for (const { path, rule, fix } of reported)
    adjust(`${path} ${rule}, so ${consequence}. ${fix}`, { ownSetting });
}

export function recoveryNotice({ run }: PlanContext, file: ChangeFile | undefined): string | undefined {
  if (!file) return undefined;
  const { where, commands } = howToRecover(run, file);
  const caution = file.holdsMore ? " That file also holds changes which were left out, and not checked." : "";
  return `The change is kept ${where}.${caution} To apply it:\n\n${inFence(commands.join("\n"), "sh")}`;
}

interface StandIn {
  title: string;
  text: string;
  labels: readonly string[];
  assignees?: string[];
  expiresInHours?: number;
  /** Why this is an issue, and where the change is. */
  notes: (string | undefined)[];
}

/** The issue that holds a change which could not become a pull request or a push. */
export async function fallbackIssue(context: PlanContext, issue: StandIn): Promise<PlannedWrite> {
  const { title, text, assignees, expiresInHours, notes } = issue;
  const body = await context.compose(text, { form: "issue", after: ["---", ...notes], expiresInHours });
  const labels = [...new Set([...issue.labels, "agentic-workflows"])];
  return {
    ...createIssueWrite(context, { title, body, labels, assignees }),
    action: "open an issue that holds the change",
  };
}

/** A token that may not read issues cannot have written one. */
export async function earlierFallbackIssue(context: PlanContext): Promise<ThreadState | undefined> {
  try {
    return await context.earlier(() => findOwnIssue(context, { isIn: context.identity.isFromThisItem }));
  } catch (error) {
    if (isFailure(error, "permission")) return undefined;
    throw error;
  }
}
