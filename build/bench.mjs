// npm run bench: every part, or those named. The roads also take extracts' paths, and the tours FILE.vrp=BEST.
// It prints the tables of docs/development/performance.md.
import { cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { assemblyScript } from './assemblyscript.mjs';
import { runPlaywright } from './lib/playwright.mjs';
import { BENCHMARK_NEEDS, installLinuxPackages } from './lib/linux-packages.mjs';
import { build, installPackages } from './lib/project.mjs';
import { CACHE, fail, ROOT, run } from './lib/system.mjs';

const PARTS = [
  'lemon',
  'peers',
  'cliffs',
  'awkward',
  'largest',
  'tradeoff',
  'goods',
  'times',
  'roads',
  'trucks',
  'tours',
  'cli',
  'list',
  'exports',
  'window',
];
const words = process.argv.slice(2);
const FILES = { roads: /\.pbf$/, tours: /\.vrp=[\d.]+$/ };
const filesFor = (part) =>
  words.filter((word) => FILES[part]?.test(word)).map((path) => resolve(process.env.INIT_CWD ?? '', path));
const partOf = (word) => Object.keys(FILES).find((part) => FILES[part].test(word)) ?? word;
const parts = words.length > 0 ? [...new Set(words.map(partOf))] : PARTS;
if (parts.some((part) => !PARTS.includes(part))) fail(`The parts are ${PARTS.join(', ')}.`);

installPackages();
build();
const source = (name) => join(ROOT, 'tests', 'bench', name);
const outDir = join(CACHE, 'bench', 'scripts');
const vite = await import('vite');
await vite.build({
  configFile: false,
  logLevel: 'error',
  plugins: [assemblyScript()],
  assetsInclude: ['**/*.wasm'],
  resolve: { alias: { '@shared': join(ROOT, 'src-shared'), '@main': join(ROOT, 'src-main') } },
  build: {
    ssr: true,
    outDir,
    emptyOutDir: true,
    rollupOptions: {
      input: [source('main.ts'), source('solve-alone.ts'), source('roads-alone.ts')],
      output: { entryFileNames: '[name].mjs' },
    },
  },
});
if (parts.includes('lemon')) {
  installLinuxPackages(BENCHMARK_NEEDS);
  run('g++', [
    '-O3',
    '-DNDEBUG',
    '-std=c++17',
    '-w',
    source('lemon.cpp'),
    '-o',
    join(CACHE, 'bench', 'lemon'),
    '-llemon',
  ]);
}
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
// Each in a process of its own, so that one's memory and compiled code do not colour the next one's figures.
for (const part of parts.filter((each) => each !== 'window'))
  run(process.execPath, ['--expose-gc', join(outDir, 'main.mjs'), part, ...filesFor(part)]);
if (parts.includes('window'))
  runPlaywright('bench', '--reporter=dot', ...(process.env.ONLY ? ['-g', process.env.ONLY] : []));
