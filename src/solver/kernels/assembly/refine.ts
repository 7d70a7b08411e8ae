import { cell, mulAdd, read, splat, total, write } from './lanes'
import { real } from './real'
import { get, set } from './vectors'

// The small passes of a subspace step without a decomposition. Each is one task.

/**
 * v_i ← v_i + r_i / (max(h_ii, threshold) − centre), unless that changes V by a squared norm above
 * `most`. `movement` gets that norm.
 */
export function refineRows(
  _task: i32,
  factors: usize,
  v: usize,
  r: usize,
  stride: i32,
  h: usize,
  size: i32,
  hStride: i32,
  threshold: f64,
  centre: f64,
  most: f64,
  movement: usize,
): void {
  const end = cell(0, stride)
  let moved: f64 = 0
  for (let i = 0; i < size; i++) {
    const row = cell(r, i * stride)
    let squares = splat(0)
    for (let offset: usize = 0; offset < end; offset += 16) {
      squares = mulAdd(squares, v128.load(row + offset), v128.load(row + offset))
    }
    const factor = 1 / (max(read(h, i * hStride + i), threshold) - centre)
    set(factors, i, factor)
    moved += factor * factor * total(squares)
  }
  set(movement, 0, moved)
  if (!(moved <= most)) return
  for (let i = 0; i < size; i++) {
    const lanes = splat(get(factors, i))
    const last = cell(0, (i + 1) * stride)
    for (let offset = last - end; offset < last; offset += 16) {
      v128.store(v + offset, mulAdd(v128.load(v + offset), lanes, v128.load(r + offset)))
    }
  }
}

/**
 * H ← f(H) to first order in its off-diagonal, for f(λ) = max(λ − shift, 0): each H_ij is multiplied by
 * the slope of f between H_ii and H_jj.
 */
export function clipNearlyDiagonal(
  _task: i32,
  values: usize,
  h: usize,
  size: i32,
  stride: i32,
  shift: f64,
): void {
  for (let i = 0; i < size; i++) {
    const own = read(h, i * stride + i) - shift
    set(values, i, own)
    write(h, i * stride + i, max(own, 0))
    for (let j = 0; j < i; j++) {
      const other = get(values, j)
      if (own > 0 && other > 0) continue
      const slope = own > 0 || other > 0 ? max(own, other) / abs(own - other) : 0
      const entry = slope * read(h, i * stride + j)
      write(h, i * stride + j, entry)
      write(h, j * stride + i, entry)
    }
  }
}

/** M ← (M − I)/2 */
export function halveExcess(
  _task: i32,
  _scratch: usize,
  matrix: usize,
  size: i32,
  stride: i32,
): void {
  for (let i = 0; i < size; i++) write(matrix, i * stride + i, read(matrix, i * stride + i) - 1)
  for (let at = matrix; at < cell(matrix, size * stride); at += 16) {
    v128.store(at, v128.mul<real>(v128.load(at), splat(0.5)))
  }
}
