import { Command, CommanderError } from 'commander'
import { description, version } from '../../package.json'
import { InputError } from '../graph/input-error'
import { addCompareCommand } from './commands/compare'
import { addInfoCommand } from './commands/info'
import { addPaperCommand } from './commands/paper'
import { addSolveCommand } from './commands/solve'
import { addSweepCommand } from './commands/sweep'
import { addVerifyCommand } from './commands/verify'
import { EXIT_CODES } from './exit-codes'
import { guardStreams, printError, printMessage } from './terminal'

const EXAMPLES = `
Examples:
  thicket info network.csv
  thicket solve network.csv -k 20
  thicket solve network.csv -k 20 --report report.html --subgraph group.csv
  thicket solve network.csv -k 20 --exact --include TP53
  thicket solve network.csv -k 20 --certificate proof.json
  thicket verify network.csv proof.json
  thicket sweep network.csv -k 10:100:10 --report sizes.html
  thicket compare network.csv -k 20 --report models.html
  thicket paper --report paper.html`

/** Commander's message, on one line and without its own prefix. */
const usageMessage = (text: string): string =>
  text
    .trimEnd()
    .replace(/^error: /, '')
    .replace(/\n(?=\(Did you mean)/, ' ')

/** Sets `process.exitCode` and never calls `process.exit`, which would cut off piped output. */
export async function runProgram(argv: string[], workerFile: URL): Promise<void> {
  guardStreams()
  const program = new Command('thicket')
    .description(`${description}.`)
    .version(version, '-V, --version', 'print the version')
    .helpOption('-h, --help', 'print this help')
    .helpCommand('help [command]', 'print the help for a command')
    .addHelpText('after', EXAMPLES)
    .configureOutput({ outputError: (text) => printError(usageMessage(text)) })
    .exitOverride()
  addInfoCommand(program, workerFile)
  addSolveCommand(program, workerFile)
  addSweepCommand(program, workerFile)
  addCompareCommand(program, workerFile)
  addVerifyCommand(program, workerFile)
  addPaperCommand(program, workerFile)
  try {
    await program.parseAsync(argv)
  } catch (error) {
    reportFailure(error)
  }
}

function reportFailure(error: unknown): void {
  if (error instanceof CommanderError) {
    // It has printed its message, the help or the version.
    if (error.exitCode !== 0) process.exitCode = EXIT_CODES.badInput
  } else if (error instanceof InputError) {
    printError(error.message)
  } else {
    const details = (error instanceof Error && error.stack) || String(error)
    for (const line of `internal error: ${details}`.split('\n')) printMessage(line)
    process.exitCode = EXIT_CODES.internalError
  }
}
