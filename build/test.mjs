// npm test: the suites named first (unit, e2e, packages, windows). Any further arguments go to the test runner.
import { installLinuxPackages, PACKAGE_TEST_NEEDS, UNIT_TEST_NEEDS } from './lib/linux-packages.mjs';
import { runPlaywright } from './lib/playwright.mjs';
import { build, installPackages } from './lib/project.mjs';
import { run, tool } from './lib/system.mjs';

const args = process.argv.slice(2);
const [suites, rest] = [true, false].map((isSuite) =>
  args.filter((word) => ['unit', 'e2e', 'packages', 'windows'].includes(word) === isSuite),
);

installPackages();
build();
for (const suite of suites) {
  if (suite === 'unit') installLinuxPackages(UNIT_TEST_NEEDS);
  if (suite === 'packages') installLinuxPackages(PACKAGE_TEST_NEEDS);
  if (suite === 'unit') run(...tool('vitest', 'run', ...rest));
  else runPlaywright(suite, ...rest);
}
