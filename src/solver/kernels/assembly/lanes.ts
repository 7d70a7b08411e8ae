import { real } from './real'

/** Numbers in a SIMD register. */
export const LANES: i32 = 16 / sizeof<real>()

/** The address of element `index`. */
export function cell(vector: usize, index: i32): usize {
  return vector + (index as usize) * sizeof<real>()
}

export function read(vector: usize, index: i32): f64 {
  return load<real>(cell(vector, index)) as f64
}

export function write(vector: usize, index: i32, value: f64): void {
  store<real>(cell(vector, index), value as real)
}

export function splat(value: f64): v128 {
  return v128.splat<real>(value as real)
}

/** sum + a·b, fused in the build for runtimes that have relaxed SIMD. */
export function mulAdd(sum: v128, a: v128, b: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return v128.relaxed_madd<real>(a, b, sum)
  return v128.add<real>(sum, v128.mul<real>(a, b))
}

export function total(lanes: v128): f64 {
  if (sizeof<real>() == 8) return f64x2.extract_lane(lanes, 0) + f64x2.extract_lane(lanes, 1)
  const high = f64x2.promote_low_f32x4(f32x4.shuffle(lanes, lanes, 2, 3, 2, 3))
  const pair = f64x2.add(f64x2.promote_low_f32x4(lanes), high)
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1)
}
