import type { Graph } from '../../graph/graph'
import { largestIndices, nthLargest } from '../../graph/selection'
import type { Random } from '../problem/random'

const [UNSEEN, OUTSIDER, MEMBER] = [0, 1, 2]

/**
 * A set of vertices that changes, with each vertex's gain. A change costs the degrees of the vertices
 * that move, and a choice of outsiders the size of the set's neighbourhood, on a graph of any size.
 */
export class Group {
  /** What a vertex adds, or would add: half its loop and its edges to members. Stale while it is unseen. */
  readonly gains: Float64Array
  /** Ascending. */
  members: Int32Array = new Int32Array()
  /** Vertices and edges visited so far. */
  work = 0
  private readonly states: Uint8Array
  /** All vertices that are not `UNSEEN`. */
  private readonly seen: Int32Array
  private seenCount = 0

  constructor(
    private readonly graph: Graph,
    private readonly random: Random,
  ) {
    this.gains = new Float64Array(graph.vertexCount)
    this.states = new Uint8Array(graph.vertexCount)
    this.seen = new Int32Array(graph.vertexCount)
  }

  /** ½ yᵀAy, as far as the gains' rounding allows. */
  get weight(): number {
    let sum = 0
    for (const vertex of this.members) sum += this.gains[vertex] + this.graph.loops[vertex] / 2
    return sum / 2
  }

  /** Starts afresh, so that no rounding error is inherited. */
  reset(members: Int32Array): void {
    for (let at = 0; at < this.seenCount; at++) this.states[this.seen[at]] = UNSEEN
    this.seenCount = 0
    this.members = new Int32Array()
    this.toggle(members)
  }

  /** Drops the members among these distinct vertices, and adds the others. */
  toggle(vertices: Int32Array): void {
    const { states, members } = this
    const next = new Int32Array(members.length + vertices.length)
    let size = 0
    for (const vertex of vertices) {
      if (states[vertex] === UNSEEN) this.see(vertex)
      const joins = states[vertex] === OUTSIDER
      states[vertex] = joins ? MEMBER : OUTSIDER
      if (joins) next[size++] = vertex
      this.spread(vertex, joins ? 1 : -1)
    }
    for (const vertex of members) if (states[vertex] === MEMBER) next[size++] = vertex
    this.members = next.slice(0, size).sort()
    this.work += 16 * size
  }

  /** Adds the outsiders that gain most, or drops the members that gain least, in rounds that are small where the choice is close. */
  resize(size: number): void {
    for (let now = this.members.length; now !== size; now = this.members.length) {
      const batch = Math.ceil(now < size ? (now || 1) / 2 : (now - size) / 4)
      this.toggle(now < size ? this.strongest(Math.min(batch, size - now)) : this.weakest(batch))
    }
  }

  /** The `count` members that gain least, or all. */
  weakest(count: number): Int32Array {
    const { members, gains } = this
    if (count >= members.length) return members
    // Ties go to the first, so the first place is drawn by lot.
    const first = this.random.below(members.length)
    const memberAt = (index: number): number => members[(first + index) % members.length]
    const scores = new Float64Array(members.length)
    for (let index = 0; index < scores.length; index++) scores[index] = -gains[memberAt(index)]
    this.work += 8 * members.length
    return largestIndices(scores, count).map(memberAt)
  }

  /** The `count` outsiders that would gain most, or all. */
  strongest(count: number): Int32Array {
    const { gains, states, seen } = this
    count = Math.min(count, states.length - this.members.length)
    if (count === 0) return new Int32Array()
    this.meetStrangers(count)
    const { seenCount } = this
    // A shortlist that is cut to its best whenever it is full, so that most vertices cost one comparison.
    const shortlist = new Int32Array(Math.min(3 * count + 32, seenCount + 1))
    const scores = new Float64Array(shortlist.length)
    let size = 0
    let cutoff = NaN
    const cut = (): void => {
      largestIndices(scores.subarray(0, size), count).forEach((from, to) => {
        shortlist[to] = shortlist[from]
        scores[to] = scores[from]
      })
      this.work += 8 * size
      size = count
    }
    for (let left = seenCount, at = this.random.below(seenCount); left > 0; left--) {
      const vertex = seen[at]
      if (++at === seenCount) at = 0
      if (gains[vertex] <= cutoff || states[vertex] === MEMBER) continue
      shortlist[size] = vertex
      scores[size++] = gains[vertex]
      if (size < shortlist.length) continue
      cut()
      cutoff = nthLargest(scores.slice(0, count), count)
    }
    cut()
    this.work += seenCount
    return shortlist.subarray(0, count)
  }

  /** Strangers add only their loops, but that beats a neighbour across negative edges. */
  private meetStrangers(count: number): void {
    const { states } = this
    for (let vertex = this.random.below(states.length); count > 0;) {
      if (states[vertex] === UNSEEN) this.see(vertex)
      if (states[vertex] === OUTSIDER) count--
      if (++vertex === states.length) vertex = 0
    }
  }

  private spread(vertex: number, sign: number): void {
    const { gains, states } = this
    const { offsets, neighbours, weights } = this.graph
    const end = offsets[vertex + 1]
    for (let at = offsets[vertex]; at < end; at++) {
      const other = neighbours[at]
      if (states[other] === UNSEEN) this.see(other)
      gains[other] += sign * weights[at]
    }
    this.work += end - offsets[vertex]
  }

  private see(vertex: number): void {
    this.states[vertex] = OUTSIDER
    this.gains[vertex] = this.graph.loops[vertex] / 2
    this.seen[this.seenCount++] = vertex
  }
}
