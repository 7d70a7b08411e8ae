// What a project holds. docs/projects.md describes its file.
import type { LoadedGraph } from '../graph/graph'
import type { Origin } from '../read/origin'
import type { ModelResult, Outcome } from '../solver/run'
import type { SolveSettings } from '../solver/settings'

/** The names of the vertices that the user has marked "must include" and "exclude". */
export interface Pins {
  include: string[]
  exclude: string[]
}

/** What the window shows of a graph. */
export interface ViewState {
  layout?: string
  tab?: string
  /** The selected run, and the selected k if that is a sweep. */
  run?: number
  k?: number
}

/** A group that a later run avoids. The run that found it may since have been deleted. */
export interface EarlierGroup {
  run: number
  members: Int32Array
}

export interface ProjectRun {
  number: number
  kind: 'solve' | 'compare' | 'sweep'
  /** With the user's own pins only. A sweep's `k` is its first. */
  settings: SolveSettings
  /** The sizes that a sweep was asked for, ascending. */
  ks?: number[]
  earlierGroups: EarlierGroup[]
  /** A comparison's rows. */
  models?: ModelResult[]
  /** One for each finished k, ascending. */
  outcomes: Outcome[]
}

export interface Project {
  source: Origin
  loaded: LoadedGraph
  pins: Pins
  view: ViewState
  /** Ascending by number; each has an outcome. */
  runs: ProjectRun[]
}

/** Where work came from, on this computer. Only a journal keeps these. */
export interface Paths {
  /** Of the graph's own file. */
  source?: string
  project?: string
}
