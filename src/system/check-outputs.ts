import { realpath, stat } from 'node:fs/promises'
import { basename, dirname, join, resolve } from 'node:path'
import { InputError } from '../graph/input-error'
import { checkWritable } from './atomic-file'

/** Refuses outputs that cannot be written, or that would overwrite the input or each other. */
export async function checkOutputs(outputs: string[], input?: string): Promise<void> {
  const inputIdentity = input && (await identify(input))
  const taken = new Set<string>()
  for (const path of outputs) {
    const identity = await identify(path)
    if (identity === inputIdentity) {
      throw new InputError(`Cannot write ${path}: it is the input file.`)
    }
    if (taken.has(identity)) {
      throw new InputError(`Cannot write ${path}: it is given for two outputs.`)
    }
    taken.add(identity)
    await checkWritable(path)
  }
}

/** The same for all paths to one file, whether it exists yet or not. */
async function identify(path: string): Promise<string> {
  const number = await fileNumber(path)
  if (number) return number
  const folder = dirname(path)
  // `realpath` fails on some virtual drives.
  const place = (await fileNumber(folder)) ?? (await realpath(folder).catch(() => resolve(folder)))
  const full = join(place, basename(path))
  return ['win32', 'darwin'].includes(process.platform) ? full.toLowerCase() : full
}

async function fileNumber(path: string): Promise<string | undefined> {
  const stats = await stat(path, { bigint: true }).catch(() => undefined)
  // Some network drives give every file the number 0.
  return stats?.ino ? `${stats.dev}:${stats.ino}` : undefined
}
