import { cell, read, splat, write } from './lanes'
import { real } from './real'
import { DIAGONAL, numbersOf, SHIFT, YIELD } from './row-projection'
import { ROWS_PER_TASK } from './tasks'
import { get, set, sumLanes } from './vectors'

// A cut a•X ≤ b is four 16-bit numbers (kind, i, j, l), as `relaxations/cuts.ts` describes it. Its
// multiplier is γ = β·g. The matrix T is kept less Σ g·a, so that its rows still project onto X.

const APEX = 0
const NONE = 0xffff

/** M ← M + factor·Σ g·a */
export function addCuts(
  _task: i32,
  _scratch: usize,
  cuts: usize,
  g: usize,
  count: i32,
  stride: i32,
  matrix: usize,
  factor: f64,
): void {
  for (let cut = 0; cut < count; cut++) {
    const amount = factor * read(g, cut)
    if (amount != 0) addCut(cuts + 8 * cut, matrix, stride, amount)
  }
}

/**
 * One round of coordinate ascent on the multipliers g ≥ 0. A row's shift takes up most of a change to its
 * diagonal entry: its yield is the part that reaches X_ii. `sums` gets the squared length of the steps.
 */
export function sweepCuts(
  _task: i32,
  _scratch: usize,
  cuts: usize,
  g: usize,
  count: i32,
  stride: i32,
  t: usize,
  rows: usize,
  k: f64,

  sums: usize,
): void {
  let moved: f64 = 0
  for (let cut = 0; cut < count; cut++) {
    const at = cuts + 8 * cut
    const isApex = load<u16>(at) == APEX
    const i = load<u16>(at, 2) as i32
    const j = load<u16>(at, 4) as i32
    const l = load<u16>(at, 6) as i32
    // Both kinds hold X_ij + X_il − X_ii, with opposite signs.
    let shared = pair(t, rows, stride, i, j) - get(numbersOf(rows, i), DIAGONAL)
    let opposite: f64 = 0
    let curvature = 0.5 + get(numbersOf(rows, i), YIELD)
    if (l != NONE) {
      shared += pair(t, rows, stride, i, l)
      opposite = pair(t, rows, stride, j, l)
      curvature += 1
    }
    let excess = shared - opposite
    if (!isApex) {
      excess = get(numbersOf(rows, j), DIAGONAL) - shared - opposite - 1
      curvature += get(numbersOf(rows, j), YIELD)
      if (l != NONE) {
        excess += get(numbersOf(rows, l), DIAGONAL)
        curvature += get(numbersOf(rows, l), YIELD)
      }
    }
    const before = read(g, cut)
    if (before == 0 && excess <= 0) continue
    const step = max(excess / curvature, -before)
    write(g, cut, before + step)
    addCut(at, t, stride, -step)
    moved += step * step * curvature
    follow(rows, i, k, isApex ? step : -step)
    if (isApex) continue
    follow(rows, j, k, -step)
    if (l != NONE) follow(rows, l, k, -step)
  }
  set(sums, 0, moved)
}

/**
 * With q_l = S_il + S_jl − S_ll, the worst excess of an apex l over i > j is max q − S_ij, and goes to
 * out_ij. That of a trio is S_ii + S_jj − S_ij − 1 − min q, and goes to out_ji. `y` is the diagonal.
 * Vertices whose y is below `least` are passed over.
 */
export function findExcesses(
  task: i32,
  _scratch: usize,
  s: usize,
  y: usize,
  n: i32,
  stride: i32,
  least: f64,
  out: usize,
): void {
  const end = cell(0, stride)
  for (let i = task * ROWS_PER_TASK; i < min((task + 1) * ROWS_PER_TASK, n); i++) {
    const first = cell(s, i * stride)
    for (let j = 0; j < i; j++) {
      let apex: f64 = 0
      let trio: f64 = 0
      if (min(read(y, i), read(y, j)) >= least) {
        const second = cell(s, j * stride)
        let highs = splat(0)
        let lows = highs
        for (let offset: usize = 0; offset < end; offset += 16) {
          const sums = v128.add<real>(v128.load(first + offset), v128.load(second + offset))
          const q = v128.sub<real>(sums, v128.load(y + offset))
          highs = v128.pmax<real>(highs, q)
          lows = v128.pmin<real>(lows, q)
        }
        apex = highest(highs) - read(first, j)
        trio = read(y, i) + read(y, j) - read(first, j) - 1 + highest(v128.neg<real>(lows))
      }
      write(out, i * stride + j, apex)
      write(out, j * stride + i, trio)
    }
  }
}

function highest(lanes: v128): f64 {
  let most = v128.pmax<real>(lanes, f64x2.shuffle(lanes, lanes, 1, 0))
  if (sizeof<real>() == 4) most = v128.pmax<real>(most, f32x4.shuffle(most, most, 1, 0, 3, 2))
  return v128.extract_lane<real>(most, 0) as f64
}

function addCut(at: usize, matrix: usize, stride: i32, amount: f64): void {
  const isApex = load<u16>(at) == APEX
  const i = load<u16>(at, 2) as i32
  const j = load<u16>(at, 4) as i32
  const l = load<u16>(at, 6) as i32
  const atApex = isApex ? amount : -amount
  add(matrix, i * stride + i, -atApex)
  addPair(matrix, stride, i, j, atApex)
  if (!isApex) add(matrix, j * stride + j, amount)
  if (l == NONE) return
  addPair(matrix, stride, i, l, atApex)
  addPair(matrix, stride, j, l, -amount)
  if (!isApex) add(matrix, l * stride + l, amount)
}

function add(matrix: usize, index: i32, amount: f64): void {
  store<real>(cell(matrix, index), load<real>(cell(matrix, index)) + (amount as real))
}

function addPair(matrix: usize, stride: i32, i: i32, j: i32, amount: f64): void {
  add(matrix, i * stride + j, amount / 2)
  add(matrix, j * stride + i, amount / 2)
}

/** (X_ij + X_ji)/2 */
function pair(t: usize, rows: usize, stride: i32, i: i32, j: i32): f64 {
  const entries = f64x2(read(t, i * stride + j), read(t, j * stride + i))
  const first = v128.load(numbersOf(rows, i))
  const second = v128.load(numbersOf(rows, j))
  const shifted = f64x2.sub(entries, f64x2.shuffle(first, second, 0, 2))
  const caps = f64x2.shuffle(first, second, 1, 3)
  return sumLanes(f64x2.pmax(f64x2.splat(0), f64x2.pmin(shifted, caps))) / 2
}

/** What row i's numbers become when T_ii grows by `change`, to first order. */
function follow(rows: usize, i: i32, k: f64, change: f64): void {
  const numbers = numbersOf(rows, i)
  const reached = change * get(numbers, YIELD)
  set(numbers, DIAGONAL, get(numbers, DIAGONAL) + reached)
  set(numbers, SHIFT, get(numbers, SHIFT) - (change - reached) / max(k - 1, 1))
}
