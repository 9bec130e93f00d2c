# This workflow has not run yet, because the project has not been on GitHub. `.ci/run` is used on Linux, but `npm test`
# has never run on a real Windows or macOS machine. Expect the first run there to find something.
name: ci

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          # This is the oldest version that abi2ts supports. `.ci/run` installs and tries the newest one itself.
          node-version: 20
      - run: .ci/run

  other-systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    env:
      # The browser tests fail, and are not skipped, if they find no Chrome.
      REQUIRE_BROWSER: 1
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm test
