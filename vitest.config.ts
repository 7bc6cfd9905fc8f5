import { svelte } from '@sveltejs/vite-plugin-svelte';
import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** These drive the page in Chromium. */
const SCREEN_TESTS = '**/*.screen.test.ts';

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
            'test/{archive,backups,base-rates,cases,documents,formats,issuing,offers,portfolios,runtimes}/*.test.ts',
            'test/{settings,signing,spreadsheets,tariffs,verification}/*.test.ts',
          ],
          // The crossing test starts both runtimes itself.
          exclude: [SCREEN_TESTS, 'test/runtimes/crossing.test.ts'],
        },
      },
      // A part of `product`: every price and stored format, with no browser or other program.
      {
        extends: true,
        test: {
          name: 'quick',
          include: [
            'test/{cases,drafts,formats,frame,overview,rating,settings}/**/*.test.ts',
            'test/archive/{issued-quote,search,storage,stored-formats}.test.ts',
            'test/backups/merge.test.ts',
            'test/base-rates/derive.test.ts',
            'test/documents/amount-in-words.test.ts',
            'test/issuing/formats.test.ts',
            'test/portfolios/{cases,cells,columns}.test.ts',
            'test/runtimes/stored-by-electron.test.ts',
            'test/signing/stored-formats.test.ts',
            'test/tariffs/{changes,check,editions,reader,released-editions,second-editions,slips}.test.ts',
            'test/verification/verify.test.ts',
          ],
          exclude: [SCREEN_TESTS, 'test/rating/command.test.ts'],
        },
      },
      // These install from the package registry, so `npm test` leaves them out.
      { extends: true, test: { name: 'packages', include: ['test/packages/*.test.ts'], hookTimeout: 900_000 } },
    ],
  },
});
