// When a bound proves a weight optimal. No weight outside the subgraph has a say in that.

/** What a gap is judged by. */
export interface Resolution {
  /** The weights of subgraphs differ by its multiples. 0 if they have no such unit. */
  unit: number
  /** What the included vertices weigh among themselves, and so add to every subgraph. */
  constant: number
}

/** Without a unit, a bound this close to the weight, relatively, proves it optimal. */
const OPTIMALITY_GAP = 1e-6
/** Adding the constant to a bound costs a few roundings. */
export const CONSTANT_ROUNDING = 64 * Number.EPSILON

export function relativeGap(weight: number, bound: number): number {
  return bound <= weight ? 0 : (bound - weight) / Math.max(Math.abs(bound), Math.abs(weight))
}

/** The size of a weight, or of its part beyond the constant if that is less. */
export function freeMagnitude(weight: number, constant: number): number {
  return Math.min(Math.abs(weight), Math.abs(weight - constant))
}

/** How far a bound may lie above an optimal weight that has no unit. */
export function allowedGap(weight: number, constant: number): number {
  const rounding = CONSTANT_ROUNDING * Math.min(Math.abs(constant), Math.abs(weight))
  return Math.max(OPTIMALITY_GAP * freeMagnitude(weight, constant), rounding)
}

/** Whether a bound that is already rounded down leaves no room for a heavier subgraph. */
export function meetsBound(weight: number, bound: number, { unit, constant }: Resolution): boolean {
  const gap = bound - weight
  return unit === 0 ? gap < Infinity && gap <= allowedGap(weight, constant) : gap < unit / 2
}
