import { readFileSync } from 'node:fs'
import * as v from 'valibot'
import { writeFileAtomically } from '../graph/write/atomic-file'

const MOST_FILES = 8

/** The paths opened last, newest first. The list is a convenience: losing it is no error. */
export class RecentFiles {
  paths: readonly string[] = []
  /** Settles once every change so far is on disk. */
  saved: Promise<void> = Promise.resolve()

  constructor(private readonly listFile: string) {
    try {
      this.paths = v.parse(v.array(v.string()), JSON.parse(readFileSync(listFile, 'utf8')))
    } catch {
      // There is no list yet, or it is damaged.
    }
  }

  add(path: string): void {
    this.replace([path, ...this.paths.filter((other) => other !== path)].slice(0, MOST_FILES))
  }

  clear(): void {
    this.replace([])
  }

  private replace(paths: string[]): void {
    this.paths = paths
    this.saved = this.saved
      .then(() => writeFileAtomically(this.listFile, JSON.stringify(paths)))
      .catch((error) => console.warn(error.message))
  }
}
