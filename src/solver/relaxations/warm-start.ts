import type { Matrix } from '../kernels/workspace'
import type { CutMultipliers } from '../problem/evidence'
import type { Restriction } from '../problem/problem'
import { APEX, NONE, TRIO } from './cuts'
import type { Branch, WarmStart } from './relaxation'
import type { RowFormIteration } from './row-form-iteration'

/** How far a start moves towards the solution given the split vertex. All the way overshoots. */
const CONDITIONING = 0.4

/**
 * The point for a node of the iteration's problem. `u` is sym Z/β, and `leading` its largest eigenvalue.
 *
 * The node keeps its parent's dual bound. With k′ members still to choose, a taken y_v is eᵀy/k′. Putting
 * that into yᵀ(Z − λI)y turns v's row of Z into a change of μ, and its cuts into cuts on pairs.
 */
export function warmStartFor(
  iteration: RowFormIteration,
  { u, leading }: { u: Matrix; leading: number },
  { taken, free, split }: Branch,
): WarmStart {
  const shifts = iteration.shifts()
  const { t, beta, problem, projector } = iteration
  const { stride } = t
  const n = free.length
  const left = Math.max(problem.k - taken.length, 1)
  const pull = (i: number): number => taken.reduce((sum, v) => sum + u.data[v * stride + i], 0)
  const corner = taken.reduce((sum, v) => sum + pull(v) - leading, 0)
  const entries = new Float32Array(n * n)
  const y = iteration.diagonal()
  const isFree = new Set(free)
  const gone = [...y.keys()].filter((vertex) => !isFree.has(vertex))
  free.forEach((i, row) => {
    const [source, shift] = [t.data.subarray(i * stride), shifts[i]]
    for (let column = 0; column < n; column++)
      entries[row * n + column] = source[free[column]] - shift
    // A cap's multiplier is paid for on the diagonal, and goes with its column.
    let own = source[i] + (problem.k - 1) * shift
    if (problem.withCuts) for (const v of gone) own += Math.max(source[v] - shift - y[i], 0)
    entries[row * n + row] = own
  })
  if (split !== undefined) {
    const column = projector.column(split)
    const covariances = Float64Array.from(free, (i) => column[i] - y[i] * y[split])
    const means = Float64Array.from(free, (i) => y[i])
    condition(entries, means, covariances, y[split], +taken.includes(split))
  }
  const { basis, size } = projector.subspace
  const vectors = new Float32Array(Math.min(size, n) * n)
  for (let row = 0; row * n < vectors.length; row++) {
    for (let column = 0; column < n; column++) {
      vectors[row * n + column] = basis.data[row * stride + free[column]]
    }
  }
  return {
    k: left,
    scale: problem.scale,
    beta,
    entries,
    shifts: Float64Array.from(free, (i) => shifts[i] - (2 * pull(i)) / left - corner / left ** 2),
    vectors,
    cuts: cutsFor(iteration.cutMultipliers(), shifts.length, { taken, free }),
  }
}

/** The point for another k and other rows. `sources` has each row's old number, or −1 for one that starts cold. */
export function renumbered(point: WarmStart, sources: Int32Array, k: number): WarmStart {
  const [n, old] = [sources.length, point.shifts.length]
  const gather = (values: Float32Array, rows: ArrayLike<number>): Float32Array => {
    const gathered = new Float32Array(rows.length * n)
    for (let row = 0; row < rows.length; row++) {
      if (rows[row] < 0) continue
      const from = values.subarray(rows[row] * old)
      for (let j = 0; j < n; j++) if (sources[j] >= 0) gathered[row * n + j] = from[sources[j]]
    }
    return gathered
  }
  const rank = Math.min(point.vectors.length / old, n)
  return {
    ...point,
    k,
    isInherited: true,
    entries: gather(point.entries, sources),
    shifts: Float64Array.from(sources, (source) => ((point.shifts[source] ?? 0) * point.k) / k),
    vectors: gather(point.vectors, [...Array(rank).keys()]),
    cuts: cutsFor(point.cuts, old, { taken: new Int32Array(), free: sources }),
  }
}

/** Reads Y as the second moments of normal variables, and conditions on one of mean `share` being `value`. */
function condition(
  entries: Float32Array,
  means: Float64Array,
  covariances: Float64Array,
  share: number,
  value: number,
): void {
  const variance = share * (1 - share)
  if (!(variance > 0.01)) return
  const n = means.length
  const moved = means.map((mean, i) => mean + (covariances[i] * (value - share)) / variance)
  for (let i = 0, at = 0; i < n; i++) {
    for (let j = 0; j < n; j++, at++) {
      if (i === j) entries[at] += CONDITIONING * (moved[i] - means[i])
      else if (entries[at] > 0) {
        const change =
          moved[i] * moved[j] - means[i] * means[j] - (covariances[i] * covariances[j]) / variance
        entries[at] = Math.max(0, entries[at] + CONDITIONING * change)
      }
    }
  }
}

const [LEFT_OUT, TAKEN] = [-1, -2]

/** What the cuts say of the free vertices, where that is again a cut. */
function cutsFor(
  { list, gamma }: CutMultipliers,
  order: number,
  { taken, free }: Restriction,
): CutMultipliers {
  const places = new Int32Array(order).fill(LEFT_OUT)
  for (const vertex of taken) places[vertex] = TAKEN
  free.forEach((vertex, place) => (places[vertex] = place))
  const cuts = { list: new Uint16Array(list.length), gamma: new Float64Array(gamma.length) }
  let count = 0
  const keep = (cut: number, kind: number, i: number, j: number, l = NONE): void => {
    cuts.list.set([kind, i, j, l], 4 * count)
    cuts.gamma[count++] = gamma[cut]
  }
  for (let cut = 0; cut < gamma.length; cut++) {
    const kind = list[4 * cut]
    const i = places[list[4 * cut + 1]]
    const first = places[list[4 * cut + 2]]
    const second = list[4 * cut + 3] === NONE ? LEFT_OUT : places[list[4 * cut + 3]]
    const [j, l] = [Math.max(first, second), Math.min(first, second)]
    if (j < 0) continue
    if (i >= 0 && l >= 0) keep(cut, kind, i, j, l)
    else if (i >= 0 && l === LEFT_OUT) keep(cut, kind, i, j)
    else if (i >= 0 && kind === APEX) keep(cut, APEX, j, i)
    else if (l >= 0 && i === (kind === APEX ? TAKEN : LEFT_OUT)) keep(cut, TRIO, j, l)
  }
  return { list: cuts.list.slice(0, 4 * count), gamma: cuts.gamma.slice(0, count) }
}
