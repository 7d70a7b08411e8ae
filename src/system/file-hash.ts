import { createHash } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { explainFileError } from './file-error'

/** The SHA-256 of a file as `sha256sum` prints it. A pipe has none, as it can be read only once. */
export async function hashFile(path: string): Promise<string | undefined> {
  try {
    if (!(await stat(path)).isFile()) return undefined
    const hash = createHash('sha256')
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk)
    return hash.digest('hex')
  } catch (error) {
    throw explainFileError(error, 'read', path)
  }
}
