import { precisionOf, type Reals, type Workspace } from '../kernels/workspace'

/** Matches `kernels/assembly/anderson.ts`. */
const CHUNK = 4096
/** Mixing more often saves no iterations, and each mixture reads the whole history. */
const LAP_STEPS = 4
/** Of the residual's squared norm. */
const MOST_GROWTH = 1.2
/** Keeps the weights below 1/√ of this where T drifts at a steady residual, which no mixture lowers. */
const RESTRAINT = 1e-5
const MOST_SLOTS = 9
/** The history may take this much memory, and in single precision also what that saves. */
const HISTORY_BYTES = 30e6
const REGULARISATION = { single: 1e-6, double: 1e-10 }

/**
 * Anderson acceleration of a fixed-point iteration on T. After each lap of a few steps, T becomes the
 * mixture of the last laps' ends whose residuals mix to the least norm. A mixture that makes the
 * residual grow is taken back.
 */
export class Anderson {
  private readonly history: Reals
  private readonly sums: Float64Array
  private readonly weights: Float64Array
  private readonly tasks: number
  /** ΔG_i•ΔG_j for j ≥ i, newest first: row i starts at its diagonal. */
  private gram: number[][] = []
  private newest = 0
  private lastNorm = Infinity
  private mixed = false
  /** Steps into the lap; undefined before the first lap. */
  private steps?: number

  /** The matrices of doubles that it needs room for, at either precision. */
  static matrices(order: number): number {
    return 2 * Math.min(MOST_SLOTS, 1 + HISTORY_BYTES / 16 / order ** 2)
  }

  /** Keeps `slots` pairs of a residual and an iterate; with fewer than two it only takes plain steps. */
  constructor(
    private readonly space: Workspace,
    private readonly t: Reals,
    private readonly slots = affordableSlots(t),
  ) {
    if (slots < 2) this.slots = 0
    this.tasks = Math.ceil(t.length / CHUNK)
    this.history = space.take(precisionOf(t), 2 * this.slots * t.length)
    this.sums = space.take('double', 2 * this.slots * this.tasks)
    this.weights = space.take('double', this.slots)
  }

  /** To be called before each step. */
  beforeStep(): void {
    if (this.slots === 0) return
    if (this.steps !== undefined && ++this.steps < LAP_STEPS) return
    const weights = this.steps === undefined ? [] : this.finishLap()
    this.weights.set(weights)
    this.run('andersonMix', weights.length, this.weights)
    this.steps = 0
  }

  /** For when the iteration itself has changed. */
  forget(): void {
    this.gram = []
    this.lastNorm = Infinity
    this.mixed = false
    this.steps = undefined
  }

  /** Records the lap, and gives the weight of each difference in the next mixture. */
  private finishLap(): number[] {
    const { slots, sums } = this
    const count = this.lastNorm === Infinity ? 0 : Math.min(this.gram.length + 1, slots - 1)
    this.run('andersonRecord', count, sums)
    this.newest = (this.newest + 1) % slots
    const totals = new Array<number>(2 * slots).fill(0)
    for (let at = 0; at < sums.length; at++) totals[at % totals.length] += sums[at]
    const norm = totals[2 * slots - 1]
    if (this.mixed && !(norm <= this.lastNorm * MOST_GROWTH)) {
      this.forget()
      // Subtracting the newest difference leads back to the end of the lap before the mixture.
      return [1]
    }
    this.lastNorm = norm
    if (count === 0) return []
    const column = (offset: number): number[] =>
      Array.from({ length: count }, (_, age) => totals[2 * age + offset])
    this.gram = [column(0), ...this.gram.slice(0, count - 1)]
    const trace = this.gram.reduce((sum, [diagonal]) => sum + diagonal, 0)
    const ridge = REGULARISATION[precisionOf(this.t)] * trace + RESTRAINT * norm
    const weights = solveNormalEquations(this.gram, column(1), ridge)
    this.mixed = weights.every(Number.isFinite)
    return this.mixed ? weights : []
  }

  private run(
    kernel: 'andersonRecord' | 'andersonMix',
    count: number,
    numbers: Float64Array,
  ): void {
    const { t, history, slots, newest } = this
    const ring = [history.byteOffset, slots, newest, count]
    this.space.run(
      precisionOf(t),
      kernel,
      this.tasks,
      t.byteOffset,
      t.length,
      ...ring,
      numbers.byteOffset,
    )
  }
}

function affordableSlots(t: Reals): number {
  const saved = precisionOf(t) === 'single' ? 2 : 0
  return Math.min(MOST_SLOTS, saved + Math.floor(HISTORY_BYTES / (2 * t.byteLength)))
}

/** Gaussian elimination. It runs after every lap, where a general library costs more than it does. */
function solveNormalEquations(gram: number[][], right: number[], ridge: number): number[] {
  const size = right.length

  const rows = gram.map((row) => row.slice())
  const solution = right.slice()
  for (let i = 0; i < size; i++) {
    rows[i][0] += ridge
    for (let j = i + 1; j < size; j++) {
      const factor = rows[i][j - i] / rows[i][0]
      for (let l = j; l < size; l++) rows[j][l - j] -= factor * rows[i][l - i]
      solution[j] -= factor * solution[i]
    }
  }
  for (let i = size - 1; i >= 0; i--) {
    for (let j = i + 1; j < size; j++) solution[i] -= rows[i][j - i] * solution[j]
    solution[i] /= rows[i][0]
  }
  return solution
}
