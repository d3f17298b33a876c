import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { loadSettings } from "../../src/config/settings.js";
import { scenario } from "../support/scenario.js";
import { checkout, command } from "./support.js";

const load = (value) => loadSettings({ origin: "file", value, workflow: { on: "issues" } }, {});

const EVERY = "max: 1, staged: false, github-token: a-token-of-mine, samples: [{ a: 1 }]";
const REPOS = "target-repo: acme/docs, allowed-repos: [acme/*]";
const TARGET = `${REPOS}, target: "*", required-labels: [a], required-title-prefix: "[a] "`;
const BOARD = "project: https://github.com/orgs/acme/projects/1";
const LAYOUT =
  "views: [{ name: a, layout: board, filter: b, visible-fields: [1], description: c }], field-definitions: [{ name: a, data-type: SINGLE_SELECT, options: [b] }]";
const COMMITS =
  "if-no-changes: ignore, head-repo: acme/fork, head-github-token: another-token, github-token-for-extra-empty-commit: none, max-patch-size: 9, signed-commits: false, protected-files: request_review, allowed-files: ['src/**'], excluded-files: ['*.lock'], exclude-lock-yml: true, patch-format: am, allow-full-history-fetch: true, allow-workflows: true, base-branch: main";
const REPORT = "create-issue: false, title-prefix: a, labels: [a]";

/** The keys that a workflow's source may have under each type. */
const KEYS = {
  "create-issue": `${REPOS}, title-prefix: a, body-footer: a, require-temporary-id: true, labels: [a], allowed-labels: [a], allowed-fields: ["*"], assignees: copilot, deduplicate-by-title: 2, expires: 2W, group: true, close-older-issues: true, close-older-key: a, group-by-day: true, footer: false, issue-intent: true, normalize-closing-keywords: true`,
  "create-agent-task": `${REPOS}, base: main, issue-intent: true`,
  "create-agent-session": `${REPOS}, base: main`,
  "update-project": `${REPOS}, ${BOARD}, ${LAYOUT}`,
  "create-project": `target-owner: acme, title-prefix: a, ${LAYOUT}`,
  "create-project-status-update": BOARD,
  "create-discussion": `${REPOS}, title-prefix: a, category: 12, min-body-length: 9, labels: [a], allowed-labels: [a], close-older-discussions: true, close-older-key: a, required-category: a, fallback-to-issue: false, footer: false, expires: false`,
  "close-discussion": `${TARGET}, required-category: a`,
  "update-discussion": `${REPOS}, target: "4", title: , body: , labels: , allowed-labels: [a], footer: false`,
  "close-issue": `${TARGET}, issue-intent: true, state-reason: duplicate`,
  "close-pull-request": TARGET,
  "mark-pull-request-as-ready-for-review": TARGET,
  "approve-workflow-run": `allowed-repos: [acme/*], comment: false, allowed-pull-requests: ["4"], allowed-workflows: [ci.yml], protected-files: { exclude: [/go.mod] }`,
  "add-comment": `${TARGET}, max-links: 5, hide-older-comments: true, replace-older-comments: false, allows-comment-ids: ["4"], hide-older-comments-match: [a], allowed-reasons: [outdated], discussions: false, issues: true, pull-requests: false, footer: false, normalize-closing-keywords: true`,
  "create-pull-request": `${REPOS}, ${COMMITS}, branch-prefix: a/, require-temporary-id: true, title-prefix: a, body-footer: a, labels: [a], allowed-labels: [a], reviewers: copilot, team-reviewers: a, assignees: [a], fallback-labels: [a], draft: false, allow-empty: true, expires: 3, auto-merge: squash, allowed-branches: [a/*], allowed-base-branches: [b/*], stacked: false, max-patch-files: 9, footer: false, fallback-as-issue: false, auto-close-issue: false, close-older-pull-requests: true, close-older-key: a, preserve-branch-name: true, recreate-ref: true, normalize-closing-keywords: true`,
  "push-to-pull-request-branch": `${TARGET}, ${COMMITS}, branch: triggering, ignore-missing-branch-failure: true, commit-title-suffix: a, fallback-as-pull-request: false, allow-merged-base-baseline: true, check-branch-protection: false`,
  "create-pull-request-review-comment": `${TARGET}, side: LEFT, commit-id: ${"a".repeat(40)}`,
  "submit-pull-request-review": `${TARGET}, footer: if-body, allowed-events: [COMMENT], supersede-older-reviews: true`,
  "dismiss-pull-request-review": TARGET,
  "dismiss-review": TARGET,
  "reply-to-pull-request-review-comment": `${TARGET}, footer: false`,
  "resolve-pull-request-review-thread": TARGET,
  "create-code-scanning-alert": `${REPOS}, driver: a, target-ref: refs/heads/main`,
  "autofix-code-scanning-alert": "",
  "create-check-run": "name: a, target: 4, output: { title: a, summary: b }",
  "add-labels": `${TARGET}, allowed: [a], blocked: ["~*"], max-labels: 2, issues: true, pull-requests: false, issue-intent: true, create-if-missing: true`,
  "remove-labels": `${TARGET}, allowed: [a], blocked: [b], issues: false, pull-requests: true`,
  "replace-label": `${TARGET}, allowed-transitions: [{ from: a, to: b }], allowed-add: [b], allowed-remove: [a], blocked: [c]`,
  "add-reviewer": `${TARGET}, allowed-reviewers: [a], team-reviewers: b`,
  "assign-milestone": `${TARGET}, allowed: [a], auto_create: true`,
  "assign-to-agent": `${TARGET}, name: copilot, model: a, reasoning-effort: high, custom-agent: a, custom-instructions: a, allowed: [copilot], pull-request-repo: acme/a, allowed-pull-request-repos: [acme/b], ignore-if-error: true, base-branch: main, issue-intent: true`,
  "assign-to-user": `${TARGET}, allowed: [a], blocked: ["*[bot]"], unassign-first: true, issue-intent: true`,
  "unassign-from-user": `${TARGET}, allowed: [a], blocked: [b]`,
  "link-sub-issue": `${REPOS}, target: "*", parent-required-labels: [a], parent-title-prefix: a, sub-required-labels: [a], sub-title-prefix: a`,
  "update-issue": `${TARGET}, status: , title: , body: false, footer: false`,
  "update-pull-request": `${TARGET}, title: false, body: true, update-branch: true, sync-stack: false, operation: replace-island, footer: false`,
  "merge-pull-request": `${TARGET}, allowed-labels: [b], allowed-branches: [a/*]`,
  "hide-comment": `${REPOS}, target: "*", allowed-reasons: [off_topic, low_quality], discussions: true`,
  "set-issue-type": `${TARGET}, allowed: [Bug], head-github-token: another-token, issue-intent: true`,
  "set-issue-field": `${TARGET}, allowed-fields: [a], issue-intent: true`,
  "dispatch-workflow": `${REPOS}, workflows: [ci], allowed-refs: [main], target-ref: main`,
  "call-workflow": "workflows: [ci]",
  "missing-tool": REPORT,
  "report-missing-tool": REPORT,
  "report-missing-data": REPORT,
  "report-incomplete": REPORT,
  noop: "report-as-issue: false",
  "upload-asset": "branch: assets/a, max-size: 9, allowed-exts: [.png]",
  "upload-artifact":
    "max-uploads: 1, retention-days: 3, skip-archive: true, max-size-bytes: 9, allowed-paths: [a/*], filters: { include: [a/*], exclude: [a/b] }, defaults: { if-no-files: ignore }",
  "upload-code-coverage": "target-ref: refs/heads/main, fail-on-error: false, wait-for-processing-timeout: 0",
  "update-release": "target-repo: acme/docs, footer: false",
};
const NEEDS_SETTINGS = ["dispatch-workflow", "call-workflow"];

describe.each(Object.entries(KEYS))("%s", (type, keys) => {
  const settings = parse(`{ ${EVERY}, ${keys} }`);

  test("takes every key, in silence", async () => {
    const { warnings, types } = await load({ [type]: settings });
    expect(warnings).toEqual([]);
    expect([...types.values()].filter(({ written, barred }) => written.max === 1 && !barred)).toHaveLength(1);
  });

  test("takes no value, and false", async () => {
    const [on, off] = [NEEDS_SETTINGS.includes(type) ? ["ci"] : null, false].map((each) =>
      load({ [type]: each }),
    );
    expect((await on).types.size).toBe((await off).types.size + 1);
  });

  test("is previewed with an expression for any one key", async () => {
    for (const key of Object.keys(settings).filter((each) => !/^(?:views|field-def|samples)/.test(each))) {
      const value = { [type]: { ...settings, [key]: "${{ inputs.x }}" } };
      const source = { origin: "file", value, workflow: {}, isPreview: true };
      await expect(loadSettings(source, {}), key).resolves.toHaveProperty("types");
    }
  });
});

test.each([
  ["close-issue: { title-prefix: a }", "close_issue", { required_title_prefix: "a" }],
  ["close-discussion: { title-prefix: a }", "close_discussion", { required_title_prefix: "a" }],
  ["close-pull-request: { title-prefix: a }", "close_pull_request", { required_title_prefix: "a" }],
  ["close-issue: { state-reason: [duplicate] }", "close_issue", { allowed_state_reason: ["duplicate"] }],
  [
    "merge-pull-request: { allowed-labels: [a, b], required-labels: [c] }",
    "merge_pull_request",
    { required_labels: ["c", "a", "b"] },
  ],
  [
    "add-comment: { hide-older-comments: { match: [a] }, hide-older-comments-match: [b] }",
    "add_comment",
    { hide_older_comments: true, hide_older_comments_match: ["b", "a"] },
  ],
  [
    "add-comment: { hide-older-comments: true, allowed-reasons: [spam] }",
    "add_comment",
    { hide_older_comments: false },
  ],
  ["add-comment: { discussion: true }", "add_comment", { discussions: true }],
  ["max-patch-size: 7\ncreate-pull-request:", "create_pull_request", { max_patch_size: 7 }],
  [
    "max-patch-files: 7\ncreate-pull-request: { max-patch-files: 9 }",
    "create_pull_request",
    { max_patch_files: 9 },
  ],
  ["max-patch-size: 7\npush-to-pull-request-branch:", "push_to_pull_request_branch", { max_patch_size: 7 }],
  [
    "create-pull-request: { exclude-lock-yml: true, excluded-files: [a] }",
    "create_pull_request",
    { excluded_files: expect.arrayContaining(["a", ".github/workflows/**/*.lock.yml"]) },
  ],
  [
    "upload-artifact: { filters: { include: [a] }, defaults: { if-no-files: ignore } }",
    "upload_artifact",
    { filters_include: ["a"], default_if_no_files: "ignore" },
  ],
])("%j has gh-aw's meaning", async (text, type, written) => {
  expect((await load(parse(text))).types.get(type).written).toEqual(written);
});

test.each([
  "steer: true\ndata: false\nlinear-token: a\nurls: allowed-or-code-region\nid-token: none\nneeds: [a]",
  "report-failure-as-issue: ['!timed_out']\nenvironment: { name: a }\nruns-on: { group: a }\nactivation-comments: 'false'",
  "threat-detection: ${{ inputs.x }}\nenv: { A: '${{ secrets.A }}' }\nmessages: { run-started: '${{ inputs.x }}' }",
  "messages: { disclosure-header: false, footer-workflow-recompile-comment: a, append-only-comments: true }",
  "mentions: { allowed-collaborators: false, allow-context: false, allowed: [a], allowed-teams: [b], max: 3 }",
  "jobs: { a: { outputs: { url: b }, agent-output: b, inputs: { b: { type: environment }, c: { max-length: 900000 } }, steps: [] } }",
  "dispatch_repository: { a: { workflow: a, event_type: a, allowed_repositories: [acme/*], inputs: { b: { type: environment } } } }",
])("%j loads in silence", async (text) => {
  expect((await load(parse(text))).warnings).toEqual([]);
});

test.each([
  ["jira-create-issue:", "jira-create-issue is not supported"],
  ["linear-add-comment: { target: A-1 }", "linear-add-comment is not supported"],
  ["ado-create-work-item:", "ado-create-work-item is not supported"],
  ["data: true", "data is not supported"],
  ["create-issue: { planning-status: Backlog }", "planning-status is not supported"],
  ["add-comment: { replace-older-comments: true }", "replace-older-comments is not supported"],
  ["scripts: { post: { script: x } }", "scripts.post works only"],
  ["actions: { tag: { uses: a/b@v1 } }", "actions.tag works only"],
  ["mentions: { github-token: '${{ secrets.A }}' }", "mentions.github-token is not supported"],
  ["mentions: { github-app: {} }", "mentions.github-app has no effect"],
  ["create-pull-request: { head-github-app: {} }", "github-app has no effect"],
  [
    "dispatch-repository: { a: { event_type: a, repository: a/b, github-app: {} } }",
    "a.github-app has no effect",
  ],
  ["link-sub-issue: { target: triggering }", "link-sub-issue.target is a restriction"],
  ["push-to-pull-request-branch: { branch: main }", "branch is a restriction"],
])("%j is named in a warning", async (text, warning) => {
  expect((await load(parse(text))).warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([
  ["max-patch-sise: 7", 'Did you mean "max-patch-size"'],
  ["max-patch-size: big", "max-patch-size"],
  ["urls: strict", "allowed-only"],
  ["create-issue: { sample: [] }", 'Did you mean "samples"'],
  ["add-comment: { hide-older-comments: { matches: [a] } }", 'Did you mean "match"'],
  ["upload-artifact: { filters: { exlude: [a] } }", 'Did you mean "exclude"'],
  ["close-issue: { title-prefix: a, required-title-prefix: b }", "Keep one"],
])("%j is an error", async (text, words) => {
  const { message, suggestion } = await load(parse(text)).catch((error) => error);
  expect(`${message} ${suggestion}`).toContain(words);
});

async function runWith(frontmatter, items) {
  const stage = await scenario();
  const file = checkout(stage.folder, frontmatter);
  return { ...(await stage.run({ inputs: { "config-file": file }, items })), file, issue: stage.issue };
}

test("the shared footer, the disclosure and the link rules reach a comment", async () => {
  const outputs = {
    "body-footer": "From {workflow_name}.",
    urls: "allowed-only",
    messages: { "disclosure-header": "By a machine." },
    "add-comment": { "body-footer": "Mine.", "max-links": 1 },
  };
  const body = "`https://elsewhere.example/x` [a](https://github.com/a) [b](https://github.com/b)";
  const { issue } = await runWith({ "safe-outputs": outputs }, [{ type: "add_comment", body }]);
  const posted = issue.comments[0].body;
  expect(posted).toMatch(/^By a machine\.\n[^]*\[a\]\(https:[^]*Mine\.\n\nFrom \w/);
  expect(posted).not.toMatch(/elsewhere\.example\/x|\[b\]\(https:/);
});

test.each([
  [{ "item-schema": { type: "object" } }, "refused"],
  [{ issues: false }, "skipped"],
])("add-labels with %j labels nothing", async (settings, outcome) => {
  const ran = await runWith({ "safe-outputs": { "add-labels": settings } }, [
    { type: "add_labels", labels: ["bug"] },
  ]);
  expect(ran).toMatchObject({ outcomes: [outcome], writes: [] });
});

test("a workflow without safe-outputs enables the signals, and what its tools do", async () => {
  const items = [
    { type: "noop", message: "Nothing." },
    { type: "add_comment", body: "Hi" },
  ];
  expect((await runWith({}, items)).outcomes).toEqual(["applied", "refused"]);
  const { file } = await runWith({ tools: { "comment-memory": true } }, []);
  expect((await command("check", file)).stdout).toContain("comment_memory");
});
