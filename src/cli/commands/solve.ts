import type { Command } from 'commander'
import { addAsking } from '../ask'
import { addMethodOptions, addReadingOptions, addSizeOption, addSolvingOptions } from '../options'
import { runLines } from '../summary'

export function addSolveCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('solve')
    .description('find the densest k vertices and prove a bound')
    .addHelpText('after', '\nCtrl-C ends the run with the best result so far; its bound holds.')
  addSizeOption(command)
  addReadingOptions(command)
  addMethodOptions(command)
  addSolvingOptions(command)
  addAsking<{ k: number }>(command, workerFile, {
    question: ({ k }, terms) => ({ kind: 'solve', k, ...terms }),
    outputs: [
      ['subgraph', 'subgraph', 'the subgraph'],
      ['whole-graph', 'graph', 'the graph with the subgraph marked'],
      ['report', 'report', 'a bound report'],
    ],
    json: ({ outcomes }) => outcomes[0].run,
    lines: ({ outcomes }, graph, weighted) => runLines(outcomes[0].run, graph, weighted),
  })
}
