import type { Command } from 'commander'
import { checkOutputs } from '../../system/check-outputs'
import { paperResult } from '../../report/json-report'
import {
  PAPER_REPORT_FORMATS,
  checkPaperReportPath,
  writePaperReport,
} from '../../report/write-paper-report'
import { addJsonOption, addOutputOption } from '../options'
import { checkReportPaths, writeEach } from '../outputs'
import { paperLines } from '../summary'
import { printJson, printLines, showProgress } from '../terminal'
import { withEngine } from '../with-engine'

interface PaperOptions {
  report?: string[]
  json?: boolean
}

export function addPaperCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('paper')
    .description('rerun the experiments of Guo, Guo and Liu (2019)')
  addJsonOption(command)
  addOutputOption(
    command,
    'report',
    'Table 3, the profiles and all instances',
    PAPER_REPORT_FORMATS,
  )
  command
    .addHelpText('after', '\nCtrl-C ends the rerun with the instances that are finished.')
    .action((options: PaperOptions) => rerun(workerFile, options))
}

async function rerun(workerFile: URL, { report = [], json }: PaperOptions): Promise<void> {
  checkReportPaths(report, checkPaperReportPath)
  await checkOutputs(report)

  await withEngine(workerFile, async ({ engine, signal }) => {
    const results = await engine.paper({
      signal,
      onProgress: ({ done, total }) => showProgress(`Solving  ${done} of ${total} instances`),
    })
    if (json) printJson(paperResult(results))
    else printLines(paperLines(results))
    await writeEach(report, (path) => writePaperReport(results, path))
  })
}
