# Tells when the stand-in, or the sync, and a real Outline no longer agree.
name: Contract

on:
  pull_request:
    paths:
      - packages/fake-outline/**
      - packages/outline-client/**
      - packages/sync-engine/**
      - .github/scripts/set-up-outline.mjs
      - .github/workflows/contract.yml
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
    inputs:
      tag:
        description: One tag of Outline's image, in place of the three releases and nightly

permissions:
  contents: read

jobs:
  contract:
    name: ${{ matrix.suite }} on ${{ matrix.tag }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        tag: ${{ fromJSON(inputs.tag && format('["{0}"]', inputs.tag) || '["1.5.0", "1.8.1", "1.9.2", "nightly"]') }}
        # Each gets a server of its own, since the scenarios need an empty workspace.
        suite: [contract, scenarios]
    env:
      OUTLINE_URL: http://127.0.0.1:3000
      OUTLINE_IMAGE: outlinewiki/outline:${{ matrix.tag }}
    services:
      postgres:
        image: postgres:15
        env:
          POSTGRES_USER: outline
          POSTGRES_PASSWORD: outline
        options: --health-cmd "pg_isready -h 127.0.0.1 -U outline" --health-interval 2s --health-retries 30
      redis:
        image: redis:7
        options: --health-cmd "redis-cli ping" --health-interval 2s --health-retries 30
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: "24"
      # A step, since services start all at once and Outline needs its database first.
      - name: Start Outline
        env:
          NETWORK: ${{ job.services.postgres.network }}
        run: |
          docker run --detach --name outline --network "$NETWORK" --publish 127.0.0.1:3000:3000 \
            -e URL="$OUTLINE_URL" -e PORT=3000 -e FORCE_HTTPS=false \
            -e SECRET_KEY="$(openssl rand -hex 32)" -e UTILS_SECRET="$(openssl rand -hex 32)" \
            -e DATABASE_URL=postgres://outline:outline@postgres:5432/outline -e PGSSLMODE=disable \
            -e REDIS_URL=redis://redis:6379 -e FILE_STORAGE=local -e WEB_CONCURRENCY=1 \
            -e ENABLE_UPDATES=false -e RATE_LIMITER_ENABLED=false \
            "$OUTLINE_IMAGE"
      - run: npm run setup
      - name: Create the first user, a collection and the keys
        run: |
          keys="$(node .github/scripts/set-up-outline.mjs --read-key)"
          read -r key read_key <<< "$keys"
          echo "::add-mask::$key"
          echo "::add-mask::$read_key"
          echo "OUTLINE_TOKEN=$key" >> "$GITHUB_ENV"
          echo "OUTLINE_READ_TOKEN=$read_key" >> "$GITHUB_ENV"
      # Without a key, either suite would pass on the stand-in alone.
      - name: Run the contract suite
        if: matrix.suite == 'contract'
        run: test -n "$OUTLINE_TOKEN" && npm run test:contract
      - name: Run the sync scenarios
        if: matrix.suite == 'scenarios'
        run: test -n "$OUTLINE_TOKEN" && SCENARIO_URL="$OUTLINE_URL" SCENARIO_TOKEN="$OUTLINE_TOKEN" npm run test:scenarios
      - if: failure()
        run: docker logs outline
