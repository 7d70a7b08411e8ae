import type { Command } from 'commander'
import { describeVerification } from '../../report/wording'
import { EXIT_CODES } from '../exit-codes'
import { addJsonOption } from '../options'
import { verdictLines } from '../summary'
import { printJson, printLines, showProgress } from '../terminal'
import { withEngine } from '../with-engine'

const HELP = `
The graph is read with the certificate's own reading options. The exit code is 0
if the certificate holds, 1 if it does not, and 2 if a file cannot be used.`

export function addVerifyCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('verify')
    .description("recompute a certificate's weight and prove its bound again")
    .usage('<file> <certificate> [options]')
    .argument('<file>', 'the graph file')
    .argument('<certificate>', 'a file that --certificate or Export wrote')
    .addHelpText('after', HELP)
  addJsonOption(command)
  command.action((file: string, certificate: string, options: { json?: boolean }) =>
    withEngine(workerFile, async ({ engine, signal }) => {
      showProgress('Verifying')
      const onMessage = (fraction: number): void =>
        showProgress(`Verifying  ${Math.round(100 * fraction)}%`)
      const verification = await engine.run('verify', [file, certificate], { signal, onMessage })
      if (!verification.valid) process.exitCode = EXIT_CODES.certificateFails
      if (options.json) printJson(verification)
      else printLines(verdictLines(describeVerification(verification)))
    }),
  )
}
