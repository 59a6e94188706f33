import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { soonest } from './build/lint/plugin.mjs';

const ban = (message, ...group) => ({ group, message });
const electron = ban('Only src-main/desktop imports Electron.', 'electron');
const node = ban('This folder does no I/O.', 'node:*');
const network = ban('Soonest never touches the network.', 'node:http*', 'node:net', 'node:dgram', 'node:dns');
const renderer = ban('The window is reached through the bridge.', '**/src-renderer/**');
const main = ban('The main process is reached through the bridge.', '**/src-main/**');
const rawIpc = {
  group: ['electron'],
  importNames: ['ipcMain', 'ipcRenderer'],
  message: 'Declare the channel in src-shared/bridge and serve it through ipc.ts.',
};

const boundary = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [network, ...patterns] }] },
});

const services = ['import', 'times', 'planner', 'export', 'documents'];
/** Data goes one way: sheets, problem, travel times, plan, truck schedule, and then a screen or a report. */
const layers = {
  mayImport: {
    'src-main': {
      import: [],
      times: [],
      solver: [],
      fleet: ['solver'],
      checker: [],
      planner: ['times', 'solver', 'fleet', 'checker'],
      export: [],
      documents: [],
      worker: services,
      cli: services,
      desktop: ['worker', 'documents'],
    },
    'src-main/import': {
      sheets: [],
      layout: ['sheets'],
      reading: ['sheets', 'layout'],
      update: ['sheets', 'layout', 'reading'],
      current: ['sheets', 'layout', 'reading'],
    },
    'src-main/solver': { time: [], total: ['time'], paper: [], kernel: [] },
    'src-main/solver/kernel': { flow: [], simplex: [], pricing: ['flow', 'simplex'] },
    'src-main/times/roads': {
      graph: [],
      extract: ['graph'],
      routing: ['graph'],
      matrix: ['graph', 'routing'],
    },
    'src-main/fleet': { kernel: [], search: ['kernel'], 'share-out': [], proof: [] },
    'src-renderer': { state: [], '*': ['*'] },
  },
  facades: ['src-main/solver', 'src-main/times/roads', 'src-main/fleet'],
};

export default defineConfig(
  { ignores: ['out', 'dist', '.cache', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.svelte', '**/*.svelte.ts'],
    languageOptions: { parserOptions: { parser: ts.parser } },
  },
  {
    files: ['src-*/**'],
    plugins: { soonest },
    rules: {
      'soonest/comment-names-subject': 'error',
      'soonest/layers': ['error', layers],
      'soonest/no-bare-text': 'error',
      'soonest/no-cycle': 'error',
      'soonest/no-hidden-effect': 'error',
      'soonest/no-literal-refusal': 'error',
      'soonest/no-paired-values': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'no-restricted-globals': ['error', 'fetch', 'XMLHttpRequest', 'WebSocket'],
    },
  },
  {
    files: ['src-shared/**/*.ts', 'src-main/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  boundary('src-shared/**', electron, node, main, renderer),
  boundary('src-renderer/**', electron, node, main),
  boundary('src-main/**', electron, renderer),
  boundary('src-main/{solver,fleet,checker}/**', electron, node, renderer),
  boundary('src-main/desktop/**', rawIpc, renderer),
  boundary('src-main/desktop/{ipc,preload}.ts', renderer),
);
