/** Tours by the built command line, on both cores: made-up days of several sizes, and published ones where given. */
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { range, seeded, total } from '../support/random';
import { runNode, scratch } from './command-line';
import { printTable } from './measure';

const SIZES = [100, 500, 1000, 2000];

/** Writes the day's sheets, and returns their paths. `points` has the depots first. */
function writeDay({ points, depots, demands, trucks, capacity }, name = 'day') {
  const names = points.map((_, k) => (k < depots ? `Depot ${k + 1}` : `Shop ${k + 1 - depots}`));
  const timesFrom = ([x, y]) => points.map(([u, v]) => Math.round(Math.hypot(x - u, y - v)));
  const sheets = {
    times: [['time (min)', ...names], ...points.map((point, k) => [names[k], ...timesFrom(point)])],
    depots: [
      ['supplier', 'supply', 'trucks', 'truck size'],
      ...range(depots).map((k) => [names[k], Math.ceil((1.2 * total(demands)) / depots), trucks, capacity]),
    ],
    shops: [['consumer', 'demand'], ...demands.map((demand, k) => [names[depots + k], demand])],
  };
  return Object.entries(sheets).map(([sheet, rows]) => {
    writeFileSync(scratch(`${name}-${sheet}.csv`), rows.join('\n'));
    return scratch(`${name}-${sheet}.csv`);
  });
}

/** Shops that order one to three pallets within 100 minutes square, and a truck of twelve for every fifteen. */
function madeUpDay(shops) {
  const random = seeded(shops);
  const depots = shops > 100 ? 3 : 1;
  return {
    points: range(depots + shops).map(() => [100 * random.next(), 100 * random.next()]),
    depots,
    demands: range(shops).map(() => random.int(1, 3)),
    trucks: Math.ceil(shops / depots / 15),
    capacity: 12,
  };
}

const HANDLING = ['--loading', '15', '--unloading', '10'];

function schedule(files, ...flags) {
  const { ms, megabytes, output } = runNode(
    'out/main/cli.js',
    'schedule',
    ...files,
    '--tours',
    ...flags,
    '--json',
  );
  return { ...JSON.parse(output), ms, megabytes };
}

/** The whole command, with reading the sheets. The order comes an hour into the day. */
function lateOrder() {
  const day = madeUpDay(501);
  const before = writeDay({ ...day, demands: [...day.demands.slice(0, -1), 0] }, 'morning');
  schedule(before, ...HANDLING, '--out', scratch('current.csv'));
  const { ms, moved } = schedule(
    writeDay(day),
    ...HANDLING,
    '--current',
    scratch('current.csv'),
    '--now',
    '60',
  );
  return [ms, String(moved)];
}

/** A file of CVRPLIB, whose first node is the depot. */
function publishedDay(path) {
  const text = readFileSync(path, 'utf8');
  const figure = (key) => Number(new RegExp(`${key}\\s*:\\s*(\\d+)`).exec(text)[1]);
  const lines = text.split('\n').map((line) => line.trim().split(/\s+/));
  const section = (key) =>
    lines
      .slice(lines.findIndex(([first]) => first === key) + 1)
      .slice(0, figure('DIMENSION'))
      .map((line) => line.slice(1).map(Number));
  return {
    points: section('NODE_COORD_SECTION'),
    depots: 1,
    demands: section('DEMAND_SECTION').flat().slice(1),
    trucks: Number(/-k(\d+)/.exec(path)[1]),
    capacity: figure('CAPACITY'),
  };
}

/** Each of `published` is a path, an equals sign and the best known driving. */
export function tours(published) {
  const madeUp = SIZES.map((shops) => {
    const made = schedule(writeDay(madeUpDay(shops)), ...HANDLING);
    return [
      String(shops),
      made.ms,
      made.megabytes,
      String(made.planAsItIs),
      String(made.completionTime),
      String(made.totalDriving),
    ];
  });
  printTable(
    'Tours for the earliest finish',
    ['Stops', 'ms', 'Peak MB', 'First finish', 'Last finish', 'Driving'],
    madeUp,
  );
  printTable('A late order, placed in a kept schedule of 500 stops', ['ms', 'Stops moved'], [lateOrder()]);
  const gaps = published.map((word) => {
    const [path, best] = word.split('=');
    const { ms, totalDriving } = schedule(writeDay(publishedDay(path)), '--aim', 'driving');
    return [basename(path), ms, `${(100 * (totalDriving / Number(best) - 1)).toFixed(2)}%`];
  });
  if (gaps.length > 0)
    printTable('Tours for the least driving', ['Instance', 'ms', 'Above the best known'], gaps);
}
