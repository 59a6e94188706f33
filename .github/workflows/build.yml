name: Test, package and release

on:
  push:
  pull_request:

permissions:
  contents: read

env:
  SOONEST_ELECTRON: official

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - name: Run every check
        if: runner.os == 'Linux'
        run: |
          bash .ci/install-packages
          # Ubuntu denies an unpackaged Chromium the user namespaces that its sandbox needs.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          bash .ci/run
      - name: Run the unit tests and the window tests
        if: runner.os != 'Linux'
        run: npm test
      - name: Run the thorough tests
        if: runner.os != 'Linux'
        run: npm run test:thorough
      - run: npm run dist
        env:
          # The project has no signing certificate.
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - uses: actions/upload-artifact@v6
        with:
          name: soonest-${{ matrix.os }}
          path: dist/Soonest-*
          if-no-files-found: error

  # Electron 45 holds Node 24, so that is what the packages plan on.
  electrons-node:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          cache: npm
      - run: bash .ci/install-packages
      - run: npm run test:unit

  release:
    if: github.ref_type == 'tag' && startsWith(github.ref_name, 'v')
    needs: [build, electrons-node]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v7
        with:
          pattern: soonest-*
          merge-multiple: true
          path: dist
      - run: bash .ci/release "$GITHUB_REF_NAME" dist
        env:
          GH_TOKEN: ${{ github.token }}
