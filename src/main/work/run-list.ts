import type { Engine } from '../../engine/engine'
import type { LoadedGraph } from '../../graph/graph'
import { InputError } from '../../graph/input-error'
import { outputsOf } from '../../output/outputs'
import type { Emit, GroupId, RunRecord, RunState, Step } from '../../preload/contract'
import type { EarlierGroup, ProjectRun } from '../../project/project'
import type { AnswerProgress } from '../../question/answer'
import { earlierGroupsOf, mapEarlierGroups, pose, type Question } from '../../question/question'
import type { Outcome } from '../../solver/run'
import { describeFailure, logFailure } from '../failure'

interface Entry {
  run: ProjectRun
  state: RunState
  deleted?: boolean
  /** Until it ends. `members` is the best subgraph so far. */
  live?: { stopper: AbortController; ended: Promise<void>; members?: Int32Array }
}

function finishedState({ question, outcomes }: ProjectRun): RunState {
  const steps = outcomes.map(({ run: { subgraph, ...rest }, timeline, models }): Step => {
    return { result: { ...rest, weight: subgraph.weight }, timeline, models }
  })
  return { status: 'finished', ...steps[0], steps, outputs: outputsOf(question.kind) }
}

/** The runs on one graph: live, finished, and deleted ones that may yet be restored. */
export class RunList {
  private readonly entries = new Map<number, Entry>()
  private lastNumber = 0

  constructor(
    private readonly engine: Engine,
    private readonly emit: Emit,
    private readonly graphId: number,
    private readonly loaded: LoadedGraph,
    earlierRuns: ProjectRun[],
    private readonly onChange: () => void,
  ) {
    for (const run of earlierRuns) {
      this.entries.set(run.number, { run, state: finishedState(run) })
      this.lastNumber = run.number
    }
  }

  /** The runs that have a result, as they are now. A live sweep has its finished sizes. */
  get results(): ProjectRun[] {
    return this.listed.flatMap(({ run }) => (run.outcomes.length > 0 ? [{ ...run }] : []))
  }

  get liveCount(): number {
    return this.listed.filter(({ live }) => live).length
  }

  announce(): void {
    for (const entry of this.listed) this.emit('run', this.recordOf(entry))
  }

  ask(asked: Question<GroupId>): void {
    const resolved = mapEarlierGroups(asked, (id) => this.group(id))
    const question = pose(resolved, this.loaded)
    const run: ProjectRun = { number: ++this.lastNumber, question, outcomes: [] }
    const entry: Entry = { run, state: { status: 'running' } }
    const stopper = new AbortController()
    const ended = this.compute(entry, stopper.signal).then((state) => {
      entry.live = undefined
      this.update(entry, state)
    })
    entry.live = { stopper, ended }
    this.entries.set(run.number, entry)
    this.update(entry, entry.state)
  }

  stop(number: number): void {
    const entry = this.entries.get(number)
    if (entry?.state.status !== 'running') return
    this.update(entry, { status: 'stopping' })
    entry.live?.stopper.abort()
  }

  /** Resolves once each run has its result. */
  async stopAll(): Promise<void> {
    for (const number of this.entries.keys()) this.stop(number)
    await Promise.all(Array.from(this.entries.values(), ({ live }) => live?.ended))
  }

  delete(number: number): void {
    this.entry(number).deleted = true
    this.stop(number)
    this.emit('runDeleted', { graphId: this.graphId, number })
    this.onChange()
  }

  restore(number: number): void {
    const entry = this.entry(number)
    entry.deleted = false
    this.update(entry, entry.state)
  }

  run(number: number): ProjectRun {
    return this.entry(number).run
  }

  /** Without `k`, the run's first. */
  outcome(number: number, k?: number): Outcome {
    const outcome = this.findOutcome(number, k)
    if (outcome) return outcome
    throw new InputError(`Run ${number} has no result${k === undefined ? '' : ` for k = ${k}`}.`)
  }

  findOutcome(number: number, k?: number): Outcome | undefined {
    return this.run(number).outcomes.find(({ run }) => k === undefined || run.k === k)
  }

  bestMembers(number: number, k?: number): Int32Array {
    return this.entry(number).live?.members ?? this.outcome(number, k).members
  }

  private get listed(): Entry[] {
    return [...this.entries.values()].filter(({ deleted }) => !deleted)
  }

  private entry(number: number): Entry {
    const entry = this.entries.get(number)
    if (!entry) throw new InputError(`There is no run ${number}.`)
    return entry
  }

  /** A project keeps a deleted run's group only with the runs that avoid it. */
  private group({ run, k }: GroupId): EarlierGroup {
    const known = [...this.entries.values()]
      .flatMap((entry) => earlierGroupsOf(entry.run.question))
      .find((group) => group.run === run && group.members.length === k)
    return known ?? { run, members: this.outcome(run, k).members }
  }

  /** Leaves the results in the entry's run, each as soon as it is finished. */
  private async compute(entry: Entry, signal: AbortSignal): Promise<RunState> {
    const { run } = entry
    const onProgress = ({ members, outcomes, ...progress }: AnswerProgress): void => {
      if (entry.live) entry.live.members = members
      if (outcomes) {
        run.outcomes = outcomes
        this.onChange()
      }
      this.emit('progress', { graphId: this.graphId, number: run.number, progress })
    }
    try {
      const answer = await this.engine.answer(this.loaded, run.question, { signal, onProgress })
      if ('failure' in answer) logFailure(answer.failure)
      run.outcomes = answer.outcomes
      return finishedState(run)
    } catch (error) {
      return { status: 'failed', message: describeFailure(error) }
    }
  }

  private update(entry: Entry, state: RunState): void {
    entry.state = state
    if (entry.deleted) return
    this.emit('run', this.recordOf(entry))
    this.onChange()
  }

  private recordOf({ run: { number, question }, state }: Entry): RunRecord {
    const named = mapEarlierGroups(question, ({ run, members }) => ({ run, k: members.length }))
    return { graphId: this.graphId, number, question: named, state }
  }
}
