import { resolve } from 'node:path';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { assemblyScript } from './build/assemblyscript.mjs';
import { thirdPartyNotices } from './build/third-party-notices';

const alias = { '@shared': resolve('src-shared') };

// The targets are those of the oldest runtime that the tests use. Every library is bundled,
// so neither the app nor the command line installs anything at run time.
export default defineConfig({
  main: {
    resolve: { alias },
    plugins: [assemblyScript(), thirdPartyNotices()],
    assetsInclude: ['**/*.pbf', '**/*.wasm'],
    build: {
      target: 'node18',
      externalizeDeps: false,
      rollupOptions: {
        input: {
          desktop: 'src-main/desktop/main.ts',
          worker: 'src-main/worker/main.ts',
          search: 'src-main/planner/search-thread.ts',
          cli: 'src-main/cli/main.ts',
        },
        output: { format: 'cjs' },
        // Compiling the kernel takes a few seconds, which is no news.
        checks: { pluginTimings: false },
      },
    },
  },
  preload: {
    resolve: { alias },
    build: {
      target: 'node18',
      rollupOptions: { input: { preload: 'src-main/desktop/preload.ts' }, output: { format: 'cjs' } },
    },
  },
  renderer: {
    root: 'src-renderer',
    resolve: { alias },
    plugins: [svelte({ configFile: false }), thirdPartyNotices()],
    build: {
      target: 'chrome114',
      minify: true,
      // It is read from the disk, never downloaded.
      chunkSizeWarningLimit: 2000,
      outDir: resolve('out/renderer'),
      rollupOptions: { input: resolve('src-renderer/index.html') },
    },
  },
});
