/** The router: against Valhalla on a real extract, and alone on a made-up country. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openMap } from '@main/times/roads';
import { eachLine, positionsOn } from '@shared/roads/picture';
import { range, seeded } from '../support/random';
import { runNode } from './command-line';
import { countryFile, countryPlaces, JUNCTIONS, SEED } from './country';
import { median, printTable, timed } from './measure';

const PEER = { folder: resolve('.cache/bench/valhalla'), name: '@valhallajs/valhallajs', version: '3.9.2' };
const ALONE = fileURLToPath(new URL('roads-alone.mjs', import.meta.url));

function alone(task) {
  const { output, megabytes } = runNode(ALONE, JSON.stringify(task));
  return { ...JSON.parse(output), peakMb: megabytes };
}

/** Points on the extract's streets. */
async function placesOn(path, count) {
  const [map, random] = [await openMap(path, null), seeded(SEED)];
  const drawing = map.drawRoads({ box: map.facts.box, metres: 1 });
  const lines = eachLine(drawing).filter((_, line) => drawing.kinds[line] >= 2 && drawing.kinds[line] <= 6);
  return range(count)
    .map(() => positionsOn(random.pick(lines)).slice(0, 2))
    .map(([a, b]) => ({
      latitude: (a.latitude + b.latitude) / 2,
      longitude: (a.longitude + b.longitude) / 2,
    }));
}

async function byValhalla(path, suppliers, consumers) {
  const [home, tiles, config] = [join('node_modules', PEER.name), 'tiles', 'config.json'].map((name) =>
    join(PEER.folder, name),
  );
  if (!existsSync(home)) {
    mkdirSync(PEER.folder, { recursive: true });
    writeFileSync(join(PEER.folder, 'package.json'), '{}');
    execFileSync('npm', ['install', '--ignore-scripts', `${PEER.name}@${PEER.version}`], {
      cwd: PEER.folder,
    });
  }
  const tool = (...args) =>
    execFileSync(process.execPath, [join(home, 'bin', 'valhalla-cli.js'), ...args], { stdio: 'pipe' });
  const settings = JSON.parse(tool('build_config', '--mjolnir-tile-dir', tiles));
  writeFileSync(config, JSON.stringify({ ...settings, logging: { type: '' } }));
  rmSync(tiles, { recursive: true, force: true });
  const buildMs = timed(() => tool('build_tiles', '-c', config, path)).ms;
  const { Actor } = createRequire(import.meta.url)(home);
  const [sources, targets] = [suppliers, consumers].map((side) =>
    side.map(({ latitude: lat, longitude: lon }) => ({ lat, lon })),
  );
  const started = performance.now();
  const answer = await (await Actor.fromConfigFile(config)).matrix({ sources, targets, costing: 'auto' });
  return { buildMs, matrixMs: performance.now() - started, routes: answer.sources_to_targets.flat() };
}

async function againstValhalla(path) {
  const places = await placesOn(path, 70);
  const [suppliers, consumers] = [places.slice(0, 20), places.slice(20)];
  const theirs = await byValhalla(path, suppliers, consumers);
  const ours = alone({ path, cache: null, suppliers, consumers, vehicle: 'car' });
  const long = theirs.routes.flatMap((route, cell) => (route.distance > 3 ? [{ ...route, cell }] : []));
  const found = long.filter(({ cell }) => ours.tenths[cell] >= 0);
  const kms = found.map(({ distance, cell }) => ours.metres[cell] / 1000 / distance);
  const percent = (part, whole) => `${((100 * part.length) / whole.length).toFixed(1)}%`;
  return [
    basename(path),
    ...[theirs.buildMs, theirs.matrixMs, ours.openMs, ours.matrixMs],
    (theirs.buildMs + theirs.matrixMs) / (ours.openMs + ours.matrixMs),
    median(kms).toFixed(3),
    percent(
      kms.filter((ratio) => ratio >= 0.85 && ratio <= 1.12),
      kms,
    ),
    median(found.map(({ time, cell }) => ours.tenths[cell] / 10 / time)).toFixed(2),
    percent(found, long),
  ];
}

function country() {
  const [path, cache] = [countryFile(JUNCTIONS), resolve('.cache/bench/maps')];
  const megabytes = statSync(path).size / 1e6;
  rmSync(cache, { recursive: true, force: true });
  const first = alone({ path, cache });
  const again = alone({ path, cache, vehicle: 'truck', ...countryPlaces() });
  printTable(
    `A country of ${first.junctions} junctions in ${megabytes.toFixed(0)} MB`,
    ['Reading, s', 'MB/s', 'Peak MB', 'From the cache, s', '30 × 500 times, s', 'Peak MB then'],
    [
      [
        first.openMs / 1000,
        (1000 * megabytes) / first.openMs,
        first.peakMb,
        again.openMs / 1000,
        again.matrixMs / 1000,
        again.peakMb,
      ],
    ],
  );
  const row = (name, runs) => [
    name,
    median(runs.map(({ ms }) => ms)) / 1000,
    Math.max(...runs.map(({ ms }) => ms)) / 1000,
    String(Math.max(...runs.map(({ changed }) => changed))),
  ];
  printTable(
    'Closures',
    ['Closing', 'Median, s', 'Worst, s', 'Most routes changed'],
    [row('a stretch on each of nine ways', again.onWays), row('each bridge', again.onBridges)],
  );
}

export async function roads(extracts) {
  const rows = [];
  for (const path of extracts) rows.push(await againstValhalla(path));
  if (rows.length === 0) console.log('\nGive the path of an .osm.pbf file to compare with Valhalla.');
  else
    printTable(
      'From the file to a 20 × 50 table, by car (ms)',
      [
        'Extract',
        'Valhalla build',
        'Valhalla matrix',
        'Reading',
        'Times',
        'Faster by',
        'Median km ratio',
        'From 0.85 to 1.12',
        'Median time ratio',
        'Found',
      ],
      rows,
    );
  if (JUNCTIONS > 0) country();
}
