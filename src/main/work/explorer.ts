import { bisectLeft } from 'd3-array'
import type { Engine } from '../../engine/engine'
import { vertexName, type LoadedGraph } from '../../graph/graph'
import { InputError } from '../../graph/input-error'
import type { Expansion, Picture, PictureVertex } from '../../graph/picture'
import type { Structure } from '../../graph/structure'
import type { Overlap, RunId, Subject, VertexRow } from '../../preload/contract'
import { earlierGroupsOf, settingsAt } from '../../question/question'
import type { RunList } from './run-list'

/** The most vertices in each kind of answer. */
const LIMITS = { picture: 300, expansion: 20, members: 5000, near: 20, found: 20, overlap: 500 }

export const subjectOf = ({ graphId, number, k }: RunId): Subject => ({ graphId, run: number, k })

/** Answers the page's questions about a graph and the subgraphs of its runs. */
export class Explorer {
  /** The subgraph of the latest picture, which a live run may since have bettered. */
  private pictured?: { subject: Subject; members: Int32Array }

  constructor(
    private readonly engine: Engine,
    private readonly loaded: LoadedGraph,
    private readonly runs: RunList,
  ) {}

  picture(subject: Subject): Promise<Picture> {
    const { engine, loaded } = this
    if (subject.run === undefined) return engine.run('overviewPicture', [loaded, LIMITS.picture])
    const members = this.membersOf(subject)
    this.pictured = { subject, members }
    const earlier = this.earlierGroups(subject)
    return earlier.length === 0
      ? engine.run('subgraphPicture', [loaded, members, LIMITS.picture])
      : engine.run('groupsPicture', [loaded, [...earlier, members], LIMITS.picture])
  }

  expand(subject: Subject, shown: number[], hub: number): Promise<Expansion> {
    return this.addToPicture(subject, [hub, ...shown], (members) =>
      this.engine.run('expandPicture', [this.loaded, members, shown, hub, LIMITS.expansion]),
    )
  }

  reveal(subject: Subject, shown: number[], vertex: number): Promise<Expansion> {
    return this.addToPicture(subject, [vertex, ...shown], (members) =>
      this.engine.run('revealVertices', [this.loaded, members, shown, [vertex]]),
    )
  }

  structure(subject: Subject): Promise<Structure> {
    return this.engine.run('describeStructure', [this.loaded.graph, this.membersOf(subject)])
  }

  async members(subject: Subject): Promise<VertexRow[]> {
    const members = this.membersOf(subject)
    const rows = await this.engine.run('describeMembers', [this.loaded, members, LIMITS.members])
    return this.withShares(
      subject,
      rows.map((row) => ({ ...row, member: true })),
    )
  }

  async nearMisses(id: RunId): Promise<VertexRow[]> {
    const subject = subjectOf(id)
    const members = this.membersOf(subject)
    const pins = settingsAt(this.runs.run(id.number).question, members.length, this.loaded)
    const rows = await this.engine.run('nearMisses', [this.loaded, members, LIMITS.near, pins])
    return this.withShares(
      subject,
      rows.map((row) => ({ ...row, member: false })),
    )
  }

  async find(subject: Subject, text: string): Promise<VertexRow[]> {
    const { engine, loaded } = this
    const members = this.membersOf(subject)
    const { matches } = await engine.run('searchNames', [loaded, text, LIMITS.found])
    const ids = matches.map(({ id }) => id)
    return this.withShares(subject, await engine.run('describeVertices', [loaded, members, ids]))
  }

  overlap(first: RunId, second: RunId): Overlap {
    const [a, b] = [first, second].map((id) => this.membersOf(subjectOf(id)))
    const [inA, inB] = [a, b].map((members) => (vertex: number) => placeIn(members, vertex) >= 0)
    const named = (vertices: Int32Array): Overlap['shared'] => ({
      count: vertices.length,
      names: [...vertices.subarray(0, LIMITS.overlap)].map((id) =>
        vertexName(this.loaded.names, id),
      ),
    })
    return {
      shared: named(a.filter(inB)),
      onlyA: named(a.filter((vertex) => !inB(vertex))),
      onlyB: named(b.filter((vertex) => !inA(vertex))),
    }
  }

  /** Without a run, there are none. */
  private membersOf({ run, k }: Subject): Int32Array {
    return run === undefined ? new Int32Array() : this.runs.bestMembers(run, k)
  }

  private earlierGroups({ run }: Subject): Int32Array[] {
    if (run === undefined) return []
    return earlierGroupsOf(this.runs.run(run).question).map(({ members }) => members)
  }

  private async addToPicture(
    subject: Subject,
    named: number[],
    add: (members: Int32Array) => Promise<Expansion>,
  ): Promise<Expansion> {
    if (named.some((vertex) => vertex >= this.loaded.graph.vertexCount)) {
      throw new InputError('The graph has no such vertex.')
    }
    const { pictured } = this
    const same =
      pictured && pictured.subject.run === subject.run && pictured.subject.k === subject.k
    const members = same ? pictured.members : this.membersOf(subject)
    const groups = [...this.earlierGroups(subject), members]
    const expansion = await add(members)
    if (groups.length === 1) return expansion
    const grouped = (vertex: PictureVertex): PictureVertex => {
      const group = groups.findIndex((each) => placeIn(each, vertex.id) >= 0)
      return group < 0 ? vertex : { ...vertex, member: true, group }
    }
    return { ...expansion, vertices: expansion.vertices.map(grouped) }
  }

  private withShares({ run, k }: Subject, rows: VertexRow[]): VertexRow[] {
    const y = run === undefined ? undefined : this.runs.findOutcome(run, k)?.memberships
    if (!y) return rows
    return rows.map((row) => ({ ...row, share: y.shares[placeIn(y.vertices, row.id)] ?? 0 }))
  }
}

/** By bisection; −1 if it is not there. */
function placeIn(ascending: Int32Array, vertex: number): number {
  const place = bisectLeft(ascending, vertex)
  return ascending[place] === vertex ? place : -1
}
