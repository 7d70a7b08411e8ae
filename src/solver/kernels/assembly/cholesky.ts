import { addProduct, at, dot, get, set, sumLanes } from './vectors'

// The Cholesky factorisation A = LLᵀ, in place in the lower triangle and by bands of rows. Proofs rest
// on it: each entry is the textbook (a_ij − Σ l_ik l_jk) / l_jj in double precision, with only the
// order of the sum changed.

/** Columns 0…first−1 of L in the task's four rows of the band from `first`, a multiple of 4. */
export function choleskyPanel(task: i32, _scratch: usize, a: usize, stride: i32, first: i32): void {
  for (let j = 0; j < first; j += 2) {
    solveBlock(at(a, (first + 4 * task) * stride), at(a, j * stride), j, stride)
  }
}

/** The rest of rows start…end−1. False at the first pivot that is not a positive finite number. */
export function choleskyRows(a: usize, stride: i32, start: i32, end: i32): bool {
  for (let first = start; first < end; first += 4) {
    for (let j = start; j < first; j += 2) {
      solveBlock(at(a, first * stride), at(a, j * stride), j, stride)
    }
    for (let i = first; i < min(first + 4, end); i++) {
      const row = at(a, i * stride)
      for (let j = first; j < i; j++) {
        const above = at(a, j * stride)
        set(row, j, (get(row, j) - dot(row, above, j)) / get(above, j))
      }
      const pivot = get(row, i) - dot(row, row, i)
      if (!(pivot > 0 && pivot < Infinity)) return false
      set(row, i, sqrt(pivot))
    }
  }
  return true
}

/** Rows v of `out`, for the task's four v, become L⁻¹e_v. Entries before the task's first are left as they are. */
export function inverseColumns(
  task: i32,
  _scratch: usize,
  a: usize,
  stride: i32,
  n: i32,
  out: usize,
): void {
  const first = 4 * task
  const rows = at(out, first * stride + first)
  for (let v = 0; v < 4; v++) {
    for (let j = 0; j < stride - first; j++) set(rows, v * stride + j, j == v ? 1 : 0)
  }
  for (let j = 0; first + j < n; j += 2)
    solveBlock(rows, at(a, (first + j) * stride + first), j, stride)
}

/** Columns j and j+1 of L in the four rows from `row0`, given L's rows j and j+1 from `left`. */
function solveBlock(row0: usize, left: usize, j: i32, stride: i32): void {
  const row1 = at(row0, stride)
  const row2 = at(row1, stride)
  const row3 = at(row2, stride)
  const right = at(left, stride)
  let left0 = f64x2.splat(0)
  let left1 = left0
  let left2 = left0
  let left3 = left0
  let right0 = left0
  let right1 = left0
  let right2 = left0
  let right3 = left0
  const end = at(0, j)
  for (let offset: usize = 0; offset < end; offset += 16) {
    const lefts = v128.load(left + offset)
    const rights = v128.load(right + offset)
    let entries = v128.load(row0 + offset)
    left0 = addProduct(left0, entries, lefts)
    right0 = addProduct(right0, entries, rights)
    entries = v128.load(row1 + offset)
    left1 = addProduct(left1, entries, lefts)
    right1 = addProduct(right1, entries, rights)
    entries = v128.load(row2 + offset)
    left2 = addProduct(left2, entries, lefts)
    right2 = addProduct(right2, entries, rights)
    entries = v128.load(row3 + offset)
    left3 = addProduct(left3, entries, lefts)
    right3 = addProduct(right3, entries, rights)
  }
  finishPair(row0, left, right, j, sumLanes(left0), sumLanes(right0))
  finishPair(row1, left, right, j, sumLanes(left1), sumLanes(right1))
  finishPair(row2, left, right, j, sumLanes(left2), sumLanes(right2))
  finishPair(row3, left, right, j, sumLanes(left3), sumLanes(right3))
}

function finishPair(
  row: usize,
  left: usize,
  right: usize,
  j: i32,
  leftSum: f64,
  rightSum: f64,
): void {
  const entry = (get(row, j) - leftSum) / get(left, j)
  set(row, j, entry)
  set(row, j + 1, (get(row, j + 1) - (rightSum + entry * get(right, j))) / get(right, j + 1))
}
