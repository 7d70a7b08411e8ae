import type { CutMultipliers } from '../problem/evidence'

// The triangle inequalities. A cut is four numbers, its kind and three vertices:
//
//     APEX   Y_ij + Y_il − Y_jl − y_i ≤ 0
//     TRIO   y_i + y_j + y_l − Y_ij − Y_il − Y_jl ≤ 1
//
// l may be NONE, a vertex that is never chosen. That leaves Y_ij ≤ y_i and y_i + y_j − Y_ij ≤ 1.

export const APEX = 0
export const TRIO = 1
export const NONE = 0xffff

/** Visits the terms c·Y_ij, with i ≥ j, of Σ γ·(a cut's left side). */
export function forEachCutTerm(
  { list, gamma }: CutMultipliers,
  visit: (i: number, j: number, coefficient: number) => void,
): void {
  for (let cut = 0; cut < gamma.length; cut++) {
    const isApex = list[4 * cut] === APEX
    const [i, j, l] = [list[4 * cut + 1], list[4 * cut + 2], list[4 * cut + 3]]
    const atApex = isApex ? gamma[cut] : -gamma[cut]
    visit(i, i, -atApex)
    visit(Math.max(i, j), Math.min(i, j), atApex)
    if (!isApex) visit(j, j, gamma[cut])
    if (l === NONE) continue
    visit(Math.max(i, l), Math.min(i, l), atApex)
    visit(Math.max(j, l), Math.min(j, l), -gamma[cut])
    if (!isApex) visit(l, l, gamma[cut])
  }
}

/** Σ γ·(a cut's right side) */
export function cutAllowance({ list, gamma }: CutMultipliers): number {
  let sum = 0
  for (let cut = 0; cut < gamma.length; cut++) if (list[4 * cut] === TRIO) sum += gamma[cut]
  return sum
}
