# One block in the body of the issue that started the run, and nothing else.
update-issue:
  target: triggering
  required-labels: [epic]
  allowed-operations: [replace-island]
  allow-labels: false
  allow-assignees: false
  allow-milestone: false
