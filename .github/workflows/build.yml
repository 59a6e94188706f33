name: Test and package

on:
  push:
  pull_request:

permissions:
  contents: read

env:
  SOONEST_ELECTRON: official

jobs:
  test:
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: sudo apt-get update && sudo apt-get install -y xvfb xauth xdotool libgtk-3-0t64 libnss3 libasound2t64 libgbm1
      # Ubuntu denies an unpackaged Chromium the user namespaces that its sandbox needs.
      - run: sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: bash .ci/run

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm run test:unit
      - run: npm run dist
        env:
          # The project has no signing certificate.
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - uses: actions/upload-artifact@v4
        with:
          name: soonest-${{ matrix.os }}
          path: dist/Soonest-*
          if-no-files-found: error
