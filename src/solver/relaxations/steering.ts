/** Single precision can take the residuals no lower than about this. */
const SINGLE_FLOOR = 1e-5
/** The first iterations say nothing about the penalty. */
const SETTLING_ITERATIONS = 20
/** β stays for this many iterations, or for this share of those so far, so that ADMM still converges. */
const LEAST_WAIT = 30
const WAIT_SHARE = 0.2
/** The ratio of gap to infeasibility to aim at. */
const BALANCE = 0.7
const MOST_CHANGE = 2
const QUICK_SOLVE_ITERATIONS = 300

/** Decides, from the checkpoints of a solve, on its penalty and its precision. */
export class Steering {
  needsDoubles = false
  /** A solve that takes long has eigenvalues crowding its threshold, and refinements then throw it back. */
  needsFullSteps = false
  private factor = 1
  private lastChange = 0
  private logRatios: number[] = []
  private best = { error: Infinity, iterations: 0 }

  /** `gap` is the relative distance from the objective to the dual value. */
  observe(iterations: number, gap: number, infeasibility: number): void {
    const error = Math.max(gap, infeasibility)
    if (error < this.best.error / 2) this.best = { error, iterations }
    const stalled = iterations > 300 + 3 * this.best.iterations
    this.needsDoubles ||= error < SINGLE_FLOOR || stalled
    this.needsFullSteps = iterations >= QUICK_SOLVE_ITERATIONS

    // A larger β lowers the infeasibility sooner and the gap later. Aim to have both arrive together.
    if (iterations < SETTLING_ITERATIONS) return
    this.logRatios.push(Math.log((BALANCE * infeasibility + 1e-300) / (gap + 1e-300)))
    if (iterations - this.lastChange < Math.max(LEAST_WAIT, WAIT_SHARE * iterations)) return
    const imbalance = this.logRatios.sort((a, b) => a - b)[this.logRatios.length >> 1]
    this.logRatios = []
    this.lastChange = iterations
    if (Math.abs(imbalance) <= 1) return
    this.factor = Math.min(Math.max(Math.exp(imbalance / 2), 1 / MOST_CHANGE), MOST_CHANGE)
  }

  /** What β should be multiplied by now. */
  takePenaltyFactor(): number {
    const { factor } = this
    this.factor = 1
    return factor
  }
}
