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
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      # It fetches the compilers that build SQLite for the oldest supported Linux.
      - uses: mamba-org/setup-micromamba@v2
        if: runner.os == 'Linux'
      - run: npm run build
      - run: node node_modules/electron/install.js
      - run: npm run dist

      # Both test the packed, fused app that went into the installers.
      - name: Drive the window (Linux)
        if: runner.os == 'Linux'
        env:
          TARIFNIK_PACKED_APP: release/linux-unpacked
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          npm test -- test/desktop
      - name: Launch the app (Windows)
        if: runner.os == 'Windows'
        env:
          TARIFNIK_PACKED_APP: release/win-unpacked
        run: node node_modules/vitest/vitest.mjs run --project=desktop test/desktop/launch.test.ts
      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: screens-${{ runner.os }}
          if-no-files-found: ignore
          path: release/failed-tests

      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.AppImage
            release/*.deb
