import type { Engine } from '../engine/engine'
import type { LoadedGraph } from '../graph/graph'
import type { ReadingOptions } from '../graph/reading-options'
import { watchForInterruption } from './interruption'
import { printNotes, showProgress } from './terminal'

export interface OpenGraph {
  engine: Engine
  loaded: LoadedGraph
  /** Aborted by Ctrl-C. */
  signal: AbortSignal
}

/** Reads a graph, prints its import notes, and keeps the engine running until `work` is done. */
export async function withGraph(
  workerFile: URL,
  path: string,
  reading: ReadingOptions,
  work: (open: OpenGraph) => Promise<void> | void,
): Promise<void> {
  const signal = watchForInterruption()
  // Help and usage errors need no pool.
  const { Engine } = await import('../engine/engine')
  const engine = new Engine(workerFile)
  try {
    const loaded = await engine.load(path, reading, {
      signal,
      onProgress: (fraction) => showProgress(`Reading  ${Math.floor(100 * fraction)}%`),
    })
    printNotes(loaded.summary.notes)
    await work({ engine, loaded, signal })
  } finally {
    await engine.close()
  }
}
