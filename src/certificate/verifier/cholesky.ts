import type { Triangle } from './arithmetic'
import { noteRows } from './progress'

// The textbook algorithms, with each sum split in two so that most of the work is done in tiles.
// Their error bounds hold for any order of summation.

/** So many rows are worked on together, which keeps them in the cache. */
export const PANEL = 16

/** Overwrites B with L, where LLᵀ ≈ B. False if a pivot is not positive. */
export function factorise(matrix: Triangle): boolean {
  for (let top = 0; top < matrix.length; top += PANEL) {
    const rows = matrix.slice(top, top + PANEL)
    substitute(matrix, rows, 0, top)
    for (const row of rows) {
      const i = row.length - 1
      for (let j = top; j < i; j++) row[j] = (row[j] - dot(row, matrix[j], 0, j)) / matrix[j][j]
      const pivot = row[i] - dot(row, row, 0, i)
      if (!(pivot > 0 && pivot < Infinity)) return false
      row[i] = Math.sqrt(pivot)
    }
    noteRows(top, top + rows.length)
  }
  return true
}

/**
 * Overwrites each vector c, which is 0 before `first`, with L⁻¹c as far as `end`:
 * c_j ← (c_j − Σ c_t·L_jt) / L_jj, summed over t < j.
 */
export function substitute(
  factor: Triangle,
  vectors: Float64Array[],
  first: number,
  end: number,
): void {
  for (let left = first; left < end; left += 4) {
    const right = Math.min(left + 4, end)
    for (let at = 0; at < vectors.length; at += 2) {
      const isTile = right === left + 4 && at + 1 < vectors.length
      if (isTile) subtractTile(vectors[at], vectors[at + 1], factor, first, left)
      const from = isTile ? left : first
      for (let each = at; each < Math.min(at + 2, vectors.length); each++) {
        const c = vectors[each]
        for (let j = left; j < right; j++) c[j] = (c[j] - dot(c, factor[j], from, j)) / factor[j][j]
      }
    }
  }
}

/** c_j ← c_j − Σ c_t·L_jt over first ≤ t < left, for c = x and c = y, and the four j from `left` on. */
function subtractTile(
  x: Float64Array,
  y: Float64Array,
  factor: Triangle,
  first: number,
  left: number,
): void {
  const p = factor[left]
  const q = factor[left + 1]
  const r = factor[left + 2]
  const s = factor[left + 3]
  // prettier-ignore
  let xp = 0, xq = 0, xr = 0, xs = 0, yp = 0, yq = 0, yr = 0, ys = 0
  for (let t = first; t < left; t++) {
    // prettier-ignore
    const xt = x[t], yt = y[t], pt = p[t], qt = q[t], rt = r[t], st = s[t]
    xp += xt * pt
    xq += xt * qt
    xr += xt * rt
    xs += xt * st
    yp += yt * pt
    yq += yt * qt
    yr += yt * rt
    ys += yt * st
  }
  x[left] -= xp
  x[left + 1] -= xq
  x[left + 2] -= xr
  x[left + 3] -= xs
  y[left] -= yp
  y[left + 1] -= yq
  y[left + 2] -= yr
  y[left + 3] -= ys
}

export function dot(x: Float64Array, y: Float64Array, from = 0, to = x.length): number {
  let sum = 0
  for (let t = from; t < to; t++) sum += x[t] * y[t]
  return sum
}
