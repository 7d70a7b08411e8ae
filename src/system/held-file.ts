// A virus scanner, an indexer or a sync client holds a fresh file for a moment. Windows, and its
// shares on any system, then refuse to rename, open or remove it.
import { rm } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import { errorCode } from './file-error'

const HELD_CODES = ['EPERM', 'EACCES', 'EBUSY']
/** About five seconds in all, since the same codes also stand for a refusal that lasts. */
const PAUSES_MS = [10, 20, 50, 100, 200, 400, 800, 1000, 1000, 1500]

export async function retryWhileHeld<Result>(operation: () => Promise<Result>): Promise<Result> {
  for (const pause of PAUSES_MS) {
    try {
      return await operation()
    } catch (error) {
      if (!HELD_CODES.includes(errorCode(error) ?? '')) throw error
    }
    await sleep(pause)
  }
  return operation()
}

/** The file need not exist. */
export const removeFile = (path: string): Promise<void> =>
  retryWhileHeld(() => rm(path, { force: true }))
