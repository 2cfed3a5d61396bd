# Grows texts that no one has tried yet. A failure prints the smallest pattern that shows it.
name: Fuzz

on:
  schedule:
    - cron: "11 4 * * *"
  workflow_dispatch:
    inputs:
      count:
        description: Number of patterns
        default: "40"
      seed:
        description: The seed. Without one, the number of this run

permissions:
  contents: read

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 180
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: "24"
      - run: npm run setup
      - run: npm run fuzz -- "$COUNT" "$SEED"
        env:
          COUNT: ${{ inputs.count || '40' }}
          SEED: ${{ inputs.seed || github.run_number }}
