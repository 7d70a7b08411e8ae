/** Decides which rows and columns of a matrix are the same vertex. */
import type { Names } from '../../../graph/graph'
import { repeats } from './adjacency-layout'
import type { ArcList } from '../../listing/arc-list'
import { labelledNames } from '../../listing/labels'
import { ContentError, counted, cutShort, examples, numeral, quote } from '../../messages'
import { numberedNames } from '../../listing/numbered-names'
import { BIPARTITE_NOTE, SIDE_PREFIXES } from '../../reader'
import { isCounting, isWhole } from '../../text/sample'

export interface MatrixAxis {
  count: number
  labels: string[] | undefined
}

/** Row r is vertex r. */
export interface MatrixVertices {
  names: Names
  ofColumn: (column: number) => number
}

/** `cells` lead from a row's number to a column's, in the order of the file. */
export function matrixVertices(
  rows: MatrixAxis,
  columns: MatrixAxis,
  cells: ArcList,
  notes: string[],
): MatrixVertices {
  const [side, top] = [rows.labels, columns.labels]
  const size = `${numeral(rows.count)} × ${numeral(columns.count)}`
  if (side && top && side.length < top.length && repeats(top, side) && !top.every(isWhole)) {
    throw cutShort(top.length, side.length, 'row')
  }
  if (rows.count === columns.count) {
    const labels = side && top ? commonLabels(side, top, cells, notes) : (side ?? top ?? [])
    if (!side && !top) {
      notes.push(
        `Read as a ${size} adjacency matrix without labels. If it is an edge list, use --format edgelist.`,
      )
    }
    if (labels)
      return { names: labelledNames(rows.count, labels, notes), ofColumn: (column) => column }
  } else if (rows.count < columns.count && !(side && top && !top.every(isWhole))) {
    notes.push(`The matrix is ${size}. If it should be square, the file is cut short.`)
  }

  const apart = (column: number): number => rows.count + column
  if (!side && !top) {
    notes.push(BIPARTITE_NOTE)
    return { names: numberedNames([rows.count, columns.count]), ofColumn: apart }
  }
  const isNumbered =
    rows.count !== columns.count && [side, top].every((labels) => labels?.every(isWhole))
  const [rowNames, columnNames] = [rows, columns].map(({ count, labels }, axis) =>
    Array.from({ length: count }, (_, index) =>
      labels && !isNumbered ? labels[index] : SIDE_PREFIXES[axis] + (labels?.[index] ?? index + 1),
    ),
  )
  const rowNamed = new Map(rowNames.map((name, row) => [name, row]))
  const shared = columnNames.filter((name) => rowNamed.has(name))
  if (shared.length === 0) {
    notes.push(`Read the ${size} matrix as a bipartite graph of its rows and its columns.`)
    return {
      names: labelledNames(apart(columns.count), rowNames.concat(columnNames), notes),
      ofColumn: apart,
    }
  }

  for (const labels of [rowNames, columnNames]) checkDistinct(labels)
  const labels = [...rowNames]
  const vertices = columnNames.map((name) => rowNamed.get(name) ?? labels.push(name) - 1)
  notes.push(
    `Matched the rows and columns of the ${size} matrix by their labels; they share ${counted(shared.length, 'label')}.`,
  )
  const columnSet = new Set(columnNames)
  const lone = labels.filter((name) => !rowNamed.has(name) || !columnSet.has(name))
  if (lone.length > 0) {
    notes.push(
      `Found ${counted(lone.length, 'label')} on one side of the matrix only (${examples(lone.map(quote))}).`,
    )
  }
  return {
    names: labelledNames(labels.length, labels, notes),
    ofColumn: (column) => vertices[column],
  }
}

/** The labels of a square matrix whose row i is its column i. */
function commonLabels(
  side: string[],
  top: string[],
  cells: ArcList,
  notes: string[],
): string[] | undefined {
  if (repeats(top, side)) return side
  // R turns "Ann Lee" into Ann.Lee and 7 into X7, and pandas a second "a" into a.1.
  const plain = (label: string): string =>
    label
      .normalize('NFKC')
      .toLowerCase()
      .replace(/^[xv](?=\d)|[^\p{L}\p{N}]/gu, '')
  const columns = new Set(top)
  const isAlike = (label: string, index: number): boolean =>
    label === top[index] ||
    top[index].replace(/\.\d+$/, '') === label ||
    (!columns.has(label) && plain(label) === plain(top[index]))
  const isUnrelated = side.every((label) => !columns.has(label))
  const [numbers, labels] = isCounting(side) ? [side, top] : [top, side]
  const alike = side.every(isAlike) || (differInAFew(side, top) && isSymmetric(cells))
  if (!alike && !(isCounting(numbers) && (isUnrelated || isCounting(labels)))) return undefined
  const index = side.findIndex((label, at) => label !== top[at])
  notes.push(
    `Took each row and the column in the same place for one vertex, though their labels differ (${quote(side[index])} and ${quote(top[index])}).`,
  )
  return alike ? side : labels
}

/** Most labels stand in the same place on both sides, and each of the others on one side only. */
function differInAFew(side: string[], top: string[]): boolean {
  const [rows, columns] = [new Set(side), new Set(top)]
  const places = [...side.keys()].filter((at) => side[at] !== top[at])
  return (
    2 * places.length < side.length &&
    places.every((at) => !columns.has(side[at]) && !rows.has(top[at]))
  )
}

/** In the order of the file, the cells (r, c) of column c meet their mirrors in the order of row c. */
function isSymmetric({ count, sources, targets, weights }: ArcList): boolean {
  const nextOfRow = new Map<number, number>()
  for (let at = count - 1; at >= 0; at--) nextOfRow.set(sources[at], at)
  for (let at = 0; at < count; at++) {
    const mirror = nextOfRow.get(targets[at]) ?? count
    if (mirror === count || sources[mirror] !== targets[at]) return false
    if (targets[mirror] !== sources[at] || weights?.[mirror] !== weights?.[at]) return false
    nextOfRow.set(targets[at], mirror + 1)
  }
  return true
}

function checkDistinct(labels: string[]): void {
  const seen = new Set<string>()
  const repeated = labels.find((label) => seen.size === seen.add(label).size)
  if (repeated === undefined) return
  throw new ContentError(
    `the label ${quote(repeated)} repeats, and the rows are not in the order of the columns, so they cannot be matched.`,
  )
}
