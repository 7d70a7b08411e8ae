import type { Command } from 'commander'
import type { ReadingOptions } from '../../read/reading-options'
import { checkOutputs } from '../../system/check-outputs'
import { countsWeight } from '../../report/facts'
import { comparisonResult } from '../../report/json-report'
import {
  COMPARISON_FORMATS,
  checkComparisonPath,
  writeComparison,
} from '../../report/write-comparison'
import { DEFAULT_SETTINGS, type SolveSettings } from '../../solver/settings'
import {
  addCertificateOption,
  addJsonOption,
  addOutputOption,
  addReadingOptions,
  addSizeOption,
  addSolvingOptions,
  solveSettings,
} from '../options'
import { checkReportPaths, writeEach } from '../outputs'
import { comparisonProgressLine } from '../progress-lines'
import { comparisonLines } from '../summary'
import { printJson, printLines, printNotes, showProgress } from '../terminal'
import { withGraph } from '../with-engine'

interface CompareOptions extends ReadingOptions, Omit<SolveSettings, 'relaxation'> {
  report?: string[]
  certificate?: string[]
  json?: boolean
}

const HELP = `
The time limit is for all models together, and the certificate is of the least
bound. Ctrl-C ends the comparison with the bounds so far; they hold.`

export function addCompareCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('compare')
    .description('solve every relaxation and compare bounds and times')
  addSizeOption(command)
  addReadingOptions(command)
  addSolvingOptions(command)
  addJsonOption(command)
  addOutputOption(command, 'report', 'the comparison', COMPARISON_FORMATS)
  addCertificateOption(command)
  command
    .addHelpText('after', HELP)
    .action((file: string, options: CompareOptions) => compare(workerFile, file, options))
}

async function compare(workerFile: URL, file: string, options: CompareOptions): Promise<void> {
  const settings = solveSettings({ ...options, relaxation: DEFAULT_SETTINGS.relaxation })
  const { report: reportPaths = [], certificate: certificatePaths = [] } = options
  checkReportPaths(reportPaths, checkComparisonPath)
  await checkOutputs([...reportPaths, ...certificatePaths], file)

  await withGraph(workerFile, file, options, async ({ engine, loaded, source, signal }) => {
    const { summary, reading } = source
    const comparison = await engine.compare(loaded, settings, {
      signal,
      onProgress: (progress) => showProgress(comparisonProgressLine(progress)),
    })
    printNotes(comparison.outcome.run.notes)
    if (options.json) printJson(comparisonResult(summary, comparison))
    else printLines(comparisonLines(comparison, summary, countsWeight(summary, reading)))

    const report = { ...source, settings, comparison }
    await writeEach(reportPaths, (path) => writeComparison(report, path))
    await writeEach(certificatePaths, (path) =>
      engine.writeCertificate(loaded, reading, comparison.outcome, path),
    )
  })
}
