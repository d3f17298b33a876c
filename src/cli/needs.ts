import { dig, isObject } from "../base/json.js";
import type { Permissions } from "../base/permissions.js";
import { type EnabledType, type Settings, permissionsOf } from "../config/settings.js";

export interface Needs {
  staged: boolean;
  /** The settings give it a token, so it does not use the job's. */
  ownToken: boolean;
  /** What its token must have, whoever's that is. */
  permissions: Permissions;
}

/** Whether each of a type's named entries, such as its tools, has a setting of its own. */
function everyEntryHas({ type: { entriesUnder }, written }: EnabledType, key: string): boolean {
  const entries = entriesUnder === undefined ? undefined : written[entriesUnder];
  return isObject(entries) && Object.values(entries).every((entry) => Boolean(dig(entry, key)));
}

export function needsOf(settings: Settings, enabled: EnabledType): Needs {
  const { common, type } = enabled;
  const staged = settings.staged || common.staged || everyEntryHas(enabled, "staged");
  const permissions = type.impossible === undefined ? permissionsOf(enabled) : {};
  return {
    staged,
    ownToken:
      (common.github_token ?? settings.github_token) !== undefined || everyEntryHas(enabled, "github_token"),
    // A preview still reads.
    permissions: staged
      ? Object.fromEntries(Object.keys(permissions).map((scope) => [scope, "read"]))
      : permissions,
  };
}
