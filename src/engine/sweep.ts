import type { Outcome } from '../solver/run'
import {
  sweepPoint,
  type SweepPoint,
  type SweepProgress,
  type SweepSettings,
} from '../solver/sweep-progress'
import type { Solve } from './compare'
import type { Control } from './control'
import { inLanes } from './lanes'

/**
 * Solves each of `ks`, which ascend, `lanes` at a time. After Stop, the result holds every k that
 * was begun.
 */
export async function sweepSizes(
  solve: Solve,
  ks: number[],
  settings: SweepSettings,
  lanes: number,
  { signal, onProgress }: Control<SweepProgress>,
): Promise<Outcome[]> {
  const started = performance.now()
  const failure = new AbortController()
  const ending = AbortSignal.any([failure.signal, ...(signal ? [signal] : [])])
  const points: SweepPoint[] = []
  const outcomes: Outcome[] = []
  let done = 0
  const update = (index: number, point: SweepPoint, finished?: Outcome): void => {
    points[index] = point
    const seconds = (performance.now() - started) / 1000
    onProgress?.({ points: points.filter(Boolean), done, total: ks.length, seconds, finished })
  }

  await inLanes(ks, lanes, async (k, index) => {
    if (ending.aborted && index > 0) return
    try {
      const outcome = await solve(
        { ...settings, k },
        {
          signal: ending,
          onProgress: ({ weight, upperBound, gap }) =>
            update(index, { k, weight, upperBound, gap, status: 'running' }),
        },
      )
      outcomes[index] = outcome
      done++
      update(index, sweepPoint(outcome.run), outcome)
    } catch (error) {
      failure.abort(error)
    }
  })
  failure.signal.throwIfAborted()
  return outcomes.filter(Boolean)
}
