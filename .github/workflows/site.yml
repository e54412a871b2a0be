name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  DENO_VERSION: 2.9.6

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      ALL_RUNTIMES: 1
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - uses: oven-sh/setup-bun@v2
      - uses: actions/setup-node@v4
        with:
          node-version: latest
      - run: echo "CURRENT_NODE=$(node -p process.execPath)" >> "$GITHUB_ENV"
        shell: bash
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: deno task lint
      - if: runner.os == 'Linux'
        uses: mamba-org/setup-micromamba@v2
      - if: runner.os == 'Linux'
        run: deno task scala --install && deno task scala
      # The runner's image has Chrome. Without it, the browser tests would fail.
      - if: runner.os == 'Linux'
        run: deno task test
      # Other tests use POSIX tools, or the paths of Linux.
      - if: runner.os != 'Linux'
        run: >-
          deno task test tests/lib tests/book_runtimes_test.ts
          tests/doctest/runtimes/promises_test.ts tests/doctest/project/system
      - if: runner.os != 'Linux'
        run: deno task build

  publish:
    if: github.ref == 'refs/heads/main' && github.event_name != 'pull_request'
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency: pages
    permissions:
      contents: read
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with:
          deno-version: ${{ env.DENO_VERSION }}
      - uses: oven-sh/setup-bun@v2
      - id: pages
        uses: actions/configure-pages@v5
      - run: deno task build --runtime=deno,node,bun,browser
        env:
          SITE_URL: ${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v3
        with:
          path: _site
      - id: deployment
        uses: actions/deploy-pages@v4
