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
      {
        extends: true,
        test: { name: 'product', include: ['test/**/*.test.ts'], exclude: ['test/{packages,desktop}/**'] },
      },
      // These drive a real display, so they run one file at a time, after all the others.
      {
        extends: true,
        test: {
          name: 'desktop',
          include: ['test/desktop/**/*.test.ts'],
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
      // These install from the package registry, so `npm test` leaves them out.
      { extends: true, test: { name: 'packages', include: ['test/packages/*.test.ts'], hookTimeout: 900_000 } },
    ],
  },
});
