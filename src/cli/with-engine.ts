import { basename } from 'node:path'
import type { Engine } from '../engine/engine'
import type { LoadedGraph } from '../graph/graph'
import type { Origin } from '../read/origin'
import type { ReadingOptions } from '../read/reading-options'
import { giveUp, Interruption, watchForInterruption } from './interruption'
import { readingOptions } from './options'
import { printNotes, showProgress } from './terminal'

export interface OpenEngine {
  engine: Engine
  /** Aborted by Ctrl-C, SIGTERM or SIGHUP. */
  signal: AbortSignal
}

export interface OpenGraph extends OpenEngine {
  loaded: LoadedGraph
  source: Origin
}

/** Keeps an engine running until `work` is done. */
export async function withEngine(
  workerFile: URL,
  work: (open: OpenEngine) => Promise<void>,
): Promise<void> {
  const signal = watchForInterruption()
  // Help and usage errors need no pool.
  const { Engine } = await import('../engine/engine')
  const engine = new Engine(workerFile)
  try {
    await work({ engine, signal })
  } catch (error) {
    if (!(error instanceof Interruption)) throw error
    giveUp(error)
  } finally {
    await engine.close()
  }
}

/** Reads a graph and prints its import notes before the `work`. Only a report needs its hash. */
export function withGraph(
  workerFile: URL,
  path: string,
  options: ReadingOptions & { report?: string[] },
  work: (open: OpenGraph) => Promise<void> | void,
): Promise<void> {
  return withEngine(workerFile, async ({ engine, signal }) => {
    const reading = readingOptions(options)
    const loaded = await engine.load(path, reading, {
      signal,
      onProgress: (fraction) => showProgress(`Reading  ${Math.floor(100 * fraction)}%`),
    })
    const sha256 = options.report && (await engine.run('hashFile', [path], { signal }))
    printNotes(loaded.summary.notes)
    const source = { fileName: basename(path), sha256, reading }
    await work({ engine, loaded, source, signal })
  })
}
