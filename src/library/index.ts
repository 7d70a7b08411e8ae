// The npm package's entry: read, solve and verify from a program.
import { fileURLToPath } from 'node:url'
import type { Verification } from '../certificate/verification'
import { Engine } from '../engine/engine'
import type { GraphSummary, LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type { ReadingOptions } from '../read/reading-options'
import { checkOutputs } from '../system/check-outputs'
import type { Progress, Run } from '../solver/run'
import { DEFAULT_SETTINGS, type SolveSettings } from '../solver/settings'
import { checkedReading, checkedSolving } from './checked-options'

export { InputError }
export type { ReadingOptions, Run, Verification }

/** A graph in memory. Its fields say what was read; its edges stay with the library. */
export type Graph = Readonly<GraphSummary>

export type SolveProgress = Pick<
  Progress,
  'phase' | 'seconds' | 'weight' | 'upperBound' | 'gap' | 'tree'
>

export interface SolveOptions {
  /** The number of vertices in the subgraph. */
  k: number
  /** `auto`, the default, or the name of a model. */
  relaxation?: string
  /** Relative accuracy of the relaxation's value. Default 1e-4. */
  tolerance?: number
  /** In seconds. Default 60, or none with `exact`. */
  timeLimit?: number
  /** Searches until the answer is proved optimal. */
  exact?: boolean
  /** Names that the subgraph must hold, and must not. The bound is then only for such subgraphs. */
  include?: string[]
  exclude?: string[]
  /** Default: all cores. */
  threads?: number
  /** Of the random search. Default 1. */
  seed?: number
  /** A file to write the proof to, for `verify`. */
  certificate?: string | URL
  /** Aborting ends the solve with its best result so far, whose bound holds. */
  signal?: AbortSignal
  onProgress?: (progress: SolveProgress) => void
}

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
  const content = contents.get(graph)
  if (!content) throw new InputError('The graph must be the very object that read() resolved to.')
  const { path, reading, loaded } = content
  const { certificate, signal, onProgress, ...chosen } = checkedSolving(options)
  const timeLimit = chosen.exact ? Infinity : DEFAULT_SETTINGS.timeLimit
  const certificatePath = certificate === undefined ? undefined : pathOf(certificate)
  if (certificatePath !== undefined) await checkOutputs([certificatePath], path)

  const outcome = await engine.solve(
    loaded,
    { ...DEFAULT_SETTINGS, timeLimit, ...chosen } as SolveSettings,
    {
      signal,
      onProgress: ({ phase, seconds, weight, upperBound, gap, tree }) =>
        onProgress?.({ phase, seconds, weight, upperBound, gap, tree }),
    },
  )
  if (certificatePath !== undefined)
    await engine.writeCertificate(loaded, reading, outcome, certificatePath)
  return outcome.run
}

/**
 * Reads the graph as the certificate says, recomputes the weight and proves the bound again. A claim
 * that does not follow resolves with `valid: false`.
 */
export async function verify(
  graphFile: string | URL,
  certificate: string | URL,
): Promise<Verification> {
  return engine.verify(pathOf(graphFile), pathOf(certificate))
}
