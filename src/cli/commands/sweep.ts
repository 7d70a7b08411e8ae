import type { Command } from 'commander'
import { InputError } from '../../graph/input-error'
import type { ReadingOptions } from '../../read/reading-options'
import { checkOutputs } from '../../system/check-outputs'
import { SUBGRAPH_FORMATS, checkSubgraphPath } from '../../write/write-subgraph'
import { countsWeight } from '../../report/facts'
import { sweepResult } from '../../report/json-report'
import { SWEEP_FORMATS, checkSweepPath, writeSweep } from '../../report/write-sweep'
import type { SweepSettings } from '../../solver/sweep-progress'
import {
  addCertificateOption,
  addJsonOption,
  addOutputOption,
  addRangeOption,
  addReadingOptions,
  addMethodOptions,
  addSolvingOptions,
  settingsFor,
} from '../options'
import { checkReportPaths, writeEach } from '../outputs'
import { sweepProgressLine } from '../progress-lines'
import { sweepLines } from '../summary'
import { printJson, printLines, printNotes, showProgress } from '../terminal'
import { withGraph } from '../with-engine'

interface SweepOptions extends ReadingOptions, SweepSettings {
  k: number[]
  subgraph?: string[]
  report?: string[]
  certificate?: string[]
  json?: boolean
}

const SIZE_MARK = '{k}'

const HELP = `
The time limit is for each k. A subgraph and a certificate are written for each
k, so their names must hold ${SIZE_MARK}, as in proof-${SIZE_MARK}.json. Ctrl-C ends the sweep
with the sizes that were begun; their bounds hold.`

export function addSweepCommand(program: Command, workerFile: URL): void {
  const command = program
    .command('sweep')
    .description('solve a range of k, to see where the density drops')
  addRangeOption(command)
  addReadingOptions(command)
  addMethodOptions(command)
  addSolvingOptions(command)
  addJsonOption(command)
  addOutputOption(command, 'report', 'the sweep', SWEEP_FORMATS)
  addOutputOption(command, 'subgraph', 'each subgraph', SUBGRAPH_FORMATS)
  addCertificateOption(command)
  command
    .addHelpText('after', HELP)
    .action((file: string, options: SweepOptions) => sweep(workerFile, file, options))
}

function pathsFor(k: number, patterns: string[]): string[] {
  return patterns.map((pattern) => {
    if (pattern.includes(SIZE_MARK)) return pattern.replaceAll(SIZE_MARK, String(k))
    throw new InputError(
      `Cannot write ${pattern}: a sweep writes one for each k, so the name must hold ${SIZE_MARK}.`,
    )
  })
}

async function sweep(workerFile: URL, file: string, options: SweepOptions): Promise<void> {
  const { k: sizes, report: reportPaths = [], subgraph = [], certificate = [] } = options
  const settings = settingsFor(sizes[0], options)
  subgraph.forEach(checkSubgraphPath)
  checkReportPaths(reportPaths, checkSweepPath)
  const pathsOfSizes = sizes.flatMap((k) => pathsFor(k, [...subgraph, ...certificate]))
  await checkOutputs([...reportPaths, ...pathsOfSizes], file)

  await withGraph(workerFile, file, options, async ({ engine, loaded, source, signal }) => {
    const { summary, reading } = source
    const outcomes = await engine.sweep(loaded, sizes, settings, {
      signal,
      onProgress: (progress) => showProgress(sweepProgressLine(progress)),
    })
    const runs = outcomes.map(({ run }) => run)
    printNotes(runs.flatMap(({ k, notes }) => notes.map((note) => `k = ${k}: ${note}`)))
    if (options.json) printJson(sweepResult(summary, runs))
    else printLines(sweepLines(runs, sizes.length, countsWeight(summary, reading)))

    await writeEach(reportPaths, (path) => writeSweep({ ...source, settings, sizes, runs }, path))
    for (const outcome of outcomes) {
      const { members, run } = outcome
      await writeEach(pathsFor(run.k, subgraph), (path) =>
        engine.writeSubgraph(loaded, members, path),
      )
      await writeEach(pathsFor(run.k, certificate), (path) =>
        engine.writeCertificate(loaded, reading, outcome, path),
      )
    }
  })
}
