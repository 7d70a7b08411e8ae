import { provesOptimal, relativeGap, roundDown, type WeightGrid } from './bounds/weight-grid'
import type { Argument, Evidence, ProvedBound } from './evidence'
import type { Helpers } from './kernels/team'
import type { Memberships, ModelResult, Phase, Proof, RelaxationResult, TreeSize } from './run'

/** Something that a thread of a solve has found out. Each is final: no bound awaits its proof. */
export type Finding =
  | { kind: 'grid'; grid: WeightGrid }
  | { kind: 'subgraph'; members: Int32Array; weight: number }
  | { kind: 'bound'; proved: ProvedBound }
  /** The model that was asked for comes first. `proved` comes along when its bound has fallen. */
  | { kind: 'relaxation'; models: ModelResult[]; proved?: ProvedBound }
  | { kind: 'memberships'; memberships: Memberships }
  | { kind: 'phase'; phase: Phase }
  | { kind: 'note'; text: string }

/** How a thread of a solve meets the world outside it. */
export interface Monitor {
  report(finding: Finding): void
  /** True after Stop or the time limit. */
  interrupted(): boolean
  /** The best weight that any thread is known to have found. */
  sharedWeight(): number
  /** The threads that can share a relaxation's work. */
  helpers?: Helpers
}

const PROOFS: Record<Argument['kind'], Proof> = {
  enumeration: 'enumeration',
  'heaviest-edges': 'counting',
  degrees: 'counting',
  loads: 'loads',
  relaxation: 'relaxation',
}

/** The best of all findings so far. */
export class Standing {
  members: Int32Array = new Int32Array()
  weight = -Infinity
  upperBound = Infinity
  proof: Proof = 'counting'
  models: ModelResult[] = []
  memberships: Memberships | null = null
  tree: TreeSize | null = null
  phase: Phase = 'searching'
  grid: WeightGrid = { largest: 0, unit: 0, drift: 0 }
  readonly notes: string[] = []
  private least?: ProvedBound
  private relaxed?: ProvedBound

  record(finding: Finding): void {
    switch (finding.kind) {
      case 'grid':
        this.grid = finding.grid
        break
      case 'subgraph':
        if (finding.weight > this.weight) ({ members: this.members, weight: this.weight } = finding)
        break
      case 'bound':
        this.tighten(finding.proved)
        break
      case 'relaxation':
        // A larger core starts afresh, and takes over only once it has caught up.
        if (finding.models[0].bound > (this.models[0]?.bound ?? Infinity)) break
        this.models = finding.models
        if (finding.proved) this.tighten((this.relaxed = finding.proved))
        break
      case 'memberships':
        this.memberships = finding.memberships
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

  /** Without its time, so that a repeatable run repeats it. */
  get relaxation(): RelaxationResult | null {
    if (this.models.length === 0) return null
    const result: RelaxationResult & { seconds?: number } = { ...this.models[0] }
    delete result.seconds
    return result
  }

  get evidence(): Evidence {
    const bounds = [...new Set([this.least, this.relaxed])].filter((proved) => proved !== undefined)
    return { bounds, unit: this.grid.unit }
  }

  private tighten(proved: ProvedBound): void {
    const rounded = roundDown(proved.bound, this.grid)
    // On a tie the earlier, simpler argument stays, unless this is a better dual of the same kind.
    const refines = rounded === this.upperBound && this.proof === 'relaxation'
    if (this.proof === 'enumeration' || !(rounded < this.upperBound || refines)) return
    this.upperBound = rounded
    this.least = proved
    this.proof = PROOFS[proved.argument.kind]
  }
}
