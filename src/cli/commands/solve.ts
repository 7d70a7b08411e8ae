import { basename } from 'node:path'
import type { Command } from 'commander'
import type { ReadingOptions } from '../../graph/reading-options'
import { SUBGRAPH_FORMATS, checkSubgraphPath } from '../../graph/write/write-subgraph'
import { countsWeight } from '../../report/facts'
import { solveResult } from '../../report/json-report'
import {
  REPORT_FORMATS,
  REPORT_MEMBER_LIMIT,
  REPORT_PICTURE_LIMIT,
  checkReportPath,
  writeReport,
} from '../../report/write-report'
import type { SolveSettings } from '../../solver/settings'
import { withGraph } from '../open-graph'
import {
  addJsonOption,
  addReadingOptions,
  addSolvingOptions,
  collect,
  parseSize,
  readingOptions,
  solveSettings,
} from '../options'
import { checkOutputs, writeEach } from '../outputs'
import { progressLine, runLines } from '../summary'
import { printJson, printLines, printNotes, showProgress } from '../terminal'

interface SolveOptions extends ReadingOptions, SolveSettings {
  subgraph?: string[]
  report?: string[]
  json?: boolean
}

const listEndings = (formats: readonly { endings: readonly string[] }[]): string =>
  formats.map(({ endings }) => `.${endings[0]}`).join(', ')

export function addSolveCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('solve')
    .description('find the densest k vertices and prove a bound')
    .usage('<file> -k <size> [options]')
    .requiredOption('-k <size>', 'the number of vertices in the subgraph', parseSize)
  addReadingOptions(command)
  addSolvingOptions(command)
  addJsonOption(command)
  command
    .option(
      '--subgraph <file>',
      `write the subgraph (${listEndings(SUBGRAPH_FORMATS)}); repeatable`,
      collect,
    )
    .option(
      '--report <file>',
      `write a bound report (${listEndings(REPORT_FORMATS)}); repeatable`,
      collect,
    )
    .addHelpText('after', '\nCtrl-C ends the run with the best result so far; its bound holds.')
    .action((file: string, options: SolveOptions) => solve(workerFile, file, options))
}

async function solve(workerFile: URL, file: string, options: SolveOptions): Promise<void> {
  const reading = readingOptions(options)
  const settings = solveSettings(options)
  const { subgraph: subgraphPaths = [], report: reportPaths = [] } = options
  subgraphPaths.forEach(checkSubgraphPath)
  reportPaths.forEach(checkReportPath)
  await checkOutputs(file, [...subgraphPaths, ...reportPaths])

  await withGraph(workerFile, file, reading, async ({ engine, loaded, signal }) => {
    const { summary } = loaded
    const outcome = await engine.solve(loaded, settings, {
      signal,
      onProgress: (progress) => showProgress(progressLine(progress)),
    })
    printNotes(outcome.run.notes)
    if (options.json) printJson(solveResult(summary, outcome.run))
    else printLines(runLines(outcome.run, summary, countsWeight(summary, reading)))

    await writeEach(subgraphPaths, (path) => engine.writeSubgraph(loaded, outcome.members, path))
    if (reportPaths.length === 0) return
    const [picture, members] = await Promise.all([
      engine.subgraphPicture(loaded, outcome.members, REPORT_PICTURE_LIMIT),
      engine.describeMembers(loaded, outcome.members, REPORT_MEMBER_LIMIT),
    ])
    const report = {
      fileName: basename(file),
      reading,
      summary,
      settings,
      outcome,
      picture,
      members,
    }
    await writeEach(reportPaths, (path) => writeReport(report, path))
  })
}
