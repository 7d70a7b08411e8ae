import { EigenvalueDecomposition, Matrix } from 'ml-matrix'

// Between ml-matrix, which gives the kernels their plain twins, and a workspace's arrays.

export const randomMatrix = (rows, columns, random) =>
  Matrix.rand(rows, columns, { random: () => random.normal() })

export function store(target, matrix) {
  Matrix.checkMatrix(matrix)
    .to2DArray()
    .forEach((row, i) => target.data.set(row, i * target.stride))
  return target
}

export const fetch = ({ data, stride }, rows, columns = rows) =>
  Matrix.zeros(rows, columns).apply(function (i, j) {
    this.set(i, j, data[i * stride + j])
  })

export const distance = (a, b) => Matrix.sub(a, b).norm()

export const twinEigen = (rows) => new EigenvalueDecomposition(rows, { assumeSymmetric: true })

export const sum = (values) => values.reduce((total, value) => total + value, 0)

/** The root of a falling function, by bisection. */
export function root(falling) {
  let [low, high] = [-1e3, 1e3]
  for (let step = 0; step < 70; step++) {
    const middle = (low + high) / 2
    if (falling(middle) > 0) low = middle
    else high = middle
  }
  return low
}

/** The nearest S ⪰ 0 with this trace. */
export function twinSpectraplex(rows, trace) {
  const { realEigenvalues: values, eigenvectorMatrix: vectors } = twinEigen(rows)
  const clip = (shift) => values.map((value) => Math.max(value - shift, 0))
  const kept = clip(root((shift) => sum(clip(shift)) - trace))
  return vectors.clone().mulRowVector(kept).mmul(vectors.transpose())
}
