import { type Thread, threadName } from "../../base/places.js";
import { listed, quoted } from "../../base/words.js";
import { getThread } from "../../github/threads.js";
import type { PlanContext } from "../context.js";
import { missingFrom } from "./names.js";

interface Filter {
  labels: readonly string[];
  titlePrefix?: string;
  /** The two settings' names. */
  settings: [labels: string, titlePrefix: string];
  mayBeDiscussion?: boolean;
}

/** Why a thread does not pass a filter, if it does not. */
export async function mismatch(
  { github, run, check }: Pick<PlanContext, "github" | "run" | "check">,
  thread: Thread,
  { labels, titlePrefix = "", settings, mayBeDiscussion }: Filter,
): Promise<string | undefined> {
  if (labels.length === 0 && titlePrefix === "") return undefined;
  const name = threadName(thread, run.repo);
  const state = await check(`that ${name} has the required labels and title`, () =>
    getThread(github, thread, mayBeDiscussion),
  );
  if (!state) return undefined;
  const missing = missingFrom(state.labels, labels);
  if (missing.length > 0) return `${name} lacks ${listed(missing)}, which ${settings[0]} asks for.`;
  if (state.title.startsWith(titlePrefix)) return undefined;
  return `The title of ${name} does not start with ${quoted(titlePrefix)}, as ${settings[1]} asks.`;
}
