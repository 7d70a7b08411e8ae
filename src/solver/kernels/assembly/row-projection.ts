import { cell, read, splat, total, write } from './lanes'
import { real } from './real'
import { at, get, set } from './vectors'

// X is the projection of T onto the matrices whose rows sum to k·X_ii. Off the diagonal, X_ij is T_ij − s_i:
// as it is, or clipped at 0 if NONNEGATIVE, or clipped to between 0 and X_ii if CAPPED. X is never stored,
// since T and three numbers for each row give it. `relaxations/row-form-iteration.ts` matches these constants.

export const NONNEGATIVE = 1
export const CAPPED = 2

/** A row's numbers: s, X_ii, and how much of a change to T_ii reaches X_ii. */
export const SHIFT = 0
export const DIAGONAL = 1
export const YIELD = 2

export function numbersOf(rows: usize, i: i32): usize {
  return at(rows, 3 * i)
}

const MOST_STEPS = 60
/** Newton's method in both unknowns may cycle, so after these steps it takes them in turn. */
const MOST_JOINT_STEPS = 4

/** Writes row i of X to `x`. */
export function projectRow(
  row: usize,
  i: i32,
  n: i32,
  stride: i32,
  limits: i32,
  numbers: usize,
  x: usize,
): void {
  const floors = splat(limits >= NONNEGATIVE ? 0 : -Infinity)
  const caps = splat(limits == CAPPED ? get(numbers, DIAGONAL) : Infinity)
  const shifts = splat(get(numbers, SHIFT))
  const end = cell(0, stride)
  for (let offset: usize = 0; offset < end; offset += 16) {
    const raised = v128.pmax<real>(floors, v128.sub<real>(v128.load(row + offset), shifts))
    v128.store(x + offset, v128.pmin<real>(raised, caps))
  }
  write(x, i, get(numbers, DIAGONAL))
  for (let j = n; j < stride; j++) write(x, j, 0)
}

/** Brings a row's numbers up to date, starting from their old values. `others` is k−1. */
export function settleRow(
  row: usize,
  i: i32,
  n: i32,
  stride: i32,
  others: f64,
  limits: i32,
  numbers: usize,
): void {
  // For the length of the search, the diagonal and the padding are kept from being active.
  const own = read(row, i)
  write(row, i, -Infinity)
  for (let j = n; j < stride; j++) write(row, j, -Infinity)
  if (limits == CAPPED) findShiftAndCap(row, stride, others, own, numbers)
  else findShift(row, stride, others, own, limits == NONNEGATIVE, numbers)
  write(row, i, own)
  for (let j = n; j < stride; j++) write(row, j, 0)
}

/**
 * The root of Σ_{j≠i} X_ij = (k−1)·X_ii, where X_ii = T_ii + (k−1)·s, by Newton's method. The equation is
 * piecewise linear, so a step that leaves the same terms active has hit the root.
 */
function findShift(
  row: usize,
  stride: i32,
  others: f64,
  own: f64,
  nonnegative: bool,
  numbers: usize,
): void {
  const end = cell(0, stride)
  const ones = splat(1)
  let shift = get(numbers, SHIFT)
  let lastActive: f64 = -1
  for (let step = 0; step < MOST_STEPS; step++) {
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
  set(numbers, SHIFT, shift)
  set(numbers, DIAGONAL, own + others * shift)
}

/**
 * With the cap d = X_ii, two equations hold: the row sums to (k−1)·d, and d = T_ii + (k−1)·s plus all that
 * the cap cuts off. Where the second holds, the row's surplus falls as s grows, and so brackets s.
 */
function findShiftAndCap(row: usize, stride: i32, others: f64, own: f64, numbers: usize): void {
  const end = cell(0, stride)
  const zeros = splat(0)
  const ones = splat(1)
  const roundoff = sizeof<real>() == 4 ? 5e-7 : 1e-15
  let shift = get(numbers, SHIFT)
  let cap = max(get(numbers, DIAGONAL), 0)
  let low: f64 = -Infinity
  let high: f64 = Infinity
  let active: f64 = 0
  for (let step = 0; step < MOST_STEPS; step++) {
    const shifts = splat(shift)
    const caps = splat(cap)
    let sums = zeros
    let counts = zeros
    let cutOffs = zeros
    let cutCounts = zeros
    for (let offset: usize = 0; offset < end; offset += 16) {
      const entries = v128.sub<real>(v128.load(row + offset), shifts)
      const over = v128.sub<real>(entries, caps)
      const isActive = v128.gt<real>(entries, zeros)
      const isCut = v128.gt<real>(over, zeros)
      sums = v128.add<real>(sums, v128.and(entries, isActive))
      counts = v128.add<real>(counts, v128.and(ones, isActive))
      cutOffs = v128.add<real>(cutOffs, v128.and(over, isCut))
      cutCounts = v128.add<real>(cutCounts, v128.and(ones, isCut))
    }
    const sum = total(sums)
    const base = own + others * shift
    const noise = roundoff * (sum + abs(own) + others * (abs(shift) + cap))
    active = total(counts)
    if (base + sum <= noise) {
      cap = 0
      break
    }
    const capped = total(cutCounts)
    const surplus = sum - total(cutOffs) - others * cap
    const shortfall = base + total(cutOffs) - cap
    const isBalanced = abs(shortfall) <= noise
    const room = others - capped
    const slope = active - capped + (room * room) / (1 + capped)
    if (isBalanced && abs(surplus) <= 2 * noise) break
    let next = shift
    if (slope > 0 && (isBalanced || step < MOST_JOINT_STEPS)) {
      next += (surplus - (room * shortfall) / (1 + capped)) / slope
      if (isBalanced && surplus > 0) low = shift
      if (isBalanced && surplus < 0) high = shift
      // Newton's steps may leap between the ends of the bracket for ever, so such a leap halves it instead.
      if (next < low || next > high || abs(next - shift) > 0.9 * (high - low)) {
        next = high - low < Infinity ? (low + high) / 2 : shift
      }
    }
    cap = max(cap + (shortfall + room * (next - shift)) / (1 + capped), 0)
    shift = next
  }
  active = max(active, 1)
  set(numbers, SHIFT, shift)
  set(numbers, DIAGONAL, cap)
  set(numbers, YIELD, active / (active + others * others))
}
