import { defineConfig } from 'vitest/config'

/** Checks that need more than Node: ffmpeg and ogginfo, Chromium, or the npm registry. */
export default defineConfig({
  test: { include: ['test/tools/**/*.test.ts'], testTimeout: 600_000, hookTimeout: 600_000 },
})
