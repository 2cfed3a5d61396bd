# Tells when the stand-in and a real Outline no longer agree.
name: Contract

on:
  pull_request:
    paths:
      - packages/fake-outline/**
      - packages/outline-client/**
      - .github/scripts/set-up-outline.mjs
      - .github/workflows/contract.yml
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
    inputs:
      tag:
        description: Tag of Outline's image, 1.9.2 or newer
        default: nightly

permissions:
  contents: read

jobs:
  contract:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    env:
      OUTLINE_URL: http://127.0.0.1:3000
      OUTLINE_IMAGE: outlinewiki/outline:${{ inputs.tag || 'nightly' }}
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
      - name: Create the first user, a collection and a key
        run: |
          key="$(node .github/scripts/set-up-outline.mjs)"
          echo "::add-mask::$key"
          echo "OUTLINE_TOKEN=$key" >> "$GITHUB_ENV"
      # Without a key, the suite would pass on the stand-in alone.
      - name: Run the contract suite
        run: test -n "$OUTLINE_TOKEN" && npm run test:contract
      - if: failure()
        run: docker logs outline
