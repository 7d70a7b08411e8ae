// The npm package's entry: read a graph, ask about it, and verify a certificate.
import { basename } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Verification } from '../certificate/verification'
import { Engine } from '../engine/engine'
import type { GraphSummary, LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import { verticesNamed } from '../graph/vertex-lookup'
import { checkFiles, fileWrites, type OutputFile } from '../output/output-files'
import { whole, type AnswerProgress } from '../question/answer'
import { pose, termsOf, type Question, type Terms } from '../question/question'
import { parseRange, sizesIn } from '../question/sizes'
import type { ReadingOptions } from '../read/reading-options'
import {
  comparisonResult,
  sweepResult,
  type ComparisonResult,
  type SweepResult,
} from '../report/json-report'
import type { Outcome, Run } from '../solver/run'
import { DEFAULT_SETTINGS, type Method } from '../solver/settings'
import {
  checkedCompare,
  checkedNextGroup,
  checkedReading,
  checkedSolve,
  checkedSweep,
} from './checked-options'
import type {
  CommonOptions,
  CompareOptions,
  NextGroupOptions,
  SolveOptions,
  SolveProgress,
  SweepOptions,
} from './options'

export { InputError }
export type { ComparisonResult, ReadingOptions, Run, SweepResult, Verification }
export type {
  CompareOptions,
  CompareProgress,
  NextGroupOptions,
  SolveOptions,
  SolveProgress,
  SweepOptions,
  SweepProgress,
} from './options'

/** A graph in memory. Its fields say what was read; its edges stay with the library. */
export type Graph = Readonly<GraphSummary>

const contents = new WeakMap<
  Graph,
  { path: string; reading: ReadingOptions; loaded: LoadedGraph }
>()
/** It starts threads only for jobs, and idle ones do not keep the process alive. */
const engine = new Engine(new URL('./worker.js', import.meta.url))

function pathOf(file: string | URL): string {
  if (typeof file === 'string') return file
  if (file instanceof URL && file.protocol === 'file:') return fileURLToPath(file)
  throw new InputError('A file must be given as a path or as a file: URL.')
}

/** Reads a graph file. One that is missing, broken or ambiguous rejects with an `InputError`. */
export async function read(file: string | URL, options: ReadingOptions = {}): Promise<Graph> {
  const [path, reading] = [pathOf(file), checkedReading(options)]
  const loaded = await engine.load(path, reading)
  const graph = structuredClone(loaded.summary)
  contents.set(graph, { path, reading, loaded })
  return graph
}

/** Finds the densest `k` vertices that it can, and proves a bound on what any `k` can hold. */
export async function solve(graph: Graph, options: SolveOptions): Promise<Run> {
  const { k, onProgress, ...common } = checkedSolve(options)
  const [{ run }] = await ask(
    graph,
    common,
    (terms) => ({ kind: 'solve', k, ...terms }),
    following(onProgress),
  )
  return run
}

/** As `solve`, among the vertices that the runs of `after` have left. */
export async function nextGroup(graph: Graph, options: NextGroupOptions): Promise<Run> {
  const { k, after, onProgress, ...common } = checkedNextGroup(options)
  const question = (terms: Terms, { names }: LoadedGraph): Question => {
    const earlierGroups = after.map(({ subgraph }) => ({
      members: verticesNamed(names, subgraph.vertices),
    }))
    return { kind: 'next-group', k, earlierGroups, ...terms }
  }
  const [{ run }] = await ask(graph, common, question, following(onProgress))
  return run
}

/** Solves each of several sizes, and tells where the density drops. */
export async function sweep(graph: Graph, options: SweepOptions): Promise<SweepResult> {
  const { k, onProgress, ...common } = checkedSweep(options)
  const outcomes = await ask(
    graph,
    common,
    (terms) => ({ kind: 'sweep', sizes: sizesNamedBy(k), ...terms }),
    ({ seconds, steps }) => steps && onProgress?.({ seconds, ...steps }),
  )
  return sweepResult(outcomes.map(({ run }) => run))
}

/** Solves every relaxation for one `k`, within the one time limit. */
export async function compare(graph: Graph, options: CompareOptions): Promise<ComparisonResult> {
  const { k, onProgress, ...common } = checkedCompare(options)
  const [outcome] = await ask(
    graph,
    common,
    (terms) => ({ kind: 'compare', k, ...terms }),
    ({ seconds, weight = 0, models = [] }) => onProgress?.({ seconds, weight, models }),
  )
  return comparisonResult(outcome)
}

/**
 * Reads the graph as the certificate says, recomputes the weight and proves the bound again. A claim
 * that does not follow resolves with `valid: false`.
 */
export async function verify(
  graphFile: string | URL,
  certificate: string | URL,
): Promise<Verification> {
  return engine.run('verify', [pathOf(graphFile), pathOf(certificate)])
}

async function ask(
  graph: Graph,
  { certificate, signal, ...chosen }: CommonOptions,
  questionOf: (terms: Terms, loaded: LoadedGraph) => Question,
  onProgress: (progress: AnswerProgress) => void,
): Promise<Outcome[]> {
  const content = contents.get(graph)
  if (!content) throw new InputError('The graph must be the very object that read() resolved to.')
  const { path, reading, loaded } = content
  const timeLimit = chosen.exact ? Infinity : DEFAULT_SETTINGS.timeLimit
  const terms = termsOf({ ...DEFAULT_SETTINGS, timeLimit, ...chosen } as Method)
  const question = pose(questionOf(terms, loaded), loaded)
  const files: OutputFile[] =
    certificate === undefined ? [] : [{ kind: 'certificate', path: pathOf(certificate) }]
  if (files.length > 0) await checkFiles(question, files, path)

  const answer = whole(await engine.answer(loaded, question, { signal, onProgress }))
  const source = { fileName: basename(path), reading }
  for (const write of fileWrites({ engine, loaded, source, ...answer }, files)) await write()
  return answer.outcomes
}

function following(
  listener?: (progress: SolveProgress) => void,
): (progress: AnswerProgress) => void {
  return ({ solve }) => {
    if (!solve) return
    const { phase, seconds, weight, upperBound, gap, tree } = solve
    listener?.({ phase, seconds, weight, upperBound, gap, tree })
  }
}

function sizesNamedBy(k: SweepOptions['k']): number[] {
  if (typeof k === 'string') return parseRange(k)
  return 'from' in k ? sizesIn({ ...k, step: k.step ?? 1 }) : [...k]
}
