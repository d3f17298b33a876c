name: Live check
description: Runs scripts/live.js as a JavaScript action, because a `run:` step is not given the cache's variables.
outputs:
  id:
    description: The check's id, which `--clean-up` takes.
runs:
  using: node24
  main: ../live.js
