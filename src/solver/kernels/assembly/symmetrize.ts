import { cell, LANES, mulAdd, splat } from './lanes'
import { real } from './real'
import { ROWS_PER_TASK } from './tasks'

/**
 * M_ij and M_ji both become share·M_ij + (1−share)·M_ji, for the task's rows i and all j ≤ i. A share
 * of ½ averages; one of 1 mirrors the lower triangle, given whole blocks on the diagonal.
 */
export function symmetrize(
  task: i32,
  _scratch: usize,
  matrix: usize,
  order: i32,
  stride: i32,
  share: f64,
): void {
  const own = splat(share)
  const other = splat(1 - share)
  const rowBytes = cell(0, stride)
  const first = task * ROWS_PER_TASK
  const last = min(first + ROWS_PER_TASK, order)
  for (let j = 0; j < last; j += LANES) {
    for (let i = max(first, j); i < last; i += LANES) {
      const lower = cell(matrix, i * stride + j)
      const upper = cell(matrix, j * stride + i)
      if (sizeof<real>() == 8) blendPairs(lower, upper, rowBytes, own, other)
      else blendQuads(lower, upper, rowBytes, own, other)
    }
  }
}

function blend(own: v128, address: usize, other: v128, mirrored: v128): v128 {
  return mulAdd(v128.mul<real>(own, v128.load(address)), other, mirrored)
}

function blendPairs(lower: usize, upper: usize, rowBytes: usize, own: v128, other: v128): void {
  const a = v128.load(upper)
  const b = v128.load(upper + rowBytes)
  const first = blend(own, lower, other, f64x2.shuffle(a, b, 0, 2))
  const second = blend(own, lower + rowBytes, other, f64x2.shuffle(a, b, 1, 3))
  v128.store(lower, first)
  v128.store(lower + rowBytes, second)
  v128.store(upper, f64x2.shuffle(first, second, 0, 2))
  v128.store(upper + rowBytes, f64x2.shuffle(first, second, 1, 3))
}

/** A 4×4 transposition interleaves pairs of rows, then takes the halves of the results. */
function blendQuads(lower: usize, upper: usize, rowBytes: usize, own: v128, other: v128): void {
  let a = v128.load(upper)
  let b = v128.load(upper + rowBytes)
  let c = v128.load(upper + 2 * rowBytes)
  let d = v128.load(upper + 3 * rowBytes)
  let lowAB = f32x4.shuffle(a, b, 0, 4, 1, 5)
  let lowCD = f32x4.shuffle(c, d, 0, 4, 1, 5)
  let highAB = f32x4.shuffle(a, b, 2, 6, 3, 7)
  let highCD = f32x4.shuffle(c, d, 2, 6, 3, 7)
  a = blend(own, lower, other, f64x2.shuffle(lowAB, lowCD, 0, 2))
  b = blend(own, lower + rowBytes, other, f64x2.shuffle(lowAB, lowCD, 1, 3))
  c = blend(own, lower + 2 * rowBytes, other, f64x2.shuffle(highAB, highCD, 0, 2))
  d = blend(own, lower + 3 * rowBytes, other, f64x2.shuffle(highAB, highCD, 1, 3))
  v128.store(lower, a)
  v128.store(lower + rowBytes, b)
  v128.store(lower + 2 * rowBytes, c)
  v128.store(lower + 3 * rowBytes, d)
  lowAB = f32x4.shuffle(a, b, 0, 4, 1, 5)
  lowCD = f32x4.shuffle(c, d, 0, 4, 1, 5)
  highAB = f32x4.shuffle(a, b, 2, 6, 3, 7)
  highCD = f32x4.shuffle(c, d, 2, 6, 3, 7)
  v128.store(upper, f64x2.shuffle(lowAB, lowCD, 0, 2))
  v128.store(upper + rowBytes, f64x2.shuffle(lowAB, lowCD, 1, 3))
  v128.store(upper + 2 * rowBytes, f64x2.shuffle(highAB, highCD, 0, 2))
  v128.store(upper + 3 * rowBytes, f64x2.shuffle(highAB, highCD, 1, 3))
}
