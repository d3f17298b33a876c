import { type Thread, sameThread } from "../../base/places.js";
import { invalid } from "../../base/problem.js";
import type { RunContext } from "../../base/run-context.js";
import { type Reference, TEMPORARY_ID } from "../../schema/fields.js";
import type { TemporaryIds } from "../temporary-ids.js";
import type { RepositoryRules } from "./repositories.js";
import { normaliseId } from "../validate/fields.js";

export interface ReferenceContext {
  run: RunContext;
  temporaryIds: TemporaryIds;
  rules: RepositoryRules;
}

function parseReference(field: string, text: string, serverUrl: string): Thread {
  const onServer = text.toLowerCase().startsWith(`${serverUrl.toLowerCase()}/`);
  const [, repo, number] = onServer
    ? (/^\/([^/]+\/[^/]+)\/(?:issues|pull|discussions)\/(\d+)\/?$/.exec(text.slice(serverUrl.length)) ?? [])
    : (/^([^/:]+\/[^/]+)#(\d+)$/.exec(text) ?? []);
  if (repo !== undefined) return { repo, number: Number(number) };
  throw invalid(field, {
    value: text,
    reason: `is not an issue, pull request or discussion on ${serverUrl}`,
    fix: "Give its number.",
  });
}

/** The thread with whatever the event or this run's writes have told us about it. */
export function asKnown({ run, temporaryIds }: ReferenceContext, thread: Thread): Thread {
  const { trigger } = run.event;
  return trigger && sameThread(trigger, thread) ? trigger : (temporaryIds.createdAs(thread) ?? thread);
}

/** The thread that a field names. A bare number is in `repo`, and any other repository must be allowed. */
export function resolveReference(
  context: ReferenceContext,
  field: string,
  reference: Reference,
  repo: string,
): Thread {
  if (typeof reference === "number") return asKnown(context, { repo, number: reference });
  const text = reference.trim();
  if (TEMPORARY_ID.test(text)) return context.temporaryIds.threadOf(field, normaliseId(text));
  const named = parseReference(field, text, context.run.serverUrl);
  return asKnown(context, { ...named, repo: context.rules.require(field, named.repo) });
}
