import type { ArcList } from './arc-list'
import { BATCH_NAMES, type NameTable } from './name-table'
import type { RowScanner } from '../text/row-scanner'

/** Adds arcs whose ends are fields of a row, holding some back to look their names up together. */
export class NamedArcs {
  private bytes: Uint8Array = new Uint8Array()
  private count = 0
  private readonly starts = new Int32Array(BATCH_NAMES)
  private readonly ends = new Int32Array(BATCH_NAMES)
  private readonly weights = new Float64Array(BATCH_NAMES / 2)

  constructor(
    private readonly arcs: ArcList,
    private readonly names: NameTable,
  ) {}

  add(row: RowScanner, source: number, target: number, weight: number): void {
    if (this.count === BATCH_NAMES || row.bytes !== this.bytes) this.flush()
    const { starts, ends, count } = this
    this.bytes = row.bytes
    starts[count] = row.starts[source]
    ends[count] = row.ends[source]
    starts[count + 1] = row.starts[target]
    ends[count + 1] = row.ends[target]
    this.weights[count >> 1] = weight
    this.count += 2
  }

  flush(): void {
    const { arcs, names, bytes, starts, ends, count } = this
    if (count === 0) return
    const vertices = names.internAll(bytes, starts, ends, count)
    for (let at = 0; at < count; at += 2) {
      arcs.add(vertices[at], vertices[at + 1], this.weights[at >> 1])
    }
    this.count = 0
  }
}
