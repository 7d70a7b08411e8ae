import type { Emit, Events } from '../../preload/contract'

/** As `BrowserWindow.setProgressBar` takes them. */
const HIDDEN = -1
const UNKNOWN = 2

/** Follows the page's events, and shows the progress of the job that has furthest to go. */
export class TaskBar {
  /** Infinity for a job whose end is not known. */
  private readonly fractions = new Map<string | number, number>()
  private readonly timeLimits = new Map<number, number>()
  private graphId?: number
  private shown = HIDDEN

  constructor(private readonly show: (progress: number) => void) {}

  readonly follow: Emit = (name, payload) => {
    this.listeners[name]?.(payload)
    const least = Math.min(...this.fractions.values())
    const known = least === Infinity ? UNKNOWN : Math.min(1, Math.round(100 * least) / 100)
    const progress = this.fractions.size === 0 ? HIDDEN : known
    if (progress !== this.shown) this.show((this.shown = progress))
  }

  private readonly listeners: { [Name in keyof Events]?: (payload: Events[Name]) => void } = {
    load: (load) => this.set('load', load.status === 'loading' && load.fraction),
    paper: (paper) => this.set('paper', paper.status === 'running' && paper.done / paper.total),
    project: ({ saving }) => this.set('save', saving && Infinity),
    graph: ({ id }) => this.changeGraph(id),
    graphClosed: () => this.changeGraph(undefined),
    run: ({ graphId, number, question, state }) => {
      if (graphId !== this.graphId) return
      this.timeLimits.set(number, question.method.timeLimit)
      this.set(number, state.status === 'running' && Infinity)
    },
    runDeleted: ({ number }) => this.set(number, false),
    progress: ({ graphId, number, progress: { seconds, steps } }) => {
      if (graphId !== this.graphId || !this.fractions.has(number)) return
      const limit = this.timeLimits.get(number) ?? Infinity
      if (steps) this.set(number, steps.done / steps.total)
      else if (limit < Infinity) this.set(number, seconds / limit)
    },
  }

  private set(job: string | number, fraction: number | false): void {
    if (fraction === false) this.fractions.delete(job)
    else this.fractions.set(job, fraction)
  }

  private changeGraph(graphId: number | undefined): void {
    this.graphId = graphId
    for (const run of this.timeLimits.keys()) this.fractions.delete(run)
    this.timeLimits.clear()
  }
}
