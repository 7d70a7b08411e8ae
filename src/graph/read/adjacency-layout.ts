/** Which of a matrix's first row and first column hold labels. */
import type { ReadingOptions } from '../reading-options'
import { isFailedNumber } from './header'
import { isNumeric, type Sample, type SampleRow } from './sample'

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

/** 0, 1, 2, … or 1, 2, 3, … */
export function isCounting(labels: string[]): boolean {
  return [0, 1].some((first) => labels.every((label, index) => label === String(first + index)))
}

/** Words, perhaps among numbers. Where the numbers repeat, a word is rather a broken cell. */
function areLabels(texts: string[]): boolean {
  const numbers = texts.filter(isNumeric)
  const mayBeCells = 2 * numbers.length > texts.length && new Set(numbers).size < numbers.length
  return !texts.every(isCell) && !mayBeCells
}

export function findLayout(
  { rows, complete }: Sample,
  header: ReadingOptions['header'],
): MatrixLayout {
  const [{ fields: first, width }, ...below] = rows
  const side = below.map(({ fields }) => fields[0])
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
  return { top: hasSide && !lacksCorner ? first.slice(1) : first, hasSide, body: below }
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
