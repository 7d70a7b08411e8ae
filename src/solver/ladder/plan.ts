import { piecesOf, type Flight } from './flight'
import type { Reducer } from './reducer'

/** What a ladder is planned from. Weights are without the problem's constant, and indexed by size. */
export interface Terrain {
  /** The heaviest subgraphs known. */
  known: Float64Array
  /** What counting proves. */
  counted: Float64Array
  /** Slopes are its multiples; 0 for any. */
  unit: number
  reducer: Reducer
  /** Each flight then has one size, since backtracking does best without stand-ins. */
  isNearClique: boolean
}

export interface Plan {
  /** From the top down. */
  flights: Flight[]
  /** The bound that it proves if each flight reaches its ceiling. */
  top: number
  /** About the entries of all its matrices, each counted by how hard its flight is. */
  cost: number
}

export interface Preferences {
  /** No piece may have more vertices. */
  order: number
  /** A ceiling this far above the known weight, relatively, is slack enough. */
  comfort: number
  /** Whether to give up as soon as the top must lie above the known weight. */
  mustBeTight: boolean
  isSpent(): boolean
}

/** A flight spans at least this share of its sizes. */
const LEAST_WIDTH = 1 / 16
/** Slopes are tried this far apart, relatively. */
const SLOPE_STEP = 0.025
/** A flight with this much slack, relatively, takes about half the iterations of one with none. */
const HALVING_SLACK = 0.004
const LEAST_EFFORT = 0.1
/** What a relaxation costs beside its entries. */
const OVERHEAD = 3000

/**
 * Plans downwards from k. A high slope gives a small graph, and a low one leaves slack for the flights
 * below. Where no slope that the known weights allow gives a small enough graph, all ceilings rise.
 */
export function planLadder(terrain: Terrain, preferences: Preferences): Plan | null {
  const { known, counted, unit, reducer, isNearClique } = terrain
  const { order, comfort, mustBeTight, isSpent } = preferences
  const k = known.length - 1
  const onGrid = (value: number): number =>
    unit > 0 ? Math.floor(value / unit + 1e-6) * unit : value
  const flights: (Flight & { slack: number })[] = []
  let [ceiling, raised] = [known[k], 0]

  for (let size = k; size > 1 && onGrid(counted[size]) > ceiling + unit / 2;) {
    const ceilingAt = (j: number, slope: number): number => ceiling - (size - j) * slope
    let from = size - (isNearClique ? 1 : Math.ceil(LEAST_WIDTH * size))
    /** The highest slope that leaves `room` above each known weight of the flight. */
    const steepest = (room: number): number => {
      let slope = Infinity
      for (let j = from; j < size; j++) {
        const least = known[j] + (room * Math.abs(known[j]) * (size - j)) / (size - from)
        slope = Math.min(slope, (ceiling - least) / (size - j))
      }
      return onGrid(slope)
    }
    const fits = (slope: number): boolean => {
      if (isSpent()) return false
      const pieces = piecesOf(reducer.reduce({ size, slope }), { from, size, slope })
      return pieces.every((piece) => piece.length <= order)
    }
    const typical = Math.abs(counted[size]) / size
    const step = Math.max(onGrid(SLOPE_STEP * Math.max(steepest(0), typical / 4)), unit)
    if (!(step > 0)) return null

    let slope = Math.min(steepest(0), onGrid(flights.at(-1)?.slope ?? Infinity) + 4 * step)
    if (fits(slope)) {
      const gentlest = Math.max(steepest(comfort), slope / 2)
      while (slope - step >= gentlest - step / 2 && fits(slope - step)) slope -= step
    } else {
      do slope += step
      while (!(mustBeTight && slope > steepest(0)) && !fits(slope) && !isSpent())
      // One size may allow a steeper slope than several.
      if (mustBeTight && slope > steepest(0)) {
        from = size - 1
        slope = steepest(0)
        if (!fits(slope)) return null
      }
    }

    if (isSpent()) return null

    // The flight goes on as long as its slack grows, or stays comfortable.
    const slackAt = (j: number): number => ceilingAt(j, slope) - known[j]
    const isOpen = (j: number): boolean => onGrid(counted[j]) > ceilingAt(j, slope) + unit / 2
    const isRoomy = (j: number): boolean =>
      slackAt(j) >= Math.min(Math.max(slackAt(j + 1), 0), comfort * Math.abs(known[j]))
    const foot = from
    for (
      from = size - 1;
      from > 1 && isOpen(from) && (from > foot || (!isNearClique && isRoomy(from - 1)));
    )
      from--

    let [deficit, slack] = [0, Infinity]
    for (let j = from; j <= size; j++) {
      deficit = Math.max(deficit, -slackAt(j))
      if (j > from) slack = Math.min(slack, slackAt(j))
    }
    if (deficit > unit / 2) [ceiling, raised] = [ceiling + deficit, raised + deficit]
    const flight = { from, size, slope }
    flights.push({
      ...flight,
      pieces: piecesOf(reducer.reduce(flight), flight),
      slack: slack - raised + (deficit > unit / 2 ? deficit : 0),
    })
    ceiling = ceilingAt(from, slope)
    size = from
  }

  // Flights of one slope on much the same vertices are one. The top one has no slack, and is best left narrow.
  const entries = ({ pieces }: Flight): number =>
    pieces.reduce((sum, { length }) => sum + length ** 2, 0)
  for (let at = 2; at < flights.length && !isNearClique; at++) {
    const [upper, lower] = flights.slice(at - 1)
    if (upper.slope !== lower.slope || entries(lower) < entries(upper) / 2) continue
    const merged = { ...upper, from: lower.from, slack: Math.min(upper.slack, lower.slack) }
    flights.splice(--at, 2, { ...merged, pieces: piecesOf(reducer.reduce(upper), merged) })
  }
  let cost = 0
  for (const { from, size, pieces, slack } of flights) {
    const room = Math.max(slack + raised, 0) / Math.abs(known[size] || 1)
    const effort = LEAST_EFFORT + 1 / (1 + room / HALVING_SLACK)
    for (const { length } of pieces) cost += effort * ((length + size - from) ** 2 + OVERHEAD)
  }
  return {
    flights: flights.map(({ from, size, slope, pieces }) => ({ from, size, slope, pieces })),
    top: known[k] + raised,
    cost,
  }
}
