import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const ban = (message, ...group) => ({ group, message });
const electron = ban('Only src-main/desktop imports Electron.', 'electron');
const node = ban('This folder does no I/O.', 'node:*');
const network = ban('Soonest never touches the network.', 'node:http*', 'node:net', 'node:dgram', 'node:dns');
const renderer = ban('The window is reached through the bridge.', '**/src-renderer/**');
const main = ban('The main process is reached through the bridge.', '**/src-main/**');
const folders = (...names) =>
  ban('Data goes one way.', ...names.map((name) => `**/${name}/*`), '!@shared/**');
const rawIpc = {
  group: ['electron'],
  importNames: ['ipcMain', 'ipcRenderer'],
  message: 'Declare the channel in src-shared/bridge and serve it through ipc.ts.',
};

const boundary = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [network, ...patterns] }] },
});
const frontEnds = ['desktop', 'cli', 'worker'];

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
    rules: {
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
  boundary('src-main/**', electron, renderer, folders('desktop')),
  boundary('src-main/solver/**', electron, node, folders(...frontEnds, 'import', 'export', 'documents')),
  boundary('src-main/checker/**', electron, node, folders(...frontEnds, 'solver')),
  boundary('src-main/import/**', electron, folders(...frontEnds, 'solver', 'export')),
  boundary('src-main/export/**', electron, folders(...frontEnds, 'solver', 'import')),
  boundary('src-main/documents/**', electron, folders(...frontEnds, 'solver', 'import', 'export')),
  boundary('src-main/desktop/**', rawIpc, renderer, folders('solver', 'import', 'export')),
  boundary('src-main/desktop/{ipc,preload}.ts', renderer),
);
