import { join } from 'node:path'
import { runnerImport } from 'vite'
import { ROOT } from '../scripts/lib/commands.js'

/** Imports a TypeScript module of `src`, for what the command line cannot show. */
export async function importSource(path) {
  return (await runnerImport(join(ROOT, 'src', path), { configFile: false })).module
}
