// The files that an answer can be written to, for the window, the command line and the library.
import type { Engine } from '../engine/engine'
import type { LoadedGraph } from '../graph/graph'
import type { Answer } from '../question/answer'
import { settingsAt, sizesOf, type QuestionKind } from '../question/question'
import type { Origin } from '../read/origin'
import { REPORT_MEMBER_LIMIT, REPORT_PICTURE_LIMIT, type Problem } from '../report/report-input'
import { BOUND_REPORT, COMPARISON_REPORT, SWEEP_REPORT, type Report } from '../report/reports'
import type { Outcome } from '../solver/run'
import type { FileFormat } from '../system/file-format'
import { checkSubgraphPath, SUBGRAPH_FORMATS } from '../write/write-subgraph'
import { checkWholeGraphPath, WHOLE_GRAPH_FORMATS } from '../write/write-whole-graph'
import type { OutputKind } from './output-kind'

/** An answer with its graph, and the one of its results that is meant. */
export interface Answered extends Answer {
  engine: Engine
  loaded: LoadedGraph
  source: Origin
  outcome: Outcome
}

export interface Output {
  /** For "Export …", in a dialog and in the application's menu. */
  subject: string
  menuLabel: string
  /** Its heading in the page's list of exports. */
  title: string
  /** Whether one file holds all of an answer's results. */
  coversAll?: boolean
  formats: readonly FileFormat[]
  /** Throws an InputError if the ending is unknown. Without it, any ending will do. */
  checkPath?: (path: string) => void
  write: (answered: Answered, path: string) => Promise<void>
  /** Only a report has it. The window prints it to PDF. */
  html?: (answered: Answered) => Promise<string>
}

function reportOf<Input>(
  { formats, checkPath, write, html }: Report<Input>,
  completed: (problem: Problem, answered: Answered) => NoInfer<Input> | Promise<NoInfer<Input>>,
): Pick<Output, 'formats' | 'checkPath' | 'write' | 'html'> {
  const inputOf = async (answered: Answered): Promise<Input> => {
    const { source, loaded, question, outcome } = answered
    const settings = settingsAt(question, outcome.run.k, loaded)
    return completed({ ...source, summary: loaded.summary, settings }, answered)
  }
  return {
    formats,
    checkPath,
    write: async (answered, path) => write(await inputOf(answered), path),
    html: async (answered) => html(await inputOf(answered)),
  }
}

export const OUTPUTS: Record<OutputKind, Output> = {
  subgraph: {
    subject: 'the subgraph',
    menuLabel: 'Subgraph',
    title: 'The subgraph',
    formats: SUBGRAPH_FORMATS,
    checkPath: checkSubgraphPath,
    write: ({ engine, loaded, outcome }, path) =>
      engine.run('writeSubgraph', [loaded, outcome.members, path]),
  },
  graph: {
    subject: 'the whole graph',
    menuLabel: 'Whole Graph',
    title: 'The whole graph, subgraph marked',
    formats: WHOLE_GRAPH_FORMATS,
    checkPath: checkWholeGraphPath,
    write: ({ engine, loaded, outcome }, path) =>
      engine.run('writeWholeGraph', [loaded, outcome.members, path]),
  },
  report: {
    subject: 'the report',
    menuLabel: 'Report',
    title: 'A report with the bound',
    ...reportOf(BOUND_REPORT, async (problem, { engine, loaded, outcome }) => {
      const [picture, members] = await Promise.all([
        engine.run('subgraphPicture', [loaded, outcome.members, REPORT_PICTURE_LIMIT]),
        engine.run('describeMembers', [loaded, outcome.members, REPORT_MEMBER_LIMIT]),
      ])
      return { ...problem, outcome, picture, members }
    }),
  },
  sweep: {
    subject: 'the sweep',
    menuLabel: 'Sweep',
    title: 'The sweep, with every size',
    coversAll: true,
    ...reportOf(SWEEP_REPORT, (problem, { question, outcomes }) => ({
      ...problem,
      runs: outcomes.map(({ run }) => run),
      sizes: sizesOf(question),
    })),
  },
  comparison: {
    subject: 'the comparison',
    menuLabel: 'Comparison',
    title: 'The comparison',
    ...reportOf(COMPARISON_REPORT, (problem, { outcome }) => ({ ...problem, outcome })),
  },
  certificate: {
    subject: 'the certificate',
    menuLabel: 'Certificate',
    title: 'A proof that anyone can check',
    formats: [{ name: 'Certificate', endings: ['json'] }],
    write: ({ engine, loaded, source, outcome }, path) =>
      engine.run('writeCertificate', [loaded, source.reading, outcome, path]),
  },
}

const REPORTS: Record<QuestionKind, OutputKind[]> = {
  solve: ['report'],
  'next-group': ['report'],
  compare: ['comparison'],
  sweep: ['report', 'sweep'],
}

/** What the answer to a question of this kind can be written as. */
export function outputsOf(kind: QuestionKind): OutputKind[] {
  return ['subgraph', 'graph', ...REPORTS[kind], 'certificate']
}
