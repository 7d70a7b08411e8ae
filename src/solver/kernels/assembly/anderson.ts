import { cell, mulAdd, splat, total } from './lanes'
import { real } from './real'
import { get, set } from './vectors'

// The history is a ring of slots, each a residual G followed by an iterate T, `length` numbers apiece.
// The newest slot holds the last G and T, and those before it the differences of successive ones. The
// slot after it holds, in G's place, the iterate that the steps since then have started from.

/** The numbers in one task. `CHUNK` in `relaxations/anderson.ts` matches it. */
const CHUNK = 4096

/**
 * Puts G = T − start and T into the slot after `newest`, and turns `newest` into their differences from
 * it. The task's part of `sums` gets, for each of the `count` slots from `newest` back, ΔG•ΔG_newest
 * and ΔG•G; and in the last of its 2·slots places, G•G.
 */
export function andersonRecord(
  task: i32,
  _scratch: usize,
  t: usize,
  length: i32,
  history: usize,
  slots: i32,
  newest: i32,
  count: i32,
  sums: usize,
): void {
  const start = cell(0, task * CHUNK)
  const end = cell(0, min((task + 1) * CHUNK, length))
  const g = slotAt(history, (newest + 1) % slots, length)
  const change = slotAt(history, newest, length)
  const toIterate = cell(0, length)
  let squares = splat(0)
  for (let offset = start; offset < end; offset += 16) {
    const ts = v128.load(t + offset)
    const gs = v128.sub<real>(ts, v128.load(g + offset))
    squares = mulAdd(squares, gs, gs)
    v128.store(g + offset, gs)
    v128.store(g + toIterate + offset, ts)
    v128.store(change + offset, v128.sub<real>(gs, v128.load(change + offset)))
    const iterate = change + toIterate + offset
    v128.store(iterate, v128.sub<real>(ts, v128.load(iterate)))
  }
  set(sums, 2 * (task + 1) * slots - 1, total(squares))
  for (let age = 0; age < count; age++) {
    const older = slotAt(history, (newest + slots - age) % slots, length)
    let withChange = splat(0)
    let withResidual = withChange
    for (let offset = start; offset < end; offset += 16) {
      const entries = v128.load(older + offset)
      withChange = mulAdd(withChange, entries, v128.load(change + offset))
      withResidual = mulAdd(withResidual, entries, v128.load(g + offset))
    }
    set(sums, 2 * (task * slots + age), total(withChange))
    set(sums, 2 * (task * slots + age) + 1, total(withResidual))
  }
}

/** T ← T − Σ weights[age]·ΔT over the `count` slots before `newest`. That is the next start. */
export function andersonMix(
  task: i32,
  _scratch: usize,
  t: usize,
  length: i32,
  history: usize,
  slots: i32,
  newest: i32,
  count: i32,
  weights: usize,
): void {
  const start = cell(0, task * CHUNK)
  const end = cell(0, min((task + 1) * CHUNK, length))
  for (let age = 0; age < count; age++) {
    const change = cell(slotAt(history, (newest + slots - 1 - age) % slots, length), length)
    const factors = splat(-get(weights, age))
    for (let offset = start; offset < end; offset += 16) {
      v128.store(t + offset, mulAdd(v128.load(t + offset), factors, v128.load(change + offset)))
    }
  }
  const next = slotAt(history, (newest + 1) % slots, length)
  for (let offset = start; offset < end; offset += 16)
    v128.store(next + offset, v128.load(t + offset))
}

function slotAt(history: usize, slot: i32, length: i32): usize {
  return cell(history, 2 * slot * length)
}
