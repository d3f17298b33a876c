# The action of this repository, for the reusable workflow to name as `$/.github/actions/apply`.
# The runner takes no bare `$/` for the one at the root.
name: Safe outputs, from the reusable workflow
description: Runs this commit's bundle. The action.yml at the root describes the inputs and outputs.
runs:
  using: node24
  main: ../../../dist/index.js
inputs:
  github-token: { description: As at the root. }
  agent-output: { description: As at the root. }
  config: { description: As at the root. }
  config-file: { description: As at the root. }
  staged: { description: As at the root. }
  only: { description: As at the root. }
  fail-on: { description: As at the root. }
  caller: { description: As at the root. }
  results-dir: { description: As at the root. }
outputs:
  results: { description: As at the root. }
  status: { description: As at the root. }
  custom: { description: As at the root. }
