import { svelte } from '@sveltejs/vite-plugin-svelte';
import { join } from 'node:path';
import { defineConfig, type UserConfig } from 'vite';

const at = (path: string): string => join(import.meta.dirname, path);

/** What `tarifnik rate` loads is bundled, to start quickly. The rest stays in its package, with its data files. */
const BUNDLED_PACKAGES = ['currency-codes', 'decimal.js', 'fastest-levenshtein', 'jsep', 'jsonc-parser', 'yaml', 'zod'];

const renderer: UserConfig = {
  root: at('renderer'),
  base: './',
  plugins: [svelte({ configFile: false })],
  worker: { format: 'es' },
  build: {
    // The content security policy allows no font or script in a data address.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { checks: { bundlerTimings: false } },
  },
};

const main: UserConfig = {
  ssr: { noExternal: BUNDLED_PACKAGES, external: ['electron'] },
  resolve: { alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' } },
  build: {
    ssr: true,
    target: 'node20',
    rolldownOptions: {
      input: {
        cli: at('main/hosts/cli/main.ts'),
        worker: at('main/workstation/background/worker.ts'),
        electron: at('main/hosts/electron/main.ts'),
      },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

/** A sandboxed preload must be one CommonJS file. */
const preload: UserConfig = {
  ssr: { external: ['electron'] },
  build: {
    ssr: at('main/hosts/electron/preload.ts'),
    rolldownOptions: { output: { format: 'cjs', entryFileNames: 'preload.cjs' } },
  },
};

const PARTS: Record<string, UserConfig> = { renderer, main, preload };

/** scripts/build.js builds each part in the mode of its name. */
export default defineConfig(({ mode }) => {
  const part = PARTS[mode] ?? renderer;
  return { ...part, logLevel: 'warn', build: { ...part.build, emptyOutDir: true, reportCompressedSize: false } };
});
