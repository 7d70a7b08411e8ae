import type { Command } from 'commander'
import { SIZE_MARK } from '../../output/output-files'
import { sweepResult } from '../../report/json-report'
import { addAsking } from '../ask'
import { addMethodOptions, addRangeOption, addReadingOptions, addSolvingOptions } from '../options'
import { sweepLines } from '../summary'

const HELP = `
The time limit is for each k. A subgraph and a certificate are written for each
k, so their names must hold ${SIZE_MARK}, as in proof-${SIZE_MARK}.json. Ctrl-C ends the sweep
with the sizes that were begun; their bounds hold.`

export function addSweepCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('sweep')
    .description('solve a range of k, to see where the density drops')
    .addHelpText('after', HELP)
  addRangeOption(command)
  addReadingOptions(command)
  addMethodOptions(command)
  addSolvingOptions(command)
  addAsking<{ k: number[] }>(command, workerFile, {
    question: ({ k }, terms) => ({ kind: 'sweep', sizes: k, ...terms }),
    outputs: [
      ['report', 'sweep', 'the sweep'],
      ['subgraph', 'subgraph', 'each subgraph'],
    ],
    json: ({ outcomes }) => sweepResult(outcomes.map(({ run }) => run)),
    lines: (answer, _graph, weighted) => sweepLines(answer, weighted),
  })
}
