import { spawnSync } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { benchProblem, plainCsv } from './cases';
import { median, printTable, SEEDS, timed } from './measure';

export const scratch = (name) => join(import.meta.dirname, name);
// On Linux, a child's maxRSS starts at the size of its parent.
const PEAK_KB =
  process.platform === 'linux'
    ? 'parseInt(readFileSync("/proc/self/status","utf8").split("VmHWM:")[1])'
    : 'process.resourceUsage().maxRSS';
const REPORT_PEAK = `data:text/javascript,import {readFileSync} from "node:fs";process.on("exit",()=>console.error("peak",${PEAK_KB}))`;
const BARE_PARSE = 'require("papaparse").parse(require("fs").readFileSync(process.argv[1], "utf8"))';

/** A whole process: its milliseconds, its peak megabytes and what it printed. */
export function runNode(...args) {
  const { ms, result } = timed(() =>
    spawnSync(process.execPath, ['--import', REPORT_PEAK, ...args], { encoding: 'utf8', maxBuffer: 1e9 }),
  );
  if (result.status !== 0) throw new Error(result.stderr);
  return { ms, megabytes: Number(/peak (\d+)/.exec(result.stderr)[1]) / 1024, output: result.stdout };
}

function measure(kind, side, divisor) {
  const problem = benchProblem(kind, side, side, 1);
  problem.values.time = problem.values.time.map((time) => time / divisor);
  writeFileSync(scratch('table.csv'), plainCsv(problem));
  const rounds = Array.from({ length: 9 }, () => [
    runNode('out/main/cli.js', 'plan', scratch('table.csv'), '--json'),
    runNode('-e', BARE_PARSE, scratch('table.csv')),
  ]);
  const of = (side, key) => median(rounds.map((round) => round[side][key]));
  return { ms: of(0, 'ms'), megabytes: of(0, 'megabytes'), parseMs: of(1, 'ms') };
}

export function commandLine() {
  const rows = [
    ['uniform', 1],
    ['map', 1],
    ['remote', 1],
    ['map', 10],
  ].map(([kind, divisor]) => {
    const [small, large] = [632, 2000].map((side) => measure(kind, side, divisor));
    return [
      divisor > 1 ? `${kind}, with decimals` : kind,
      large.ms,
      large.parseMs,
      large.ms / large.parseMs,
      large.megabytes,
      large.ms / small.ms,
      large.megabytes / small.megabytes,
    ];
  });
  printTable(
    'soonest plan on a CSV of 2000 × 2000',
    ['Case', 'ms', 'papaparse ms', 'Ratio', 'Peak MB', 'Time against a tenth', 'Memory against a tenth'],
    rows,
  );
}

/** A file of routes, and one for each side's places. The names are short, or it would pass 200 MB. */
function writeLists({ values: { time, supply, demand } }) {
  const paths = ['routes', 'suppliers', 'consumers'].map((name) => scratch(`${name}.csv`));
  const lines = (values, start) =>
    Array.from(values, (value, index) => `${start}${index + 1},${value}\n`).join('');
  writeFileSync(paths[0], 'from,to,time\n');
  supply.forEach((_, row) =>
    appendFileSync(
      paths[0],
      lines(time.subarray(row * demand.length, (row + 1) * demand.length), `S${row + 1},C`),
    ),
  );
  writeFileSync(paths[1], `supplier,supply\n${lines(supply, 'S')}`);
  writeFileSync(paths[2], `consumer,demand\n${lines(demand, 'C')}`);
  return paths;
}

export function routeList() {
  const runs = SEEDS.map((seed) =>
    runNode('out/main/cli.js', 'plan', ...writeLists(benchProblem('map', 2000, 5000, seed)), '--json'),
  );
  const worst = (key) => Math.max(...runs.map((run) => run[key]));
  printTable(
    `A list of 10 million routes, the worst of ${SEEDS.length} seeds`,
    ['ms', 'Peak MB'],
    [[worst('ms'), worst('megabytes')]],
  );
}

const exportMs = (report, format) =>
  runNode(
    'out/main/cli.js',
    'plan',
    scratch('table.csv'),
    '--report',
    report,
    '--out',
    scratch(`report.${format}`),
  ).ms;

export function exporting() {
  const kinds = [
    ['plan', 'pdf'],
    ['suppliers', 'pdf'],
    ['consumers', 'pdf'],
    ['plan', 'xlsx'],
  ];
  const runs = SEEDS.map((seed) => {
    writeFileSync(scratch('table.csv'), plainCsv(benchProblem('map', 30, 2000, seed)));
    return kinds.map((kind) => Math.min(exportMs(...kind), exportMs(...kind)));
  });
  const row = (name, values) => [name, median(values), Math.max(...values)];
  printTable(
    `About 2,000 shipments, from the CSV to the file, over ${SEEDS.length} seeds (ms)`,
    ['Export', 'Median', 'Worst'],
    [
      ...kinds.map((kind, k) =>
        row(
          kind.join('.'),
          runs.map((run) => run[k]),
        ),
      ),
      row(
        'consumers ÷ suppliers',
        runs.map(([, loading, receiving]) => receiving / loading),
      ),
    ],
  );
}
