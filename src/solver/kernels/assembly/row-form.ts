import { addProduct, at, get, set, sumLanes } from './vectors'

const TILE = 32
const MOST_NEWTON_STEPS = 100

/** The lower triangle of out ← sym(X + U), in tiles that keep the transposed reads in cache. */
export function symmetrizeSum(x: usize, u: usize, stride: i32, out: usize): void {
  const half = f64x2.splat(0.5)
  for (let tileRow = 0; tileRow < stride; tileRow += TILE) {
    for (let tileColumn = 0; tileColumn <= tileRow; tileColumn += TILE) {
      for (let i = tileRow; i < min(tileRow + TILE, stride); i += 2) {
        for (let j = tileColumn; j < min(tileColumn + TILE, i + 2); j += 2) {
          const here = i * stride + j
          const upper = pairSum(x, u, j * stride + i)
          const lower = pairSum(x, u, (j + 1) * stride + i)
          const first = f64x2.add(pairSum(x, u, here), f64x2.shuffle(upper, lower, 0, 2))
          const second = f64x2.add(pairSum(x, u, here + stride), f64x2.shuffle(upper, lower, 1, 3))
          v128.store(at(out, here), f64x2.mul(first, half))
          v128.store(at(out, here + stride), f64x2.mul(second, half))
        }
      }
    }
  }
}

function pairSum(x: usize, u: usize, index: i32): v128 {
  return f64x2.add(v128.load(at(x, index)), v128.load(at(u, index)))
}

/**
 * Steps 2 to 4 of the row-form ADMM with U = Z/β, one row at a time while it is in cache:
 *
 *     M = α·S + (1−α)·X,   T = M + C/β − U,
 *     X_ij = max(T_ij − s_i, 0),   X_ii = T_ii + (k−1)·s_i,   U ← U + X − M,
 *
 * without the max unless `nonnegative`. `shifts` holds s, in and out; `target` is scratch for T's row.
 */
export function updateRows(
  s: usize,
  x: usize,
  u: usize,
  cost: usize,
  n: i32,
  stride: i32,
  k: f64,
  alpha: f64,
  beta: f64,
  nonnegative: bool,
  shifts: usize,
  target: usize,
): void {
  const alphas = f64x2.splat(alpha)
  const rests = f64x2.splat(1 - alpha)
  const steps = f64x2.splat(1 / beta)
  const floors = f64x2.splat(nonnegative ? 0 : -Infinity)
  const end = at(0, n)
  for (let i = 0; i < n; i++) {
    const sRow = at(s, i * stride)
    const xRow = at(x, i * stride)
    const uRow = at(u, i * stride)
    const costRow = at(cost, i * stride)
    let sums = f64x2.splat(0)
    for (let offset: usize = 0; offset < end; offset += 16) {
      const scaled = f64x2.mul(alphas, v128.load(sRow + offset))
      const mixed = addProduct(scaled, rests, v128.load(xRow + offset))
      const lag = f64x2.sub(mixed, v128.load(uRow + offset))
      const targets = addProduct(lag, steps, v128.load(costRow + offset))
      v128.store(uRow + offset, lag)
      v128.store(target + offset, targets)
      sums = f64x2.add(sums, targets)
    }
    const own = get(target, i)
    const ownLag = get(uRow, i)
    set(target, i, -Infinity)
    if (n & 1) set(target, n, -Infinity)
    const shift = nonnegative
      ? clippedShift(target, n, own, k - 1, get(shifts, i))
      : (sumLanes(sums) - k * own) / (n - 1 + (k - 1) * (k - 1))
    set(shifts, i, shift)

    const rowShifts = f64x2.splat(shift)
    for (let offset: usize = 0; offset < end; offset += 16) {
      const entries = f64x2.pmax(floors, f64x2.sub(v128.load(target + offset), rowShifts))
      v128.store(xRow + offset, entries)
      v128.store(uRow + offset, f64x2.sub(entries, v128.load(uRow + offset)))
    }
    set(xRow, i, own + (k - 1) * shift)
    set(uRow, i, get(xRow, i) - ownLag)
    if (n & 1) {
      set(xRow, n, 0)
      set(uRow, n, 0)
    }
  }
}

/**
 * The root of Σ_j max(T_j − s, 0) = others·(own + others·s), by Newton's method from `shift`. The
 * equation is piecewise linear, so a step that leaves the same terms active has hit the root.
 */
function clippedShift(target: usize, n: i32, own: f64, others: f64, shift: f64): f64 {
  const end = at(0, n)
  let lastActive: i64 = -1
  for (let step = 0; step < MOST_NEWTON_STEPS; step++) {
    const shifts = f64x2.splat(shift)
    let sums = f64x2.splat(0)
    let counts = i64x2.splat(0)
    for (let offset: usize = 0; offset < end; offset += 16) {
      const targets = v128.load(target + offset)
      const isActive = f64x2.gt(targets, shifts)
      sums = f64x2.add(sums, v128.and(targets, isActive))
      counts = i64x2.sub(counts, isActive)
    }
    const active = i64x2.extract_lane(counts, 0) + i64x2.extract_lane(counts, 1)
    const slope = (active as f64) + others * others
    if (active == lastActive || slope == 0) break
    shift = (sumLanes(sums) - others * own) / slope
    lastActive = active
  }
  return shift
}
