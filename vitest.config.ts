import { svelte } from '@sveltejs/vite-plugin-svelte';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    // Many tests start processes of their own.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    // Generous, because no test measures time: these only end a hang.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    projects: [
      { extends: true, test: { name: 'product', include: ['test/**/*.test.ts'], exclude: ['test/packages/**'] } },
      // These install from the package registry, so `npm test` leaves them out.
      { extends: true, test: { name: 'packages', include: ['test/packages/*.test.ts'], hookTimeout: 900_000 } },
    ],
  },
});
