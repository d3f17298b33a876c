create-pull-request-review-comment:
  max: 10
submit-pull-request-review:
  # The review can neither approve nor block.
  allowed-events: [COMMENT]
