# The body alone, of the issue that started the run. It is the prompt that asks for replace-island:
# these settings would also let the agent replace the whole body.
update-issue:
  target: triggering
  required-labels: [epic]
  allow-labels: false
  allow-assignees: false
  allow-milestone: false
