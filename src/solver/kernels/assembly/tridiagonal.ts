import { addMultiple, at, clear, dot, get, scale, set } from './vectors'

const MOST_SWEEPS = 60
const INVERSE_ITERATIONS = 2
/** Eigenvectors whose values are closer than this, relative to ‖T‖, are orthogonalised. */
const CLUSTER_WIDTH = 1e-4

function normOf(diagonal: usize, offDiagonal: usize, n: i32): f64 {
  let norm = abs(get(diagonal, n - 1))
  for (let i = 0; i < n - 1; i++) {
    norm = max(norm, abs(get(diagonal, i)) + 2 * abs(get(offDiagonal, i)))
  }
  return norm > 0 ? norm : 1
}

/**
 * All eigenvalues of a symmetric tridiagonal matrix, unordered, by the root-free QL method of Pal,
 * Walker and Kahan with Wilkinson's shift. `squares` is one vector of scratch.
 */
export function tridiagonalEigenvalues(
  diagonal: usize,
  offDiagonal: usize,
  n: i32,
  values: usize,
  squares: usize,
): void {
  const norm = normOf(diagonal, offDiagonal, n)
  for (let i = 0; i < n; i++) {
    const coupling = i < n - 1 ? get(offDiagonal, i) / norm : 0
    set(values, i, get(diagonal, i) / norm)
    set(squares, i, coupling * coupling)
  }
  for (let top = 0; top < n; top++) {
    for (let sweeps = 0; sweeps < MOST_SWEEPS; sweeps++) {
      let bottom = top
      while (get(squares, bottom) > f64.EPSILON * f64.EPSILON) bottom++
      if (bottom == top) break
      sweep(values, squares, top, bottom)
    }
  }
  scale(values, norm, n)
}

/** One QL step on the unreduced block top…bottom. cos and sin are the rotations' squares. */
function sweep(values: usize, squares: usize, top: i32, bottom: i32): void {
  const coupling = sqrt(get(squares, top))
  const slope = (get(values, top + 1) - get(values, top)) / (2 * coupling)
  const shift = get(values, top) - coupling / (slope + copysign(sqrt(slope * slope + 1), slope))
  let cos: f64 = 1
  let sin: f64 = 0
  let gamma = get(values, bottom) - shift
  let p = gamma * gamma
  for (let i = bottom - 1; i >= top; i--) {
    const square = get(squares, i)
    const radius = p + square
    set(squares, i + 1, sin * radius)
    const lastCos = cos
    const lastGamma = gamma
    cos = p / radius
    sin = square / radius
    gamma = cos * (get(values, i) - shift) - sin * lastGamma
    set(values, i + 1, lastGamma + (get(values, i) - gamma))
    p = cos > 1e-200 ? (gamma * gamma) / cos : lastCos * square
  }
  set(squares, top, sin * p)
  set(values, top, shift + gamma)
}

/**
 * Unit eigenvectors for the first `count` of `values`, which descend, as the rows of `vectors`, by
 * inverse iteration. `scratch` holds five vectors.
 */
export function tridiagonalEigenvectors(
  diagonal: usize,
  offDiagonal: usize,
  n: i32,
  stride: i32,
  values: usize,
  count: i32,
  vectors: usize,
  scratch: usize,
): void {
  const norm = normOf(diagonal, offDiagonal, n)
  let noise: u32 = 1
  let nearest = 0
  for (let index = 0; index < count; index++) {
    const value = get(values, index)
    while (get(values, nearest) - value > CLUSTER_WIDTH * norm) nearest++
    const repeated =
      (index > 0 && get(values, index - 1) - value < 1e-13 * norm) ||
      (index + 1 < n && value - get(values, index + 1) < 1e-13 * norm)
    // A shift that stands off a repeated eigenvalue amplifies its whole eigenspace evenly, so that
    // orthogonalisation cancels no leading digits.
    const shift = repeated ? value + 1e-12 * norm : value
    factorShifted(diagonal, offDiagonal, n, stride, shift, f64.EPSILON * norm, scratch)

    const x = at(vectors, index * stride)
    clear(x, stride)
    for (let i = 0; i < n; i++) {
      noise = noise * 1664525 + 1013904223
      set(x, i, (noise as i32 as f64) / 2147483648)
    }
    for (let round = repeated ? -1 : 0; round < INVERSE_ITERATIONS; round++) {
      scale(x, norm, n)
      solveFactored(scratch, n, stride, x)
      for (let other = nearest; other < index; other++) {
        const y = at(vectors, other * stride)
        addMultiple(x, -dot(x, y, n), y, n)
      }
      scale(x, 1 / sqrt(dot(x, x, n)), n)
    }
  }
}

/**
 * T − shift·I = PLU with row exchanges. `factors` gets five vectors: the reciprocals of U's
 * diagonal, its two bands, L's multipliers, and 1 where rows were exchanged.
 */
function factorShifted(
  diagonal: usize,
  offDiagonal: usize,
  n: i32,
  stride: i32,
  shift: f64,
  leastPivot: f64,
  factors: usize,
): void {
  let pivot = get(diagonal, 0) - shift
  let beside = n > 1 ? get(offDiagonal, 0) : 0
  for (let i = 0; i < n; i++) {
    const below = i + 1 < n ? get(offDiagonal, i) : 0
    const next = i + 1 < n ? get(diagonal, i + 1) - shift : 0
    const beyond = i + 2 < n ? get(offDiagonal, i + 1) : 0
    if (abs(pivot) < leastPivot) pivot = copysign(leastPivot, pivot)
    const exchange = abs(below) > abs(pivot)
    const reciprocal = 1 / (exchange ? below : pivot)
    const multiplier = (exchange ? pivot : below) * reciprocal
    set(factors, i, reciprocal)
    set(factors, stride + i, exchange ? next : beside)
    set(factors, 2 * stride + i, exchange ? beyond : 0)
    set(factors, 3 * stride + i, multiplier)
    set(factors, 4 * stride + i, exchange ? 1 : 0)
    pivot = exchange ? beside - multiplier * next : next - multiplier * beside
    beside = exchange ? -multiplier * beyond : beyond
  }
}

function solveFactored(factors: usize, n: i32, stride: i32, x: usize): void {
  let carried = get(x, 0)
  for (let i = 0; i < n - 1; i++) {
    const exchange = get(factors, 4 * stride + i) != 0
    const next = get(x, i + 1)
    const kept = exchange ? next : carried
    set(x, i, kept)
    carried = (exchange ? carried : next) - get(factors, 3 * stride + i) * kept
  }
  set(x, n - 1, carried)
  let one: f64 = 0
  let two: f64 = 0
  for (let i = n - 1; i >= 0; i--) {
    const rest = get(x, i) - get(factors, 2 * stride + i) * two - get(factors, stride + i) * one
    two = one
    one = rest * get(factors, i)
    set(x, i, one)
  }
}
