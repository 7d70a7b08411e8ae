import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Engine } from '../engine/engine'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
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

/** The open graph, and the load that may replace it. Only a load that succeeds does. */
export class Workspace {
  private session?: GraphSession
  private attempt?: { path: string; canceller: AbortController }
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
  async open(path: string, reading = usualReading(path)): Promise<void> {
    this.attempt?.canceller.abort()
    this.attempt = { path, canceller: new AbortController() }
    const { signal } = this.attempt.canceller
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
      const message = withoutPreamble(describeFailure(error), path)
      report({ status: 'failed', fileName, message, reading, hasContent: await hasContent(path) })
    }
  }

  async reread(which: 'open' | 'failed', reading: ReadingOptions): Promise<void> {
    const source = which === 'open' ? this.session : this.attempt
    if (source) await this.open(source.path, reading)
  }

  abandonLoad(): void {
    this.attempt?.canceller.abort()
    this.setLoadState({ status: 'idle' })
  }

  stopEverything(): void {
    this.abandonLoad()
    this.session?.stopAllRuns()
  }

  private replaceSession(path: string, reading: ReadingOptions, loaded: LoadedGraph): void {
    this.session?.stopAllRuns()
    this.session = new GraphSession(this.engine, this.emit, path, loaded, {
      id: (this.session?.description.id ?? 0) + 1,
      fileName: basename(path),
      reading,
      summary: loaded.summary,
      sample: sampleAt(path),
    })
    this.session.announce()
    this.onOpened(path)
  }

  private setLoadState(state: LoadState): void {
    this.loadState = state
    this.emit('load', state)
  }
}
