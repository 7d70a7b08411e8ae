import { vertexName, type Names } from '../../graph/graph'
import { noteDoubtfulNames } from '../listing/doubtful-names'
import { withRoom } from '../listing/growth'
import { labelledNames } from '../listing/labels'
import { ContentError, counted, quote, Tally } from '../messages'
import { NameTable } from '../listing/name-table'
import { isWhole } from '../text/sample'

const NONE = -1

interface Vertices {
  names: Names
  /** The vertex that each key of `end` stands for. */
  vertexOf: Int32Array
}

/** The declared vertices and the edges' ends, in either order. They are matched up at the end. */
export class VertexTable {
  /** Whether the ends may count places in the list of vertices, from 0. */
  endsMayBePlaces = false
  private count = 0
  /** Ids and ends share the numbers of this table, their keys. */
  private readonly keys = new NameTable()
  /** By key: one more than the vertex that has this id, and whether an edge ends there. */
  private declared = new Int32Array()
  private isEnd = new Uint8Array()
  /** What each vertex would be called: its label, or else its id. */
  private readonly labels = new NameTable()
  private labelOf = new Int32Array()
  private keyOf = new Int32Array()
  private readonly repeatedIds = new Tally()

  declare(id: string | undefined, label: string | undefined): void {
    const key = id === undefined ? NONE : this.key(id)
    if (this.declared[key] > 0) return this.repeatedIds.add(() => quote(String(id)))
    const vertex = this.add(key, label || id || String(this.count))
    if (key !== NONE) this.declared[key] = vertex + 1
  }

  end(id: string): number {
    const key = this.key(id)
    this.isEnd[key] = 1
    return key
  }

  finish(notes: string[]): Vertices {
    const ids = this.keys.finish(notes)
    const idOf = (key: number): string => vertexName(ids, key)
    this.repeatedIds.report(
      notes,
      (count) =>
        `Merged ${counted(count, 'vertex', 'vertices')} into an earlier one with the same id`,
    )
    const declared = this.count
    const vertexOf = this.matchEnds(idOf, notes)
    const names = this.distinctNames(idOf, notes)
    // An end that is no vertex's id may be a slip of the hand.
    if (this.count > declared) noteDoubtfulNames(names, notes)
    return { names, vertexOf }
  }

  private key(id: string): number {
    const key = this.keys.internText(id)
    this.declared = withRoom(this.declared, key + 1)
    this.isEnd = withRoom(this.isEnd, key + 1)
    return key
  }

  private add(key: number, label: string): number {
    this.labelOf = withRoom(this.labelOf, this.count + 1)
    this.keyOf = withRoom(this.keyOf, this.count + 1)
    this.labelOf[this.count] = this.labels.internText(label)
    this.keyOf[this.count] = key
    return this.count++
  }

  /** By id; failing that by place or by label, if all ends fit; failing that, vertices are added. */
  private matchEnds(idOf: (key: number) => string, notes: string[]): Int32Array {
    const vertexOf = this.declared.subarray(0, this.keys.count).map((vertex) => vertex - 1)
    const ends = vertexOf.map((_, key) => key).filter((key) => this.isEnd[key])
    const strays = ends.filter((key) => vertexOf[key] === NONE)
    if (strays.length === 0) return vertexOf

    const isPlace = (id: string): boolean => isWhole(id) && Number(id) < this.count
    const fitPlaces = ends.every((key) => isPlace(idOf(key)))
    const noneIsId = strays.length === ends.length
    const fitLabels =
      this.labels.count === this.count && ends.every((key) => this.labels.has(idOf(key)))
    if (fitPlaces && this.endsMayBePlaces) {
      if (!noneIsId) {
        throw new ContentError(
          `no vertex has the id ${quote(idOf(strays[0]))}, so it is unclear whether the edges' ` +
            'ends are ids or places in the list of vertices. Make each end the id of a vertex.',
        )
      }
      notes.push("Read the edges' ends as places in the list of vertices, counted from 0.")
      for (const key of ends) vertexOf[key] = Number(idOf(key))
    } else if (fitLabels && noneIsId) {
      notes.push("Read the edges' ends as the vertices' names, as they are not their ids.")
      // No label repeats, so the labels are numbered as the vertices are.
      for (const key of ends) vertexOf[key] = this.labels.internText(idOf(key))
    } else {
      const added = new Tally()
      for (const key of strays) {
        vertexOf[key] = this.add(key, idOf(key))
        added.add(() => quote(idOf(key)))
      }
      added.report(
        notes,
        (count) => `Added ${counted(count, 'vertex', 'vertices')} that only the edges name`,
      )
    }
    return vertexOf
  }

  /** Vertices that share a label become `label (id)`. */
  private distinctNames(idOf: (key: number) => string, notes: string[]): Names {
    const labels = this.labels.finish(notes)
    if (this.labels.count === this.count) return labels
    const { count, labelOf, keyOf } = this
    const given = Array.from(labelOf.subarray(0, count), (label) => vertexName(labels, label))
    const idOrPlace = (vertex: number): string =>
      keyOf[vertex] === NONE ? String(vertex) : idOf(keyOf[vertex])
    return labelledNames(count, given, notes, idOrPlace)
  }
}
