/** The address of element `index`. */
export function at(vector: usize, index: i32): usize {
  return vector + ((index as usize) << 3)
}

export function get(vector: usize, index: i32): f64 {
  return load<f64>(at(vector, index))
}

export function set(vector: usize, index: i32, value: f64): void {
  store<f64>(at(vector, index), value)
}

export function clear(vector: usize, length: i32): void {
  memory.fill(vector, 0, at(0, length))
}

export function sumLanes(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1)
}

/** sum + a·b */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b))
}

export function dot(x: usize, y: usize, length: i32): f64 {
  let low = f64x2.splat(0)
  let high = low
  const whole = length & ~3
  for (let offset: usize = 0; offset < at(0, whole); offset += 32) {
    low = addProduct(low, v128.load(x + offset), v128.load(y + offset))
    high = addProduct(high, v128.load(x + offset, 16), v128.load(y + offset, 16))
  }
  let sum = sumLanes(f64x2.add(low, high))
  for (let index = whole; index < length; index++) sum += get(x, index) * get(y, index)
  return sum
}

/** y ← y + factor·x */
export function addMultiple(y: usize, factor: f64, x: usize, length: i32): void {
  const factors = f64x2.splat(factor)
  for (let offset: usize = 0; offset < at(0, length & ~1); offset += 16) {
    v128.store(y + offset, addProduct(v128.load(y + offset), factors, v128.load(x + offset)))
  }
  if (length & 1) set(y, length - 1, get(y, length - 1) + factor * get(x, length - 1))
}

export function scale(x: usize, factor: f64, length: i32): void {
  for (let index = 0; index < length; index++) set(x, index, get(x, index) * factor)
}
