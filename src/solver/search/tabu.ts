import type { Random } from '../problem/random'
import type { Window } from './window'

/** A swap is chosen among this many members and as many outsiders. */
const CANDIDATES = 4
const MOVES_BETWEEN_CHECKS = 512

/** The members or the outsiders of a window. */
class Side {
  /** How many of the first `places` are candidates: the free ones with the highest scores, descending. */
  candidates = 0

  constructor(
    readonly places: Int32Array,
    /** A score is sign·gain: what the subgraph gains when the vertex alone changes sides. */
    readonly scores: Float64Array,
    private readonly frozenUntil: Int32Array,
  ) {}

  /**
   * Adds one row to the scores and subtracts another, and ranks the candidates in the same pass. The
   * last move's candidates come first, so few others pass the cutoff.
   */
  update(entries: Float64Array, plus: number, minus: number, move: number): void {
    const { places, scores, frozenUntil } = this
    let count = 0
    let cutoff = -Infinity
    for (let at = 0; at < places.length; at++) {
      const place = places[at]
      const score = (scores[at] += entries[(plus + place) | 0] - entries[(minus + place) | 0])
      if (score <= cutoff || frozenUntil[place] > move) continue
      let to = count < CANDIDATES ? count++ : count - 1
      places[at] = places[to]
      scores[at] = scores[to]
      for (; to > 0 && scores[to - 1] < score; to--) {
        places[to] = places[to - 1]
        scores[to] = scores[to - 1]
      }
      places[to] = place
      scores[to] = score
      if (count === CANDIDATES) cutoff = scores[count - 1]
    }
    this.candidates = count
  }
}

/**
 * Tabu search in a window whose first `size` places are members. Swapping member u for outsider v
 * gains g_v − g_u − A_uv. A move is the best swap among the extreme g, even if it loses, and both
 * vertices then stay put for a few moves.
 */
export class TabuSearch {
  private readonly members: Side
  private readonly outsiders: Side
  private readonly frozenUntil: Int32Array
  /** Vertices visited so far. */
  work = 0

  /** `gains` are by the graph's vertices. */
  constructor(
    private readonly window: Window,
    size: number,
    gains: Float64Array,
    private readonly random: Random,
  ) {
    const { vertices } = window
    this.frozenUntil = new Int32Array(vertices.length)
    const side = (first: number, count: number, sign: number): Side => {
      const places = new Int32Array(count)
      // Shuffled, since ties go to the first.
      for (let at = 0; at < count; at++) {
        const other = random.below(at + 1)
        places[at] = places[other]
        places[other] = first + at
      }
      const scores = new Float64Array(count)
      for (let at = 0; at < count; at++) scores[at] = sign * gains[vertices[places[at]]]
      return new Side(places, scores, this.frozenUntil)
    }
    this.members = side(1, size, -1)
    this.outsiders = side(1 + size, vertices.length - 1 - size, 1)
  }

  /**
   * The vertices that change sides in the best subgraph seen, once `patience` moves in a row have found
   * no better one. There are none if it is the start.
   */
  run(patience: number, interrupted: () => boolean): Int32Array {
    const { window, members, outsiders, frozenUntil, random } = this
    const { entries, vertices } = window
    const best = members.places.slice()
    if (best.length === 0 || outsiders.places.length === 0) return new Int32Array()
    // No one tenure suits all graphs, so each search draws its own.
    const longestOut = Math.min(3 + random.below(20), outsiders.places.length >> 1)
    const longestIn = Math.min(2 + random.below(8), best.length >> 1)
    let [rowIn, rowOut] = [0, 0]
    // The weight is counted from the best, and must pass the rounding errors of the swaps since then.
    let [weight, noise] = [0, 0]
    for (let move = 0, lastGain = 0; move - lastGain < patience; move++) {
      members.update(entries, rowOut, rowIn, move)
      outsiders.update(entries, rowIn, rowOut, move)
      this.work += vertices.length + 4 * CANDIDATES ** 2
      let [leaving, joining, gain, ties] = [0, 0, -Infinity, 0]
      for (let i = 0; i < members.candidates; i++) {
        const row = window.row(members.places[i])
        for (let j = 0; j < outsiders.candidates; j++) {
          const swap = members.scores[i] + outsiders.scores[j] - entries[row + outsiders.places[j]]
          if (swap < gain) continue
          if (swap > gain) ties = 0
          if (ties++ > 0 && random.below(ties) > 0) continue
          leaving = i
          joining = j
          gain = swap
        }
      }
      const u = members.places[leaving]
      const v = outsiders.places[joining]
      const scoreOfU = members.scores[leaving]
      const scoreOfV = outsiders.scores[joining]
      members.places[leaving] = v
      members.scores[leaving] = -scoreOfV
      outsiders.places[joining] = u
      outsiders.scores[joining] = -scoreOfU
      rowOut = window.row(u)
      rowIn = window.row(v)
      frozenUntil[u] = move + 1 + random.below(longestOut + 1)
      frozenUntil[v] = move + 1 + random.below(longestIn + 1)
      weight += gain
      noise = Math.max(noise, 1e-12 * (Math.abs(scoreOfU) + Math.abs(scoreOfV)))
      if (weight > noise) {
        best.set(members.places)
        weight = noise = 0
        lastGain = move
      }
      if ((move + 1) % MOVES_BETWEEN_CHECKS === 0 && interrupted()) break
    }
    const changes = new Uint8Array(vertices.length).fill(1, 1, 1 + best.length)
    for (const place of best) changes[place] ^= 1
    return vertices.filter((_, place) => changes[place])
  }
}
