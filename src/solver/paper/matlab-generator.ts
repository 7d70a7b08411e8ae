const MODULUS = 2 ** 31 - 1

/** The generator of MATLAB version 4, from which the paper drew its instances. */
export class MatlabGenerator {
  private state: number

  constructor(seed: number) {
    this.state = seed * 2 ** 16
  }

  rand(): number {
    this.state = (16807 * this.state) % MODULUS
    return this.state / MODULUS
  }

  /** The polar method, keeping only the first of each pair. */
  randn(): number {
    for (;;) {
      const a = 2 * this.rand() - 1
      const b = 2 * this.rand() - 1
      const t = a * a + b * b
      if (t <= 1) return a * Math.sqrt((-2 * Math.log(t)) / t)
    }
  }
}
