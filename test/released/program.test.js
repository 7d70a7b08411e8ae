import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

test.for(['command-line', 'library'])(
  'a program written for the %s of release 0.1.0 still works',
  async (part, { signal }) => {
    const args = [here(`program/${part}.js`), here('../..')]
    const { stdout } = await promisify(execFile)(process.execPath, args, { signal })
    expect(stdout).toBe('All as released.\n')
  },
)
