// npm test: the suites named first. Any further arguments go to the test runner.
import { installLinuxPackages, PACKAGE_TEST_NEEDS, UNIT_TEST_NEEDS } from './lib/linux-packages.mjs';
import { runPlaywright } from './lib/playwright.mjs';
import { build, installPackages } from './lib/project.mjs';
import { run, tool } from './lib/system.mjs';

const SUITES = ['unit', 'e2e', 'long-runs', 'thorough', 'packages', 'windows'];
const args = process.argv.slice(2);
const suites = args.filter((word) => SUITES.includes(word));
const rest = args.filter((word) => !SUITES.includes(word));

function runVitest(suite) {
  installLinuxPackages(UNIT_TEST_NEEDS);
  const env = { ...process.env, SOONEST_THOROUGH: suite === 'long-runs' ? 'yes' : '' };
  run(...tool('vitest', 'run', ...rest), { env });
}

installPackages();
build();
for (const suite of suites) {
  if (suite === 'packages') installLinuxPackages(PACKAGE_TEST_NEEDS);
  if (suite === 'unit' || suite === 'long-runs') runVitest(suite);
  else runPlaywright(suite, ...rest);
}
