// What both programs work on. Their one argument is the folder of a built Thicket.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const home = resolve(process.argv[2])
/** It finds the package by its own name, and so through its `exports`. */
export const require = createRequire(join(home, 'package.json'))
export const sample = (name) => require.resolve(`thicket/samples/${name}`)
export const graphFile = (name) => fileURLToPath(new URL(`../graphs/${name}`, import.meta.url))

const folder = mkdtempSync(join(tmpdir(), 'thicket-released-'))
process.chdir(folder)
process.on('exit', () => {
  process.chdir(home)
  rmSync(folder, { recursive: true })
})
writeFileSync('broken.mtx', '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 x\n')

export const KARATE = sample('karate-club.txt')
export const NOVEL = sample('les-miserables.csv')
export const PINS = { include: ['Javert', 'Fantine'], exclude: ['Marius'] }
/** With k = 60, a solve of hours. */
export const HARD = sample('hidden-group.txt')

/** Each option but `sheet` and `unweighted`. The best three vertices then weigh 19. */
export const LEDGER_READING = {
  ...{ format: 'edgelist', encoding: 'windows-1252', separator: 'pipe', header: 'yes' },
  ...{ source: 'payer', target: '3', weight: 'amount', merge: 'max', loops: 'keep' },
}
