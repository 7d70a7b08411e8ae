import { addMultiple, at, clear, get, scale, set } from './vectors'

/**
 * Gram–Schmidt with pivoting on `count` vectors R, known only by `gram` = RRᵀ. It gives up to `most`
 * orthonormal vectors Q = ER, longest remainder first, and returns their number. E goes into
 * `coefficients` and QRᵀ into `overlaps`. A vector is passed over once its squared remainder is below
 * `threshold` of its squared length, or below `floor`. `remainders` is one vector of scratch.
 */
export function orthonormalize(
  gram: usize,
  count: i32,
  stride: i32,
  most: i32,
  threshold: f64,
  floor: f64,
  coefficients: usize,
  overlaps: usize,
  remainders: usize,
): i32 {
  for (let j = 0; j < count; j++) set(remainders, j, get(gram, j * stride + j))
  for (let found = 0; found < most; found++) {
    let pivot = -1
    let longest = floor
    for (let j = 0; j < count; j++) {
      const remainder = get(remainders, j)
      if (remainder <= longest || remainder <= threshold * get(gram, j * stride + j)) continue
      pivot = j
      longest = remainder
    }
    if (pivot < 0) return found

    const coefficient = at(coefficients, found * stride)
    const overlap = at(overlaps, found * stride)
    clear(coefficient, stride)
    set(coefficient, pivot, 1)
    memory.copy(overlap, at(gram, pivot * stride), at(0, count))
    for (let earlier = 0; earlier < found; earlier++) {
      const along = get(overlaps, earlier * stride + pivot)
      addMultiple(coefficient, -along, at(coefficients, earlier * stride), count)
      addMultiple(overlap, -along, at(overlaps, earlier * stride), count)
    }
    scale(coefficient, 1 / sqrt(longest), count)
    scale(overlap, 1 / sqrt(longest), count)
    for (let j = 0; j < count; j++)
      set(remainders, j, get(remainders, j) - get(overlap, j) * get(overlap, j))
    set(remainders, pivot, 0)
  }
  return most
}
