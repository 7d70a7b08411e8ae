// Writes the four instances of the paper's Table 3 into resources/samples, the same each time.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runnerImport } from 'vite'
import { ROOT } from './lib/commands.js'

const { module } = await runnerImport(join(ROOT, 'src', 'solver', 'paper', 'instances.ts'))

for (const instance of module.PAPER_INSTANCES.filter(({ name, set }) => name === set)) {
  const { vertexCount, offsets, neighbours, weights, loops } = module.generateInstance(instance)
  const entries = []
  for (let i = 0; i < vertexCount; i++) {
    for (let at = offsets[i]; at < offsets[i + 1] && neighbours[at] < i; at++) {
      entries.push(`${i + 1} ${neighbours[at] + 1} ${weights[at]}`)
    }
    if (loops[i] !== 0) entries.push(`${i + 1} ${i + 1} ${loops[i]}`)
  }
  const lines = [
    '%%MatrixMarket matrix coordinate real symmetric',
    `% Guo, Guo and Liu's ${instance.name}, drawn from seed ${instance.seed}. Solve it with -k ${instance.k} --loops keep.`,
    `${vertexCount} ${vertexCount} ${entries.length}`,
    ...entries,
  ]
  writeFileSync(join(ROOT, 'resources', 'samples', `${instance.name}.mtx`), `${lines.join('\n')}\n`)
}
