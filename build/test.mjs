// npm test: the suites named first (unit, e2e, packages). Any further arguments go to the test runner.
import { electronRuntime } from './lib/electron-runtime.mjs';
import { installLinuxPackages, onDisplay } from './lib/linux-packages.mjs';
import { build, installPackages } from './lib/project.mjs';
import { run, tool } from './lib/system.mjs';

const args = process.argv.slice(2);
const [suites, rest] = [true, false].map((isSuite) =>
  args.filter((word) => ['unit', 'e2e', 'packages'].includes(word) === isSuite),
);

installPackages();
build();
for (const suite of suites) {
  if (suite === 'unit') {
    run(...tool('vitest', 'run', ...rest));
    continue;
  }
  installLinuxPackages();
  const env = { ...process.env, SOONEST_ELECTRON_PATH: electronRuntime().executable };
  run(...onDisplay(...tool('@playwright/test', 'test', `--project=${suite}`, ...rest)), { env });
}
