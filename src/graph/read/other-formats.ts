/** Tells the text formats that have no reader from edge lists, so that none is misread as one. */
import type { ColumnPair } from './column-names'
import { columnValues, isNumeric, isWhole, usualCount, type Sample } from './sample'

/** Matched against the text from its first line that is no comment. */
const MARKS: [RegExp, string][] = [
  [/^\s*<(?=[^]*<graphml[\s>])|^\s*<graphml[\s>]/i, 'GraphML'],
  [/^\s*<(?=[^]*<gexf[\s>])|^\s*<gexf[\s>]/i, 'GEXF'],
  [/^\s*<(!doctype html|html[\s>])/i, 'a web page (HTML)'],
  [/^\s*<(\?xml|!--|!doctype|[\w:]+ +[\w:]+=["']|(?<tag>\w+)>\s*<[^]*<\/\k<tag>>\s*$)/i, 'XML'],
  [/^\s*(\{\s*("[^"\n]*"\s*:|\}\s*$)|\[\s*([[{]|"[^"\n]*"\s*,|\d+\s*,|\]\s*$))/, 'JSON'],
  [/^(\s*(creator|version|comment)\b.*\n){0,5}\s*graph\s*\[/i, 'GML'],
  [/^(\s*\/\/.*\n){0,20}\s*(strict\s+)?(di)?graph\s*("[^"\n]*"|\w+)?\s*\{/i, 'Graphviz DOT'],
  [/^\s*\*(vertices\s+\d|network\b|(edges|arcs)(list)?[ \t]*\n)/i, 'a Pajek network'],
  [
    /^[ \t]*p[ \t]+[a-z]+[ \t]+\d+[ \t]+\d+|^(e[ \t]+\d+[ \t]+\d+.*\n){3}(?![^]*^[^ec\n])/m,
    'a DIMACS graph',
  ],
  [/^\s*dl[\s,]+n\w?\s*=/i, 'UCINET DL'],
  [/^\s*nodedef>/i, 'GDF'],
  [/^\s*\(tlp\s/, 'a Tulip graph'],
  [/^\s*LEDA\.GRAPH/, 'a LEDA graph'],
  [/^version https:\/\/git-lfs\./, 'a Git LFS pointer in place of the data'],
]

export function markedFormat(text: string): string | undefined {
  return MARKS.find(([mark]) => mark.test(text))?.[1]
}

/** `n m [fmt [ncon]]`, then each vertex's neighbours on a line, so that each edge shows twice. */
export function isMetis({ rows: [size, ...rows], complete }: Sample, ending: string): boolean {
  if (!size || size.fields.length < 2 || size.fields.length > 4) return false
  if (![size, ...rows].every(({ fields }) => fields.every(isWhole))) return false
  const [vertices, edges, code = 0, vertexWeights = 1] = size.fields.map(Number)
  if (!/^[01]{1,3}$/.test(String(code))) return false
  const skipped = Number(code >= 100) + (code % 100 >= 10 ? vertexWeights : 0)
  const stride = 1 + (code % 10)

  const arcs = new Set<string>()
  const pairs: number[][] = []
  let vertex = 0
  for (const { fields, blanksBefore } of rows) {
    vertex += 1 + blanksBefore
    for (let at = skipped; at < fields.length; at += stride) {
      arcs.add(`${vertex} ${fields[at]}`)
      pairs.push([vertex, Number(fields[at])])
    }
  }
  if (vertex > vertices) return false
  if (/^\.(graph|metis)$/.test(ending) && rows.some(({ fields }) => fields.length > 3)) return true
  const checkable = pairs.filter(([, to]) => to <= vertex)
  return (
    checkable.length > 0 &&
    checkable.every(([from, to]) => from !== to && arcs.has(`${to} ${from}`)) &&
    (!complete || pairs.length === 2 * edges)
  )
}

/** A block of numbers, with or without labels along its top and its left side. */
export function isAdjacencyMatrix(
  sample: Sample,
  titleCount: number,
  namedEnds: ColumnPair | undefined,
): boolean {
  const rows = sample.rows.slice(titleCount).map(({ fields }) => fields)
  const [top, ...below] = rows
  if (!top) return false
  const isBlock = (block: string[][]): boolean =>
    block.every((cells) => cells.every((cell) => cell === '' || isNumeric(cell)))
  const inner = below.map((cells) => cells.slice(1))
  if (below.length > 1 && isBlock(inner)) {
    const labelsAgree = (labels: string[]): boolean =>
      (sample.complete ? labels.length === below.length : labels.length >= below.length) &&
      below.every(([label], index) => label === labels[index])
    const isLabelled =
      labelsAgree(top.slice(1)) || (below[0].length > top.length && labelsAgree(top))
    if (isLabelled && (!top.every(isNumeric) || top.length > 4)) return true
  }
  if (namedEnds) return false
  const isCrossTable = top[0] === '' && top.length > 2 && below.every(([label]) => label !== '')
  if (isCrossTable && below.length > 0 && isBlock(inner) && !isNumeric(below[0][0])) return true
  return [rows, below, rows.map((cells) => cells.slice(1)), inner].some(
    (block, variant) =>
      isBlock(block) &&
      // What was cut off must be labels.
      (variant % 2 === 0 || !top.some(isNumeric)) &&
      (variant < 2 || !below.some(([label]) => isNumeric(label))) &&
      isMatrixBlock(block, sample.complete),
  )
}

/** Small edge lists can be square too, so a small block must look like a graph's matrix as well. */
function isMatrixBlock(block: string[][], complete: boolean): boolean {
  const order = block[0]?.length ?? 0
  if (order < 3 || block.some((cells) => cells.length !== order)) return false
  const values = block.map((cells) => cells.map((cell) => Number(cell.replace(',', '.'))))
  const binary = values.every((row) => row.every((value) => value === 0 || value === 1))
  if (binary && order > 3) return true
  if (complete ? block.length !== order : block.length > order) return false
  const hollow = values.every((row, i) => row[i] === 0)
  const symmetric = complete && values.every((row, i) => row.every((v, j) => v === values[j][i]))
  const fractionalIds = values.some((row) => !row.slice(0, 2).every(Number.isInteger))
  return order > 5 || binary || hollow || (symmetric && (order > 3 || fractionalIds))
}

/** `source relation target…`, where the few relations never occur as vertices. */
export function isSif({ rows }: Sample, ending: string): boolean {
  if (ending === '.sif') return usualCount(rows) !== 2
  const edges = rows.filter(({ fields }) => fields.length > 2)
  const [sources, relations, targets] = [0, 1, 2].map((column) => columnValues(edges, column))
  if (edges.length < 2 || rows.some(({ fields }) => fields.length === 2)) return false
  const vertices = new Set([...sources, ...targets])
  if (relations.some((name) => vertices.has(name) || isNumeric(name))) return false
  const known = new Set(sources)
  if (targets.some(isNumeric) && !sources.some(isNumeric)) return false
  const fewer = new Set(relations).size < new Set(targets).size
  return targets.some(isNumeric)
    ? relations.every(isRelation)
    : fewer || targets.some((name) => known.has(name))
}

const isRelation = (name: string): boolean => /^(pp|pd|pr|rc|cr|gl|pm|mp|[-<=>]+)$/.test(name)
