import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Control } from '../../engine/control'
import type { Engine } from '../../engine/engine'
import { InputError } from '../../graph/input-error'
import type { Preview } from '../../read/preview'
import type { ReadingOptions } from '../../read/reading-options'
import type { Emit, LoadState } from '../../preload/contract'
import { readJournal } from '../../project/journal'
import type { Paths, Project } from '../../project/project'
import { isProjectFile, readProject } from '../../project/project-file'
import { asSentence, describeFailure } from '../failure'
import { GraphSession } from './graph-session'
import type { ProjectSaver } from '../saving/project-saver'
import type { Recovery } from '../saving/recovery'
import { usualReading } from '../samples'

const hasContent = (path: string): Promise<boolean> =>
  stat(path).then(
    (file) => file.isFile() && file.size > 0,
    () => false,
  )

/** The window names the file in a heading, so the message need only give the cause. */
function withoutPreamble(message: string, path: string): string {
  return asSentence(message.replace(`Cannot read ${path}: `, ''))
}

interface Wanted {
  kind: 'graph' | 'project' | 'journal'
  path: string
  fileName: string
  reading: ReadingOptions
  /** Whether it goes through the import preview. */
  previewed?: boolean
}

/** The file that was last asked for. */
interface Attempt extends Wanted {
  canceller: AbortController
  failure?: string
}

const fileAt = (path: string, kind: Wanted['kind'], reading = usualReading(path)): Wanted => ({
  kind,
  path,
  fileName: basename(path),
  reading,
})

/**
 * The open graph, and the load that may replace it. Only a load that succeeds does. What starts a load
 * never rejects: the page learns how it went through events.
 */
export class Workspace {
  private session?: GraphSession
  private attempt?: Attempt
  private sessions = 0
  private reviews = 0
  private loadState: LoadState = { status: 'idle' }

  constructor(
    private readonly engine: Engine,
    private readonly emit: Emit,
    private readonly saver: ProjectSaver,
    private readonly recovery: Recovery,
    /** With the path of the graph or project that was opened, if one was. */
    private readonly onReplaced: (path?: string) => void,
  ) {}

  /** Undefined while no graph is open. */
  get paths(): Paths | undefined {
    return this.session?.paths
  }

  announce(): void {
    this.session?.announce()
    this.saver.announce()
    this.emit('load', this.loadState)
  }

  /** The session of the graph that the page means, which another may just have replaced. */
  sessionOf(graphId: number): GraphSession {
    if (this.session?.id !== graphId) throw new InputError('That graph is no longer open.')
    return this.session
  }

  /** A graph or a project. A project has nothing to preview. */
  async open(path: string, { preview = false } = {}): Promise<void> {
    if (await isProjectFile(path)) await this.load(fileAt(path, 'project'))
    else if (preview) this.review(fileAt(path, 'graph'))
    else await this.load(fileAt(path, 'graph'))
  }

  async recover(): Promise<void> {
    const { offered } = this.recovery
    if (offered) await this.load({ ...fileAt(offered.path, 'journal'), fileName: offered.fileName })
  }

  /** False if the user wants to keep working. */
  async close(): Promise<boolean> {
    if (!(await this.saver.confirmClose())) return false
    void this.stopEverything()
    this.session = this.attempt = undefined
    this.saver.track(undefined)
    this.emit('graphClosed', null)
    this.setLoadState({ status: 'idle' })
    this.onReplaced()
    return true
  }

  reviewAgain(which: 'open' | 'failed'): void {
    const { session, attempt } = this
    if (which === 'failed' && attempt?.kind === 'graph') this.review(attempt, attempt.failure)
    if (which === 'open' && session) {
      const path = session.paths.source
      if (path === undefined) {
        throw new InputError(
          'A project holds the graph as it was read. Open its file to change that.',
        )
      }
      this.review(fileAt(path, 'graph', session.source.reading))
    }
  }

  async preview(reading: ReadingOptions): Promise<Preview> {
    const { path } = this.reviewed()
    try {
      const { error, ...preview } = await this.engine.run('preview', [path, reading])
      return { ...preview, error: error && withoutPreamble(error, path) }
    } catch (error) {
      throw new InputError(withoutPreamble(describeFailure(error), path))
    }
  }

  openPreviewed(reading: ReadingOptions): Promise<void> {
    return this.load({ ...this.reviewed(), reading })
  }

  /** A load that began in the preview goes back there, so that its options are not lost. */
  abandonLoad(): void {
    const { attempt, loadState } = this
    attempt?.canceller.abort()
    if (attempt?.previewed && loadState.status === 'loading') this.review(attempt)
    else this.setLoadState({ status: 'idle' })
  }

  /** Resolves once the runs have ended, each with its best result. */
  async stopEverything(): Promise<void> {
    this.attempt?.canceller.abort()
    await this.session?.runs.stopAll()
  }

  /** Shows a file in the import preview, without loading it. */
  private review(wanted: Wanted, failure?: string): void {
    const { fileName, reading } = this.begin({ ...wanted, previewed: true })
    this.setLoadState({ status: 'reviewing', id: ++this.reviews, fileName, reading, failure })
  }

  private reviewed(): Attempt {
    if (!this.attempt?.previewed) throw new InputError('No file is in the preview.')
    return this.attempt
  }

  private begin(wanted: Wanted): Attempt {
    this.attempt?.canceller.abort()
    return (this.attempt = { ...wanted, canceller: new AbortController(), failure: undefined })
  }

  private async load(wanted: Wanted): Promise<void> {
    await this.recovery.searched
    if (!(await this.saver.confirmClose())) return
    const attempt = this.begin(wanted)
    const { kind, path, fileName } = attempt
    const { signal } = attempt.canceller
    const report = (state: LoadState): void => {
      if (!signal.aborted) this.setLoadState(state)
    }
    const onProgress = (fraction: number): void => {
      if (this.loadState.status === 'loading') report({ status: 'loading', fileName, fraction })
    }
    report({ status: 'loading', fileName, fraction: 0 })
    try {
      const { project, paths } = await this.read(attempt, { signal, onProgress })
      if (signal.aborted) return
      this.replaceSession(project, paths, attempt)
      report({ status: 'idle' })
    } catch (error) {
      if (signal.aborted) return
      const message = (attempt.failure = withoutPreamble(describeFailure(error), path))
      if (attempt.previewed) return this.review(attempt, message)
      const isReviewable = kind === 'graph' && (await hasContent(path))
      report({ status: 'failed', fileName, message, hasContent: isReviewable })
    }
  }

  private async read(
    { kind, path, fileName, reading }: Wanted,
    control: Control<number>,
  ): Promise<{ project: Project; paths: Paths }> {
    if (kind === 'journal') return readJournal(path, control)
    if (kind === 'project') {
      return { project: await readProject(path, control), paths: { project: path } }
    }
    const loaded = await this.engine.load(path, reading, control)
    const sha256 = await this.engine.run('hashFile', [path], { signal: control.signal })
    const blank = { pins: { include: [], exclude: [] }, view: {}, runs: [] }
    const project = { source: { fileName, sha256, reading }, loaded, ...blank }
    return { project, paths: { source: path } }
  }

  private replaceSession(project: Project, paths: Paths, { kind, path }: Wanted): void {
    void this.session?.runs.stopAll()
    this.session = new GraphSession(this.engine, this.emit, ++this.sessions, project, paths)
    this.session.announce()
    const isRecovered = kind === 'journal'
    this.saver.track(this.session, isRecovered ? path : undefined)
    if (isRecovered) this.recovery.withdraw(path)
    this.onReplaced(isRecovered ? undefined : path)
  }

  private setLoadState(state: LoadState): void {
    this.loadState = state
    this.emit('load', state)
  }
}
