// What all commands that ask a question do: check the outputs, ask, print and write.
import type { Command } from 'commander'
import type { GraphSummary } from '../graph/graph'
import { checkFiles, fileWrites } from '../output/output-files'
import type { OutputKind } from '../output/output-kind'
import { OUTPUTS } from '../output/outputs'
import { whole, type Answer } from '../question/answer'
import { pose, termsOf, type Question, type Terms } from '../question/question'
import type { ReadingOptions } from '../read/reading-options'
import { countsWeight } from '../report/facts'
import { DEFAULT_SETTINGS, type Conditions, type Method } from '../solver/settings'
import { addJsonOption, addOutputOption } from './options'
import { refusePdf, writeEach } from './outputs'
import { progressLine } from './progress-lines'
import { printJson, printLines, printNotes, showProgress } from './terminal'
import { withGraph } from './with-engine'

type Options = ReadingOptions & Conditions & Method & { json?: boolean }

/** An option that names a file: its flag, what it writes, and the help's words for that. */
type OutputOption = [flag: string, kind: OutputKind, content: string]

const CERTIFICATE: OutputOption = [
  'certificate',
  'certificate',
  'a certificate for "thicket verify"',
]

interface Asking<Own> {
  /** From the command's own options, and the terms that all questions have. */
  question: (options: Own, terms: Terms) => Question
  /** Beside the certificate. */
  outputs: OutputOption[]
  json: (answer: Answer) => object
  lines: (answer: Answer, graph: GraphSummary, weighted: boolean) => string[]
}

/** Gives `command` its options for output, and its action. */
export function addAsking<Own>(command: Command, workerFile: URL, asking: Asking<Own>): void {
  addJsonOption(command)
  const outputs = [...asking.outputs, CERTIFICATE].map(([flag, kind, content]) => {
    const { formats, checkPath } = OUTPUTS[kind]
    return { kind, paths: addOutputOption(command, flag, content, checkPath && formats) }
  })

  command.action(async (file: string, options: Own & Options) => {
    const question = pose(asking.question(options, termsOf({ ...DEFAULT_SETTINGS, ...options })))
    const files = outputs.flatMap(({ kind, paths }) => paths().map((path) => ({ kind, path })))
    for (const { kind, path } of files) if (OUTPUTS[kind].html) refusePdf(path)
    await checkFiles(question, files, file)

    await withGraph(workerFile, file, options, async ({ engine, loaded, source, signal }) => {
      const answer = await engine
        .answer(loaded, question, { signal, onProgress: (now) => showProgress(progressLine(now)) })
        .then(whole)
      const { summary } = loaded
      printNotes(notesOf(answer))
      if (options.json) printJson({ graph: summary, ...asking.json(answer) })
      else printLines(asking.lines(answer, summary, countsWeight(summary, source.reading)))
      await writeEach(fileWrites({ engine, loaded, source, ...answer }, files))
    })
  })
}

function notesOf({ question, outcomes }: Answer): string[] {
  return outcomes.flatMap(({ run: { k, notes } }) =>
    'sizes' in question ? notes.map((note) => `k = ${k}: ${note}`) : notes,
  )
}
