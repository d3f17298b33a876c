import { type JsonObject, dig, digText, isList, isObject, parseJson } from "../base/json.js";
import { type Kind, REPO_PATTERN } from "../base/places.js";
import type { RunEvent } from "../base/run-context.js";

const asObject = (value: unknown): JsonObject | undefined => {
  const parsed = typeof value === "string" ? parseJson(value) : value;
  return isObject(parsed) ? parsed : undefined;
};

function inheritedContext(value: unknown): JsonObject | undefined {
  const context = asObject(value);
  const flat =
    context && Object.values(context).every((entry) => typeof entry !== "object" || entry === null);
  return flat && ["repo", "run_id", "workflow_id"].every((key) => digText(context, key))
    ? context
    : undefined;
}

function triggeringPart(name: string, payload: JsonObject, repo: string): [Kind, unknown] | undefined {
  if (name === "issues" || name === "issue_comment") {
    return [dig(payload, "issue", "pull_request") ? "pull_request" : "issue", payload.issue];
  }
  if (/^pull_request(?:_target|_review|_review_comment)?$/.test(name)) {
    // A pull request's `id` is not the id of its issue.
    return ["pull_request", { ...asObject(payload.pull_request), id: undefined }];
  }
  if (name === "discussion" || name === "discussion_comment") return ["discussion", payload.discussion];
  const listed = name === "workflow_run" ? dig(payload, "workflow_run", "pull_requests") : undefined;
  // GitHub also lists pull requests that forks have opened from this repository's branch.
  const isHere = (pull: unknown) =>
    digText(pull, "base", "repo", "url")?.toLowerCase().endsWith(`/${repo.toLowerCase()}`) ?? true;
  const pulls = isList(listed) ? listed.filter(isHere) : [];
  return pulls.length === 1 ? ["pull_request", { number: dig(pulls, 0, "number") }] : undefined;
}

function triggerOf(name: string, payload: JsonObject, repo: string): RunEvent["trigger"] {
  const [kind, part] = triggeringPart(name, payload, repo) ?? [];
  const [number, id] = [Number(digText(part, "number")), dig(part, "id")];
  if (!kind || !Number.isInteger(number) || number < 1) return undefined;
  return {
    repo,
    kind,
    number,
    nodeId: digText(part, "node_id"),
    id: typeof id === "number" ? id : undefined,
  };
}

/** As much of an event as an `aw_context` tells. */
function eventFromContext(context: JsonObject): { name: string; payload: JsonObject } | undefined {
  const [type = "", number] = [digText(context, "item_type"), Number(digText(context, "item_number"))];
  const usualEvent = new Map([
    ["issue", "issues"],
    ["pull_request", "pull_request"],
    ["discussion", "discussion"],
  ]).get(type);
  if (usualEvent === undefined) return undefined;
  const comment = { id: digText(context, "comment_id"), node_id: digText(context, "comment_node_id") };
  const payload = {
    [type]: { number },
    ...(type === "pull_request" && { issue: { number, pull_request: {} } }),
    comment,
  };
  const told = digText(context, "event_type") ?? "";
  return { name: triggerOf(told, payload, "")?.kind === type ? told : usualEvent, payload };
}

/** The event that a dispatch relays, and the repository that it happened in. */
function relayed(name: string, payload: JsonObject, inherited: JsonObject | undefined) {
  if (name === "repository_dispatch") {
    const inner = asObject(payload.client_payload) ?? {};
    const repo =
      digText(inner, "repository", "full_name") ?? digText(inner, "repository") ?? digText(inherited, "repo");
    return { name: digText(payload, "action") ?? name, payload: inner, repo };
  }
  if (name !== "workflow_dispatch") return undefined;
  const { inputs } = payload;
  const told = digText(inputs, "event_name");
  const inner =
    told === undefined
      ? inherited && eventFromContext(inherited)
      : { name: told, payload: asObject(dig(inputs, "event_payload")) ?? {} };
  const repo = digText(inputs, "event_repo") ?? digText(inherited, "repo") ?? digText(inputs, "target_repo");
  return inner && { ...inner, repo: repo ?? digText(inner.payload, "repository", "full_name") };
}

export function interpretEvent(name: string, payload: JsonObject, repo: string): RunEvent {
  const inherited = inheritedContext(
    dig(payload, "inputs", "aw_context") ?? dig(payload, "client_payload", "aw_context"),
  );
  const delivered = { name, payload };
  const inner = relayed(name, payload, inherited);
  const home = inner?.repo ?? repo;
  const trigger = inner && REPO_PATTERN.test(home) ? triggerOf(inner.name, inner.payload, home) : undefined;
  if (inner && trigger) return { name: inner.name, payload: inner.payload, delivered, trigger, inherited };
  return { ...delivered, delivered, trigger: triggerOf(name, payload, repo), inherited };
}
