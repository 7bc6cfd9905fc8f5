import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['test/**/*.test.ts'],
    // Generous, because no test measures time: these only end a hang.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
