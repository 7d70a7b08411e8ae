import { randomBytes } from 'node:crypto'
import { constants, type Stats } from 'node:fs'
import { access, open, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises'
import { dirname, format, isAbsolute, parse, sep } from 'node:path'
import { errorCode, explainFileError } from './file-error'
import { InputError } from '../graph/input-error'
import { removeFile, retryWhileHeld } from './held-file'

const BATCH_CHARACTERS = 1 << 18

/** Writes to a temporary name, flushes, then renames, so that a failure never harms the old file. */
export async function writeFileAtomically(
  path: string,
  content: string | Iterable<string> | Uint8Array | AsyncIterable<Uint8Array>,
): Promise<void> {
  const isWhole = typeof content === 'string' || content instanceof Uint8Array
  const pieces = isWhole || Symbol.asyncIterator in content ? content : inBatches(content)
  try {
    const existing = await inspect(path)
    // Renaming over a device or a pipe would remove it.
    if (existing && !existing.isFile()) return await writeFile(path, pieces)
    const target = await followLinks(path)
    await withTemporaryName(target, async (temporary) => {
      const file = await open(temporary, 'wx', existing?.mode)
      try {
        await writeFile(file, pieces)
        await file.sync()
      } finally {
        await file.close()
      }
      await retryWhileHeld(() => rename(temporary, target))
    })
  } catch (error) {
    throw explainFileError(error, 'write', path)
  }
}

/** Fails as `writeFileAtomically` would, before work is spent on the content. Changes nothing. */
export async function checkWritable(path: string): Promise<void> {
  try {
    const existing = await inspect(path)
    if (existing && !existing.isFile()) return
    await withTemporaryName(await followLinks(path), (temporary) =>
      writeFile(temporary, '', { flag: 'wx' }),
    )
  } catch (error) {
    throw explainFileError(error, 'write', path)
  }
}

/** What is at `path` now, if anything. Throws if it may not be overwritten. */
async function inspect(path: string): Promise<Stats | undefined> {
  if (path === '') throw new InputError('Cannot write a file without a name.')
  const existing = await stat(path).catch((error) => {
    if (errorCode(error) !== 'ENOENT') throw error
    return undefined
  })
  if (existing?.isDirectory() || path.endsWith(sep)) {
    throw new InputError(`Cannot write ${path}: it is a folder, not a file.`)
  }
  if (existing) await access(path, constants.W_OK)
  return existing
}

/** Unlike `realpath`, this also follows a link whose target does not exist yet. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined)
  if (link === undefined) return path
  return followLinks(isAbsolute(link) ? link : await beside(path, link))
}

/** `realpath` fails on some virtual drives. `join` would then misread a `..` that follows a link. */
async function beside(path: string, name: string): Promise<string> {
  const parts = parse(path)
  const dir = await realpath(dirname(path)).catch(() => parts.dir)
  return format({ root: parts.root, dir, base: name })
}

async function withTemporaryName(
  target: string,
  use: (temporary: string) => Promise<void>,
): Promise<void> {
  const temporary = await beside(target, `.thicket-${randomBytes(6).toString('hex')}.tmp`)
  try {
    await use(temporary)
  } finally {
    // A leftover is no reason to fail, nor to hide the cause of a failure.
    await removeFile(temporary).catch(() => {})
  }
}

function* inBatches(pieces: Iterable<string>): Generator<string> {
  let batch = ''
  for (const piece of pieces) {
    batch += piece
    if (batch.length < BATCH_CHARACTERS) continue
    yield batch
    batch = ''
  }
  yield batch
}
