# Carries out the requests that an agent's job has uploaded. See docs/workflows.md.
#
# No job here names `permissions`, so each has just what the calling job grants: naming a scope that a
# caller leaves out would stop that caller's whole run. `$/` is this repository at the commit that the
# caller named, where `./` would be the caller's checkout.
name: Safe outputs
on:
  workflow_call:
    inputs:
      artifact:
        description: The name of the artifact that holds the agent's file, and any patches or uploads beside it.
        type: string
        required: true
      file:
        description: The path of the agent's file inside the artifact.
        type: string
        default: requests.jsonl
      config:
        description: What the agent may do, as YAML or JSON. Set this or `config-file`.
        type: string
        default: ""
      config-file:
        description: "The path of a settings file on the calling repository's default branch. It needs `contents: read`."
        type: string
        default: ""
      staged:
        description: Preview everything, write nothing, and ask for no approval.
        type: boolean
        default: false
      environment:
        description: An environment of the calling repository, whose reviewers approve the preview before anything is written.
        type: string
        default: ""
      fail-on:
        description: "Which items fail the job: `refused`, `failed` or `never`."
        type: string
        default: refused
      only:
        description: The types to handle, separated by commas. Other items are left to other jobs.
        type: string
        default: ""
      caller:
        description: A name for this call that is unique in the run, and the same in every run. The default is `ARTIFACT/FILE`.
        type: string
        default: ""
      runs-on:
        description: The label of a runner that has bash and sha256sum.
        type: string
        default: ubuntu-latest
      timeout-minutes:
        description: The time limit of each job. The action may wait 10 minutes on rate limits.
        type: number
        default: 30
    secrets:
      github-token:
        description: The token that writes, in place of the job's. A preview is not given it.
        required: false
      preview-token:
        description: The token that a preview reads with, where the job's cannot see the target.
        required: false
    # After a rejection these must not pass the preview off as the write. Only an action that did not run
    # gets a default, so that an output which the runner dropped does not read as "no items".
    outputs:
      results:
        description: A JSON array with one record for each item.
        value: ${{ inputs.staged && jobs.preview.outputs.results || jobs.write.outputs.results || !(inputs.staged && jobs.preview.outputs.status || jobs.write.outputs.status) && '[]' || '' }}
      status:
        description: "`success`, `partial_success` or `failure`. Empty if the action did not run."
        value: ${{ inputs.staged && jobs.preview.outputs.status || jobs.write.outputs.status }}
      custom:
        description: A JSON object from each custom type to its items. Empty when staged.
        value: ${{ jobs.write.outputs.custom || !jobs.write.outputs.status && '{}' || '' }}
      results-artifact:
        description: The name of the artifact that holds the results folder.
        value: ${{ inputs.staged && jobs.preview.outputs.artifact || jobs.write.outputs.artifact }}

defaults:
  run:
    shell: bash

jobs:
  preview:
    if: inputs.staged || inputs.environment != ''
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    outputs:
      results: ${{ steps.apply.outputs.results }}
      status: ${{ steps.apply.outputs.status }}
      artifact: ${{ steps.call.outputs.artifact }}
      commit: ${{ steps.settings.outputs.commit }}
      digest: ${{ steps.requests.outputs.digest }}
    steps:
      - name: Name this call's folder and artifact
        id: call
        env:
          CALL: ${{ toJSON(inputs) }}
        run: |
          id=$(printf %s "$CALL" | sha256sum | cut -c1-12)
          echo "folder=$RUNNER_TEMP/safe-outputs-$id" >> "$GITHUB_OUTPUT"
          echo "artifact=safe-outputs-preview-$id-$GITHUB_RUN_ATTEMPT" >> "$GITHUB_OUTPUT"
      - name: Check out the settings
        id: settings
        if: inputs.config-file != ''
        uses: actions/checkout@v7
        with:
          ref: ${{ github.event.repository.default_branch }}
          persist-credentials: false
      - name: Download the requests
        uses: actions/download-artifact@v8
        with:
          name: ${{ inputs.artifact }}
          path: ${{ steps.call.outputs.folder }}/requests
      - name: Note what is previewed
        id: requests
        working-directory: ${{ steps.call.outputs.folder }}/requests
        run: |
          digest=$(find . -type f -exec sha256sum {} + | LC_ALL=C sort | sha256sum | cut -c1-64)
          echo "digest=$digest" >> "$GITHUB_OUTPUT"
      - name: Preview
        id: apply
        uses: $/.github/actions/apply
        with:
          staged: true
          github-token: ${{ secrets.preview-token || github.token }}
          agent-output: ${{ steps.call.outputs.folder }}/requests/${{ inputs.file }}
          config: ${{ inputs.config }}
          config-file: ${{ inputs.config-file }}
          only: ${{ inputs.only }}
          # Before an approval, a refused item does not hold up the rest. One that could not be shown does.
          fail-on: ${{ inputs.staged && inputs.fail-on || 'failed' }}
          caller: ${{ inputs.caller || format('{0}/{1}', inputs.artifact, inputs.file) }}
          results-dir: ${{ steps.call.outputs.folder }}/results
      - name: Upload the results
        if: always() && steps.apply.outcome != 'skipped'
        uses: actions/upload-artifact@v7
        with:
          name: ${{ steps.call.outputs.artifact }}
          path: ${{ steps.call.outputs.folder }}/results
          overwrite: true

  write:
    needs: preview
    if: ${{ !cancelled() && !inputs.staged && (inputs.environment == '' || needs.preview.result == 'success') }}
    # An empty name is no environment.
    environment: ${{ inputs.environment }}
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    outputs:
      results: ${{ steps.apply.outputs.results }}
      status: ${{ steps.apply.outputs.status }}
      custom: ${{ steps.apply.outputs.custom }}
      artifact: ${{ steps.call.outputs.artifact }}
    steps:
      - name: Name this call's folder and artifact
        id: call
        env:
          CALL: ${{ toJSON(inputs) }}
        run: |
          id=$(printf %s "$CALL" | sha256sum | cut -c1-12)
          echo "folder=$RUNNER_TEMP/safe-outputs-$id" >> "$GITHUB_OUTPUT"
          echo "artifact=safe-outputs-results-$id-$GITHUB_RUN_ATTEMPT" >> "$GITHUB_OUTPUT"
      - name: Check out the settings
        if: inputs.config-file != ''
        uses: actions/checkout@v7
        with:
          # The branch may move while an approval is awaited.
          ref: ${{ needs.preview.outputs.commit || github.event.repository.default_branch }}
          persist-credentials: false
      - name: Download the requests
        uses: actions/download-artifact@v8
        with:
          name: ${{ inputs.artifact }}
          path: ${{ steps.call.outputs.folder }}/requests
      - name: Check that they are what was approved
        if: inputs.environment != ''
        working-directory: ${{ steps.call.outputs.folder }}/requests
        env:
          APPROVED: ${{ needs.preview.outputs.digest }}
          COMPLETE: ${{ needs.preview.outputs.digest != '' && (inputs.config-file == '' || needs.preview.outputs.commit != '') }}
        run: |
          if [ "$COMPLETE" != true ]; then
            echo "::error::The runner dropped the preview's digest or commit as a secret. Pass no secret that is short enough to occur in one."
            exit 1
          fi
          digest=$(find . -type f -exec sha256sum {} + | LC_ALL=C sort | sha256sum | cut -c1-64)
          if [ "$digest" != "$APPROVED" ]; then
            echo "::error::The artifact has changed since its preview. Re-run the preview job, and approve again."
            exit 1
          fi
      - name: Write
        id: apply
        uses: $/.github/actions/apply
        with:
          github-token: ${{ secrets.github-token || github.token }}
          agent-output: ${{ steps.call.outputs.folder }}/requests/${{ inputs.file }}
          config: ${{ inputs.config }}
          config-file: ${{ inputs.config-file }}
          only: ${{ inputs.only }}
          fail-on: ${{ inputs.fail-on }}
          caller: ${{ inputs.caller || format('{0}/{1}', inputs.artifact, inputs.file) }}
          results-dir: ${{ steps.call.outputs.folder }}/results
      - name: Upload the results
        if: always() && steps.apply.outcome != 'skipped'
        uses: actions/upload-artifact@v7
        with:
          name: ${{ steps.call.outputs.artifact }}
          path: ${{ steps.call.outputs.folder }}/results
          overwrite: true

  # The runner drops an output in which it sees a secret, with only a warning. Otherwise this job is skipped.
  dropped-output:
    needs: [preview, write]
    if: >-
      !cancelled() && (
      (needs.write.result == 'success' || needs.write.outputs.status) &&
      !(needs.write.outputs.status && needs.write.outputs.results && needs.write.outputs.custom) ||
      inputs.staged && (needs.preview.result == 'success' || needs.preview.outputs.status) &&
      !(needs.preview.outputs.status && needs.preview.outputs.results))
    runs-on: ${{ inputs.runs-on }}
    timeout-minutes: ${{ inputs.timeout-minutes }}
    steps:
      - name: Fail
        run: |
          echo "::error::The runner dropped an output that seems to hold a secret, so later jobs cannot read it. Its warning names the output, and the results artifact has the items. Each line of a secret counts, so pass none that has a short one."
          exit 1
