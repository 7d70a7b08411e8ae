import { failureMessage, sweepPoint, type SweepPoint } from '../../question/answer'
import type { QuestionOf } from '../../question/question'
import type { SweepCache } from '../../solver/strategy/sweep-cache'
import type { Outcome } from '../../solver/run'
import { CORES } from '../capacity'
import { inLanes } from '../lanes'
import type { Answerer } from './answerer'

/** Solves the sizes in ascending order, several at a time. Each starts from what the last has left. */
export const sweepSizes: Answerer<QuestionOf<'sweep'>> = async (question, solver, control) => {
  const { sizes, method } = question
  const total = sizes.length
  const lanes = Math.min(solver.lanesFor(solver.settingsAt(sizes[total - 1])), total)
  const threads = Math.floor(Math.min(method.threads ?? CORES, CORES) / lanes)
  const cache: SweepCache = {}

  const started = performance.now()
  const failure = new AbortController()
  const signal = AbortSignal.any([failure.signal, ...(control.signal ? [control.signal] : [])])
  const points: SweepPoint[] = []
  const finished: Outcome[] = []
  let done = 0
  const update = (index: number, point: SweepPoint, outcomes?: Outcome[]): void => {
    points[index] = point
    const seconds = (performance.now() - started) / 1000
    const steps = { done, total, points: points.filter(Boolean) }
    control.onProgress?.({ seconds, steps, outcomes })
  }

  await inLanes(sizes, lanes, async (k, index) => {
    if (signal.aborted && index > 0) return
    try {
      const outcome = await solver.solve(
        { ...solver.settingsAt(k), threads },
        {
          signal,
          onProgress: ({ weight, upperBound, gap }) =>
            update(index, { k, weight, upperBound, gap, status: 'running' }),
        },
        cache,
      )
      cache.members = outcome.members
      finished[index] = outcome
      done++
      update(index, sweepPoint(outcome.run), finished.filter(Boolean))
    } catch (error) {
      failure.abort(error)
    }
  })

  const outcomes = finished.filter(Boolean)
  const { aborted, reason } = failure.signal
  if (!aborted) return { outcomes }
  if (outcomes.length === 0) throw reason
  const note = `The sweep ended early. ${failureMessage(reason)}`
  return { outcomes: outcomes.map((outcome) => withNote(outcome, note)), failure: reason }
}

function withNote({ run, ...outcome }: Outcome, note: string): Outcome {
  return { ...outcome, run: { ...run, notes: [...run.notes, note] } }
}
