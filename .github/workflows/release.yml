# Moves the tag vX to a new release vX.Y.Z. See docs/development.md.
# The job's token cannot move it across a change to .github/workflows/. That takes the secret RELEASE_TOKEN:
# a token for this repository with write access to Contents and Workflows.
name: Release
on:
  release:
    # A published release, or a pre-release once it is promoted. Never a pre-release.
    types: [released]
permissions: {}
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    permissions:
      contents: read
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.sha }}
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
      - run: bash .ci/run

  # A job of its own, so that no dependency runs beside the token that writes.
  move:
    needs: check
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          ref: ${{ github.sha }}
          fetch-depth: 0
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - name: Check the release's tag, and move the major one
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: node scripts/move-major-tag.js "$TAG"
