/** Which of a matrix's first row and first column hold labels. */
import type { ReadingOptions } from '../../reading-options'
import {
  isCounting,
  isFailedNumber,
  isNumeric,
  isWhole,
  isYear,
  type Sample,
  type SampleRow,
} from '../../text/sample'

export interface MatrixLayout {
  /** The columns' labels, without the corner. */
  top: string[] | undefined
  hasSide: boolean
  /** The rows below the labels. */
  body: SampleRow[]
}

/** A number, or what people write in place of one. */
export const isCell = (text: string): boolean =>
  text === '' || text === '-' || isNumeric(text) || isFailedNumber(text)

/** Words, perhaps among numbers. Where the numbers repeat, a word is rather a broken cell. */
function areLabels(texts: string[]): boolean {
  const numbers = texts.filter(isNumeric)
  const mayBeCells = 2 * numbers.length > texts.length && new Set(numbers).size < numbers.length
  return !texts.every(isCell) && !mayBeCells
}

/** A word in the corner, then rising numbers: years, or ids like those down the side. */
export function isCrossTable([top, ...below]: SampleRow[]): boolean {
  const [corner, ...labels] = top.fields
  const side = below.map(({ fields }) => fields[0])
  const rises = labels.every(
    (label, at) => isWhole(label) && Number(label) > Number(labels[at - 1] ?? -1),
  )
  if (isCell(corner) || labels.length < 3 || !rises || below.length < 2) return false
  return (
    (labels.every(isYear) || side.every(isWhole)) &&
    new Set([corner, ...side]).size > side.length &&
    below.every(({ fields, width }) => width === top.width && fields.slice(1).every(isCell))
  )
}

export function findLayout(
  { rows, complete }: Sample,
  header: ReadingOptions['header'],
): MatrixLayout {
  const [{ fields: first, width }, ...below] = rows
  const side = below.map(({ fields }) => fields[0])
  if (header !== 'no' && isCrossTable(rows))
    return { top: first.slice(1), hasSide: true, body: below }
  const hasTextSide = areLabels(side)
  const isIndex =
    isCounting(first) &&
    first.length > 2 &&
    (complete ? below.length === first.length : first.length > 9)
  const hasTop = header
    ? header === 'yes'
    : areLabels(first.slice(1)) ||
      isIndex ||
      (hasTextSide ? first[0] === '' || repeats(first.slice(1), side) : hasCorner(first, below))
  if (!hasTop) return { top: undefined, hasSide: areLabels([first[0], ...side]), body: rows }

  // R writes no corner cell, and an empty one vanishes among spaces.
  const lacksCorner =
    first[0] !== '' &&
    ((repeats(first, side) && hasTextSide) ||
      (below.length > 0 && below.every(({ fields }) => fields.length === width + 1)))
  const hasSide =
    lacksCorner ||
    hasTextSide ||
    first[0] === '' ||
    repeats(first.slice(1), side) ||
    (isCounting(side) && side.length === first.length - 1 && side.length > 2)
  const top = hasSide && !lacksCorner ? first.slice(1) : first
  // pandas may give the name of the index a row of its own.
  const namesIndex =
    below[0]?.fields.length === 1 && !top.includes(side[0]) && repeats(top, side.slice(1))
  return { top, hasSide, body: below.slice(Number(namesIndex)) }
}

/** Whether the rows at hand have the same labels as the first columns. */
export function repeats(top: string[], side: string[]): boolean {
  return side.length > 0 && side.slice(0, top.length).every((label, index) => label === top[index])
}

/** Numbers are labels if the corner is text, or is empty for another reason than an empty diagonal. */
function hasCorner([corner, ...labels]: string[], below: SampleRow[]): boolean {
  if (new Set([corner, ...labels]).size <= labels.length) return false
  if (corner !== '') return !isCell(corner)
  return (
    isCounting(labels) ||
    Boolean(below[0]?.fields[1]) ||
    below.some(({ fields }, index) => fields[index + 1])
  )
}
