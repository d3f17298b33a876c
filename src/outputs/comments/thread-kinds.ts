import type { Permissions } from "../../base/permissions.js";
import type { Kind } from "../../base/places.js";
import { flag } from "../../schema/fields.js";
import type { Parsed } from "../declare.js";
import { writeToTarget } from "../shared/permissions.js";

/** The settings that switch off one kind of thread, for a type that acts on issues and pull requests. */
export const issueKindSettings = () => ({
  issues: flag("`false` rules out issues.").default(true),
  pull_requests: flag("`false` rules out pull requests.").default(true),
});

/** The same for a type that acts on comments anywhere. */
export const kindSettings = () => ({
  ...issueKindSettings(),
  discussions: flag("`false` rules out discussions; `true` adds the permission for them.").optional(),
});

type KindSettings = Parsed<ReturnType<typeof kindSettings>>;

export function permitsKind({ issues, pull_requests, discussions }: KindSettings, kind: Kind): boolean {
  return { issue: issues, pull_request: pull_requests, discussion: discussions !== false }[kind];
}

export function writeToKinds(settings: KindSettings, kind?: Kind): Permissions {
  if (kind) return writeToTarget(settings, kind);
  return {
    ...(settings.issues && { issues: "write" }),
    ...(settings.pull_requests && { "pull-requests": "write" }),
    ...(settings.discussions && { discussions: "write" }),
  };
}
