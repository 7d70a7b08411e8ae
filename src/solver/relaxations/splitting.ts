export const OVER_RELAXATION = 1.6

/**
 * For an ADMM that splits its matrix into X = S with multiplier Z = β·U: the objective corrected to
 * first order, C•X − Z•(X − S), and the infeasibility ‖X − S‖ / ‖S‖.
 */
export function measureSplit(
  cost: Float64Array,
  x: Float64Array,
  s: Float64Array,
  u: Float64Array,
  beta: number,
): { objective: number; infeasibility: number } {
  let objective = 0
  let residual = 0
  let size = 0
  for (let at = 0; at < x.length; at++) {
    const difference = x[at] - s[at]
    objective += cost[at] * x[at] - beta * u[at] * difference
    residual += difference * difference
    size += s[at] * s[at]
  }
  return { objective, infeasibility: Math.sqrt(residual / size) }
}
