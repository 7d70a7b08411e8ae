import type { Engine } from '../../engine/engine'
import type { LoadedGraph } from '../../graph/graph'
import type { Origin } from '../../read/origin'
import type { Emit, OpenGraph } from '../../preload/contract'
import type { Paths, Pins, Project, ViewState } from '../../project/project'
import { Explorer } from './explorer'
import { RunList } from './run-list'
import { sampleAt } from '../samples'

/** One open graph and the work on it. */
export class GraphSession {
  readonly source: Origin
  readonly loaded: LoadedGraph
  readonly runs: RunList
  readonly explorer: Explorer
  /** Called when something may have changed that a project keeps. */
  onChange = (): void => {}
  private pins: Pins
  private view: ViewState

  constructor(
    engine: Engine,
    private readonly emit: Emit,
    readonly id: number,
    { source, loaded, pins, view, runs }: Project,
    readonly paths: Paths,
  ) {
    this.source = source
    this.loaded = loaded
    this.pins = pins
    this.view = view
    this.runs = new RunList(engine, emit, id, loaded, runs, () => this.onChange())
    this.explorer = new Explorer(engine, loaded, this.runs)
  }

  /** The work as it is now. Later changes leave it alone. */
  get project(): Project {
    const { source, loaded, pins, view } = this
    return { source, loaded, pins, view, runs: this.runs.results }
  }

  /** Tells the page of the graph and of all the work so far. */
  announce(): void {
    this.emit('graph', this.describe())
    this.emit('pins', this.pins)
    this.runs.announce()
    this.emit('view', this.view)
  }

  setPins(pins: Pins): void {
    this.pins = pins
    this.onChange()
  }

  setView(view: ViewState): void {
    this.view = view
    this.onChange()
  }

  private describe(): OpenGraph {
    const { id, source, loaded, paths } = this
    return {
      id,
      fileName: source.fileName,
      reading: source.reading,
      summary: loaded.summary,
      sample: paths.source === undefined ? undefined : sampleAt(paths.source),
      hasSource: paths.source !== undefined,
    }
  }
}
