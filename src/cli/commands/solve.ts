import type { Command } from 'commander'
import type { ReadingOptions } from '../../read/reading-options'
import { checkOutputs } from '../../system/check-outputs'
import { SUBGRAPH_FORMATS, checkSubgraphPath } from '../../write/write-subgraph'
import { WHOLE_GRAPH_FORMATS, checkWholeGraphPath } from '../../write/write-whole-graph'
import { countsWeight } from '../../report/facts'
import { solveResult } from '../../report/json-report'
import { subgraphParts } from '../../report/subgraph-parts'
import { REPORT_FORMATS, checkReportPath, writeReport } from '../../report/write-report'
import type { SolveSettings } from '../../solver/settings'
import {
  addCertificateOption,
  addJsonOption,
  addOutputOption,
  addReadingOptions,
  addMethodOptions,
  addSizeOption,
  addSolvingOptions,
  solveSettings,
} from '../options'
import { checkReportPaths, writeEach } from '../outputs'
import { progressLine } from '../progress-lines'
import { runLines } from '../summary'
import { printJson, printLines, printNotes, showProgress } from '../terminal'
import { withGraph } from '../with-engine'

interface SolveOptions extends ReadingOptions, SolveSettings {
  subgraph?: string[]
  wholeGraph?: string[]
  report?: string[]
  certificate?: string[]
  json?: boolean
}

export function addSolveCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('solve')
    .description('find the densest k vertices and prove a bound')
  addSizeOption(command)
  addReadingOptions(command)
  addMethodOptions(command)
  addSolvingOptions(command)
  addJsonOption(command)
  addOutputOption(command, 'subgraph', 'the subgraph', SUBGRAPH_FORMATS)
  addOutputOption(command, 'whole-graph', 'the graph with the subgraph marked', WHOLE_GRAPH_FORMATS)
  addOutputOption(command, 'report', 'a bound report', REPORT_FORMATS)
  addCertificateOption(command)
  command
    .addHelpText('after', '\nCtrl-C ends the run with the best result so far; its bound holds.')
    .action((file: string, options: SolveOptions) => solve(workerFile, file, options))
}

async function solve(workerFile: URL, file: string, options: SolveOptions): Promise<void> {
  const settings = solveSettings(options)
  const {
    subgraph: subgraphPaths = [],
    wholeGraph: wholeGraphPaths = [],
    report: reportPaths = [],
    certificate: certificatePaths = [],
  } = options
  subgraphPaths.forEach(checkSubgraphPath)
  wholeGraphPaths.forEach(checkWholeGraphPath)
  checkReportPaths(reportPaths, checkReportPath)
  await checkOutputs(
    [...subgraphPaths, ...wholeGraphPaths, ...reportPaths, ...certificatePaths],
    file,
  )

  await withGraph(workerFile, file, options, async ({ engine, loaded, source, signal }) => {
    const { summary, reading } = source
    const outcome = await engine.solve(loaded, settings, {
      signal,
      onProgress: (progress) => showProgress(progressLine(progress)),
    })
    printNotes(outcome.run.notes)
    if (options.json) printJson(solveResult(summary, outcome.run))
    else printLines(runLines(outcome.run, summary, countsWeight(summary, reading)))

    await writeEach(subgraphPaths, (path) => engine.writeSubgraph(loaded, outcome.members, path))
    await writeEach(wholeGraphPaths, (path) =>
      engine.writeWholeGraph(loaded, outcome.members, path),
    )
    await writeEach(certificatePaths, (path) =>
      engine.writeCertificate(loaded, reading, outcome, path),
    )
    if (reportPaths.length === 0) return
    const parts = await subgraphParts(engine, loaded, outcome.members)
    const report = { ...source, settings, outcome, ...parts }
    await writeEach(reportPaths, (path) => writeReport(report, path))
  })
}
