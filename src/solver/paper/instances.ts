import type { Graph } from '../../graph/graph'
import { MatlabGenerator } from './matlab-generator'
import type { PaperSet } from './results'

type Entries = (i: number, j: number) => number

interface Recipe {
  order: number
  k: number
  firstSeed: number
  count: number
  /** A_ij for j ≤ i. Each call of `fill` draws a whole matrix. */
  lowerTriangle(fill: (draw: () => number) => Entries, source: MatlabGenerator): Entries
}

/** Halves round away from zero, as in MATLAB. */
const round = (value: number): number => Math.sign(value) * Math.round(Math.abs(value))

const coinFlips: Recipe['lowerTriangle'] = (fill, source) => fill(() => round(source.rand()))

const RECIPES: Record<PaperSet, Recipe> = {
  P30: {
    order: 30,
    k: 10,
    firstSeed: 2012,
    count: 1,
    lowerTriangle: (fill, source) => fill(() => source.randn()),
  },
  P40: {
    order: 40,
    k: 15,
    firstSeed: 2017,
    count: 1,
    lowerTriangle: (fill, source) => fill(() => source.rand()),
  },
  P60: { order: 60, k: 20, firstSeed: 2020, count: 1, lowerTriangle: coinFlips },
  P80: { order: 80, k: 30, firstSeed: 2023, count: 1, lowerTriangle: coinFlips },
  P25: {
    order: 25,
    k: 5,
    firstSeed: 1,
    count: 50,
    lowerTriangle: (fill, source) => fill(() => round(10 * source.rand())),
  },
  P50: {
    order: 50,
    k: 10,
    firstSeed: 2001,
    count: 50,
    lowerTriangle(fill, source) {
      const present = fill(() => +(source.rand() < 0.5))
      const weights = fill(() => round(20 * source.rand() - 10))
      // This set alone is made from the upper triangle, and has no diagonal.
      return (i, j) => (i === j ? 0 : present(j, i) * weights(j, i))
    },
  },
}

export interface PaperInstance {
  name: string
  set: PaperSet
  seed: number
  k: number
}

/** The 104 instances of Guo, Guo and Liu (2019). */
export const PAPER_INSTANCES: PaperInstance[] = (Object.keys(RECIPES) as PaperSet[]).flatMap(
  (set) => {
    const { k, firstSeed, count } = RECIPES[set]
    return Array.from({ length: count }, (_, index) => {
      const seed = firstSeed + index
      return { name: count === 1 ? set : `${set}-${seed}`, set, seed, k }
    })
  },
)

export function generateInstance({ set, seed }: PaperInstance): Graph {
  const { order, lowerTriangle } = RECIPES[set]
  const fill = (draw: () => number): Entries => {
    const byColumns = Array.from({ length: order * order }, draw)
    return (i, j) => byColumns[j * order + i]
  }
  const entry = lowerTriangle(fill, new MatlabGenerator(seed))
  const offsets = new Int32Array(order + 1)
  const neighbours: number[] = []
  const weights: number[] = []
  for (let i = 0; i < order; i++) {
    for (let j = 0; j < order; j++) {
      const weight = entry(Math.max(i, j), Math.min(i, j))
      if (i === j || weight === 0) continue
      neighbours.push(j)
      weights.push(weight)
    }
    offsets[i + 1] = weights.length
  }
  return {
    vertexCount: order,
    offsets,
    neighbours: Int32Array.from(neighbours),
    weights: Float64Array.from(weights),
    loops: new Float64Array(order).map((_, i) => entry(i, i)),
  }
}
