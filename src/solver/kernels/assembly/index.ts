// The kernels, in AssemblyScript. A `usize` is a byte address. Matrices are row-major with a stride
// that is a multiple of 4, and vectors are as long as the stride, so loops may run in whole pairs.
export { cholesky } from './cholesky'
export { gram } from './gram'
export { applyReflectors, tridiagonalize } from './householder'
export { symmetrizeSum, updateRows } from './row-form'
export { tridiagonalEigenvalues, tridiagonalEigenvectors } from './tridiagonal'
