// `node scripts/generate-samples.js`: writes the generated samples in resources/samples.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './lib/commands.js'
import { pairsOf, plantedGroup, seededRandom } from './lib/random-graphs.js'

/** Camps of equal size: mostly alliances within a camp, mostly rivalries between camps. */
function alliesAndRivals({ camps, size, seed }) {
  const random = seededRandom(seed)
  const campOf = (vertex) => Math.floor(vertex / size)
  const name = (vertex) => `${String.fromCharCode(65 + campOf(vertex))}${(vertex % size) + 1}`
  const rows = []
  for (const [u, v] of pairsOf(camps * size)) {
    const together = campOf(u) === campOf(v)
    if (random() >= (together ? 0.42 : 0.012)) continue
    const sign = random() < (together ? 0.92 : 0.35) ? 1 : -1
    rows.push(`${name(u)},${name(v)},${sign * (1 + Math.floor(5 * random()))}`)
  }
  return rows
}

function write(name, firstLine, rows) {
  writeFileSync(join(ROOT, 'resources', 'samples', name), [firstLine, ...rows, ''].join('\n'))
}

write(
  'allies-and-rivals.csv',
  'source,target,weight',
  alliesAndRivals({ camps: 6, size: 20, seed: 1 }),
)
write(
  'hidden-group.txt',
  '# A random graph with a planted group of 30, from scripts/generate-samples.js.',
  plantedGroup({ vertices: 600, density: 0.04, group: 30, groupDensity: 0.45, seed: 1 }),
)
