import { cell, mulAdd, splat, total, write } from './lanes'
import { real } from './real'
import { ROWS_PER_TASK } from './tasks'
import { set } from './vectors'

/** out ← Mx, for the task's rows. */
export function applyMatrix(
  task: i32,
  _scratch: usize,
  matrix: usize,
  n: i32,
  stride: i32,
  x: usize,
  out: usize,
): void {
  for (let i = task * ROWS_PER_TASK; i < min((task + 1) * ROWS_PER_TASK, n); i++) {
    write(out, i, product(cell(matrix, i * stride), x, stride))
  }
}

/**
 * One task: makes row `count` of `rows` a unit vector orthogonal to the rows before it, going back.
 * `result` gets its product with the row just before it, and the length that was left.
 */
export function orthonormalizeRow(
  _task: i32,
  _scratch: usize,
  rows: usize,
  count: i32,
  stride: i32,
  result: usize,
): void {
  const x = cell(rows, count * stride)
  const end = cell(0, stride)
  for (let row = count - 1; row >= 0; row--) {
    const y = cell(rows, row * stride)
    const along = product(x, y, stride)
    if (row == count - 1) set(result, 0, along)
    const factors = splat(-along)
    for (let offset: usize = 0; offset < end; offset += 16) {
      v128.store(x + offset, mulAdd(v128.load(x + offset), factors, v128.load(y + offset)))
    }
  }
  const length = sqrt(product(x, x, stride))
  set(result, 1, length)
  const factors = splat(length > 0 ? 1 / length : 0)
  for (let offset: usize = 0; offset < end; offset += 16) {
    v128.store(x + offset, v128.mul<real>(v128.load(x + offset), factors))
  }
}

function product(x: usize, y: usize, length: i32): f64 {
  let low = splat(0)
  let high = low
  const end = cell(0, length)
  for (let offset: usize = 0; offset < end; offset += 32) {
    low = mulAdd(low, v128.load(x + offset), v128.load(y + offset))
    high = mulAdd(high, v128.load(x + offset, 16), v128.load(y + offset, 16))
  }
  return total(v128.add<real>(low, high))
}
