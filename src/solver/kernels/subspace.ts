import { Random } from '../problem/random'
import type { Eigensolver } from './eigensolver'
import type { Precision } from './kernels'
import { lanczosProbe } from './lanczos-probe'
import { copyBlock, multiply } from './matrices'
import { rowsFrom, strideFor, type Matrix, type Reals, type Workspace } from './workspace'

const FIRST_SIZE = 16
/** Once the vectors are this share of the order, a whole decomposition is the cheaper way. */
const DENSE_SHARE = 0.42
/** Rounding wears orthogonality down slowly, so it is restored only every so many steps. */
const STEPS_BETWEEN_REPAIRS = 4
/** c lies this share of the way down to the least eigenvalue. Below ½, that one would grow. */
const CENTRE_DEPTH = 0.7
/** The most that a refinement may change V by, as a squared norm: one repair must make up for it. */
const MOST_MOVEMENT = 0.1
const STEPS_BETWEEN_PROBES = 2
const ROUNDOFF = { single: 2 ** -24, double: 2 ** -53 }

/**
 * Follows the leading eigenvectors V of a symmetric matrix W that changes little from call to call.
 * A full step is a Rayleigh–Ritz projection onto V and its residuals, and costs about 4n² for each
 * vector. Its values are never above the true ones: they steer, and prove nothing.
 */
export class Subspace {
  /** The matrices of doubles that it takes from the workspace, at most. */
  static readonly MATRICES = 5
  /** The rows of V, and during a step the new directions Q after them. */
  readonly basis: Matrix
  /** Free between steps. */
  readonly spare: Matrix
  size = 0
  private readonly space: Workspace
  private readonly rayleigh: Reals
  private readonly small: Reals
  private readonly smallDoubles: Float64Array
  private readonly random = new Random(1)
  /** The order of the last projected matrix, and whether that was W itself. */
  private projected = { order: 0, whole: true }

  private steps = 0
  private searches = 0

  constructor(
    private readonly eigensolver: Eigensolver,
    private readonly precision: Precision,
  ) {
    const { stride } = (this.space = eigensolver.space)
    const room = (stride + 8) ** 2
    this.basis = { data: this.space.take(precision, room), stride }
    this.spare = { data: this.space.take(precision, room), stride }
    this.rayleigh = this.space.take(precision, room)
    this.small = this.space.take(precision, room)
    // `appendDirections` lays out three squares and a row, which at a tiny order exceed the room.
    this.smallDoubles = this.space.take('double', room + 4 * FIRST_SIZE ** 2)
    this.fillUpTo(Math.min(FIRST_SIZE, this.space.order))
  }

  /** Approximations to the leading eigenvalues of W, descending. V stays as it is until `advance`. */
  leadingValues(w: Matrix): Float64Array {
    const { eigensolver, size } = this
    const n = this.space.order
    if (this.isDense(size)) {
      this.projected = { order: n, whole: true }
      copyBlock(eigensolver.input(n), w, n, n)
      return eigensolver.eigenvalues()
    }
    const { space, basis, spare: residuals } = this
    const square = this.smallMatrix(size)
    const overV = { rows: size, columns: size, depth: n, transpose: 'right' } as const
    const alongV = { rows: size, columns: n, depth: size, subtract: true }

    if (this.searches++ % STEPS_BETWEEN_PROBES === 0)
      lanczosProbe(eigensolver, w, basis, size - 1, this.smallDoubles, this.random)

    const h = this.findResiduals(w)
    // The subtraction has cancelled digits, so V is taken out of R once more.
    multiply(space, square, residuals, basis, overV)
    multiply(space, residuals, square, basis, alongV)

    const noise = ROUNDOFF[this.precision] * Math.max(Math.abs(h.data[0]), 1)
    const { count, overlaps } = this.appendDirections(size, noise ** 2)
    const directions = rowsFrom(basis, size)
    multiply(space, residuals, directions, w, { rows: count, columns: n, depth: n })
    multiply(space, square, residuals, directions, {
      ...overV,
      rows: count,
      columns: count,
      symmetric: true,
    })

    // [H ·; QRᵀ QWQᵀ] is W on the span of V and Q.
    this.projected = { order: size + count, whole: false }
    const target = eigensolver.input(size + count)
    const below = rowsFrom(target, size)
    copyBlock(target, h, size, size)
    copyBlock(below, overlaps, count, size)
    copyBlock({ ...below, data: below.data.subarray(size) }, square, count, count)
    return eigensolver.eigenvalues()
  }

  /**
   * A step at under half the cost, with no decomposition: v_i ← v_i + r_i / (h_ii − c), for a c among the
   * eigenvalues that are to fade. Those reach from about `lowest` to `threshold`. It gives H = VWVᵀ, which is nearly
   * diagonal, or null if V is too far off for such a step.
   */
  refine(w: Matrix, { lowest, threshold }: { lowest: number; threshold: number }): Matrix | null {
    const { space, basis, spare, size, smallDoubles: movement } = this
    const h = this.findResiduals(w)
    const centre = threshold - CENTRE_DEPTH * (threshold - lowest)
    space.run(
      this.precision,
      'refineRows',
      1,
      basis.data.byteOffset,
      spare.data.byteOffset,
      basis.stride,
      h.data.byteOffset,
      size,
      h.stride,
      threshold,
      centre,
      MOST_MOVEMENT,
      movement.byteOffset,
    )
    if (!(movement[0] <= MOST_MOVEMENT)) return null
    this.repair()
    return h
  }

  /** After `leadingValues`: makes V the vectors of the first values, at least `wanted` if it can. */
  advance(wanted: number): void {
    const { space, basis, spare } = this
    const { order, whole } = this.projected
    const n = space.order
    const goal = Math.min((wanted + 3) & ~3, n)
    const size = (this.size = Math.min(goal, order))
    const vectors = this.eigensolver.leadingEigenvectors(size)
    if (whole) return copyBlock(basis, vectors, size, n)
    const coefficients = this.smallMatrix(order)
    copyBlock(coefficients, vectors, size, order)
    multiply(space, spare, coefficients, basis, { rows: size, columns: n, depth: order })
    basis.data.set(spare.data.subarray(0, size * spare.stride))
    if (++this.steps % STEPS_BETWEEN_REPAIRS === 0) this.repair()
    this.fillUpTo(goal)
  }

  /** Starts from other vectors, which need not be orthonormal or even independent. */
  adopt(vectors: Matrix, count: number): void {
    // More would not fit in the room for small matrices, and a whole decomposition replaces them anyway.
    const size = Math.min(count, Math.ceil(DENSE_SHARE * this.space.order))
    this.size = 0
    copyBlock(this.spare, vectors, size, this.space.order)
    this.size = this.appendDirections(size, 1e-4).count
    if (this.size > 0) this.repair()
    this.fillUpTo(Math.min((size + 3) & ~3, this.space.order))
  }

  /** Gives H = VWVᵀ, and leaves R = VW − HV in `spare`. */
  private findResiduals(w: Matrix): Matrix {
    const { space, basis, spare, size } = this
    const h = { data: this.rayleigh, stride: strideFor(size) }
    const n = space.order
    multiply(space, spare, basis, w, { rows: size, columns: n, depth: n })
    multiply(space, h, spare, basis, {
      rows: size,
      columns: size,
      depth: n,
      transpose: 'right',
      symmetric: true,
    })
    multiply(space, spare, h, basis, { rows: size, columns: n, depth: size, subtract: true })
    return h
  }

  private isDense(size: number): boolean {
    return size >= DENSE_SHARE * this.space.order
  }

  private smallMatrix(columns: number): Matrix {
    return { data: this.small, stride: strideFor(columns) }
  }

  /** Puts an orthonormal basis Q of the first rows R of `spare` after V. `overlaps` is QRᵀ. */
  private appendDirections(rows: number, floor: number): { count: number; overlaps: Matrix } {
    const { space, spare } = this
    const n = space.order
    const square = this.smallMatrix(rows)
    const { stride } = square
    const gram = { data: this.smallDoubles, stride }
    const [coefficients, overlaps, remainders] = [1, 2, 3].map((place) =>
      rowsFrom(gram, place * rows),
    )
    multiply(space, square, spare, spare, {
      rows,
      columns: rows,
      depth: n,
      transpose: 'right',
      symmetric: true,
    })
    gram.data.set(square.data.subarray(0, rows * stride))
    const count = space.kernels.orthonormalize(
      gram.data.byteOffset,
      rows,
      stride,
      rows,
      Math.sqrt(ROUNDOFF[this.precision]),
      floor,
      coefficients.data.byteOffset,
      overlaps.data.byteOffset,
      remainders.data.byteOffset,
    )
    // The product runs on to a multiple of four rows, and stale numbers there must not feed back.
    square.data
      .fill(0, count * stride, (count + 3) * stride)
      .set(coefficients.data.subarray(0, count * stride))
    multiply(space, rowsFrom(this.basis, this.size), square, spare, {
      rows: count,
      columns: n,
      depth: rows,
    })
    return { count, overlaps }
  }

  /** V ← V − ½(VVᵀ − I)V, which squares the distance from orthonormality. */
  private repair(): void {
    const { space, basis, spare, size } = this
    const error = this.smallMatrix(size)
    multiply(space, error, basis, basis, {
      rows: size,
      columns: size,
      depth: space.order,
      transpose: 'right',
      symmetric: true,
    })
    space.run(this.precision, 'halveExcess', 1, error.data.byteOffset, size, error.stride)
    spare.data.set(basis.data.subarray(0, size * basis.stride))
    multiply(space, basis, error, spare, {
      rows: size,
      columns: space.order,
      depth: size,
      subtract: true,
    })
  }

  /** Adds random vectors, orthonormal to the others. */
  private fillUpTo(goal: number): void {
    const { space, basis, spare } = this
    const n = space.order

    while (this.size < goal) {
      const rows = goal - this.size
      for (let i = 0; i < rows; i++) {
        for (let j = 0; j < n; j++) spare.data[i * spare.stride + j] = this.random.next() - 0.5
      }
      const overlaps = this.smallMatrix(this.size)
      multiply(space, overlaps, spare, basis, {
        rows,
        columns: this.size,
        depth: n,
        transpose: 'right',
      })
      multiply(space, spare, overlaps, basis, {
        rows,
        columns: n,
        depth: this.size,
        subtract: true,
      })
      const { count } = this.appendDirections(rows, 0)
      if (count === 0) throw new Error('The iteration has lost its eigenvectors.')
      this.size += count
    }
  }
}
