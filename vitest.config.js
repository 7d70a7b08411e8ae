import { defineConfig } from 'vitest/config'
import { PATIENCE_MS, WAIT_MS } from './test/support/patience.js'

const limits = {
  testTimeout: PATIENCE_MS,
  hookTimeout: PATIENCE_MS,
  expect: { poll: { timeout: WAIT_MS } },
}

export default defineConfig({
  test: {
    teardownTimeout: WAIT_MS,
    projects: [
      {
        test: {
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: ['test/e2e/**'],
          ...limits,
        },
      },
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/**/*.test.js'],
          ...limits,
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
})
