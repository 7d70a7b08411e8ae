import type { MatrixFrame } from './adjacency-frame'
import { findLayout, isCell, isCrossTable, repeats } from './adjacency-layout'
import { certainEnds, likelyEnds, weightColumn } from '../../table/column-names'
import { isCommonRelation } from '../sif'
import { TOTAL } from '../../table/header'
import { isCounting, isNumeric } from '../../text/sample'

/** No edge list has so many columns, and a sample may hold too few such rows to tell more. */
const MAX_COLUMNS = 500

/** A block of numbers, with or without labels along its top and its left side. */
export function isAdjacencyMatrix(
  { matrix, labelColumn }: MatrixFrame,
  firstLine: string,
): boolean {
  const { rows, complete } = matrix
  if (labelColumn !== undefined) return true
  const firstCells = firstLine.split(/[,;\s]+/, MAX_COLUMNS + 1)
  if (!complete && firstCells.length > MAX_COLUMNS) return !isCommonRelation(firstCells[1])
  if (rows.length < 2) return false
  if (isCrossTable(rows)) return true
  const { top, hasSide, body } = findLayout(matrix, undefined)
  const filled = body.map(({ fields }) => fields).filter(([label]) => !TOTAL.test(label))
  const side = filled.map(([label]) => label)
  const block = filled.map((fields) => fields.slice(Number(hasSide)))
  const cells = block.flat()
  // One broken cell among many must not make an edge list of a matrix.
  const isNumbers = cells.filter((cell) => !isCell(cell)).length <= Number(cells.length >= 16)
  const head = rows[0].fields

  if (top && hasSide && side.length > 1) {
    const labels = new Set(top)
    const isSquare = side.length === top.length
    const agree =
      (repeats(top, side) || side.every((label) => labels.has(label))) && new Set(side).size > 1
    // Numbers may agree by chance, as where pandas numbers both the rows and the columns of an edge list.
    const mayBeEdges = top.every(isNumeric)
      ? top.length < 5 && (!isSquare || block.every((row) => !row.slice(0, 2).some(isCell)))
      : head[0] !== '' && head.length <= 4 && head.slice(2).every(isNumeric)
    const isWide = side.length <= top.length + 1 && top.length > 2 && !certainEnds(top)
    if (agree && !mayBeEdges && (isNumbers ? side.length <= top.length : isWide && isSquare))
      return true
  }
  if (
    !isNumbers ||
    certainEnds(head) ||
    (top && weightColumn(head) !== undefined && likelyEnds(head))
  )
    return false
  const isLabelled = top !== undefined && hasSide && !side.some(isCell)
  if (isLabelled && head[0] === '' && top.length > 1) return true
  if (isLabelled && top.length > 2 && new Set(side).size === side.length && side.length > 1) {
    return weightColumn(head) === undefined && !likelyEnds(head)
  }
  const order = top?.length ?? body[0].width - Number(hasSide)
  const isEven = body.every(({ width }) => width === body[0].width)
  const width = block.reduce((most, { length }) => Math.max(most, length), 0)
  const isIndexed = top !== undefined && hasSide && isCounting(side)
  return (
    (isEven || (width > 5 && !top)) &&
    isMatrixBlock(block, block.length === order ? order : width, complete, isIndexed)
  )
}

/** Small edge lists can be square too, so a small block must look like a graph's matrix as well. */
function isMatrixBlock(
  block: string[][],
  order: number,
  complete: boolean,
  isIndexed: boolean,
): boolean {
  if (order < 3) return false
  const values = block.map((cells) =>
    Array.from({ length: order }, (_, column) => Number(cells[column]?.replace(',', '.')) || 0),
  )
  const binary = values.every((row) => row.every((value) => value === 0 || value === 1))
  if (binary && (order > 3 || isIndexed)) return true
  const zeros = values.flat().filter((value) => value === 0).length
  const isSparse = 3 * zeros >= order * block.length
  if (order > 5 && isSparse && block.length <= 2 * order) return true
  if (complete ? block.length !== order : block.length > order) return false
  const hollow = values.every((row, i) => row[i] === 0)
  const symmetric = complete && values.every((row, i) => row.every((v, j) => v === values[j][i]))
  const fractionalIds = values.some((row) => !row.slice(0, 2).every(Number.isInteger))
  return (
    order > 5 ||
    binary ||
    hollow ||
    (order > 3 ? symmetric || isSparse : symmetric && fractionalIds)
  )
}
