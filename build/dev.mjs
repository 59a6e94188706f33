// npm run dev: the app, rebuilt and reloaded as its source changes.
import { electronRuntime } from './lib/electron-runtime.mjs';
import { installLinuxPackages } from './lib/linux-packages.mjs';
import { installPackages } from './lib/project.mjs';
import { withSandbox } from './lib/sandbox.mjs';
import { fail, HAS_DISPLAY, IS_ROOT, run, tool } from './lib/system.mjs';

if (!HAS_DISPLAY) fail('There is no display to open the window on.');
installPackages();
installLinuxPackages();
const { executable } = electronRuntime();
// electron-vite starts Electron itself, so the sandbox is tried beforehand.
if (process.platform === 'linux')
  run(...withSandbox(executable, ['--version']), { stdio: ['ignore', 'ignore', 2] });
const env = { ...process.env, ELECTRON_EXEC_PATH: executable };
run(
  ...tool('electron-vite', 'dev', '--watch', ...(IS_ROOT ? ['--noSandbox'] : []), ...process.argv.slice(2)),
  { env },
);
