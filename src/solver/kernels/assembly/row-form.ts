import { cell, mulAdd, read, splat, total, write } from './lanes'
import { real } from './real'
import { ROWS_PER_TASK } from './tasks'
import { get, set } from './vectors'

// X is the projection of T onto the matrices whose rows sum to k·X_ii and, if `nonnegative`, have no
// negative entry off the diagonal: X_ij = max(T_ij − s_i, 0) and X_ii = T_ii + (k−1)·s_i. It is never
// stored, since T and the shifts s give it.

const MOST_NEWTON_STEPS = 40

/** Finds the shifts, starting from their old values; then out ← a·X + b·T + c·C. `out` may be T. */
export function combineRows(
  task: i32,
  x: usize,
  t: usize,
  shifts: usize,
  cost: usize,
  n: i32,
  stride: i32,
  k: f64,
  nonnegative: bool,
  out: usize,
  a: f64,
  b: f64,
  c: f64,
): void {
  const xWeights = splat(a)
  const tWeights = splat(b)
  const costWeights = splat(c)
  const end = cell(0, stride)
  for (let i = task * ROWS_PER_TASK; i < min((task + 1) * ROWS_PER_TASK, n); i++) {
    const tRow = cell(t, i * stride)
    const costRow = cell(cost, i * stride)
    const outRow = cell(out, i * stride)
    set(shifts, i, findShift(tRow, i, n, stride, k - 1, nonnegative, get(shifts, i)))
    projectRow(tRow, i, n, stride, k - 1, nonnegative, get(shifts, i), x)
    for (let offset: usize = 0; offset < end; offset += 16) {
      const sum = mulAdd(
        v128.mul<real>(xWeights, v128.load(x + offset)),
        tWeights,
        v128.load(tRow + offset),
      )
      v128.store(outRow + offset, mulAdd(sum, costWeights, v128.load(costRow + offset)))
    }
  }
}

/** T ← T + α·G for G = S − X. `sums` gets five numbers for each task: G•G, X•X, C•X, C•G and (X − T)•G. */
export function stepRows(
  task: i32,
  x: usize,
  t: usize,
  shifts: usize,
  cost: usize,
  n: i32,
  stride: i32,
  k: f64,
  nonnegative: bool,
  s: usize,
  alpha: f64,
  sums: usize,
): void {
  const end = cell(0, stride)
  const alphas = splat(alpha)
  for (let place = 0; place < 5; place++) set(sums, 5 * task + place, 0)
  for (let i = task * ROWS_PER_TASK; i < min((task + 1) * ROWS_PER_TASK, n); i++) {
    const tRow = cell(t, i * stride)
    const costRow = cell(cost, i * stride)
    const sRow = cell(s, i * stride)
    projectRow(tRow, i, n, stride, k - 1, nonnegative, get(shifts, i), x)
    let gg = splat(0)
    let xx = gg
    let cx = gg
    let cg = gg
    let ug = gg
    for (let offset: usize = 0; offset < end; offset += 16) {
      const xs = v128.load(x + offset)
      const costs = v128.load(costRow + offset)
      const gs = v128.sub<real>(v128.load(sRow + offset), xs)
      const ts = v128.load(tRow + offset)
      v128.store(tRow + offset, mulAdd(ts, alphas, gs))
      gg = mulAdd(gg, gs, gs)
      xx = mulAdd(xx, xs, xs)
      cx = mulAdd(cx, costs, xs)
      cg = mulAdd(cg, costs, gs)
      ug = mulAdd(ug, v128.sub<real>(xs, ts), gs)
    }
    addTo(sums, 5 * task, total(gg))
    addTo(sums, 5 * task + 1, total(xx))
    addTo(sums, 5 * task + 2, total(cx))
    addTo(sums, 5 * task + 3, total(cg))
    addTo(sums, 5 * task + 4, total(ug))
  }
}

function addTo(sums: usize, index: i32, term: f64): void {
  set(sums, index, get(sums, index) + term)
}

function projectRow(
  row: usize,
  i: i32,
  n: i32,
  stride: i32,
  others: f64,
  nonnegative: bool,
  shift: f64,
  x: usize,
): void {
  const floors = splat(nonnegative ? 0 : -Infinity)
  const shifts = splat(shift)
  const end = cell(0, stride)
  for (let offset: usize = 0; offset < end; offset += 16) {
    v128.store(x + offset, v128.pmax<real>(floors, v128.sub<real>(v128.load(row + offset), shifts)))
  }
  write(x, i, read(row, i) + others * shift)
  for (let j = n; j < stride; j++) write(x, j, 0)
}

/**
 * The root of Σ_{j≠i} X_ij = (k−1)·X_ii, by Newton's method from `shift`. The equation is piecewise
 * linear, so a step that leaves the same terms active has hit the root.
 */
function findShift(
  row: usize,
  i: i32,
  n: i32,
  stride: i32,
  others: f64,
  nonnegative: bool,
  shift: f64,
): f64 {
  // For the length of the search, the diagonal and the padding are kept from being active.
  const own = read(row, i)
  write(row, i, -Infinity)
  for (let j = n; j < stride; j++) write(row, j, -Infinity)
  const end = cell(0, stride)
  const ones = splat(1)
  let lastActive: f64 = -1
  for (let step = 0; step < MOST_NEWTON_STEPS; step++) {
    shift = shift as real as f64
    const shifts = splat(shift)
    const thresholds = nonnegative ? shifts : splat(-Infinity)
    let sums = splat(0)
    let counts = sums
    for (let offset: usize = 0; offset < end; offset += 16) {
      const entries = v128.load(row + offset)
      const isActive = v128.gt<real>(entries, thresholds)
      sums = v128.add<real>(sums, v128.and(v128.sub<real>(entries, shifts), isActive))
      counts = v128.add<real>(counts, v128.and(ones, isActive))
    }
    const active = total(counts)
    const slope = active + others * others
    if (active == lastActive || slope == 0) break
    shift += (total(sums) - others * (own + others * shift)) / slope
    lastActive = active
  }
  write(row, i, own)
  for (let j = n; j < stride; j++) write(row, j, 0)
  return shift
}
