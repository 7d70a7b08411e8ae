import type { Command } from 'commander'
import { paperResult } from '../../report/json-report'
import { PAPER_REPORT } from '../../report/reports'
import { checkOutputs } from '../../system/check-outputs'
import { addJsonOption, addOutputOption } from '../options'
import { refusePdf, writeEach } from '../outputs'
import { paperLines } from '../summary'
import { printJson, printLines, showProgress } from '../terminal'
import { withEngine } from '../with-engine'

export function addPaperCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('paper')
    .description('rerun the experiments of Guo, Guo and Liu (2019)')
    .addHelpText('after', '\nCtrl-C ends the rerun with the instances that are finished.')
  addJsonOption(command)
  const content = 'Table 3, the profiles and all instances'
  const reports = addOutputOption(command, 'report', content, PAPER_REPORT.formats)
  command.action(({ json }: { json?: boolean }) => rerun(workerFile, reports(), json))
}

async function rerun(workerFile: URL, reports: string[], json?: boolean): Promise<void> {
  reports.forEach(refusePdf)
  reports.forEach(PAPER_REPORT.checkPath)
  await checkOutputs(reports)

  await withEngine(workerFile, async ({ engine, signal }) => {
    const results = await engine.paper({
      signal,
      onProgress: ({ done, total }) => showProgress(`Solving  ${done} of ${total} instances`),
    })
    if (json) printJson(paperResult(results))
    else printLines(paperLines(results))
    await writeEach(reports.map((path) => () => PAPER_REPORT.write(results, path)))
  })
}
