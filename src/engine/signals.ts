/** What the threads of a solve learn from its owner without waiting for a message. */
export class Signals {
  /** The halt flag, the bits of the best weight, and the number of calls for help. */
  private readonly cells: BigInt64Array
  private readonly weight = new Float64Array(1)
  private readonly weightBits = new BigInt64Array(this.weight.buffer)

  /** Attaches to another thread's `buffer`, or without one starts afresh. */
  constructor(buffer?: SharedArrayBuffer) {
    this.cells = new BigInt64Array(buffer ?? new SharedArrayBuffer(24))
    if (buffer === undefined) this.bestWeight = -Infinity
  }

  get buffer(): SharedArrayBuffer {
    return this.cells.buffer as SharedArrayBuffer
  }

  halt(): void {
    Atomics.store(this.cells, 0, 1n)
  }

  get halted(): boolean {
    return Atomics.load(this.cells, 0) !== 0n
  }

  callHelpers(): void {
    Atomics.add(this.cells, 2, 1n)
  }

  get callsForHelp(): number {
    return Number(Atomics.load(this.cells, 2))
  }

  get bestWeight(): number {
    this.weightBits[0] = Atomics.load(this.cells, 1)
    return this.weight[0]
  }

  set bestWeight(weight: number) {
    this.weight[0] = weight
    Atomics.store(this.cells, 1, this.weightBits[0])
  }
}
