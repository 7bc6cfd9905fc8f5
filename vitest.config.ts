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
        test: {
          name: 'product',
          include: ['test/**/*.test.ts'],
          exclude: ['test/{packages,desktop}/**', 'test/runtimes/electron-pass.test.ts'],
        },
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
      // The desktop app runs the core on Electron's Node, whose crypto and ICU are Chromium's.
      {
        extends: true,
        test: {
          name: 'electron',
          include: [
            'test/{archive,base-rates,batch,cases,formats,runtimes,sheet,signing,spreadsheets,tariff-book}/*.test.ts',
          ],
          // It starts both runtimes itself.
          exclude: ['test/runtimes/crossing.test.ts'],
        },
      },
      // A part of `product`: every price and stored format, with no browser or other program.
      {
        extends: true,
        test: {
          name: 'quick',
          include: [
            'test/{cases,form,formats,rating,renderer}/*.test.ts',
            'test/archive/{issued-quote,merge,search,storage,stored-formats}.test.ts',
            'test/base-rates/derive.test.ts',
            'test/batch/{cases,cells,columns}.test.ts',
            'test/runtimes/stored-by-electron.test.ts',
            'test/sheet/{amount-in-words,formats}.test.ts',
            'test/signing/{stored-formats,verify}.test.ts',
            'test/tariff-book/{changes,check,editions,reader,released-editions}.test.ts',
          ],
        },
      },
      // These install from the package registry, so `npm test` leaves them out.
      { extends: true, test: { name: 'packages', include: ['test/packages/*.test.ts'], hookTimeout: 900_000 } },
    ],
  },
});
