import {
  clear,
  inWholePages,
  keepOwnHeap,
  RESERVED_BYTES,
  takeOwnHeap,
  takeSharedHeap,
  type Heap,
} from './heap'
import type { Kernels, Precision, TaskKernel } from './kernels'
import { TaskGroup, type Helpers } from './task-group'

export type Reals = Float32Array | Float64Array

/** Entry (i, j) is `data[i * stride + j]`. The array's `byteOffset` is its address. */
export interface Matrix<Data extends Reals = Reals> {
  data: Data
  stride: number
}

/** Matches `assembly/tasks.ts`. */
export const ROWS_PER_TASK = 32
/** Below this order, a kernel is over before a helper has woken. */
const LEAST_SHARED_ORDER = 320
/** Room for vectors and sums, counted in rows. */
const SPARE_ROWS = 128

/** A multiple of 8, but not of 128: such rows would compete for the same few cache sets. */
export function strideFor(columns: number): number {
  const padded = (columns + 7) & ~7
  return padded % 128 === 0 ? padded + 8 : padded
}

export const precisionOf = (data: Reals): Precision =>
  data instanceof Float32Array ? 'single' : 'double'

export const rowsFrom = <Data extends Reals>(
  { data, stride }: Matrix<Data>,
  row: number,
): Matrix<Data> => ({ data: data.subarray(row * stride) as Data, stride })

/**
 * The kernels, with a memory of fixed size from which a solve takes its arrays. The system provides a
 * page only when it is first written, so room for the worst case costs nothing.
 */
export class Workspace {
  /** The serial kernels. */
  readonly kernels: Kernels
  readonly stride: number
  private readonly byPrecision: Record<Precision, Kernels>
  private readonly heap: Heap
  private readonly bytes: number
  private readonly giveBack: () => void
  private readonly group?: TaskGroup
  /** All that is taken so far. */
  used: number

  /** Has room for this many `matrices` of doubles, of the given order. */
  constructor(
    readonly order: number,
    matrices: number,
    helpers?: Helpers,
  ) {
    const stride = (this.stride = strideFor(order))
    const members = 1 + (helpers && order >= LEAST_SHARED_ORDER ? helpers.count : 0)
    const scratchBytes = 128 * stride
    this.used = RESERVED_BYTES + members * scratchBytes
    const rows = matrices * (stride + 8) + SPARE_ROWS
    const bytes = (this.bytes = inWholePages(this.used + 8 * (stride + 8) * rows))
    if (!helpers || members === 1) {
      const heap = takeOwnHeap(bytes)
      this.heap = heap
      this.byPrecision = heap.kernels
      this.giveBack = () => keepOwnHeap(heap)
    } else {
      const heap = (this.heap = takeSharedHeap(bytes, helpers.lastHeap))
      // A group that ends in a fault may leave a helper at work, so only `close` passes the memory on.
      helpers.lastHeap = undefined
      const { memory } = heap
      const handle = { memory, board: TaskGroup.newBoard(), scratch: RESERVED_BYTES, scratchBytes }
      const group = (this.group = new TaskGroup(handle, 0, helpers.abandoned))
      this.byPrecision = group.kernels
      this.giveBack = () => {
        group.close()
        helpers.lastHeap = heap
      }
      helpers.invite(handle)
    }
    this.kernels = this.byPrecision.double
  }

  /** Zeros, on a cache line of their own. */
  take(precision: 'double', length: number): Float64Array
  take(precision: Precision, length: number): Reals
  take(precision: Precision, length: number): Reals {
    const type = precision === 'single' ? Float32Array : Float64Array
    const array = new type(this.heap.memory.buffer, this.used, length)
    this.used += Math.ceil(array.byteLength / 64) * 64
    // A reused memory goes on past this workspace's room, but not with zeros.
    if (this.used > this.bytes) throw new Error('The workspace has no room for another array.')
    return array
  }

  /** A square matrix of the workspace's order, with its padding. */
  matrix(precision: Precision): Matrix {
    return { data: this.take(precision, this.stride * this.stride), stride: this.stride }
  }

  /** Gives back all that was taken since `used` stood at `mark`. */
  rewind(mark: number): void {
    clear(this.heap.memory, mark, this.used)
    this.used = mark
  }

  /** Runs all tasks of a kernel, with the group if there is one. */
  run(precision: Precision, kernel: TaskKernel, tasks: number, ...args: number[]): void {
    if (this.group && tasks > 1) return this.group.run(precision, kernel, tasks, args)
    const runTask = this.byPrecision[precision][kernel]
    for (let task = 0; task < tasks; task++) runTask(task, RESERVED_BYTES, ...args)
  }

  /** Lets the helpers go, and leaves the memory to the next workspace. No array may be used after this. */
  close(): void {
    this.heap.written = Math.max(this.heap.written, this.used)
    this.giveBack()
  }
}
