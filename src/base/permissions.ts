type Scope =
  | "actions"
  | "checks"
  | "contents"
  | "discussions"
  | "issues"
  | "pull-requests"
  | "security-events"
  | "statuses";

export type Permissions = Partial<Record<Scope, "read" | "write">>;

/** `issues: write` lines, in order, each scope at the highest level that any of the sets needs. */
export function permissionLines(...sets: Permissions[]): string[] {
  const levels = new Map<string, string>();
  for (const [scope, level] of sets.flatMap((set) => Object.entries(set))) {
    if (levels.get(scope) !== "write") levels.set(scope, level);
  }
  return [...levels].map(([scope, level]) => `${scope}: ${level}`).sort();
}
