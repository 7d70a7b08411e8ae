const [HALT, CALLS_FOR_HELP, BELL, WEIGHT, BOUND] = [0, 1, 2, 3, 4]

/** What the threads of a solve learn from its owner without waiting for a message. */
export class Signals {
  private readonly cells: BigInt64Array
  private readonly number = new Float64Array(1)
  private readonly bits = new BigInt64Array(this.number.buffer)

  /** Attaches to another thread's `buffer`, or without one starts afresh. */
  constructor(buffer?: SharedArrayBuffer) {
    this.cells = new BigInt64Array(buffer ?? new SharedArrayBuffer(40))
    if (buffer === undefined) this.publish({ weight: -Infinity, upperBound: Infinity })
  }

  get buffer(): SharedArrayBuffer {
    return this.cells.buffer as SharedArrayBuffer
  }

  halt(): void {
    Atomics.store(this.cells, HALT, 1n)
    this.ring()
  }

  get halted(): boolean {
    return Atomics.load(this.cells, HALT) !== 0n
  }

  callHelpers(): void {
    Atomics.add(this.cells, CALLS_FOR_HELP, 1n)
  }

  get callsForHelp(): number {
    return Number(Atomics.load(this.cells, CALLS_FOR_HELP))
  }

  ring(): void {
    Atomics.add(this.cells, BELL, 1n)
    Atomics.notify(this.cells, BELL)
  }

  /** Blocks until `look` finds something, looking again at each ring. Undefined after a halt. */
  await<Found>(look: () => Found | undefined): Found | undefined {
    for (;;) {
      const rings = Atomics.load(this.cells, BELL)
      const found = look()
      if (found !== undefined || this.halted) return found
      Atomics.wait(this.cells, BELL, rings)
    }
  }

  publish({ weight, upperBound }: { weight: number; upperBound: number }): void {
    this.write(WEIGHT, weight)
    this.write(BOUND, upperBound)
  }

  get incumbentWeight(): number {
    return this.read(WEIGHT)
  }

  get upperBound(): number {
    return this.read(BOUND)
  }

  private read(cell: number): number {
    this.bits[0] = Atomics.load(this.cells, cell)
    return this.number[0]
  }

  private write(cell: number, value: number): void {
    this.number[0] = value
    Atomics.store(this.cells, cell, this.bits[0])
  }
}
