import binary from './binary.generated'

/** A byte offset into a workspace's memory. */
type Address = number

/** The exports of `assembly/index.ts`, where each is described. */
export interface Kernels {
  cholesky(a: Address, n: number, stride: number): number
  gram(factor: Address, count: number, stride: number, packed: Address, out: Address): void
  applyReflectors(a: Address, n: number, stride: number, vectors: Address, count: number): void
  tridiagonalize(
    a: Address,
    n: number,
    stride: number,
    diagonal: Address,
    offDiagonal: Address,
    scratch: Address,
  ): void
  tridiagonalEigenvalues(
    diagonal: Address,
    offDiagonal: Address,
    n: number,
    values: Address,
    squares: Address,
  ): void
  tridiagonalEigenvectors(
    diagonal: Address,
    offDiagonal: Address,
    n: number,
    stride: number,
    values: Address,
    count: number,
    vectors: Address,
    scratch: Address,
  ): void
  symmetrizeSum(x: Address, u: Address, stride: number, out: Address): void
  updateRows(
    s: Address,
    x: Address,
    u: Address,
    cost: Address,
    n: number,
    stride: number,
    k: number,
    alpha: number,
    beta: number,
    nonnegative: boolean,
    shifts: Address,
    target: Address,
  ): void
}

const PAGE_BYTES = 65536
/** Left to AssemblyScript's own data. */
const RESERVED_BYTES = 1024
const VECTORS = 32

let compiled: WebAssembly.Module | undefined

/**
 * The kernels with a memory of fixed size, from which matrices of one order are taken once for each
 * solve. Entry (i, j) of a matrix is at `i * stride + j`; an array's `byteOffset` is its address.
 */
export class Workspace {
  readonly kernels: Kernels
  readonly stride: number
  private readonly memory: WebAssembly.Memory
  private used = RESERVED_BYTES

  constructor(
    readonly order: number,
    matrices: number,
  ) {
    const padded = (order + 3) & ~3
    // Rows a multiple of 512 bytes apart would compete for the same few cache sets.
    this.stride = padded % 64 === 0 ? padded + 4 : padded
    const bytes = RESERVED_BYTES + 8 * this.stride * (matrices * this.stride + VECTORS)
    this.memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE_BYTES) })
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (c) => c.charCodeAt(0)))
    const { exports } = new WebAssembly.Instance(compiled, { env: { memory: this.memory } })
    this.kernels = exports as unknown as Kernels
  }

  /** `count` zero vectors, one after the other. */
  vectors(count: number): Float64Array {
    const array = new Float64Array(this.memory.buffer, this.used, count * this.stride)
    this.used += array.byteLength
    return array
  }

  matrix(): Float64Array {
    return this.vectors(this.stride)
  }
}
