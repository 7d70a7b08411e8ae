import { addProduct, at } from './vectors'

/**
 * out ← FᵀF, both triangles, for the `count` rows of F. `packed` takes F in panels of four columns,
 * so that each 4×4 block of the product is summed in registers from two runs of memory.
 */
export function gram(factor: usize, count: i32, stride: i32, packed: usize, out: usize): void {
  for (let column = 0; column < stride; column += 4) {
    for (let row = 0; row < count; row++) {
      const source = at(factor, row * stride + column)
      const target = at(packed, column * count + 4 * row)
      v128.store(target, v128.load(source))
      v128.store(target, v128.load(source, 16), 16)
    }
  }
  for (let i = 0; i < stride; i += 4) {
    for (let j = 0; j <= i; j += 4) {
      const block = at(out, i * stride + j)
      multiplyPanels(at(packed, i * count), at(packed, j * count), count, block, stride)
      if (j < i) transposeBlock(block, at(out, j * stride + i), stride)
    }
  }
}

function multiplyPanels(left: usize, right: usize, count: i32, block: usize, stride: i32): void {
  let low0 = f64x2.splat(0)
  let low1 = low0
  let low2 = low0
  let low3 = low0
  let high0 = low0
  let high1 = low0
  let high2 = low0
  let high3 = low0
  for (const end = at(left, 4 * count); left < end; left += 32, right += 32) {
    const low = v128.load(right)
    const high = v128.load(right, 16)
    let factor = v128.load64_splat(left)
    low0 = addProduct(low0, factor, low)
    high0 = addProduct(high0, factor, high)
    factor = v128.load64_splat(left, 8)
    low1 = addProduct(low1, factor, low)
    high1 = addProduct(high1, factor, high)
    factor = v128.load64_splat(left, 16)
    low2 = addProduct(low2, factor, low)
    high2 = addProduct(high2, factor, high)
    factor = v128.load64_splat(left, 24)
    low3 = addProduct(low3, factor, low)
    high3 = addProduct(high3, factor, high)
  }
  storeRow(block, low0, high0)
  storeRow(at(block, stride), low1, high1)
  storeRow(at(block, 2 * stride), low2, high2)
  storeRow(at(block, 3 * stride), low3, high3)
}

function storeRow(row: usize, low: v128, high: v128): void {
  v128.store(row, low)
  v128.store(row, high, 16)
}

function transposeBlock(source: usize, target: usize, stride: i32): void {
  for (let i = 0; i < 4; i += 2) {
    for (let j = 0; j < 4; j += 2) {
      const upper = v128.load(at(source, i * stride + j))
      const lower = v128.load(at(source, (i + 1) * stride + j))
      v128.store(at(target, j * stride + i), f64x2.shuffle(upper, lower, 0, 2))
      v128.store(at(target, (j + 1) * stride + i), f64x2.shuffle(upper, lower, 1, 3))
    }
  }
}
