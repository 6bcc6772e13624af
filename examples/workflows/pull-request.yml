name: ltl-gate

# No path filter: a required check that is filtered out stays pending for ever.
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled] # a label can accept a weakening
  merge_group:
  push:
    branches: [main] # fills the cache that pull requests start from

permissions:
  contents: read
  checks: write # optional: all annotations, not only the first ten
  pull-requests: write # the comment; `read` is enough for the label

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  ltl-gate:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/ltl-gate@v1
        with:
          fail-on-weakening: true
          deadline: 20m
