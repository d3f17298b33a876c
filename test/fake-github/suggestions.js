const hasIntent = ({ rationale, confidence, suggest }) => Boolean(rationale ?? confidence ?? suggest);

function isHeld(world, intent) {
  if (intent.suggest) return true;
  if (world.isOn("allChangesAreHeld")) return hasIntent(intent);
  return world.isOn("unsureChangesAreHeld") && /^(?:low|medium)$/i.test(intent.confidence ?? "");
}

/**
 * Whether GitHub holds a change for review, rather than making it. If so it is added to the issue's
 * `suggestions`, unless it is `inEffect` already. A test dismisses one by setting its `state`.
 */
export function holds(world, issue, action, { target, value, inEffect }, intent) {
  if (issue.typename !== "Issue" || typeof intent !== "object" || !intent || !isHeld(world, intent))
    return false;
  const { rationale, confidence } = intent;
  if (!inEffect)
    issue.suggestions.push(
      world.node("Suggestion", { action, target, value, rationale, confidence, state: "pending" }),
    );
  return true;
}
