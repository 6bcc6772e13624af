name: CI

on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled] # a label can accept a weakening
  merge_group:
  push:
    branches: [main]

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 20 # the oldest supported; .ci/run fetches Node 24 for the action's tests
      - run: .ci/run

  # The committed bundle, with nothing installed, as users run it.
  examples:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 15
    permissions:
      contents: read
      checks: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: ./
        with:
          manifest: examples/ltl-gate.yml
          name: ${{ matrix.os }}
          fail-on-weakening: true
          deadline: 10m
