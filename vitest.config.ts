import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte({ configFile: false })],
  test: {
    include: ['web/**/*.test.ts', 'tests/{command,package,promises}/*.test.ts'],
    // Left to itself, Vitest takes one worker on two cores.
    maxWorkers: '100%',
    testTimeout: 60_000,
  },
});
