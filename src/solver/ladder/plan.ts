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
  /** Nor more than this with its stand-ins. */
  limit: number
  /** A ceiling this far above the known weight, relatively, is slack enough. */
  comfort: number
  /** How far the top may lie above the known weight. */
  leeway: number
  isSpent(): boolean
}

/** `slack` is the least height of its ceilings above the known weights, before any was raised. */
type Planned = Flight & { slack: number }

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
export class Planner {
  private readonly flights: Planned[] = []
  /** The top of the next flight, and its ceiling there. */
  private size: number
  private ceiling: number
  private raised = 0

  constructor(
    private readonly terrain: Terrain,
    private readonly preferences: Preferences,
  ) {
    this.size = terrain.known.length - 1
    this.ceiling = terrain.known[this.size]
  }

  /** Null if the preferences cannot be met. */
  plan(): Plan | null {
    const { known, isNearClique } = this.terrain
    while (this.size > 1 && this.isOpen(this.size, 0)) {
      const widths = isNearClique ? [1] : [Math.ceil(LEAST_WIDTH * this.size), 1]
      // One size may allow a steeper slope than several.
      const isAdded = widths.some((width) => this.addFlight(this.size - width))
      if (!isAdded || this.raised > this.preferences.leeway) return null
    }
    if (!isNearClique) this.merge()
    const isTooLarge = ({ from, size, pieces }: Flight): boolean =>
      pieces.some(({ length }) => length + size - from - 1 > this.preferences.limit)
    if (this.flights.some(isTooLarge)) return null
    let cost = 0
    const flights = this.flights.map(({ slack, ...flight }) => {
      const room = Math.max(slack + this.raised, 0) / Math.abs(known[flight.size] || 1)
      const effort = LEAST_EFFORT + 1 / (1 + room / HALVING_SLACK)
      for (const { length } of flight.pieces) {
        cost += effort * ((length + flight.size - flight.from) ** 2 + OVERHEAD)
      }
      return flight
    })
    return { flights, top: known[known.length - 1] + this.raised, cost }
  }

  /** Adds a flight down to `foot` or further, if some slope gives small enough pieces. */
  private addFlight(foot: number): boolean {
    const { known, unit, isNearClique } = this.terrain
    const slope = this.slopeFor(foot)
    if (slope === null) return false
    const slackAt = (j: number): number => this.ceilingAt(j, slope) - known[j]
    // The flight goes on as long as its slack grows, or stays comfortable.
    const isRoomy = (j: number): boolean =>
      slackAt(j) >=
      Math.min(Math.max(slackAt(j + 1), 0), this.preferences.comfort * Math.abs(known[j]))
    // A piece that is too large was passed over only as it cannot fill the flight's sizes.
    const { order, limit } = this.preferences
    const lengths = this.piecesOf({ from: 0, size: this.size, slope }).map(({ length }) => length)
    const lowest = lengths.reduce(
      (least, length) => Math.max(least, length > order ? length : this.size + length - limit),
      1,
    )
    let from = this.size - 1
    while (
      from > lowest &&
      this.isOpen(from, slope) &&
      (from > foot || (!isNearClique && isRoomy(from - 1)))
    )
      from--

    let slack = Infinity
    for (let j = from + 1; j <= this.size; j++) slack = Math.min(slack, slackAt(j))
    const flight = { from, size: this.size, slope }
    this.flights.push({ ...flight, pieces: this.piecesOf(flight), slack: slack - this.raised })
    const deficit = -Math.min(slack, slackAt(from))
    const raise = deficit > Math.max(unit / 2, 1e-12 * Math.abs(this.ceiling)) ? deficit : 0
    this.raised += raise
    this.ceiling = this.ceilingAt(from, slope) + raise
    this.size = from
    return true
  }

  /** From the steepest slope that is allowed, down to the gentlest that is of use and fits. */
  private slopeFor(from: number): number | null {
    const { size, terrain, preferences } = this
    const fits = (slope: number): boolean =>
      !preferences.isSpent() &&
      this.piecesOf({ from, size, slope }).every((piece) => piece.length <= preferences.order)
    const steepest = this.steepest(from, 0)
    const typical = Math.max(steepest, Math.abs(terrain.counted[size]) / size / 4)
    const step = Math.max(this.onGrid(SLOPE_STEP * typical), terrain.unit)
    if (!(step > 0)) return null
    // Slack is better kept than spent on a smaller graph, so the slope hardly rises on the way down.
    const usual = Math.min(steepest, (this.flights.at(-1)?.slope ?? Infinity) + 4 * step)
    const spare = this.onGrid((preferences.leeway - this.raised) / (size - from))
    const first = [usual, steepest, steepest + spare].find(fits)
    if (first === undefined) return null
    const gentlest = Math.max(this.steepest(from, preferences.comfort), usual / 2)
    let slope = first
    while (slope - step >= gentlest - step / 2 && fits(slope - step)) slope -= step
    return slope
  }

  /** The highest slope that leaves this much relative `room` at `from`, and a share of it on the way. */
  private steepest(from: number, room: number): number {
    const { size, ceiling, terrain } = this
    let slope = Infinity
    for (let j = from; j < size; j++) {
      const height = (room * Math.abs(terrain.known[j]) * (size - j)) / (size - from)
      slope = Math.min(slope, (ceiling - terrain.known[j] - height) / (size - j))
    }
    return this.onGrid(slope)
  }

  /** Flights of one slope on much the same vertices are one. The top one has no slack, and is best left narrow. */
  private merge(): void {
    const { flights } = this
    const entries = ({ pieces }: Flight): number =>
      pieces.reduce((sum, { length }) => sum + length ** 2, 0)
    for (let at = 2; at < flights.length; at++) {
      const [upper, lower] = flights.slice(at - 1)
      if (upper.slope !== lower.slope || entries(lower) < entries(upper) / 2) continue
      if (
        upper.pieces.some(({ length }) => length + upper.size - lower.from > this.preferences.limit)
      )
        continue
      const merged = { ...upper, from: lower.from, slack: Math.min(upper.slack, lower.slack) }
      flights.splice(--at, 2, { ...merged, pieces: this.piecesOf(merged) })
    }
  }

  private piecesOf(flight: Omit<Flight, 'pieces'>): Int32Array[] {
    return piecesOf(this.terrain.reducer.reduce(flight), flight)
  }

  private ceilingAt(size: number, slope: number): number {
    return this.ceiling - (this.size - size) * slope
  }

  /** Whether counting fails to prove the ceiling of this size. */
  private isOpen(size: number, slope: number): boolean {
    const { counted, unit } = this.terrain
    return this.onGrid(counted[size]) > this.ceilingAt(size, slope) + unit / 2
  }

  private onGrid(value: number): number {
    const { unit } = this.terrain
    return unit > 0 ? Math.floor(value / unit + 1e-6) * unit : value
  }
}
