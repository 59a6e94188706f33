import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './build/assemblyscript.mjs';

const holds = (path: string, pattern: RegExp): boolean => pattern.test(readFileSync(path, 'utf8'));

/** The thorough run repeats only the files that `npm test` cuts short. */
const testFiles = readdirSync('tests/unit', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `tests/unit/${name.replaceAll('\\', '/')}`)
  .filter((path) => !process.env.SOONEST_THOROUGH || holds(path, /support\/long-runs/));

/** A file that replaces a module or a global needs a process of its own. */
const mocksAnything = (path: string): boolean => holds(path, /\bvi\.(?:mock|stubGlobal)\(/);

export default defineConfig({
  // A wrong index in the kernel stops a test, where in the product it would only spoil a plan.
  plugins: [assemblyScript({ checksBounds: true })],
  resolve: { alias: { '@shared': resolve('src-shared'), '@main': resolve('src-main') } },
  assetsInclude: ['**/*.wasm'],
  test: {
    testTimeout: 120_000,
    maxWorkers: availableParallelism(),
    projects: [
      // Loading and optimising the source anew for each file would take longer than most of the tests.
      {
        extends: true,
        test: {
          name: 'plain',
          include: testFiles.filter((path) => !mocksAnything(path)),
          isolate: false,
          setupFiles: 'tests/support/restore-environment.ts',
        },
      },
      { extends: true, test: { name: 'mocking', include: testFiles.filter(mocksAnything) } },
    ],
  },
});
