import { cell, LANES, mulAdd, splat } from './lanes'
import { real } from './real'

/** A task is this many panels of the result's columns, each two registers wide. */
const PANELS = 4
const PANEL_WIDTH = 2 * LANES

/**
 * C ← AB, or C ← C − AB if `subtract`, for one strip of 128 bytes of C's columns. A_il is at
 * i·aRow + l·aStep; B is read transposed if `bTransposed`. Rows are done in fours and columns in whole
 * panels. With `lowerOnly`, rows above the strip's first column are skipped.
 */
export function multiply(
  task: i32,
  packed: usize,
  a: usize,
  aRow: i32,
  aStep: i32,
  b: usize,
  bStride: i32,
  bTransposed: bool,
  c: usize,
  cStride: i32,
  rows: i32,
  columns: i32,
  depth: i32,
  subtract: bool,
  lowerOnly: bool,
): void {
  const first = task * PANELS * PANEL_WIDTH
  const panels = min(PANELS, (columns - first + PANEL_WIDTH - 1) / PANEL_WIDTH)
  const panelBytes = (32 * depth) as usize
  if (bTransposed) packTransposed(cell(b, first * bStride), bStride, panels, depth, packed)
  else pack(cell(b, first), bStride, panels, depth, packed)

  for (let i = lowerOnly ? first : 0; i < rows; i += 4) {
    for (let panel = 0; panel < panels; panel++) {
      const right = packed + panel * panelBytes
      const block = cell(c, i * cStride + first + panel * PANEL_WIDTH)
      multiplyBlock(
        cell(a, i * aRow),
        cell(0, aRow),
        cell(0, aStep),
        right,
        right + panelBytes,
        block,
        cStride,
        subtract,
      )
    }
  }
}

/** Lays each panel of B out in the order in which `multiplyBlock` reads it. */
function pack(b: usize, stride: i32, panels: i32, depth: i32, packed: usize): void {
  for (let l = 0; l < depth; l++) {
    for (let panel = 0; panel < panels; panel++) {
      const source = cell(b, l * stride + panel * PANEL_WIDTH)
      const target = packed + 32 * (panel * depth + l)
      v128.store(target, v128.load(source))
      v128.store(target, v128.load(source, 16), 16)
    }
  }
}

function packTransposed(b: usize, stride: i32, panels: i32, depth: i32, packed: usize): void {
  for (let column = 0; column < panels * PANEL_WIDTH; column++) {
    let source = cell(b, column * stride)
    let target = cell(packed + 32 * depth * (column / PANEL_WIDTH), column % PANEL_WIDTH)
    for (const end = cell(source, depth); source < end; source += sizeof<real>(), target += 32) {
      store<real>(target, load<real>(source))
    }
  }
}

/** Four rows of A times one panel, summed in eight registers. */
function multiplyBlock(
  left: usize,
  rowBytes: usize,
  stepBytes: usize,
  right: usize,
  end: usize,
  block: usize,
  stride: i32,
  subtract: bool,
): void {
  let low0 = splat(0)
  let low1 = low0
  let low2 = low0
  let low3 = low0
  let high0 = low0
  let high1 = low0
  let high2 = low0
  let high3 = low0
  const twoRows = 2 * rowBytes
  const threeRows = 3 * rowBytes
  for (; right < end; left += stepBytes, right += 32) {
    const low = v128.load(right)
    const high = v128.load(right, 16)
    let factor = v128.load_splat<real>(left)
    low0 = mulAdd(low0, factor, low)
    high0 = mulAdd(high0, factor, high)
    factor = v128.load_splat<real>(left + rowBytes)
    low1 = mulAdd(low1, factor, low)
    high1 = mulAdd(high1, factor, high)
    factor = v128.load_splat<real>(left + twoRows)
    low2 = mulAdd(low2, factor, low)
    high2 = mulAdd(high2, factor, high)
    factor = v128.load_splat<real>(left + threeRows)
    low3 = mulAdd(low3, factor, low)
    high3 = mulAdd(high3, factor, high)
  }
  if (subtract) {
    subtractFromRow(block, low0, high0)
    subtractFromRow(cell(block, stride), low1, high1)
    subtractFromRow(cell(block, 2 * stride), low2, high2)
    subtractFromRow(cell(block, 3 * stride), low3, high3)
  } else {
    storeRow(block, low0, high0)
    storeRow(cell(block, stride), low1, high1)
    storeRow(cell(block, 2 * stride), low2, high2)
    storeRow(cell(block, 3 * stride), low3, high3)
  }
}

function storeRow(row: usize, low: v128, high: v128): void {
  v128.store(row, low)
  v128.store(row, high, 16)
}

function subtractFromRow(row: usize, low: v128, high: v128): void {
  v128.store(row, v128.sub<real>(v128.load(row), low))
  v128.store(row, v128.sub<real>(v128.load(row, 16), high), 16)
}
