import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../../scripts/lib/commands.js'

/** Reference data that lies beside the checkout. Tests that need it are skipped without it. */
export const SHARED = join(ROOT, '..', 'shared')
export const hasSharedData = existsSync(join(SHARED, 'data'))

export const sharedData = (path) => join(SHARED, 'data', path)

/** The rows of a tab-separated table with a header; none without the data. */
export function sharedTable(path) {
  if (!hasSharedData) return []
  const lines = readFileSync(sharedData(path), 'utf8').split('\n').filter(Boolean)
  const [header, ...rows] = lines.map((line) => line.split('\t'))
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])))
}
