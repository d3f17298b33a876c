const ALLOWED = [["docs/**"], ["docs/**", "src/**"], ["docs/**", "src/**", "package.json"]];
const POLICIES = ["blocked", "blocked", "blocked", "request-review", "fallback-to-issue", "allowed"];

export const PULL = "create_pull_request";
export const PUSH = "push_to_pull_request_branch";

export function drawSettings(dice, type) {
  const preserve = dice.oneIn(4);
  return {
    ...(dice.oneIn(2) && { "allowed-files": dice.pick(ALLOWED) }),
    ...(dice.oneIn(3) && { "excluded-files": ["dist/**"] }),
    "protected-files": dice.pick(POLICIES),
    "signed-commits": dice.oneIn(2),
    ...(dice.oneIn(4) && { "commit-title-suffix": " [bot]" }),
    ...(type === PULL && {
      max: 2,
      "allow-empty": dice.oneIn(4),
      "preserve-branch-name": preserve,
      "recreate-ref": preserve && dice.oneIn(2),
      ...(dice.oneIn(3) && { draft: false, "auto-merge": true }),
    }),
  };
}
