import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '@shared': resolve('src-shared'), '@main': resolve('src-main') } },
  assetsInclude: ['**/*.wasm'],
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 },
});
