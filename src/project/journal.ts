// Unsaved work is appended to a journal as it is done, in the records of a project. A crash can harm
// only the record that was being written.
import { randomUUID } from 'node:crypto'
import { mkdir, open, readdir, rm, stat, truncate, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { removeFile, retryWhileHeld } from '../system/held-file'
import type { Outcome } from '../solver/run'
import { Contents, explainDamage } from './contents'
import { Damage } from './damage'
import type { Paths, Project } from './project'
import { graphRecord, outcomeRecord, record, runRecord, stateRecord } from './project-records'
import { head, recordBytes, type ReadingControl } from './records'
import type { TypedRecord } from './schemas'

const ENDING = '.journal'

/** What the file holds so far, and its length. */
interface Written {
  bytes: number
  runs: Set<number>
  outcomes: WeakSet<Outcome>
}

/** The journal of the work on one graph. Its operations take effect in the order of their calls. */
export class Journal {
  readonly path: string
  private written?: Written
  private queue: Promise<unknown> = Promise.resolve()
  /** The work that the last operation in the queue will write, while it has not begun. */
  private waiting?: { project: Project; paths: Paths; done: Promise<void> }
  private discarder = new AbortController()

  constructor(folder: string) {
    this.path = join(folder, `${randomUUID()}${ENDING}`)
  }

  /** Adds what is new in `project`, and resolves once that is on disk. */
  keep(project: Project, paths: Paths): Promise<void> {
    if (this.waiting) return Object.assign(this.waiting, { project, paths }).done
    const { signal } = this.discarder
    const done = this.enqueue(async () => {
      if (this.waiting === job) this.waiting = undefined
      await this.append(job.project, job.paths, signal).catch((error) => {
        if (!signal.aborted) throw error
      })
    })
    const job = (this.waiting = { project, paths, done })
    return done
  }

  /** Removes the file. A later `keep` starts it anew. */
  discard(): Promise<void> {
    this.waiting = undefined
    this.discarder.abort()
    this.discarder = new AbortController()
    return this.enqueue(() => {
      this.written = undefined
      return removeFile(this.path)
    })
  }

  private enqueue(operation: () => Promise<void>): Promise<void> {
    const done = this.queue.then(operation)
    this.queue = done.catch(() => {})
    return done
  }

  /** If it fails, the next call cuts off its remains and writes the same again. */
  private async append(project: Project, paths: Paths, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted()
    await mkdir(dirname(this.path), { recursive: true, mode: 0o700 })
    const size = (await stat(this.path).catch(() => undefined))?.size ?? 0
    // Something may have cleaned the folder.
    if (!this.written || size < this.written.bytes) {
      this.written = { bytes: 0, runs: new Set(), outcomes: new WeakSet() }
    }
    const { written } = this
    if (size > written.bytes) await retryWhileHeld(() => truncate(this.path, written.bytes))
    const file = await retryWhileHeld(() => open(this.path, 'a', 0o600))
    try {
      const start = written.bytes === 0 ? head() : undefined
      await writeFile(file, recordBytes(news(project, paths, written), start), { signal })
      await file.sync()
      written.bytes = (await file.stat()).size
    } finally {
      await file.close()
    }
    for (const { number, outcomes } of project.runs) {
      written.runs.add(number)
      for (const outcome of outcomes) written.outcomes.add(outcome)
    }
  }
}

function* news(project: Project, paths: Paths, written: Written): Generator<TypedRecord> {
  if (written.bytes === 0) yield graphRecord(project)
  const kept = new Set(project.runs.map(({ number }) => number))
  yield record('SESS', { paths, deleted: [...written.runs].filter((run) => !kept.has(run)) })
  yield stateRecord(project)
  for (const run of project.runs) {
    if (!written.runs.has(run.number)) yield runRecord(run)
    for (const outcome of run.outcomes) {
      if (!written.outcomes.has(outcome)) yield outcomeRecord(run.number, outcome)
    }
  }
}

/** All up to the first record that is not whole. */
async function soundPart(path: string, control: ReadingControl): Promise<Contents> {
  const contents = new Contents()
  await contents.read(path, control).catch((error) => {
    if (!(error instanceof Damage)) throw error
  })
  return contents
}

export async function readJournal(
  path: string,
  control: ReadingControl = {},
): Promise<{ project: Project; paths: Paths }> {
  const contents = await soundPart(path, control)
  const project = await contents.restore(control.signal).catch(explainDamage)
  return { project, paths: contents.paths }
}

export interface LeftJournal {
  path: string
  /** Of the graph's source. */
  fileName: string
  runs: number
  /** When it was last written, in milliseconds since 1970. */
  when: number
}

/**
 * The journals in `folder`, newest first; none of them may be in use. Those without a finished run are
 * removed. One that cannot be read, such as that of a newer release, is left alone.
 */
export async function findJournals(folder: string): Promise<LeftJournal[]> {
  const found: LeftJournal[] = []
  for (const name of await readdir(folder).catch(() => [])) {
    if (!name.endsWith(ENDING)) continue
    const path = join(folder, name)
    try {
      const { fileName, runs } = await soundPart(path, { skim: true })
      if (fileName === undefined || runs.length === 0) await rm(path)
      else found.push({ path, fileName, runs: runs.length, when: (await stat(path)).mtimeMs })
    } catch (error) {
      console.warn(`${path} cannot be recovered. ${(error as Error).message}`)
    }
  }
  return found.sort((a, b) => b.when - a.when)
}
