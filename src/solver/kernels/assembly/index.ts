// The kernels, in AssemblyScript. A `usize` is a byte address. Matrices are row-major, and strides and
// vector lengths are multiples of 8, so loops may run in whole SIMD registers.

// These work in `f64` always.
export { choleskyPanel, choleskyRows, inverseColumns } from './cholesky'
export { applyReflectors, tridiagonalize } from './householder'
export { orthonormalize } from './orthonormalize'
export { tridiagonalEigenvalues, tridiagonalEigenvectors } from './tridiagonal'

// These work in `real`, and come in independent tasks. Each takes its task's number and a scratch area.
export { andersonMix, andersonRecord } from './anderson'
export { addCuts, findExcesses, sweepCuts } from './cuts'
export { applyMatrix, orthonormalizeRow } from './lanczos'
export { multiply } from './multiply'
export { clipNearlyDiagonal, halveExcess, refineRows } from './refine'
export { combineRows, settleRows, stepRows } from './row-form'
export { symmetrize } from './symmetrize'
