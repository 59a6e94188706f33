/**
 * What electron-builder makes of the release's configuration. The app is an empty stand-in, and so are the
 * tools that it would download from GitHub.
 */
import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import config from '../../electron.config';
import { desktopName, devDependencies } from '../../package.json';
import { ROOT } from '../e2e/app';
import { test } from './shell';

const NSIS_TEMPLATES = join(ROOT, 'node_modules/app-builder-lib/templates/nsis');
/** From hicolor's index.theme. */
const THEME_SIZES = [16, 22, 24, 32, 36, 48, 64, 72, 96, 128, 192, 256, 512];

function outputOf({ status, stdout, stderr }) {
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Builds in a project with no git remote, and returns the package's path. */
function buildPackage(shell, flags, env) {
  for (const name of ['package.json', 'electron.config.ts']) copyFileSync(join(ROOT, name), shell.path(name));
  symlinkSync(join(ROOT, 'build'), shell.path('build'));
  shell.script('app/resources/app.asar', '');
  const builder = [
    join(ROOT, 'node_modules/electron-builder/cli.js'),
    ...['--config', 'electron.config.ts', `--config.electronVersion=${devDependencies.electron}`],
    ...['--prepackaged', shell.path('app'), '--x64', '--publish', 'never'],
  ];
  outputOf(shell.run(process.execPath, [...builder, ...flags], { NO_UPDATE_NOTIFIER: '1', ...env }));
  const name = readdirSync(shell.path('dist')).find((each) => each.startsWith('Soonest-'));
  return shell.path(`dist/${name}`);
}

function buildDeb(shell, env) {
  const deb = buildPackage(shell, ['--linux', 'deb'], { CUSTOM_FPM_PATH: join(__dirname, 'fpm.sh'), ...env });
  outputOf(shell.run('dpkg-deb', ['--extract', deb, 'root']));
  return { field: (name) => outputOf(shell.run('dpkg-deb', ['--field', deb, name])).trim() };
}

test('the deb builds with no GitHub remote, and has its libraries, icons and menu entry', ({ shell }) => {
  const { field } = buildDeb(shell, { GITHUB_REPOSITORY: '' });
  expect(field('Homepage')).toBe('');
  expect(field('Depends').split(', ')).toEqual(
    expect.arrayContaining(['libgtk-3-0', 'libnss3', 'libgbm1', 'libasound2t64 | libasound2']),
  );

  expect(desktopName).toBe(`${config.appId}.desktop`);
  expect(shell.read(`root/usr/share/applications/${desktopName}`).split('\n')).toEqual(
    expect.arrayContaining([
      'Exec=/opt/Soonest/soonest-desktop %F',
      'Icon=soonest-desktop',
      `StartupWMClass=${config.appId}`,
    ]),
  );

  const theme = shell.path('root/usr/share/icons/hicolor');
  const folders = readdirSync(theme);
  expect(folders).toContain('48x48');
  for (const folder of folders) {
    const png = readFileSync(join(theme, folder, 'apps/soonest-desktop.png'));
    const width = png.readUInt32BE(16);
    expect(folder).toBe(`${width}x${png.readUInt32BE(20)}`);
    expect(THEME_SIZES).toContain(width);
  }
});

test('the deb that the workflow builds has the repository as its homepage', ({ shell }) => {
  const { field } = buildDeb(shell, { GITHUB_SERVER_URL: 'https://git.example', GITHUB_REPOSITORY: 'a/b' });
  expect(field('Homepage')).toBe('https://git.example/a/b');
});

test('the AppImage has the runtime that needs no libfuse2, and its menu entry keeps the sandbox', ({
  shell,
}) => {
  // Only the static runtime's toolset is laid out so.
  shell.script('tools/runtimes/runtime-x64', '# the static runtime');
  shell.script('tools/desktop-file-validate', '');
  shell.script('tools/mksquashfs', `cp "$1"/*.desktop '${shell.path('')}' && head -c 4096 /dev/zero >"$2"`);
  mkdirSync(shell.path('tools/lib/x64'), { recursive: true });
  const appImage = buildPackage(shell, ['--linux', 'AppImage'], { APPIMAGE_TOOLS_PATH: shell.path('tools') });
  expect(readFileSync(appImage, 'latin1')).toContain('# the static runtime');
  expect(shell.read(desktopName).split('\n')).toContain('Exec=AppRun %U');
});

test('each start of the portable exe unpacks into a folder of its own', async ({ shell }) => {
  const { sevenZipPath } = await import('../../build/lib/linux-packages.mjs');
  shell.script('nsis/elevate.exe', '');
  shell.script(
    'nsis/linux/makensis',
    `cd '${shell.path('')}' && echo "$@" >flags && cat >script && touch dist/Soonest-portable.exe`,
  );
  mkdirSync(shell.path('nsis/plugins'));
  // The header of an icon file with one picture of 256 × 256, so that no converter is downloaded.
  writeFileSync(shell.path('icon.ico'), Buffer.concat([Buffer.from([0, 0, 1, 0, 1]), Buffer.alloc(17)]));
  buildPackage(shell, ['--win', 'portable', '--config.win.icon=icon.ico'], {
    ELECTRON_BUILDER_7ZIP_PATH: sevenZipPath(),
    ELECTRON_BUILDER_NSIS_DIR: shell.path('nsis'),
    ELECTRON_BUILDER_NSIS_RESOURCES_DIR: shell.path('nsis'),
  });
  expect(shell.read('script')).toMatch(/StrCpy \$INSTDIR "\$PLUGINSDIR\\app"\s+!ifdef UNPACK_DIR_NAME/);
  expect(shell.read('flags')).toContain('-DREQUEST_EXECUTION_LEVEL=user');
  expect(shell.read('flags')).not.toContain('-DUNPACK_DIR_NAME');
});

test("the Windows installer's open command quotes the program, whose path holds the user's name", ({
  shell,
}) => {
  expect(readFileSync(join(NSIS_TEMPLATES, 'installSection.nsh'), 'utf8')).toMatch(
    /!insertmacro registerFileAssociations[^]*!insertmacro customInstall/,
  );
  const script = [
    `!include "${join(ROOT, config.nsis.include)}"`,
    'OutFile Soonest-setup.exe',
    'Var appExe',
    'Section',
    'StrCpy $appExe "$INSTDIR\\Soonest.exe"',
    '!insertmacro customInstall',
    'SectionEnd',
  ];
  writeFileSync(shell.path('setup.nsi'), script.join('\n'));
  const compiled = outputOf(shell.run('makensis', ['-WX', '-V4', 'setup.nsi']));
  for (const { name } of config.fileAssociations)
    expect(compiled).toContain(`Software\\Classes\\${name}\\shell\\open\\command\\="$appExe" "%1"`);
});
