# For the gate. Anyone may ask, but not without end.
min-integrity: none
rate-limit:
  max: 3
  window: 60

# For both memory steps.
memory:
  allowed-extensions: [.md, .json]
  max-age: 90d

# For the writer.
add-comment:
