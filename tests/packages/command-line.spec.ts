/** The command line as a user installs it, away from the checkout. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { version } from '../../package.json';
import { fixturePath, ROOT } from '../e2e/app';
import { DAY, sheetTitles } from '../support/day';
import { pdfPages } from '../support/reading-back';

const npm = (cwd, ...args) =>
  execFileSync(process.execPath, [process.env.npm_execpath, ...args], { cwd, encoding: 'utf8' });

test('the tarball installs alone, plans a workbook, writes a PDF, proves a schedule and does a whole day', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'soonest-'));
  npm(ROOT, 'pack', '--pack-destination', folder, '--loglevel=error');
  writeFileSync(join(folder, 'package.json'), '{}');
  npm(folder, 'install', `./soonest-${version}.tgz`, '--offline');
  expect(readdirSync(join(folder, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'soonest',
  ]);

  const soonest = (...args) => npm(folder, 'exec', '--no', '--', 'soonest', ...args);
  copyFileSync(fixturePath('import/read/durations.xlsx'), join(folder, 'week.xlsx'));
  expect(soonest('--version').trim()).toBe(version);
  expect(
    JSON.parse(soonest('plan', 'week.xlsx', '--json', '--out', 'plan.pdf', '--out', 'plan.xlsx'))
      .totalLoadTime,
  ).toBe(28555.75);
  expect((await pdfPages(readFileSync(join(folder, 'plan.pdf'))))[0].lines).toContain('Finishes in 25:15');
  writeFileSync(
    join(folder, 'fleet.csv'),
    'min,Clinic,Supply,Trucks\nNear,10,40,1\nFar,25,40,1\nDemand,41,,\n',
  );
  expect(JSON.parse(soonest('schedule', 'fleet.csv', '--truck-size', '10', '--json'))).toMatchObject({
    completionTime: 70,
    proven: true,
  });
  const day = [DAY.places, DAY.map, '--update', DAY.orders, '--update', DAY.trucks, '--close', DAY.bridge];
  expect(
    soonest('schedule', ...day, '--language', 'uk', '--report', 'drivers', '--out', 'drivers.pdf'),
  ).toContain(`Виконання за ${DAY.finish}`);
  expect(await sheetTitles(join(folder, 'drivers.pdf'))).toEqual(DAY.sheetTitles);
  expect(readFileSync(join(folder, 'node_modules/soonest/out/main/THIRD-PARTY-NOTICES.txt'), 'utf8')).toMatch(
    /^assemblyscript[^]*^dejavu-fonts-ttf[^]*^highs[^]*^pdfkit/m,
  );
  rmSync(folder, { recursive: true });
});
