# Each new issue gets a menu. When someone with write access ticks a box, the workflow of that name starts.
# Copy this file to .github/workflows/menu.yml. Each choice is a workflow with a workflow_dispatch input, `issue`.
name: Menu
on:
  issues:
    types: [opened]
  issue_comment:
    types: [edited]
permissions: {}

jobs:
  offer:
    if: github.event_name == 'issues'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      issues: write
    steps:
      - name: Write the menu
        run: |
          cat > menu.json <<'END'
          {
            "type": "add_comment",
            "body": "Maintainers can tick a box to start an agent.\n\n- [ ] `reproduce` Try to reproduce this\n- [ ] `estimate` Say how much work it is"
          }
          END
      - uses: org/aw-safe-outputs@v1
        with:
          agent-output: menu.json
          results-dir: ${{ runner.temp }}/results
          config: |
            add-comment:
      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: safe-outputs-results-${{ github.run_attempt }}
          path: ${{ runner.temp }}/results

  start:
    if: github.event_name == 'issue_comment' && github.event.comment.user.type == 'Bot'
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write
      pull-requests: read
    steps:
      - id: gate
        uses: org/aw-safe-outputs@v1
        with:
          command: gate
          config: |
            # The tick is the approval, whoever opened the issue.
            min-integrity: none
            menu:
              options: [reproduce, estimate]
      - name: Ask for the chosen workflows
        if: steps.gate.outputs.activated == 'true'
        env:
          SELECTED: ${{ steps.gate.outputs.selected }}
          ISSUE: ${{ github.event.issue.number }}
        run: |
          node -p 'JSON.stringify(JSON.parse(process.env.SELECTED).map((name) => (
            { type: "dispatch_workflow", workflow_name: name, inputs: { issue: process.env.ISSUE } }
          )))' > chosen.json
      - if: steps.gate.outputs.activated == 'true'
        uses: org/aw-safe-outputs@v1
        with:
          agent-output: chosen.json
          results-dir: ${{ runner.temp }}/results
          config: |
            dispatch-workflow:
              workflows: [reproduce, estimate]
              max: 2
      - if: always() && steps.gate.outputs.activated == 'true'
        uses: actions/upload-artifact@v7
        with:
          name: safe-outputs-results-${{ github.run_attempt }}
          path: ${{ runner.temp }}/results
