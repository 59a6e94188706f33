// npm start: opens the app. With a command such as `plan FILE`, runs the command line instead.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { electronRuntime } from './lib/electron-runtime.mjs';
import { installLinuxPackages } from './lib/linux-packages.mjs';
import { build, installPackages } from './lib/project.mjs';
import { withSandbox } from './lib/sandbox.mjs';
import { HAS_DISPLAY, ROOT, run, say } from './lib/system.mjs';

const args = process.argv.slice(2);
// npm runs scripts in the project's folder, but file names are meant from where it was called.
const cwd = process.env.INIT_CWD ?? process.cwd();
const commandLine = (...words) =>
  run(process.execPath, [join(ROOT, 'out', 'main', 'cli.js'), ...words], { cwd });
const areFiles = args.every((argument) => existsSync(resolve(cwd, argument)));

installPackages();
build();
if (!areFiles) {
  commandLine(...args);
} else if (HAS_DISPLAY) {
  installLinuxPackages();
  run(...withSandbox(electronRuntime().executable, [ROOT, ...args]), { cwd });
} else {
  say(
    `There is no display to open the window on. Here is ${args.length > 0 ? 'the plan' : 'the bundled example'} in the terminal instead.\n`,
  );
  commandLine('plan', ...(args.length > 0 ? args : [join(ROOT, 'examples', 'drinking-water.csv')]));
}
