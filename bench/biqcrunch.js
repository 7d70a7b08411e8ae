// BiqCrunch 2, the reference solver for the exact problem. BIQCRUNCH names its k-cluster executable.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { run } from './measuring.js'

const EXECUTABLE = process.env.BIQCRUNCH
/** Its authors' settings for this problem lie beside it. */
const parameters = () => join(dirname(EXECUTABLE), 'biq_crunch.param')

/**
 * Maximise the edges' weight subject to Σy = k and, for each i, y_i·(Σy − k) = 0, as its authors
 * model the problem. A line is: constraint (0 for the objective), block, row, column, value.
 */
function writeModel(path, rudyFile, k) {
  const [[n], ...edges] = readFileSync(rudyFile, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number))
  const vertices = Array.from({ length: n }, (_, index) => index + 1)
  const lines = [
    ...[1, n + 1, 1, n + 1].map((count) => [count]),
    [2 * k, ...vertices.map(() => 0)],
    ...edges.map(([u, v, weight]) => [0, 1, u, v, weight / 2]),
    ...vertices.map((i) => [1, 1, i, n + 1, 1]),
    ...vertices.flatMap((i) => [
      ...vertices.map((j) => [i + 1, 1, Math.min(i, j), Math.max(i, j), i === j ? 2 : 1]),
      [i + 1, 1, i, n + 1, -k],
    ]),
  ]
  writeFileSync(path, lines.map((line) => `${line.join(' ')}\n`).join(''))
}

export const biqcrunch = {
  lacks() {
    if (EXECUTABLE === undefined) return 'BIQCRUNCH does not name its k-cluster executable'
    return [EXECUTABLE, parameters()].every(existsSync)
      ? null
      : `${EXECUTABLE} or the biq_crunch.param beside it is missing`
  },
  solve(rudyFile, k, scratch) {
    writeModel(`${scratch}.bc`, rudyFile, k)
    const { stdout, seconds } = run(EXECUTABLE, [`${scratch}.bc`, parameters()], dirname(scratch))
    const figure = (label) => Number(new RegExp(`${label} = (\\S+)`).exec(stdout)[1])
    return { weight: figure('Maximum value'), nodes: figure('Nodes'), seconds }
  },
}
