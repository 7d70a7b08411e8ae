// A run in plain words. The window, the command line and the reports all say the same.
import type { Verification } from '../certificate/verification'
import type { Run, RunStatus } from '../solver/run'
import {
  countOf,
  differOnlyByNoise,
  formatCount,
  formatProvedRatio,
  formatShortfall,
  formatWeightAndBound,
} from './figures'
import { shorten } from './visible-text'

export const STATUS_LABELS: Record<RunStatus, string> = {
  optimal: 'Proved optimal',
  converged: 'Finished',
  'time-limit': 'Time limit reached',
  stopped: 'Stopped',
}

/** A run that failed has the status `stopped`, though the user did not stop it. */
const FAILURES = {
  memory: {
    label: 'Out of memory',
    why: 'Memory ran out before the run was over. The bound holds; more memory may narrow the gap.',
  },
  fault: { label: 'Ended by a fault', why: 'A fault ended the run early. The bound holds.' },
}

export function endingLabel({ status, failure }: Pick<Run, 'status' | 'failure'>): string {
  return failure ? FAILURES[failure].label : STATUS_LABELS[status]
}

export interface Verdict {
  headline: string
  sentences: string[]
}

type Result = Omit<Run, 'subgraph'> & { weight: number }

type Claim = Pick<Verification, 'weight' | 'upperBound' | 'unit'>

const WHY_A_GAP_REMAINS: Record<Exclude<RunStatus, 'optimal'>, string> = {
  converged: 'This subgraph may be the best, but this method cannot prove it.',
  'time-limit': 'The time limit ended the run. The bound holds; more time may narrow the gap.',
  stopped: 'The run was stopped early. The bound holds; a full run may narrow the gap.',
}

export type Conditions = Pick<Run, 'include' | 'exclude'>

const MOST_NAMES = 5
const LONGEST_NAME = 40

/** "a, b and c". */
export function listOf(items: string[], conjunction: 'and' | 'or' = 'and'): string {
  if (items.length < 2) return items.join('')
  return `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}`
}

function nameList(names: string[]): string {
  const shown = names.length > MOST_NAMES ? names.slice(0, MOST_NAMES - 1) : names
  const quoted = shown.map((name) => `“${shorten(name, LONGEST_NAME)}”`)
  const rest = names.length - shown.length
  return listOf(rest > 0 ? [...quoted, `${formatCount(rest)} others`] : quoted)
}

export function isConditional({ include, exclude }: Conditions): boolean {
  return include.length + exclude.length > 0
}

/** What follows "subgraphs that". */
export function conditionsClause({ include, exclude }: Conditions): string {
  return [
    ...(include.length > 0 ? [`include ${nameList(include)}`] : []),
    ...(exclude.length > 0 ? [`exclude ${nameList(exclude)}`] : []),
  ].join(' and that ')
}

export function qualified(claim: string, conditions: Conditions): string {
  return isConditional(conditions) ? `${claim}, under conditions` : claim
}

/** Every statement of a run's bound is made here, so that none can leave out its conditions. */
function boundSentence(claim: Conditions & { k: number }, bound?: string): string {
  const none = claim.k === 1 ? 'single vertex holds' : `${formatCount(claim.k)} vertices hold`
  const more = bound === undefined ? 'more' : `more than ${bound}`
  if (!isConditional(claim)) return `No ${none} ${more}.`
  return `Among subgraphs that ${conditionsClause(claim)}, no ${none} ${more}; others may.`
}

/** `weighted` says that the weight is not a plain count of edges. */
export function verdict(run: Result, weighted: boolean): Verdict {
  const { headline, sentences } = unqualifiedVerdict(run, weighted)
  return { headline: qualified(headline, run), sentences }
}

/** Whether the bound is the weight, but for the rounding of decimals to binary. */
function leavesNoRoom({ weight, upperBound, unit = 0 }: Claim): boolean {
  return upperBound - weight <= unit / 2 || differOnlyByNoise(weight, upperBound)
}

function unqualifiedVerdict(run: Result, weighted: boolean): Verdict {
  const { k, status, weight, upperBound } = run
  const figures = formatWeightAndBound(run)
  const edges = weight === 0 ? 'no edges' : countOf(weight, 'edge')
  const these = k === 1 ? 'This vertex holds' : `These ${formatCount(k)} vertices hold`
  const found = `${these} ${weighted ? `a total weight of ${figures.weight}` : edges}.`

  if (upperBound <= weight || (status === 'optimal' && leavesNoRoom(run))) {
    return { headline: STATUS_LABELS.optimal, sentences: [found, boundSentence(run)] }
  }
  const sentences = [found, boundSentence(run, figures.bound)]
  if (status === 'optimal') {
    return { headline: `${STATUS_LABELS.optimal} to one part in a million`, sentences }
  }
  const shortfall = formatShortfall(weight, upperBound)
  const ratio = formatProvedRatio(weight, upperBound)
  return {
    headline: `${ratio ? `At least ${ratio}` : `Within ${shortfall}`} of the best possible`,
    sentences: [...sentences, run.failure ? FAILURES[run.failure].why : WHY_A_GAP_REMAINS[status]],
  }
}

/** The claims of a certificate that does not hold are left unsaid, lest they be quoted. */
export function describeVerification(verification: Verification): Verdict {
  const { valid, reason, k, weight, upperBound } = verification
  if (!valid) {
    const advice = 'Do not rely on its weight or its bound for this graph.'
    return {
      headline: 'The certificate does not hold',
      sentences: reason ? [reason, advice] : [advice],
    }
  }
  const meets = leavesNoRoom(verification)
  const figures = formatWeightAndBound({ ...verification, gap: meets ? 0 : upperBound - weight })
  const its = k === 1 ? 'Its vertex holds' : `Its ${formatCount(k)} vertices hold`
  return {
    headline: isConditional(verification)
      ? 'The certificate holds, for a conditional bound'
      : 'The certificate holds',
    sentences: [
      `${its} a total weight of ${figures.weight}.`,
      boundSentence(verification, meets ? undefined : figures.bound),
      ...readingSentence(verification),
      'The weight was recomputed from the graph, and the bound was proved again.',
    ],
  }
}

/** Other options make another graph of the same file, so a claim means little without them. */
function readingSentence({ reading = {} }: Verification): string[] {
  const options = Object.entries(reading).map(([name, value]) =>
    value === true ? name : `${name} “${value}”`,
  )
  return options.length > 0
    ? [`The graph was read with the certificate’s options: ${options.join(', ')}.`]
    : []
}

/** A name that any shell takes as it is. */
const PLAIN_NAME = /^\w[\w.+-]*$/

export function verifyCommand(fileName: string): string {
  return `thicket verify ${PLAIN_NAME.test(fileName) ? fileName : 'GRAPH'} CERTIFICATE`
}
