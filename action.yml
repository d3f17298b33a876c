name: Safe outputs for AI agents
description: Validates, limits, previews and performs the GitHub writes that a read-only AI agent asks for.
branding:
  icon: shield
  color: green
runs:
  using: node24
  main: dist/index.js
inputs:
  command:
    description: >-
      What to do. `apply` processes the agent's requests, `gate` decides whether the agent runs,
      and `memory-restore` and `memory-save` keep its notes between runs.
    default: apply
  github-token:
    description: The token that writes. A type's own `github-token` setting replaces it.
    default: ${{ github.token }}
  agent-output:
    description: The path of the agent's file. The default is the variable `GH_AW_AGENT_OUTPUT`.
  config:
    description: >-
      What the agent may do, as YAML or JSON with the keys of gh-aw's `safe-outputs:`.
      The default is the variable `GH_AW_SAFE_OUTPUTS_HANDLER_CONFIG`. For another command, that command's settings.
  config-file:
    description: The path of a file that holds the settings, in place of `config`. A gh-aw workflow's `.md` works too.
  staged:
    description: "`true` previews everything in the step summary, and writes nothing."
    default: "false"
  only:
    description: The types that this step handles, separated by commas. Other items are left to other steps or jobs.
  fail-on:
    description: >-
      Which items fail the step: `refused` (refused, failed or unknown ones), `failed` (failed or unknown ones) or `never`.
    default: refused
  caller:
    description: >-
      A name that keeps this use of the action apart from others in the same job and step,
      such as the legs of a matrix or the callers of a reusable workflow.
  results-dir:
    description: >-
      The folder for the results file and the manifests. The default is `/tmp/gh-aw` under compiled settings,
      and otherwise a folder in `RUNNER_TEMP`.
# What follows is written by `npm run generate`.
outputs:
  results_file:
    description: The path of a JSON file with the whole report, the final texts included.
  results:
    description: A JSON array with one record for each item, in file order.
  custom:
    description: A JSON object from each custom type that is handed on to its valid items. It has no key for a type without any, and is `{}` when staged.
  status:
    description: "`success`, `partial_success` or `failure`."
  processed_count:
    description: How many items were applied, found already applied, or staged.
  items_succeeded:
    description: The same as processed_count.
  items_applied:
    description: How many items were applied, or found already applied.
  items_failed:
    description: How many items were refused, failed, or have an unknown outcome.
  items_skipped:
    description: How many items were skipped.
  items_warnings:
    description: How many items carry a warning.
  items_cancelled:
    description: How many items a cancellation or a threat warning stopped.
  items_deferred:
    description: Always 0, since items are put in order rather than deferred.
  temporary_id_map:
    description: A JSON object from temporary id to `{repo, number}`.
  created_issue_number:
    description: The number of the first issue created.
  created_issue_url:
    description: The address of the first issue created.
  comment_id:
    description: The id of the first comment added.
  comment_url:
    description: The address of the first comment added.
  assign_to_agent_assigned:
    description: A line `<issue or pr>:<number>:<agent>` for each assignment.
  assign_to_agent_assignment_errors:
    description: A line `<issue or pr>:<number>:<agent>:<error>` for each assignment that went wrong.
  assign_to_agent_assignment_error_count:
    description: How many assignments went wrong.
  milestone_assigned:
    description: A line with the milestone's number for each assignment.
  assigned:
    description: A line for each login that assign_to_user assigned.
  reviewers_added:
    description: A line for each login, or `owner/team`, that was asked to review.
  create_discussion_error_count:
    description: How many create_discussion items went wrong.
  create_discussion_errors:
    description: A line `discussion:<position from 0>:<repo>:<title>:<error>` for each of them.
  created_pr_number:
    description: The number of the first pull request opened.
  created_pr_url:
    description: The address of the first pull request opened.
  code_push_failure_count:
    description: How many pull requests and pushes went wrong.
  code_push_failure_errors:
    description: A line `<type>:<error>` for each of those.
  push_commit_sha:
    description: The last commit of the first push.
  push_commit_url:
    description: The address of that commit.
  session_number:
    description: The id of the first agent task that was started.
  session_url:
    description: The address of the first agent task that was started.
  call_workflow_name:
    description: The workflow that a later job should call.
  call_workflow_payload:
    description: That workflow's inputs as a JSON object, with `aw_context`.
  project-id:
    description: The node id of the first project that was created.
  project-number:
    description: That project's number.
  project-title:
    description: That project's title.
  project-url:
    description: That project's address.
  item-id:
    description: The node id of the first project item that was added or changed.
  status-update-id:
    description: The node id of the first project status update.
  upload_artifact_count:
    description: How many artifacts were uploaded. Each also sets `slot_<i>_` with `tmp_id`, `file_count`, `size_bytes`, `artifact_id` and `artifact_url`.
  upload_artifact_tmp_id:
    description: The temporary id of the first artifact.
  upload_artifact_url:
    description: The address of the first artifact.
  sarif_file:
    description: The absolute path of the SARIF file, for a later step to upload. Empty if there are no findings.
  findings_count:
    description: How many findings the SARIF file holds.
  upload_code_coverage_file:
    description: The coverage report's file, for the job that uploads it.
  upload_code_coverage_language:
    description: The coverage report's language, for the job that uploads it.
  upload_code_coverage_label:
    description: The coverage report's label, for the job that uploads it.
  activated:
    description: "For `gate`: `true` if the agent may run, else `false`."
  reason:
    description: "For `gate` and the memory commands: what decided the outcome, in a line."
  integrity:
    description: "For `gate` and the memory commands: the run's integrity level. Empty if it could not be found out."
  selected:
    description: "For `gate`: a JSON array of the menu's boxes that the edit ticked. It is `[]` unless the gate is open."
  rate_limit_ok:
    description: "For `gate`: `false` if `rate-limit` closed it, and empty if another check did so first."
  stop_time_ok:
    description: "For `gate`: `false` if `stop-after` closed it, and empty if another check did so first."
  memory_status:
    description: "For the memory commands: `restored`, `miss`, `saved`, `unchanged`, `staged`, `skipped`, `read-only`, `unavailable`, `outage`."
  memory_path:
    description: The agent's memory folder.
  memory_key:
    description: The cache entry that was saved, or the one of the lowest level that was read.
  memory_files:
    description: How many files the agent was given, or how many are now stored.
  memory_quarantined:
    description: A JSON array of `{path, reason}` for the first 200 files that failed a check. Do not show it to an agent.
  memory_receipt:
    description: "For `memory-restore`: what the agent was given, to pass as the variable `AW_MEMORY_RECEIPT` to a `memory-save` in another job."
