// A run in plain words. The window, the command line and the reports all say the same.
import type { RelaxationResult, Run, RunStatus } from '../solver/run'
import {
  countOf,
  differOnlyByNoise,
  formatCount,
  formatProvedRatio,
  formatShortfall,
  formatWeightAndBound,
} from './figures'

export {
  countOf,
  formatBound,
  formatCount,
  formatGap,
  formatSeconds,
  formatWeight,
  formatWeightAndBound,
} from './figures'

export const STATUS_LABELS: Record<RunStatus, string> = {
  optimal: 'Proved optimal',
  converged: 'Finished',
  'time-limit': 'Time limit reached',
  stopped: 'Stopped',
}

export interface Verdict {
  headline: string
  sentences: string[]
}

type Result = Omit<Run, 'subgraph'> & { weight: number }

const WHY_A_GAP_REMAINS: Record<Exclude<RunStatus, 'optimal'>, string> = {
  converged: 'This subgraph may be the best, but this method cannot prove it.',
  'time-limit': 'The time limit ended the run. The bound holds; more time may narrow the gap.',
  stopped: 'The run was stopped early. The bound holds; a full run may narrow the gap.',
}

/** `weighted` says that the weight is not a plain count of edges. */
export function verdict(run: Result, weighted: boolean): Verdict {
  const { k, status, weight, upperBound } = run
  const figures = formatWeightAndBound(run)
  const these = k === 1 ? 'This vertex holds' : `These ${formatCount(k)} vertices hold`
  const none = k === 1 ? 'No single vertex holds' : `No ${formatCount(k)} vertices hold`
  const edges = weight === 0 ? 'no edges' : countOf(weight, 'edge')
  const found = `${these} ${weighted ? `a total weight of ${figures.weight}` : edges}.`

  if (upperBound <= weight || (status === 'optimal' && differOnlyByNoise(weight, upperBound))) {
    return { headline: STATUS_LABELS.optimal, sentences: [found, `${none} more.`] }
  }
  const sentences = [found, `${none} more than ${figures.bound}.`]
  const shortfall = formatShortfall(weight, upperBound)
  if (status === 'optimal') {
    // The solver's millionth is of max(|weight|, max|A_ij|), which can be far above the weight.
    const close = upperBound - weight <= 1e-6 * Math.abs(weight)
    const margin = close ? 'one part in a million' : `within ${shortfall}`
    return { headline: `${STATUS_LABELS.optimal} to ${margin}`, sentences }
  }
  const ratio = formatProvedRatio(weight, upperBound)
  return {
    headline: `${ratio ? `At least ${ratio}` : `Within ${shortfall}`} of the best possible`,
    sentences: [...sentences, WHY_A_GAP_REMAINS[status]],
  }
}

/** How the bound was proved, for a graph of `vertices` vertices. */
export function describeProof(run: Pick<Run, 'proof' | 'relaxation'>, vertices: number): string {
  switch (run.proof) {
    case 'enumeration':
      return 'Proved by accounting for every subgraph of this size.'
    case 'counting':
      return (
        'Proved by counting: a subgraph of this size has room for only so many edges, and even ' +
        'the most favourable ones add up to no more than the bound.'
      )
    case 'loads':
      return (
        'Proved by sharing out each edge between its two ends: a subgraph holds no more than its ' +
        'vertices receive, and even those that receive the most add up to no more than the bound.'
      )
    case 'relaxation':
      return describeRelaxationProof(run.relaxation, vertices)
  }
}

function describeRelaxationProof(relaxation: RelaxationResult | null, vertices: number): string {
  const name = relaxation ? `the ${relaxation.name.toUpperCase()} relaxation` : 'a relaxation'
  const proof =
    `Proved with ${name}: an easier problem that allows every subgraph of this size and more, ` +
    'so that a limit on it is a limit on them all.'
  if (!relaxation || relaxation.order >= vertices) return proof
  return (
    `${proof} It ran on a core of ${formatCount(relaxation.order)} vertices, with allowance for ` +
    `all that the rest could add, so the bound holds for all ${formatCount(vertices)}.`
  )
}
