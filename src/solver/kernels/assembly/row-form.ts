import { cell, mulAdd, splat, total } from './lanes'
import { real } from './real'
import { numbersOf, projectRow, settleRow } from './row-projection'
import { ROWS_PER_TASK } from './tasks'
import { get, set } from './vectors'

/** Brings each row's numbers up to date. */
export function settleRows(
  task: i32,
  _x: usize,
  t: usize,
  rows: usize,
  _cost: usize,
  n: i32,
  stride: i32,
  k: f64,
  limits: i32,
): void {
  for (let i = task * ROWS_PER_TASK; i < min((task + 1) * ROWS_PER_TASK, n); i++) {
    settleRow(cell(t, i * stride), i, n, stride, k - 1, limits, numbersOf(rows, i))
  }
}

/** Settles the rows; then out ← a·X + b·T + c·C. `out` may be T. */
export function combineRows(
  task: i32,
  x: usize,
  t: usize,
  rows: usize,
  cost: usize,
  n: i32,
  stride: i32,
  k: f64,
  limits: i32,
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
    settleRow(tRow, i, n, stride, k - 1, limits, numbersOf(rows, i))
    projectRow(tRow, i, n, stride, limits, numbersOf(rows, i), x)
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
  rows: usize,
  cost: usize,
  n: i32,
  stride: i32,
  _k: f64,
  limits: i32,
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
    projectRow(tRow, i, n, stride, limits, numbersOf(rows, i), x)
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
