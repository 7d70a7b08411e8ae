import type { QuestionOf } from '../../question/question'
import { meetsBound, relativeGap } from '../../solver/problem/optimality'
import { inModelOrder, SOLVED_MODELS } from '../../solver/models/registry'
import type { ModelResult, Outcome, Progress, RunStatus, TimelinePoint } from '../../solver/run'
import { inLanes } from '../lanes'
import type { Answerer } from './answerer'

type Found = Pick<Progress, 'members' | 'weight'>

/** Runs each distinct solve on a thread of its own, so that their times compare. */
export const compareModels: Answerer<QuestionOf<'compare'>> = async ({ k }, solver, control) => {
  const { signal, onProgress } = control
  const settings = solver.settingsAt(k)
  const lanes = solver.lanesFor(settings)
  const started = performance.now()
  const elapsed = (): number => (performance.now() - started) / 1000
  const latest = new Map<string, ModelResult[]>()
  const models = (): ModelResult[] => inModelOrder([...latest.values()].flat())
  const outcomes: Outcome[] = []
  const points: TimelinePoint[] = []
  let best: Found = { members: new Int32Array(), weight: -Infinity }

  await inLanes(SOLVED_MODELS, lanes, async (relaxation, index) => {
    if (signal?.aborted && index > 0) return
    const begun = elapsed()
    const roundsLeft = Math.ceil(SOLVED_MODELS.length / lanes) - Math.floor(index / lanes)
    const timeLimit = Math.max((settings.timeLimit - begun) / roundsLeft, Number.MIN_VALUE)
    const update = (results: ModelResult[], { members, weight }: Found): void => {
      latest.set(relaxation, results)
      if (weight > best.weight) best = { members, weight }
      onProgress?.({ models: models(), ...best, seconds: elapsed() })
    }
    const outcome = await solver.solve(
      { ...settings, relaxation, timeLimit, threads: 1 },
      { signal, onProgress: (progress) => update(progress.models, progress) },
    )
    update(outcome.models, { members: outcome.members, weight: outcome.run.subgraph.weight })
    outcomes[index] = outcome
    points.push(...outcome.timeline.map((point) => ({ ...point, seconds: begun + point.seconds })))
  })

  const outcome = combine(outcomes.filter(Boolean))
  const { run } = outcome
  run.seconds = elapsed()
  if (run.status !== 'optimal' && signal?.aborted) run.status = 'stopped'
  return { outcomes: [{ ...outcome, models: models(), timeline: bestSoFar(points) }] }
}

/** The heaviest subgraph under the least bound. */
function combine(outcomes: Outcome[]): Outcome {
  const weightOf = ({ run }: Outcome): number => run.subgraph.weight
  const heaviest = outcomes.reduce((best, next) => (weightOf(next) > weightOf(best) ? next : best))
  const tightest = outcomes.reduce((best, next) =>
    next.run.upperBound < best.run.upperBound ? next : best,
  )
  const { subgraph } = heaviest.run
  const { upperBound, unit, include } = tightest.run
  const statuses = outcomes.map(({ run }) => run.status)
  // With included vertices, the whole weight might be theirs.
  const grid = { unit, constant: include.length > 0 ? subgraph.weight : 0 }
  const optimal = meetsBound(subgraph.weight, upperBound, grid) || statuses.includes('optimal')
  const failure = optimal ? undefined : outcomes.find(({ run }) => run.failure)?.run.failure
  const ending = failure ? 'stopped' : statuses.includes('time-limit') ? 'time-limit' : 'converged'
  const status: RunStatus = optimal ? 'optimal' : ending
  const gap = optimal ? 0 : relativeGap(subgraph.weight, upperBound)
  const notes = [...new Set(outcomes.flatMap(({ run }) => run.notes))]
  const run = { ...tightest.run, subgraph, status, failure, gap, notes }
  if (!failure) delete run.failure
  return { ...tightest, members: heaviest.members, run }
}

function bestSoFar(points: TimelinePoint[]): TimelinePoint[] {
  let weight = -Infinity
  let upperBound = Infinity
  return points
    .sort((a, b) => a.seconds - b.seconds)
    .map((point) => {
      weight = Math.max(weight, point.weight)
      upperBound = Math.min(upperBound, point.upperBound)
      return { seconds: point.seconds, weight, upperBound }
    })
}
