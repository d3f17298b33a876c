# See docs/live-check.md.
name: Live check
on:
  workflow_dispatch:
    inputs:
      repository:
        description: The scratch repository, as owner/name. Issues, branches and pull requests are made there.
        required: true
        type: string
      confirm:
        description: The same name again.
        required: true
        type: string
permissions: {}
# Two checks would share one token's rate limits.
concurrency: live-check
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    # The check is given the job's token only if the repository that was named is this one.
    permissions:
      actions: write
      contents: write
      discussions: write
      issues: write
      pull-requests: write
    env:
      LIVE_REPO: ${{ inputs.repository }}
      LIVE_CONFIRM: ${{ inputs.confirm }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: live
        uses: ./scripts/live
        timeout-minutes: 30
        env:
          LIVE_TOKEN: ${{ inputs.repository == github.repository && github.token || secrets.LIVE_TOKEN }}
      # The runner kills a cancelled step after 10 s, which is too soon for its own clean-up.
      - name: Finish the clean-up
        if: (cancelled() || failure()) && steps.live.outputs.id
        run: node scripts/live.js --clean-up "$ID"
        env:
          ID: ${{ steps.live.outputs.id }}
          LIVE_TOKEN: ${{ inputs.repository == github.repository && github.token || secrets.LIVE_TOKEN }}
