/** What Electron needs from a Linux system. */
import { existsSync } from 'node:fs';
import { attempt, fail, HAS_DISPLAY, IS_ROOT, run, say, TO_STDERR } from './system.mjs';

const output = (command, ...args) => attempt(command, args, { stdio: 'pipe', encoding: 'utf8' }).stdout ?? '';
const commandPath = (name) => output('sh', '-c', `command -v ${name}`).trim();
const hasCommand = (name) => commandPath(name) !== '';
const hasLibrary = (name) => output('/sbin/ldconfig', '-p').includes(name);

const DISPLAY_NEEDS = [
  { debian: 'xvfb', fedora: 'xorg-x11-server-Xvfb', isThere: () => HAS_DISPLAY || hasCommand('xvfb-run') },
  { debian: 'xauth', fedora: 'xorg-x11-xauth', isThere: () => HAS_DISPLAY || hasCommand('xauth') },
];

const NEEDS = [
  { debian: 'libgtk-3-0', fedora: 'gtk3', isThere: () => hasLibrary('libgtk-3.so.0') },
  { debian: 'libnss3', fedora: 'nss', isThere: () => hasLibrary('libnss3.so') },
  { debian: 'libasound2', fedora: 'alsa-lib', isThere: () => hasLibrary('libasound.so.2') },
  { debian: 'libgbm1', fedora: 'mesa-libgbm', isThere: () => hasLibrary('libgbm.so.1') },
  {
    debian: 'fonts-dejavu-core',
    fedora: 'dejavu-sans-fonts',
    isThere: () => existsSync('/usr/share/fonts') && output('ls', '/usr/share/fonts') !== '',
  },
  ...DISPLAY_NEEDS,
];

const hasFontFile = (name) => output('find', '/usr/share/fonts', '-iname', name) !== '';

/** Windows and macOS come with fonts for Chinese, Hindi and Thai. */
export const UNIT_TEST_NEEDS = [
  {
    debian: 'fonts-wqy-microhei',
    fedora: 'wqy-microhei-fonts',
    isThere: () => hasFontFile('wqy*') || hasFontFile('NotoSans*CJK*.ttc'),
  },
  {
    debian: 'fonts-lohit-deva',
    fedora: 'lohit-devanagari-fonts',
    isThere: () => hasFontFile('*Devanagari*'),
  },
  {
    debian: 'fonts-tlwg-loma-ttf',
    fedora: 'tlwg-loma-fonts',
    isThere: () => hasFontFile('Loma*') || hasFontFile('NotoSansThai*'),
  },
];

/** 7-Zip's command has another name from one release to the next. */
export const sevenZipPath = () => ['7zz', '7za', '7z'].map(commandPath).find(Boolean);

export const SMOKE_BUILD_NEEDS = [{ debian: '7zip', fedora: '7zip', isThere: () => Boolean(sevenZipPath()) }];

export const PACKAGE_TEST_NEEDS = [
  ...SMOKE_BUILD_NEEDS,
  { debian: 'dpkg', fedora: 'dpkg', isThere: () => hasCommand('dpkg-deb') },
  { debian: 'nsis', fedora: 'mingw32-nsis', isThere: () => hasCommand('makensis') },
  { debian: 'xdotool', fedora: 'xdotool', isThere: () => hasCommand('xdotool') },
];

export const EVERY_CHECK_NEEDS = [...NEEDS, ...UNIT_TEST_NEEDS, ...PACKAGE_TEST_NEEDS];

export const WINDOWS_TEST_NEEDS = [
  // Debian's package depends on wine64.
  { debian: 'wine', fedora: 'wine', isThere: () => hasCommand('wine') },
  ...DISPLAY_NEEDS,
];

export const BENCHMARK_NEEDS = [
  { debian: 'g++', fedora: 'gcc-c++', isThere: () => hasCommand('g++') },
  {
    debian: 'liblemon-dev',
    fedora: 'coin-or-lemon-devel',
    isThere: () => existsSync('/usr/include/lemon/preflow.h'),
  },
];

/** Newer releases renamed some libraries, and apt cannot choose among those that provide the old name. */
export const debianName = ({ debian }) =>
  output('apt-cache', 'show', `${debian}t64`).includes('Version:') ? `${debian}t64` : debian;

export function installLinuxPackages(needs = NEEDS) {
  const missing = process.platform === 'linux' ? needs.filter(({ isThere }) => !isThere()) : [];
  if (missing.length === 0) return;
  if (!hasCommand('apt-get')) {
    fail(
      `Some system packages are missing. On Fedora, this installs them:\n  sudo dnf install ${missing.map(({ fedora }) => fedora).join(' ')}`,
    );
  }
  if (!IS_ROOT)
    fail(
      `Some system packages are missing. This installs them:\n  sudo apt-get update && sudo apt-get install -y ${missing.map(debianName).join(' ')}`,
    );
  say(`Installing the system packages ${missing.map(({ debian }) => debian).join(', ')}…`);
  const options = { ...TO_STDERR, env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  run('apt-get', ['update', '-qq'], options);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...missing.map(debianName)], options);
}

/** The command, under a virtual display if there is no real one. */
export const onDisplay = (command, args) =>
  HAS_DISPLAY ? [command, args] : ['xvfb-run', ['-a', '-s', '-screen 0 1920x1080x24', command, ...args]];
