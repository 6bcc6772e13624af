name: ltl-gate sharded

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled] # a label can accept a weakening
  merge_group:
  push:
    branches: [main]

permissions: {}

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  shard:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
      pull-requests: read # the label
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: OWNER/ltl-gate@v1
        with:
          shard: ${{ matrix.shard }}/${{ strategy.job-total }}
          fail-on-weakening: true
          deadline: 20m

  # Make this job the required check. It needs no checkout.
  ltl-gate:
    needs: shard
    if: always() # a job that is skipped counts as passed
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      checks: write # optional: all annotations, not only the first ten
      pull-requests: write # the comment; `read` is enough for the label
    steps:
      - uses: OWNER/ltl-gate@v1
        with:
          merge: true
