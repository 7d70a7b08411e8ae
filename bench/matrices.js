import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { pairsOf, plantedGroup, seededRandom } from '../scripts/lib/random-graphs.js'

// The benchmark's own small matrix code: peers get their input without going through Thicket.

/** The entries [i, j, value], j ≤ i and from 1, of a symmetric coordinate MatrixMarket file. */
export function readEntries(path) {
  const lines = readFileSync(path, 'utf8').split('\n')
  const rows = lines.filter((line) => line && line[0] !== '%')
  const [[order], ...entries] = rows.map((line) => line.trim().split(/\s+/).map(Number))
  return { order, entries }
}

/** A graph on `order` vertices in which each pair is linked with the chance `density`. */
export function randomEntries(order, density, seed, weight = () => 1) {
  const random = seededRandom(seed)
  const entries = []
  for (const [u, v] of pairsOf(order)) {
    if (random() < density) entries.push([v + 1, u + 1, weight(random)])
  }
  return { order, entries }
}

/** A graph of average degree about 20, with a `group` of vertices of whose pairs half are linked. */
export function plantedEntries(order, group) {
  const lines = plantedGroup({
    vertices: order,
    density: 20 / order,
    group,
    groupDensity: 0.5,
    seed: 1,
  })
  return { order, entries: lines.map((line) => [...line.split(' ').map(Number).reverse(), 1]) }
}

/** The `order` vertices of an edge list that outlast its peeling, unweighted; null without the file. */
export function peeledEntries(path, order) {
  if (!existsSync(path)) return null
  const bytes = readFileSync(path)
  const neighbours = new Map()
  for (const line of String(path.endsWith('.gz') ? gunzipSync(bytes) : bytes).split('\n')) {
    const [u, v] = line.trim().split(/\s+/)
    if (line[0] === '#' || v === undefined || u === v) continue
    for (const [from, to] of [
      [u, v],
      [v, u],
    ]) {
      neighbours.set(from, (neighbours.get(from) ?? new Set()).add(to))
    }
  }
  const byDegree = []
  const file = (vertex) => (byDegree[neighbours.get(vertex).size] ??= new Set()).add(vertex)
  for (const vertex of neighbours.keys()) file(vertex)
  while (neighbours.size > order) {
    const lowest = byDegree.find((vertices) => vertices?.size > 0)
    const [vertex] = lowest
    lowest.delete(vertex)
    for (const other of neighbours.get(vertex)) {
      byDegree[neighbours.get(other).size].delete(other)
      neighbours.get(other).delete(vertex)
      file(other)
    }
    neighbours.delete(vertex)
  }
  const numbers = new Map([...neighbours.keys()].map((vertex, index) => [vertex, index + 1]))
  const entries = [...neighbours].flatMap(([u, row]) =>
    [...row].map((v) => [numbers.get(u), numbers.get(v), 1]),
  )
  return { order, entries: entries.filter(([i, j]) => j < i) }
}

export function writeEntries(path, { order, entries }) {
  const banner = '%%MatrixMarket matrix coordinate real symmetric'
  const rows = [[order, order, entries.length], ...entries].map((row) => row.join(' '))
  writeFileSync(path, `${banner}\n${rows.join('\n')}\n`)
}

/**
 * The row form as an SDPA file: tr Y = k, Ye = k·diag Y and, for `dnn`, Y_ij = slack ≥ 0. Unlike the
 * models as printed it has an interior point, which is what interior-point peers need.
 */
export function writeSdpa(path, { order, entries }, k, relaxation) {
  const lines = entries.map(([i, j, value]) => `0 1 ${j} ${i} ${value / 2}`)
  const rightSides = [k]
  for (let i = 1; i <= order; i++) lines.push(`1 1 ${i} ${i} 1`)
  for (let i = 1; i <= order; i++) {
    const row = rightSides.push(0)
    for (let j = 1; j <= order; j++) {
      lines.push(`${row} 1 ${Math.min(i, j)} ${Math.max(i, j)} ${i === j ? 1 - k : 0.5}`)
    }
  }
  let slacks = 0
  for (let i = 1; i <= order && relaxation === 'dnn'; i++) {
    for (let j = 1; j < i; j++) {
      const row = rightSides.push(0)
      slacks++
      lines.push(`${row} 1 ${j} ${i} 0.5`, `${row} 2 ${slacks} ${slacks} -1`)
    }
  }
  const blocks = slacks > 0 ? [order, -slacks] : [order]
  const head = [rightSides.length, blocks.length, blocks.join(' '), rightSides.join(' ')]
  writeFileSync(path, `${[...head, ...lines].join('\n')}\n`)
}
