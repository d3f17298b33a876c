create-issue:
  max: 5
  title-prefix: "[sweep] "
  labels: [documentation]
  allowed-labels: []
  # A new issue closes those of earlier weeks, except any whose key this week repeats.
  close-older-issues: true
mentions: false
