import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { EXAMPLE, expect, ROOT, test } from './app';

const commandLine = (...args) =>
  JSON.parse(
    execFileSync(process.execPath, [join(ROOT, 'out/main/cli.js'), ...args, '--json'], { stdio: 'pipe' }),
  );

test('a document from the command line opens, and plans the same', async ({ soonest }) => {
  const file = soonest.path('water.soonest');
  const today = join(ROOT, 'examples/today.csv');
  const { shipments } = commandLine('revise', EXAMPLE, '--current', today, '--out', file);
  await soonest.choose(file);
  await soonest.expectFinish('3:10');

  await soonest.menu('copyPlan');
  await expect
    .poll(async () =>
      (await soonest.clipboard())
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => line.split('\t').slice(0, 3)),
    )
    .toEqual(shipments.map(({ from, to, quantity }) => [from, to, String(quantity)]));
});
