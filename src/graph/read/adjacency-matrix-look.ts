import { certainEnds, likelyEnds, weightColumn } from './column-names'
import { isNumeric, type Sample } from './sample'

/** No edge list has so many columns, and a sample may hold too few such rows to tell more. */
const MAX_COLUMNS = 500

/** A block of numbers, with or without labels along its top and its left side. */
export function isAdjacencyMatrix({ rows, complete }: Sample, firstLine: string): boolean {
  if (!complete && firstLine.split(/[,;\s]+/, MAX_COLUMNS + 1).length > MAX_COLUMNS) return true
  if (rows.length < 2) return false
  const [top, ...below] = rows.map(({ fields }) => fields)
  const side = below.map(([label]) => label)
  const withoutSide = (block: string[][]): string[][] => block.map((cells) => cells.slice(1))
  const hasSide = !side.some(isNumeric)
  const hasTop = !top.some(isNumeric)
  if (!isNumbers(withoutSide(below))) return false

  const repeatsSide = (labels: string[]): boolean =>
    (complete ? labels.length === side.length : labels.length >= side.length) &&
    side.every((label, index) => label === labels[index])
  // R writes no corner cell.
  const labelsAgree =
    repeatsSide(top.slice(1)) || (below[0].length > top.length && repeatsSide(top))
  const mayBeEdge = top.length <= 4 && top.slice(2).every(isNumeric) && top[0] !== ''
  if (side.length > 1 && labelsAgree && !mayBeEdge) return true

  if (certainEnds(top) || (likelyEnds(top) && weightColumn(top) !== undefined)) return false
  if (top[0] === '' && top.length > 2 && hasSide && !side.includes('')) return true
  const block = hasTop ? below : [top, ...below]
  return isMatrixBlock(hasSide ? withoutSide(block) : block, complete)
}

function isNumbers(block: string[][]): boolean {
  return block.every((cells) => cells.every((cell) => cell === '' || isNumeric(cell)))
}

/** Small edge lists can be square too, so a small block must look like a graph's matrix as well. */
function isMatrixBlock(block: string[][], complete: boolean): boolean {
  const order = block[0]?.length ?? 0
  if (order < 3 || !isNumbers(block) || block.some((cells) => cells.length !== order)) return false
  const values = block.map((cells) => cells.map((cell) => Number(cell.replace(',', '.'))))
  const binary = values.every((row) => row.every((value) => value === 0 || value === 1))
  if (binary && order > 3) return true
  if (complete ? block.length !== order : block.length > order) return false
  const hollow = values.every((row, i) => row[i] === 0)
  const symmetric = complete && values.every((row, i) => row.every((v, j) => v === values[j][i]))
  const fractionalIds = values.some((row) => !row.slice(0, 2).every(Number.isInteger))
  return order > 5 || binary || hollow || (symmetric && (order > 3 || fractionalIds))
}
