name: CI

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: '17 3 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  check:
    name: Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        node: [20, 22, 24, 26]
    steps:
      - uses: actions/checkout@v4
        with:
          # `npm run test:released` builds the released commit from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: npm
          cache-dependency-path: |
            package-lock.json
            __tests__/hosts/package-lock.json
      # A change is held to the fixed seed, so that it fails only for what it changed.
      - name: Draw a fresh seed
        if: github.event_name == 'schedule' || github.event_name == 'workflow_dispatch'
        run: |
          echo "FC_SEED=$(node --print 'crypto.randomInt(2 ** 31)')" >> "$GITHUB_ENV"
          echo "FC_RUNS=1000" >> "$GITHUB_ENV"
      - run: .ci/run
      - name: Say how to repeat the failure
        if: failure() && env.FC_SEED != ''
        run: echo "::error::Repeat with FC_SEED=$FC_SEED FC_RUNS=$FC_RUNS .ci/run"
