import type { Command } from 'commander'
import type { ReadingOptions } from '../../read/reading-options'
import { graphFacts } from '../../report/facts'
import { addJsonOption, addReadingOptions } from '../options'
import { factLines } from '../summary'
import { printJson, printLines } from '../terminal'
import { withGraph } from '../with-engine'

export function addInfoCommand(program: Command, workerFile: URL): void {
  const command = program.command('info').description('read a graph and say what it holds')
  addReadingOptions(command)
  addJsonOption(command)
  command.action((file: string, options: ReadingOptions & { json?: boolean }) =>
    withGraph(workerFile, file, options, ({ loaded }) => {
      if (options.json) printJson({ graph: loaded.summary })
      else printLines(factLines(graphFacts(file, loaded.summary)))
    }),
  )
}
