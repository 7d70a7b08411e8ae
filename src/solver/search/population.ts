import type { Random } from '../problem/random'
import { common } from './vertex-sets'

const SIZE = 20
/** Fewer would soon breed copies of themselves. */
const LEAST_PARENTS = 8
/** Subgraphs that differ in no more than a twentieth of their members, and 20, compete for one place. */
const NICHE = { share: 0.05, most: 20 }
/** After so many refusals in a row it has converged, and starts anew. */
const MOST_REFUSALS = 3 * SIZE

interface Individual {
  members: Int32Array
  weight: number
}

/** A few heavy subgraphs of one size that differ from each other. */
export class Population {
  private individuals: Individual[] = []
  private refusals = 0

  constructor(private readonly random: Random) {}

  get canBreed(): boolean {
    return this.individuals.length >= LEAST_PARENTS
  }

  /** A newcomer challenges its nearest if that is close, and otherwise the lightest. */
  admit(members: Int32Array, weight: number): void {
    const { individuals } = this
    const distances = individuals.map(
      (other) => members.length - common(members, other.members).length,
    )
    const nearest = Math.min(...distances)
    const weights = individuals.map((other) => other.weight)
    let place = individuals.length
    if (nearest <= Math.min(NICHE.share * members.length, NICHE.most))
      place = distances.indexOf(nearest)
    else if (individuals.length === SIZE) place = weights.indexOf(Math.min(...weights))
    if (weight <= weights[place]) this.refusals++
    else [individuals[place], this.refusals] = [{ members, weight }, 0]
    if (this.refusals > MOST_REFUSALS) [this.individuals, this.refusals] = [[], 0]
  }

  /** Two different subgraphs, by lot. */
  parents(): [Int32Array, Int32Array] {
    const { individuals, random } = this
    const first = random.below(individuals.length)
    const second = (first + 1 + random.below(individuals.length - 1)) % individuals.length
    return [individuals[first].members, individuals[second].members]
  }
}
