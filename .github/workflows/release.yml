# Moves the tag vX to a new release vX.Y.Z. See docs/development.md.
name: Release
on:
  release:
    # A published release, or a pre-release once it is promoted. Never a pre-release.
    types: [released]
permissions: {}
jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.sha }}
          persist-credentials: false
      - uses: actions/setup-node@v5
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
      - uses: actions/checkout@v5
        with:
          ref: ${{ github.sha }}
          fetch-depth: 0
      - name: Check the release's tag, and move the major one
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: node scripts/move-major-tag.js "$TAG"
