import type { CutMultipliers, RowFormMultipliers, Slack } from '../problem/evidence'
import { APEX, NONE } from './cuts'
import type { RowFormIteration } from './row-form-iteration'

/** Finer than any iteration is accurate, in the units of C. */
const LEAST_STEP = 2 ** -60

/**
 * The multipliers that an iteration's point stands for, in the units of C. Off the diagonal,
 * β·(X − T)_ij = P_ij − Q_ij − μ_i, where Q_ij belongs to the cap X_ij ≤ X_ii.
 *
 * P and γ are rounded to few bits, which changes their matrix by about `noise` in norm: errors that are
 * spread evenly over a step h have a norm near h·√(n/3). The proof comes after, so it is of these values.
 */
export function readMultipliers(iteration: RowFormIteration, noise: number): RowFormMultipliers {
  const { beta, problem } = iteration
  iteration.slackMatrix()
  const mu = iteration.shifts().map((shift) => beta * shift)
  if (!problem.nonnegative) return { form: 'rows', mu, slack: null }
  const n = mu.length
  const step = 2 ** Math.floor(Math.log2(Math.max(noise / Math.sqrt(n / 3), LEAST_STEP) || 1))
  const cuts = problem.withCuts ? withCaps(iteration, step) : undefined
  let slack: Slack = new Uint16Array((n * (n - 1)) / 2)
  const most = writeSlack(iteration, step, slack)
  if (most >= 2 ** 16) {
    slack = most < 2 ** 32 ? new Uint32Array(slack.length) : new Float64Array(slack.length)
    writeSlack(iteration, step, slack)
  }
  return { form: 'rows', mu, slack, step, ...(cuts && { cuts }) }
}

/** Writes P in whole steps, and gives the most that an entry needs. */
function writeSlack(iteration: RowFormIteration, step: number, slack: Slack): number {
  const { data, stride } = iteration.work
  const shifts = iteration.shifts()
  const factor = iteration.beta / step / 4
  let most = 0
  for (let i = 0, row = 0; i < shifts.length; row += i++) {
    for (let j = 0; j < i; j++) {
      const twice = 2 * data[i * stride + j] + shifts[i] + shifts[j]
      const steps = Math.floor(factor * (twice + Math.abs(twice)) + 0.5)
      slack[row + j] = steps
      if (steps > most) most = steps
    }
  }
  return most
}

/** The caps that bind and the cuts of the pool. It adds each Q_ij/β back into the slack matrix. */
function withCaps(iteration: RowFormIteration, step: number): CutMultipliers {
  const { t, work, beta } = iteration
  const { data, stride } = t
  const [shifts, caps] = [iteration.shifts(), iteration.diagonal()]
  const rounded = (value: number): number => step * Math.floor(value / step + 0.5)
  const places: number[] = []
  shifts.forEach((shift, i) => {
    const limit = shift + caps[i] + step / beta / 2
    for (let j = 0, at = i * stride; j < shifts.length; j++, at++) {
      if (data[at] > limit && j !== i) places.push(at)
    }
  })
  const pool = iteration.cutMultipliers()
  const room = places.length + pool.gamma.length
  const [list, gamma] = [new Uint16Array(4 * room), new Float64Array(room)]
  let count = 0
  const add = (value: number, kind: number, i: number, j: number, l: number): void => {
    if (!(value > 0)) return
    list[4 * count] = kind
    list[4 * count + 1] = i
    list[4 * count + 2] = j
    list[4 * count + 3] = l
    gamma[count++] = value
  }
  for (const at of places) {
    const [i, j] = [Math.floor(at / stride), at % stride]
    const pair = Math.max(i, j) * stride + Math.min(i, j)
    // A cap beyond what keeps P_ij ≥ 0 would only raise the diagonal.
    const needed = Math.max(-(2 * work.data[pair] + shifts[i] + shifts[j]), 0)
    const value = rounded(beta * Math.min(data[at] - (shifts[i] + caps[i]), needed))
    work.data[pair] += value / beta / 2
    add(value, APEX, i, j, NONE)
  }
  pool.gamma.forEach((value, cut) => {
    const at = 4 * cut
    add(rounded(value), pool.list[at], pool.list[at + 1], pool.list[at + 2], pool.list[at + 3])
  })
  return { list: list.slice(0, 4 * count), gamma: gamma.slice(0, count) }
}
