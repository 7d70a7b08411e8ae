/** Limits only catch what hangs. A busy machine can be many times slower, even at removing a folder. */
export const PATIENCE_MS = 300_000

/** For a wait within a test, so that it fails with its own message before the test's limit. */
export const WAIT_MS = PATIENCE_MS / 2
