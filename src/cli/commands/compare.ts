import type { Command } from 'commander'
import { comparisonResult } from '../../report/json-report'
import { addAsking } from '../ask'
import { addReadingOptions, addSizeOption, addSolvingOptions } from '../options'
import { comparisonLines } from '../summary'

const HELP = `
The time limit is for all models together, and the certificate is of the least
bound. Ctrl-C ends the comparison with the bounds so far; they hold.`

export function addCompareCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('compare')
    .description('solve every relaxation and compare bounds and times')
    .addHelpText('after', HELP)
  addSizeOption(command)
  addReadingOptions(command)
  addSolvingOptions(command)
  addAsking<{ k: number }>(command, workerFile, {
    question: ({ k }, terms) => ({ kind: 'compare', k, ...terms }),
    outputs: [['report', 'comparison', 'the comparison']],
    json: ({ outcomes }) => comparisonResult(outcomes[0]),
    lines: ({ outcomes }, graph, weighted) => comparisonLines(outcomes[0], graph, weighted),
  })
}
