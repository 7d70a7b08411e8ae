// A sweep over k, against a solve for each k. All have the default settings and all cores.
import { hasSharedData, sharedData } from '../test/support/shared.js'
import { printRow, runThicket, verdict, wrong } from './measuring.js'

const NAME = 'sweep email-Eu-core'

function run() {
  if (!hasSharedData) return printRow(NAME, '', '', 'skipped: the shared data is missing')
  const file = sharedData('graphs/email-Eu-core.txt.gz')
  const sweep = runThicket('sweep', file, '-k', '10:100:10')
  const { runs } = sweep.result
  const solves = runs.map(({ k }) => runThicket('solve', file, '-k', k))
  const separate = solves.reduce((sum, { seconds }) => sum + seconds, 0)
  const isAsGood = solves.every(
    ({ result }, at) =>
      runs[at].subgraph.weight >= result.subgraph.weight &&
      runs[at].upperBound <= result.upperBound,
  )
  const proved = (results) =>
    `${results.filter(({ status }) => status === 'optimal').length} optimal`
  const share = sweep.seconds / separate
  printRow(NAME, `${solves.length} solves`, separate, proved(solves.map(({ result }) => result)))
  const remarks = [
    proved(runs),
    isAsGood ? 'as good at every k' : wrong('WORSE AT SOME K'),
    `${share.toFixed(2)} of their time${verdict('half', share <= 0.5)}`,
  ]
  printRow(NAME, 'sweep', sweep.seconds, remarks.join('; '))
}

export const SWEEP_CASES = [{ name: NAME, run }]
