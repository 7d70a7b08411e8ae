import type { Checkpoint } from '../relaxations/relaxation'
import { LARGEST_SMALL_ORDER } from '../relaxations/row-form-admm'

/**
 * A node gets `least` iterations. Then it goes on while `hope` times its bound's fall over the last quarter
 * of its checkpoints, and at least `span` of them, would close it. A split costs a large node more.
 */
const PATIENCE = {
  warm: { least: 30, span: 2, hope: 2 },
  cold: { least: 50, span: 2, hope: 2 },
  large: { least: 100, span: 5, hope: 6 },
}
const MOST_ITERATIONS = 2000

/** Judges from the course of a node's bound whether more iterations will close it. */
export class TailingOff {
  /** The least guess up to each checkpoint. */
  private readonly lows: number[] = []
  private readonly patience: typeof PATIENCE.warm

  constructor(order: number, isCold: boolean) {
    this.patience = PATIENCE[order > LARGEST_SMALL_ORDER ? 'large' : isCold ? 'cold' : 'warm']
  }

  /** The guesses can lag below what a proof gives. */
  correct(bound: number): void {
    this.lows[this.lows.length - 1] = bound
  }

  /** `ceiling` is for the node's graph alone, as the checkpoint is. */
  isHopeless({ guess, iterations }: Checkpoint, ceiling: number): boolean {
    const { lows } = this
    const { least, span, hope } = this.patience
    const low = Math.min(guess, lows.at(-1) ?? Infinity)
    lows.push(low)
    if (iterations < least) return false
    const back = Math.max(span, Math.round(lows.length / 4))
    const fall = lows[Math.max(lows.length - 1 - back, 0)] - low
    return iterations >= MOST_ITERATIONS || low - hope * fall > ceiling
  }
}
