# For examples/lease: the tests replay generated runs and write a log, and the gate then checks that log.
name: lease

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read
  checks: write
  pull-requests: write

jobs:
  lease:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npx vitest run
      - uses: OWNER/ltl-gate@v1
        if: ${{ !cancelled() }} # a log says most when a test has failed
        with:
          fail-on-weakening: true
