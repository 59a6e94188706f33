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
          sudo apt-get update
          sudo apt-get install -y xvfb xauth xdotool libgtk-3-0t64 libnss3 libasound2t64 libgbm1
          # Ubuntu denies an unpackaged Chromium the user namespaces that its sandbox needs.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          bash .ci/run
      - name: Run the unit tests and the window tests
        if: runner.os != 'Linux'
        run: npm test
      - run: npm run dist
        env:
          # The project has no signing certificate.
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - uses: actions/upload-artifact@v6
        with:
          name: soonest-${{ matrix.os }}
          path: dist/Soonest-*
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag' && startsWith(github.ref_name, 'v')
    needs: build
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
