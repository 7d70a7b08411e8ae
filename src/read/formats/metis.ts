import { ArcList } from '../listing/arc-list'
import { ContentError, counted, cutShort, numeral } from '../messages'
import { numberedNames } from '../listing/numbered-names'
import { checkDeclaredVertices, type Reader } from '../reader'
import type { RowScanner } from '../text/row-scanner'
import { isNumeric, isWhole, takeSample, usualCount, type Sample } from '../text/sample'
import { indexAt } from '../text/vertex-numbers'
import { WeightParser } from '../text/weight-parser'

const METIS_ENDING = /^\.(graph|metis)$/

interface MetisHeader {
  vertices: number
  edges: number
  /** How many numbers on each line describe the vertex itself. */
  vertexFields: number
  /** How many numbers each neighbour takes: 2 with a weight. */
  stride: number
}

/** `n m [fmt [ncon]]`. The digits of fmt say: vertex sizes, ncon vertex weights, edge weights. */
function parseMetisHeader(fields: string[]): MetisHeader | undefined {
  if (fields.length < 2 || fields.length > 4 || !fields.every(isWhole)) return undefined
  const [vertices, edges, code = 0, vertexWeights = 1] = fields.map(Number)
  if (!/^[01]{1,3}$/.test(String(code))) return undefined
  const vertexFields = Number(code >= 100) + (code % 100 >= 10 ? vertexWeights || 1 : 0)
  return { vertices, edges, vertexFields, stride: 1 + (code % 10) }
}

/** Below the header, line v lists the neighbours of vertex v. A blank line is a vertex too. */
export const readMetis: Reader = async (text, options, notes, understood) => {
  await text.readLeadingComments()
  const [first] = takeSample(await text.excerpt(), ' ').rows
  const header = first && parseMetisHeader(first.fields)
  if (!header) {
    throw new ContentError(
      'a METIS file must start with the numbers of vertices and edges.',
      first?.line,
    )
  }
  const { vertices, edges, vertexFields, stride } = header
  checkDeclaredVertices(vertices, edges)
  const arcs = new ArcList(stride === 2 && !options.unweighted)
  understood.readSoFar = () => ({ arcs })
  const weights = new WeightParser(' ')
  let lines = 0
  let loops = 0

  const readVertex = (row: RowScanner): void => {
    if (row.line <= first.line) return
    const vertex = lines++
    if (vertex >= vertices) {
      throw new ContentError(
        `there are more lines than the ${counted(vertices, 'vertex', 'vertices')} declared. A blank line counts as one.`,
        row.line,
      )
    }
    if (row.count < vertexFields || (row.count - vertexFields) % stride > 0) {
      throw text.incompleteRow('a weight that the header promises is missing.')
    }
    for (let field = vertexFields; field < row.count; field += stride) {
      const neighbour = indexAt(row, field, vertices) - 1
      if (neighbour === vertex) loops++
      arcs.add(vertex, neighbour, arcs.weights ? weights.parse(row, field + 1) : 1)
    }
  }
  await text.readRows(readVertex, undefined, () => lines++)

  // Programs differ on whether a loop counts as an edge, as half of one, or not at all.
  const isComplete = [loops, 0, -loops].some((extra) => arcs.count + extra === 2 * edges)
  if (lines < vertices && !isComplete) throw cutShort(vertices, lines, 'vertex', 'vertices')
  if (!isComplete && arcs.count !== edges) {
    const cut = arcs.count < 2 * edges ? 'the file is cut short or damaged: ' : ''
    throw new ContentError(
      `${cut}it declares ${counted(edges, 'edge')}, each listed at both ends, but holds ${counted(arcs.count, 'neighbour')}.`,
    )
  }
  checkDeclaredVertices(vertices, arcs.count)
  if (!isComplete)
    notes.push(`The header counts the ${numeral(edges)} neighbours listed, not the edges.`)
  if (lines < vertices) {
    notes.push(`Kept the last ${counted(vertices - lines, 'vertex', 'vertices')} without a line.`)
  }
  if (vertexFields > 0)
    notes.push(`Ignored the weights of ${counted(vertices, 'vertex', 'vertices')}.`)
  weights.finish(notes)
  return { arcs, names: numberedNames([vertices]) }
}

/** `n m [fmt [ncon]]`, then each vertex's neighbours on a line, so that each edge shows twice. */
export function isMetis({ rows: [size, ...rows], complete }: Sample, ending: string): boolean {
  const header = size && parseMetisHeader(size.fields)
  if (!header || !rows.every(({ fields }) => fields.every(isNumeric))) return false
  const { vertices, edges, vertexFields, stride } = header
  const lengths = new Set(rows.map(({ fields }) => fields.length))
  const isHinted = METIS_ENDING.test(ending)
  if (
    isHinted &&
    (lengths.size > 1 || lengths.has(1) || (edges === 0 && vertices > 1 && rows.length === 0))
  )
    return true

  const pairs: number[][] = []
  let vertex = 0
  for (const { fields, blanksBefore } of rows) {
    vertex += 1 + blanksBefore
    for (let at = vertexFields; at < fields.length; at += stride) {
      const neighbour = Number(fields[at])
      if (!isWhole(fields[at]) || neighbour < 1 || neighbour > vertices) return false
      pairs.push([vertex, neighbour])
    }
  }
  if (vertex > vertices) return false
  // No edge list is so ragged.
  if (
    lengths.size > 2 ||
    (isHinted && (usualCount(rows) > 4 || size.fields.length < usualCount(rows) - 1))
  )
    return true
  const arcs = new Set(pairs.map(String))
  const checkable = pairs.filter(([, to]) => to <= vertex)
  return (
    checkable.length > 0 &&
    checkable.every(([from, to]) => from !== to && arcs.has(`${to},${from}`)) &&
    (!complete || pairs.length === 2 * edges || lengths.size > 1)
  )
}
