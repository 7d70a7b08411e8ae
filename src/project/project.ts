// What a project holds. docs/projects.md describes its file.
import type { LoadedGraph } from '../graph/graph'
import type { Answer } from '../question/answer'
import type { Group } from '../question/question'
import type { Origin } from '../read/origin'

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
export interface EarlierGroup extends Group {
  run: number
}

/** While it is live, it has the outcomes that are finished. */
export interface ProjectRun extends Omit<Answer<EarlierGroup>, 'failure'> {
  number: number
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
