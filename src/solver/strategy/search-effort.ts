import type { Patience } from '../search/searcher'

/** How long the search goes on without a gain, at each stage of a solve. */
export const SEARCH = {
  flight: { starts: 4, work: 2e6 },
  quick: { starts: 10, work: 2e7 },
  beforeCore: { starts: 30, work: 6e7 },
  beforeLargeCore: { starts: 60, work: 1.5e8 },
  full: { starts: 60, work: 4e8 },
  long: { starts: 5000, work: 1e10 },
} satisfies Record<string, Patience>
