import { instantiate, type Kernels, type Precision, type TaskKernel } from './kernels'
import { Team, type Helpers } from './team'

export type Reals = Float32Array | Float64Array

/** Entry (i, j) is `data[i * stride + j]`. The array's `byteOffset` is its address. */
export interface Matrix<Data extends Reals = Reals> {
  data: Data
  stride: number
}

/** Matches `assembly/tasks.ts`. */
export const ROWS_PER_TASK = 32
const PAGE_BYTES = 65536
/** Left to AssemblyScript's own data. */
const RESERVED_BYTES = 1024
/** Below this order, a kernel is over before a helper has woken. */
const LEAST_SHARED_ORDER = 320
/** Room for vectors and sums, counted in rows. */
const SPARE_ROWS = 128
const MOST_SPARE_BYTES = 8e6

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

interface Allocation {
  memory: WebAssembly.Memory
  byPrecision: Record<Precision, Kernels>
}

/** A tree's cases come so fast that collecting a memory for each would keep another core busy. */
let spare: Allocation | undefined

function takeSpare(pages: number): Allocation | undefined {
  const taken = spare
  spare = undefined
  if (taken === undefined || taken.memory.buffer.byteLength < pages * PAGE_BYTES) return undefined
  new Uint8Array(taken.memory.buffer).fill(0, RESERVED_BYTES, pages * PAGE_BYTES)
  return taken
}

function allocate(pages: number, shared: boolean): Allocation {
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages, shared })
  return { memory, byPrecision: instantiate(memory) }
}

/**
 * The kernels, with a memory of fixed size from which a solve takes its arrays. The system provides a
 * page only when it is first written, so room for the worst case costs nothing.
 */
export class Workspace {
  /** The serial kernels. */
  readonly kernels: Kernels
  readonly stride: number
  private readonly byPrecision: Record<Precision, Kernels>
  private readonly memory: WebAssembly.Memory
  private readonly team?: Team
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
    const bytes = this.used + 8 * (stride + 8) * (matrices * (stride + 8) + SPARE_ROWS)
    const pages = Math.ceil(bytes / PAGE_BYTES)
    const { memory, byPrecision } =
      (members === 1 && takeSpare(pages)) || allocate(pages, members > 1)
    this.memory = memory
    this.byPrecision = byPrecision
    this.kernels = this.byPrecision.double
    if (!helpers || members === 1) return
    const invitation = { memory, board: Team.newBoard(), scratch: RESERVED_BYTES, scratchBytes }
    this.team = new Team(invitation, 0, helpers.abandoned)
    helpers.invite(invitation)
  }

  /** Zeros, on a cache line of their own. */
  take(precision: 'double', length: number): Float64Array
  take(precision: Precision, length: number): Reals
  take(precision: Precision, length: number): Reals {
    const type = precision === 'single' ? Float32Array : Float64Array
    const array = new type(this.memory.buffer, this.used, length)
    this.used += Math.ceil(array.byteLength / 64) * 64
    return array
  }

  /** A square matrix of the workspace's order, with its padding. */
  matrix(precision: Precision): Matrix {
    return { data: this.take(precision, this.stride * this.stride), stride: this.stride }
  }

  /** Gives back all that was taken since `used` stood at `mark`. */
  rewind(mark: number): void {
    const words = new Int32Array(this.memory.buffer, mark, (this.used - mark) / 4)
    // Reading leaves an unused page unprovided; writing would not.
    for (let at = 0; at < words.length; at++) if (words[at] !== 0) words[at] = 0
    this.used = mark
  }

  /** Runs all tasks of a kernel, with the team if there is one. */
  run(precision: Precision, kernel: TaskKernel, tasks: number, ...args: number[]): void {
    if (this.team && tasks > 1) return this.team.run(precision, kernel, tasks, args)
    const runTask = this.byPrecision[precision][kernel]
    for (let task = 0; task < tasks; task++) runTask(task, RESERVED_BYTES, ...args)
  }

  /** Lets the helpers go, and leaves a small memory to the next workspace. No array may be used after this. */
  close(): void {
    const { memory, byPrecision, team } = this
    if (team) team.close()
    else if (memory.buffer.byteLength <= MOST_SPARE_BYTES) spare = { memory, byPrecision }
  }
}
