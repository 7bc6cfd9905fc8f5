name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    env:
      # A missing binary or display fails the launch test here, where it would otherwise be skipped.
      TARIFNIK_REQUIRE_ELECTRON: '1'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm run build
      - run: node node_modules/electron/install.js
      - run: npm run dist

      - name: Launch test (Linux)
        if: runner.os == 'Linux'
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run node node_modules/vitest/vitest.mjs run test/hosts/electron-launch.test.ts
      - name: Launch test (Windows)
        if: runner.os == 'Windows'
        run: node node_modules/vitest/vitest.mjs run test/hosts/electron-launch.test.ts

      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.AppImage
            release/*.deb
