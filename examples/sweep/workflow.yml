# Each week Codex looks for documentation that the code contradicts, and files an issue for each fix.
# Copy this file to .github/workflows/sweep.yml, and settings.yml to .github/safe-outputs/sweep.yml.
# It needs the secret OPENAI_API_KEY.
name: Sweep
on:
  schedule:
    - cron: "23 5 * * 1"
  workflow_dispatch:
    inputs:
      staged:
        description: Preview the issues, and file none
        type: boolean
        default: true
permissions: {}
concurrency:
  group: sweep

jobs:
  agent:
    # Codex's action fails for a bot.
    if: github.event.sender.type != 'Bot' && !endsWith(github.actor, '[bot]')
    runs-on: ubuntu-latest
    timeout-minutes: 30
    # One Codex job at a time, in all the workflows that name this group. The others wait their turn.
    concurrency:
      group: agent-codex
      queue: max
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/checkout@v7
        with:
          repository: org/aw-safe-outputs
          ref: v1
          path: .aw-safe-outputs
          persist-credentials: false
      - name: Describe the answer
        run: |
          mkdir -p "$RUNNER_TEMP/requests"
          node .aw-safe-outputs/dist/index.js schema output --strict \
            --config .github/safe-outputs/sweep.yml > "$RUNNER_TEMP/schema.json"
      - id: agent
        uses: openai/codex-action@v1
        with:
          openai-api-key: ${{ secrets.OPENAI_API_KEY }}
          sandbox: read-only
          output-schema-file: ${{ runner.temp }}/schema.json
          output-file: ${{ runner.temp }}/requests/requests.json
          prompt: |
            Compare README.md and docs/ with the code. For each of the five worst contradictions, ask for
            an issue that quotes both sides and says how to fix it. Give it the key PAGE:SUBJECT, where
            SUBJECT is the option, command or function concerned, as the code spells it.
            If you find none, answer with one noop that says what you compared.
      - uses: actions/upload-artifact@v7
        with:
          name: requests
          path: ${{ runner.temp }}/requests
          if-no-files-found: error
          overwrite: true

  write:
    needs: agent
    permissions:
      contents: read
      issues: write
    uses: org/aw-safe-outputs/.github/workflows/safe-outputs.yml@v1
    with:
      artifact: requests
      file: requests.json
      config-file: .github/safe-outputs/sweep.yml
      staged: ${{ inputs.staged == true }}
      # Set this variable to an environment's name, and its reviewers approve the issues first.
      environment: ${{ vars.SWEEP_ENVIRONMENT }}
