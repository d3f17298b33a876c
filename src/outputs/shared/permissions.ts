import type { Permissions } from "../../base/permissions.js";
import type { Kind } from "../../base/places.js";

const BY_KIND: Record<Kind, Permissions> = {
  issue: { issues: "write" },
  pull_request: { "pull-requests": "write" },
  discussion: { discussions: "write" },
};

/** Write access to the target, or to both issues and pull requests while its kind is unknown. */
export function writeToTarget(_settings: unknown, kind?: Kind): Permissions {
  return kind ? BY_KIND[kind] : { ...BY_KIND.issue, ...BY_KIND.pull_request };
}
