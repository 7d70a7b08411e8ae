import type { CutMultipliers, RowFormMultipliers } from '../problem/evidence'
import { APEX, NONE } from './cuts'
import type { RowFormIteration } from './row-form-iteration'

/**
 * The multipliers that an iteration's point stands for, in the units of C. Off the diagonal,
 * β·(X − T)_ij = P_ij − Q_ij − μ_i, where Q_ij belongs to the cap X_ij ≤ X_ii.
 */
export function readMultipliers(iteration: RowFormIteration): RowFormMultipliers {
  const { beta, problem } = iteration
  const { data, stride } = iteration.slackMatrix()
  const mu = iteration.shifts().map((shift) => beta * shift)
  if (!problem.nonnegative) return { form: 'rows', mu, slack: null }
  const n = mu.length
  const cuts = problem.withCuts ? withCaps(iteration) : undefined
  const slack = new Float64Array((n * (n - 1)) / 2)
  for (let i = 0, row = 0; i < n; row += i++) {
    for (let j = 0; j < i; j++) {
      const entry = beta * data[i * stride + j] + (mu[i] + mu[j]) / 2
      slack[row + j] = (entry + Math.abs(entry)) / 2
    }
  }
  return { form: 'rows', mu, slack, ...(cuts && { cuts }) }
}

/** The cuts of the pool and the caps that bind. It adds each Q_ij/β back into the slack matrix. */
function withCaps(iteration: RowFormIteration): CutMultipliers {
  const { t, work, beta } = iteration
  const { data, stride } = t
  const [shifts, caps] = [iteration.shifts(), iteration.diagonal()]
  const places: number[] = []
  shifts.forEach((shift, i) => {
    const limit = shift + caps[i]
    for (let j = 0, at = i * stride; j < shifts.length; j++, at++) {
      if (data[at] > limit && j !== i) places.push(at)
    }
  })
  const pool = iteration.cutMultipliers()
  const count = places.length + pool.gamma.length
  const [list, gamma] = [new Uint16Array(4 * count), new Float64Array(count)]
  places.forEach((at, cut) => {
    const [i, j] = [Math.floor(at / stride), at % stride]
    const cutOff = data[at] - (shifts[i] + caps[i])
    work.data[Math.max(i, j) * stride + Math.min(i, j)] += cutOff / 2
    list[4 * cut] = APEX
    list[4 * cut + 1] = i
    list[4 * cut + 2] = j
    list[4 * cut + 3] = NONE
    gamma[cut] = beta * cutOff
  })
  list.set(pool.list, 4 * places.length)
  gamma.set(pool.gamma, places.length)
  return { list, gamma }
}
