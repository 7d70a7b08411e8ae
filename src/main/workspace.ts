import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Engine } from '../engine/engine'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type { Preview } from '../graph/preview'
import type { ReadingOptions } from '../graph/reading-options'
import type { Emit, LoadState } from '../preload/contract'
import { asSentence, describeFailure } from './failure'
import { GraphSession } from './graph-session'
import { sampleAt, usualReading } from './samples'

const hasContent = (path: string): Promise<boolean> =>
  stat(path).then(
    (file) => file.isFile() && file.size > 0,
    () => false,
  )

/** The window names the file in a heading, so the message need only give the cause. */
function withoutPreamble(message: string, path: string): string {
  return asSentence(message.replace(`Cannot read ${path}: `, ''))
}

/** The file that was last asked for. */
interface Attempt {
  path: string
  reading: ReadingOptions
  /** Whether it goes through the import preview. */
  previewed: boolean
  canceller: AbortController
  failure?: string
}

/** The open graph, and the load that may replace it. Only a load that succeeds does. */
export class Workspace {
  private session?: GraphSession
  private attempt?: Attempt
  private reviews = 0
  private loadState: LoadState = { status: 'idle' }

  constructor(
    private readonly engine: Engine,
    private readonly emit: Emit,
    private readonly onOpened: (path: string) => void,
  ) {}

  /** Of the open graph's file. */
  get path(): string | undefined {
    return this.session?.path
  }

  announce(): void {
    this.session?.announce()
    this.emit('load', this.loadState)
  }

  /** The session of the graph that the page means, which another may just have replaced. */
  sessionOf(graphId: number): GraphSession {
    if (this.session?.description.id !== graphId) {
      throw new InputError('That graph is no longer open.')
    }
    return this.session
  }

  /** Never rejects: the page learns how it went through events. */
  open(path: string): Promise<void> {
    return this.load(this.begin(path, usualReading(path), false))
  }

  /** Shows a file in the import preview, without loading it. */
  review(path: string, reading = usualReading(path), failure?: string): void {
    this.begin(path, reading, true)
    const id = ++this.reviews
    this.setLoadState({ status: 'reviewing', id, fileName: basename(path), reading, failure })
  }

  reviewAgain(which: 'open' | 'failed'): void {
    const { session, attempt } = this
    if (which === 'open' && session) this.review(session.path, session.description.reading)
    if (which === 'failed' && attempt) this.review(attempt.path, attempt.reading, attempt.failure)
  }

  async preview(reading: ReadingOptions): Promise<Preview> {
    const { path } = this.reviewed()
    try {
      const { error, ...preview } = await this.engine.preview(path, reading)
      return { ...preview, error: error && withoutPreamble(error, path) }
    } catch (error) {
      throw new InputError(withoutPreamble(describeFailure(error), path))
    }
  }

  openPreviewed(reading: ReadingOptions): Promise<void> {
    return this.load(this.begin(this.reviewed().path, reading, true))
  }

  /** A load that began in the preview goes back there, so that its options are not lost. */
  abandonLoad(): void {
    const { attempt, loadState } = this
    attempt?.canceller.abort()
    if (attempt?.previewed && loadState.status === 'loading')
      this.review(attempt.path, attempt.reading)
    else this.setLoadState({ status: 'idle' })
  }

  stopEverything(): void {
    this.attempt?.canceller.abort()
    this.session?.stopAllRuns()
  }

  private reviewed(): Attempt {
    if (!this.attempt?.previewed) throw new InputError('No file is in the preview.')
    return this.attempt
  }

  private begin(path: string, reading: ReadingOptions, previewed: boolean): Attempt {
    this.attempt?.canceller.abort()
    return (this.attempt = { path, reading, previewed, canceller: new AbortController() })
  }

  private async load(attempt: Attempt): Promise<void> {
    const { path, reading } = attempt
    const { signal } = attempt.canceller
    const fileName = basename(path)
    const report = (state: LoadState): void => {
      if (!signal.aborted) this.setLoadState(state)
    }
    const onProgress = (fraction: number): void => {
      if (this.loadState.status === 'loading') report({ status: 'loading', fileName, fraction })
    }
    report({ status: 'loading', fileName, fraction: 0 })
    try {
      const loaded = await this.engine.load(path, reading, { signal, onProgress })
      if (signal.aborted) return
      this.replaceSession(path, reading, loaded)
      report({ status: 'idle' })
    } catch (error) {
      if (signal.aborted) return
      const message = (attempt.failure = withoutPreamble(describeFailure(error), path))
      if (attempt.previewed) this.review(path, reading, message)
      else report({ status: 'failed', fileName, message, hasContent: await hasContent(path) })
    }
  }

  private replaceSession(path: string, reading: ReadingOptions, loaded: LoadedGraph): void {
    this.session?.stopAllRuns()
    this.session = new GraphSession(this.engine, this.emit, path, loaded, {
      id: (this.session?.description.id ?? 0) + 1,
      fileName: basename(path),
      reading,
      summary: loaded.summary,
      sample: sampleAt(path),
      hasSource: true,
    })
    this.session.announce()
    this.onOpened(path)
  }

  private setLoadState(state: LoadState): void {
    this.loadState = state
    this.emit('load', state)
  }
}
