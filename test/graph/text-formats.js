// Plain writers of the text formats, apart from Thicket's own. A graph is its symmetric matrix, with 0
// for no edge.
import fc from 'fast-check'

const lines = (rows, separator = ' ') => rows.map((row) => `${row.join(separator)}\n`).join('')
const isWeighted = (matrix) => matrix.flat().some((weight) => weight !== 0 && weight !== 1)

/** `[u, v, weight]` with u > v, from 1. */
export const pairsOf = (matrix) =>
  matrix.flatMap((row, u) =>
    row.slice(0, u).flatMap((weight, v) => (weight === 0 ? [] : [[u + 1, v + 1, weight]])),
  )

const edges = (matrix) => pairsOf(matrix).map((pair) => pair.slice(0, isWeighted(matrix) ? 3 : 2))
const size = (matrix) => [matrix.length, pairsOf(matrix).length]
const numbered = (vertex) => String(vertex)
const worded = (vertex) => `é, #${vertex}`
const quoted = (vertex) => `"${worded(vertex)}"`

/** Each gives the `format` that must be detected, and vertex i's `name`. */
export const WRITERS = {
  rudy: {
    format: 'edgelist',
    name: numbered,
    write: (matrix) => lines([size(matrix), ...pairsOf(matrix)]),
  },
  'Gephi CSV': {
    format: 'edgelist',
    name: worded,
    write: (matrix) =>
      lines(
        [
          ['Source', 'Target', 'Weight'],
          ...pairsOf(matrix).map(([u, v, weight]) => [quoted(u), quoted(v), weight]),
          ...matrix.map((_, at) => [quoted(at + 1), '', '']),
        ],
        ',',
      ),
  },
  'coordinate matrix': {
    format: 'matrixmarket',
    name: numbered,
    write: (matrix) =>
      `%%MatrixMarket matrix coordinate ${isWeighted(matrix) ? 'real' : 'pattern'} symmetric\n` +
      lines([[matrix.length, ...size(matrix)], ...edges(matrix)]),
  },
  'array matrix': {
    format: 'matrixmarket',
    name: numbered,
    write: (matrix) =>
      '%%MatrixMarket matrix array real general\n' +
      lines([[matrix.length, matrix.length], ...matrix.flat().map((cell) => [cell])]),
  },
  'labelled matrix': {
    format: 'adjacency',
    name: worded,
    write: (matrix) =>
      lines(
        [
          ['', ...matrix.map((_, at) => worded(at + 1))],
          ...matrix.map((row, at) => [worded(at + 1), ...row.map((cell) => cell || '')]),
        ],
        '\t',
      ),
  },
  'bare matrix': { format: 'adjacency', name: numbered, write: (matrix) => lines(matrix, ',') },
  DIMACS: {
    format: 'dimacs',
    name: numbered,
    write: (matrix) =>
      lines([['p edge', ...size(matrix)], ...edges(matrix).map((edge) => ['e', ...edge])]),
  },
  METIS: {
    format: 'metis',
    name: numbered,
    write(matrix) {
      const fields = isWeighted(matrix) ? 2 : 1
      const neighbours = (row) =>
        row.flatMap((weight, at) => (weight === 0 ? [] : [at + 1, weight].slice(0, fields)))
      return lines([[...size(matrix), fields - 1], ...matrix.map(neighbours)])
    },
  },
  Pajek: {
    format: 'pajek',
    name: worded,
    write: (matrix) =>
      lines([
        ['*Vertices', matrix.length],
        ...matrix.map((_, at) => [at + 1, quoted(at + 1)]),
        ['*Edges'],
        ...edges(matrix),
      ]),
  },
  SIF: {
    format: 'sif',
    name: worded,
    unweighted: true,
    write: (matrix) =>
      lines(
        [
          ...pairsOf(matrix).map(([u, v]) => [worded(u), 'pp', worded(v)]),
          ...matrix.map((_, at) => [worded(at + 1)]),
        ],
        '\t',
      ),
  },
}

/** Matrices of 3 to 14 vertices with an edge, some without weights. */
export const matrices = fc
  .tuple(
    fc.integer({ min: 3, max: 14 }),
    fc.constantFrom([0, 1], [0, 0, 0, 0, 1], [0, 1, 2, 3], [0, 0, -2.5, 0.125, 40, 1e-7]),
  )
  .chain(([order, cells]) =>
    fc
      .array(fc.constantFrom(...cells), { minLength: order ** 2, maxLength: order ** 2 })
      .map((drawn) =>
        Array.from({ length: order }, (_, u) =>
          Array.from({ length: order }, (_, v) =>
            u === v ? 0 : drawn[Math.max(u, v) * order + Math.min(u, v)],
          ),
        ),
      ),
  )
  .filter((matrix) => pairsOf(matrix).length > 0)
