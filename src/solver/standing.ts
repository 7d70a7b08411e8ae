import { provesOptimal, relativeGap, roundDown, type WeightGrid } from './bounds/weight-grid'
import type { Phase, Proof, RelaxationResult } from './run'

/** Something that a thread of a solve has found out. Each is final: no bound awaits its proof. */
export type Finding =
  | { kind: 'grid'; grid: WeightGrid }
  | { kind: 'subgraph'; members: Int32Array; weight: number }
  | { kind: 'bound'; bound: number; proof: Proof }
  | { kind: 'relaxation'; result: RelaxationResult }
  | { kind: 'phase'; phase: Phase }
  | { kind: 'note'; text: string }

/** How a thread of a solve meets the world outside it. */
export interface Monitor {
  report(finding: Finding): void
  /** True after Stop or the time limit. */
  interrupted(): boolean
  /** The best weight that any thread is known to have found. */
  sharedWeight(): number
}

/** The best of all findings so far. */
export class Standing {
  members: Int32Array = new Int32Array()
  weight = -Infinity
  upperBound = Infinity
  proof: Proof = 'counting'
  relaxation: RelaxationResult | null = null
  phase: Phase = 'searching'
  grid: WeightGrid = { largest: 0, unit: 0, drift: 0 }
  readonly notes: string[] = []

  record(finding: Finding): void {
    switch (finding.kind) {
      case 'grid':
        this.grid = finding.grid
        break
      case 'subgraph':
        if (finding.weight > this.weight) ({ members: this.members, weight: this.weight } = finding)
        break
      case 'bound':
        this.tighten(finding.bound, finding.proof)
        break
      case 'relaxation':
        // A larger core starts afresh, and takes over only once it has caught up.
        if (finding.result.bound > (this.relaxation?.bound ?? Infinity)) break
        this.relaxation = finding.result
        this.tighten(finding.result.bound, 'relaxation')
        break
      case 'phase':
        this.phase = finding.phase
        break
      case 'note':
        this.notes.push(finding.text)
    }
  }

  get hasAnswer(): boolean {
    return this.weight > -Infinity && this.upperBound < Infinity
  }

  /** Whether the bound proves a subgraph of this weight optimal. */
  proves(weight: number): boolean {
    return this.hasAnswer && provesOptimal(weight, this.upperBound, this.grid)
  }

  get isOptimal(): boolean {
    return this.proves(this.weight) || (this.hasAnswer && this.proof === 'enumeration')
  }

  get gap(): number {
    return this.isOptimal ? 0 : relativeGap(this.weight, this.upperBound, this.grid.largest)
  }

  private tighten(bound: number, proof: Proof): void {
    const rounded = roundDown(bound, this.grid)
    if (!(rounded < this.upperBound)) return
    this.upperBound = rounded
    if (this.proof !== 'enumeration') this.proof = proof
  }
}
