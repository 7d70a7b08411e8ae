import { readFileSync, writeFileSync } from 'node:fs'

// The benchmark's own small matrix code: peers get their input without going through Thicket.

/** The entries [i, j, value], j ≤ i and from 1, of a symmetric coordinate MatrixMarket file. */
export function readEntries(path) {
  const lines = readFileSync(path, 'utf8').split('\n')
  const rows = lines.filter((line) => line && line[0] !== '%')
  const [[order], ...entries] = rows.map((line) => line.trim().split(/\s+/).map(Number))
  return { order, entries }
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
