import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { assemblyScript } from './build/assemblyscript.mjs';

export default defineConfig({
  // A wrong index in the kernel stops a test, where in the product it would only spoil a plan.
  plugins: [assemblyScript({ checksBounds: true })],
  resolve: { alias: { '@shared': resolve('src-shared'), '@main': resolve('src-main') } },
  assetsInclude: ['**/*.wasm'],
  test: { include: ['tests/unit/**/*.test.ts'], testTimeout: 120_000 },
});
