/** Tells the formats that have no mark of their own from edge lists. */
import type { SeparatorName } from './reading-options'
import { certainEnds, likelyEnds } from './table/column-names'
import { parseMetisHeader } from './formats/metis'
import {
  columnValues,
  isNumeric,
  isWhole,
  usualCount,
  type Excerpt,
  type Sample,
} from './text/sample'
import { splitTable, type Table } from './table/separator'

const DIMACS_ENDING = /^\.(clq|col|dimacs|gr)$/
const DIMACS_PROBLEM = /^p (edges?|col|clq|sp|max|min|asn|mat|tw|td|ds|w?cnf) \d+ \d+/
const METIS_ENDING = /^\.(graph|metis)$/

export const isCommonRelation = (name: string): boolean =>
  /^(pp|pd|pr|rc|cr|gl|pm|mp|[-<=>]+)$/.test(name)

/** A line `p edge n m`; or, where that was lost, nothing but lines `e u v`, comments and counts. */
export function isDimacs(rows: string[], ending: string): boolean {
  const lines = rows.map((row) => row.trim().replace(/\s+/g, ' ').toLowerCase()).filter(Boolean)
  if (lines.some((line) => DIMACS_PROBLEM.test(line))) return true
  const [first = '', second = ''] = lines.filter((line) => !/^(c( |$)|[#%])/.test(line))
  if (/^p( \w+)? \d+ \d+/.test(first) && /^[aen] \d+ \d+/.test(second)) return true
  if (DIMACS_ENDING.test(ending) && /^(p |$)/.test(first)) return true
  const edges = lines.filter((line) => /^e \d+ \d+/.test(line)).length
  const others = lines.filter((line) => /^(c( |$)|\d+( \d+)?$)/.test(line)).length
  // The last line may be cut.
  return edges > 1 && edges + others >= lines.length - Number(/^e( \d*)?$/.test(lines.at(-1) ?? ''))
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

/** Lone vertices may outnumber the edges, so one line with tabs is enough, as it is for Cytoscape. */
export function splitSif(excerpt: Excerpt, asked: SeparatorName | undefined): Table {
  const hasTabs = /\S\t+\S[^\n\r\t]*\t+\S/.test(excerpt.bytes.toString())
  return splitTable(excerpt, '', asked ?? (hasTabs ? 'tab' : undefined))
}

/** `source relation target…`, where the few relations never occur as vertices. */
export function isSif(
  { rows, separator }: Table,
  header: string[] | undefined,
  ending: string,
): boolean {
  const edges = rows.filter(({ fields }) => fields.length > 2)
  const [sources, relations, targets] = [0, 1, 2].map((column) => columnValues(edges, column))
  if (ending === '.sif') {
    const hasHeader =
      header &&
      (certainEnds(header) ??
        (likelyEnds(header) && /^interaction|^relation|type$/i.test(header[1])))
    const hasWeights = targets.length > 0 && targets.every(isNumeric) && !sources.some(isNumeric)
    return !hasHeader && !hasWeights && (usualCount(rows) !== 2 || edges.length > 0)
  }
  if (edges.length === 0 || rows.some(({ fields }) => fields.length === 2)) return false
  const vertices = new Set([...sources, ...targets])
  if (relations.length === 0 || relations.some((name) => vertices.has(name))) return false
  if (relations.every(isCommonRelation)) return true
  if (header || relations.some(isNumeric) || targets.some(isNumeric)) return false
  // These are more likely names with spaces, or prose.
  if (rows.every(({ fields }) => fields.length > 3)) return false
  if (separator !== '\t' && 2 * new Set(relations).size > Math.max(4, edges.length)) return false
  const known = new Set(sources)
  if (edges.some(({ fields }) => fields.slice(2).some((name) => known.has(name)))) return true
  // Else it may as well be a two-mode edge list with a label, so only SIF's own separators will do.
  const fewRelations = 10 * new Set(relations).size <= new Set(targets).size
  return fewRelations && (separator === ' ' || separator === '\t')
}
