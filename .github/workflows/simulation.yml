# Plays seeds that no one has seen yet. A failure prints a shrunk scenario to replay.
name: Simulation

on:
  schedule:
    - cron: "43 2 * * *"
  workflow_dispatch:
    inputs:
      count:
        description: Number of seeds
        default: "5000"
      first:
        description: The first seed, or "random"
        default: random

permissions:
  contents: read

jobs:
  simulate:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: "24"
      - run: npm run setup
      - run: npm run simulate -- "$COUNT" "$FIRST"
        env:
          COUNT: ${{ inputs.count || '5000' }}
          FIRST: ${{ inputs.first || 'random' }}
  restore:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: "24"
      - run: npm run setup
      - run: npm run simulate:restore -- 1000 random
  phones:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: "24"
      - run: npm run setup
      - run: npm run simulate:phones -- 2000 random
