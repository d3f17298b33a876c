add-labels:
  allowed: [bug, question, linux]
add-comment:
create-issue:
  title-prefix: "[triage] "
