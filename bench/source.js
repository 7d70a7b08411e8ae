import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runnerImport } from 'vite'
import { ROOT } from '../scripts/lib/commands.js'
import { CLI } from '../scripts/lib/project.js'
import { writeEntries } from './matrices.js'

/** Imports a TypeScript module of `src`, for what the command line cannot show. */
export async function importSource(path) {
  return (await runnerImport(join(ROOT, 'src', path), { configFile: false })).module
}

/** The engine that the window and the command line use, with a graph loaded. */
export async function withEngine(file, entries, use) {
  const { Engine } = await importSource('engine/engine.ts')
  const engine = new Engine(new URL('worker.js', pathToFileURL(CLI)))
  writeEntries(file, entries)
  try {
    return await use(engine, await engine.load(file, { loops: 'keep' }))
  } finally {
    await engine.close()
  }
}
