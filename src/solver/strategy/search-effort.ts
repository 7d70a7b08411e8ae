import type { Patience } from '../search/searcher'

/** How long the search goes on without a gain, at each stage of a solve. */
export const SEARCH = {
  flight: { starts: 4, work: 2e6 },
  quick: { starts: 12, work: 1e7 },
  beforeCore: { starts: 45, work: 3e7 },
  beforeLargeCore: { starts: 100, work: 1e8 },
  full: { starts: 100, work: 4e8 },
  long: { starts: 5000, work: 1e10 },
} satisfies Record<string, Patience>

/** The search does about this much work in a second. */
const WORK_IN_A_SECOND = 1.6e8
const SHARE_OF_TIME = 0.15
const WORK_PER_ENTRY = 150

/**
 * Before a relaxation of this order on a dense graph, whose local optima are many and close in weight.
 * The patience is a small part of what that relaxation costs.
 */
export function fairShare(order: number, timeLimit: number): Patience {
  const total = SHARE_OF_TIME * timeLimit * WORK_IN_A_SECOND
  return { starts: Infinity, work: WORK_PER_ENTRY * order ** 2, total }
}
