import { addMultiple, addProduct, at, clear, dot, get, scale, set, sumLanes } from './vectors'

/**
 * Reduces the symmetric matrix in the lower triangle of `a` to T = QᵀAQ, from the last row up.
 * `offDiagonal[i]` couples i and i+1. Row i of `a` is left holding u_i, zero from column i on, where
 * Q = H_{n−1}…H_1 and H_i = I − u_i u_iᵀ. `scratch` holds four vectors.
 *
 * Each step's update A ← A − vwᵀ − wvᵀ is put off and fused with the next step's product p = Au,
 * so that the matrix is read once for each step.
 */
export function tridiagonalize(
  a: usize,
  n: i32,
  stride: i32,
  diagonal: usize,
  offDiagonal: usize,
  scratch: usize,
): void {
  clear(scratch, 4 * stride)
  let v = scratch
  let w = at(scratch, stride)
  let p = at(scratch, 2 * stride)
  const spareRow = at(scratch, 3 * stride)

  let squares: f64 = 0
  for (let i = 0; i < n; i++) squares += dot(at(a, i * stride), at(a, i * stride), i + 1)
  // Far below rounding error, and far above the slow subnormal numbers.
  const negligible = squares * 1e-40

  for (let i = n - 1; i >= 0; i--) {
    const u = at(a, i * stride)
    addMultiple(u, -get(v, i), w, i + 1)
    addMultiple(u, -get(w, i), v, i + 1)
    set(diagonal, i, get(u, i))
    clear(at(u, i), min(2, stride - i))
    if (i == 0) break
    set(offDiagonal, i - 1, makeReflector(u, i, negligible))

    clear(p, stride)
    for (let row = 0; row < i; row += 2) {
      const second = row + 1 < i ? at(a, (row + 1) * stride) : spareRow
      updateAndMultiply(at(a, row * stride), second, row, v, w, u, p)
    }
    addMultiple(p, -0.5 * dot(p, u, i), u, i)
    const used = w
    v = u
    w = p
    p = used
  }
}

/** Turns x into u with (I − uuᵀ)x = α·e_last, and returns α. */
function makeReflector(x: usize, length: i32, negligible: f64): f64 {
  const last = get(x, length - 1)
  const others = dot(x, x, length - 1)
  if (others <= negligible) {
    clear(x, length)
    return last
  }
  const alpha = -copysign(sqrt(others + last * last), last)
  set(x, length - 1, last - alpha)
  scale(x, 1 / sqrt(alpha * (alpha - last)), length)
  return alpha
}

/** For rows `row` and `row + 1` of the lower triangle: A ← A − vwᵀ − wvᵀ, then p ← p + Au. */
function updateAndMultiply(
  first: usize,
  second: usize,
  row: i32,
  v: usize,
  w: usize,
  u: usize,
  p: usize,
): void {
  const v0 = f64x2.splat(-get(v, row))
  const w0 = f64x2.splat(-get(w, row))
  const u0 = f64x2.splat(get(u, row))
  const v1 = f64x2.splat(-get(v, row + 1))
  const w1 = f64x2.splat(-get(w, row + 1))
  const u1 = f64x2.splat(get(u, row + 1))
  let sum0 = f64x2.splat(0)
  let sum1 = sum0
  const end = at(0, row)
  for (let offset: usize = 0; offset < end; offset += 16) {
    const vs = v128.load(v + offset)
    const ws = v128.load(w + offset)
    const a0 = addProduct(addProduct(v128.load(first + offset), v0, ws), w0, vs)
    const a1 = addProduct(addProduct(v128.load(second + offset), v1, ws), w1, vs)
    v128.store(first + offset, a0)
    v128.store(second + offset, a1)
    const us = v128.load(u + offset)
    sum0 = addProduct(sum0, a0, us)
    sum1 = addProduct(sum1, a1, us)
    v128.store(p + offset, addProduct(addProduct(v128.load(p + offset), a0, u0), a1, u1))
  }
  const next = row + 1
  const top = get(first, row) - 2 * get(v, row) * get(w, row)
  const corner = get(second, row) - get(v, next) * get(w, row) - get(w, next) * get(v, row)
  const bottom = get(second, next) - 2 * get(v, next) * get(w, next)
  set(first, row, top)
  set(second, row, corner)
  set(second, next, bottom)
  set(p, row, sumLanes(sum0) + top * get(u, row) + corner * get(u, next))
  set(p, next, sumLanes(sum1) + corner * get(u, row) + bottom * get(u, next))
}

/** Multiplies each of `count` rows of `vectors` by the Q of `tridiagonalize`, four at a time. */
export function applyReflectors(a: usize, n: i32, stride: i32, vectors: usize, count: i32): void {
  clear(at(vectors, count * stride), (-count & 3) * stride)
  for (let first = 0; first < count; first += 4) {
    const x0 = at(vectors, first * stride)
    const x1 = at(x0, stride)
    const x2 = at(x1, stride)
    const x3 = at(x2, stride)
    for (let i = 2; i < n; i++) {
      const u = at(a, i * stride)
      const end = at(0, i)
      let c0 = f64x2.splat(0)
      let c1 = c0
      let c2 = c0
      let c3 = c0
      for (let offset: usize = 0; offset < end; offset += 16) {
        const us = v128.load(u + offset)
        c0 = addProduct(c0, us, v128.load(x0 + offset))
        c1 = addProduct(c1, us, v128.load(x1 + offset))
        c2 = addProduct(c2, us, v128.load(x2 + offset))
        c3 = addProduct(c3, us, v128.load(x3 + offset))
      }
      c0 = f64x2.splat(-sumLanes(c0))
      c1 = f64x2.splat(-sumLanes(c1))
      c2 = f64x2.splat(-sumLanes(c2))
      c3 = f64x2.splat(-sumLanes(c3))
      for (let offset: usize = 0; offset < end; offset += 16) {
        const us = v128.load(u + offset)
        v128.store(x0 + offset, addProduct(v128.load(x0 + offset), c0, us))
        v128.store(x1 + offset, addProduct(v128.load(x1 + offset), c1, us))
        v128.store(x2 + offset, addProduct(v128.load(x2 + offset), c2, us))
        v128.store(x3 + offset, addProduct(v128.load(x3 + offset), c3, us))
      }
    }
  }
}
