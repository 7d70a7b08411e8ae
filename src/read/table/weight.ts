/** Which column holds the edges' weights. */
import { ContentError, quote } from '../messages'
import type { ReadingOptions } from '../reading-options'
import { columnValues, isFailedNumber, isNumeric, isTimestamp } from '../text/sample'
import { isPlaceholder, weightColumn, type ColumnPair } from './column-names'
import { askedColumn, type Grid } from './grid'
import { unusedNote } from '../unused-fields'

const KEY = /[{,]\s*(['"])([^'"]*)\1:/g

export interface WeightChoice {
  /** The column that would be the weight, even with `--unweighted`. */
  found: number | undefined
  weight: number | undefined
  /** Set if the rest of the row is networkx's `{'weight': 2}`. */
  attributes?: { weightKey: string | undefined }
}

export const columnAfter = (ends: ColumnPair): number => Math.max(...ends) + 1

/** The column that the user asks for; else one named like a weight; else nameless numbers after the ends. */
export function findWeight(
  grid: Grid,
  ends: ColumnPair,
  options: ReadingOptions,
  notes: string[],
): WeightChoice {
  const { header } = grid
  const next = columnAfter(ends)
  const values = columnValues(grid.body, next)
  if (!header && values.length > 0 && values.every((value) => value.startsWith('{'))) {
    const weightKey = findWeightKey(grid, options, notes)
    const weight = weightKey === undefined ? undefined : next
    return { found: weight, weight, attributes: { weightKey } }
  }
  const found =
    askedColumn(grid, options, 'weight') ??
    (header && weightColumn(header, ends)) ??
    (isNamelessWeight(grid, next) ? next : undefined)
  if (options.unweighted) return { found, weight: undefined }
  if (found !== undefined && ends.includes(found)) {
    throw new ContentError(`column ${found + 1} names vertices, so it cannot be the weight.`)
  }
  return { found, weight: found }
}

export function isNamelessWeight({ header, body, width }: Grid, column: number): boolean {
  if (column >= width || (header && !isPlaceholder(header[column]))) return false
  const values = columnValues(body, column)
  return (
    !values.every(isTimestamp) && values.some((text) => isNumeric(text) || isFailedNumber(text))
  )
}

/** The key of the weight, with its quotes and its colon, as the rows write it. */
function findWeightKey(
  { body, separator }: Grid,
  options: ReadingOptions,
  notes: string[],
): string | undefined {
  const text = body.map(({ fields }) => fields.join(separator)).join('\n')
  const written = new Map(
    Array.from(text.matchAll(KEY), ([, mark, key]) => [key, `${mark}${key}${mark}:`]),
  )
  const keys = [...written.keys()]
  if (options.unweighted) return undefined
  if (options.weight !== undefined && !written.has(options.weight)) {
    throw new ContentError(`its edges have no attribute ${quote(options.weight)}.`)
  }
  const weight = options.weight ?? keys.at(weightColumn(keys) ?? keys.length)
  const unused = keys.filter((key) => key !== weight)
  const numeric = unused.find((key) => /^\s*-?\d/.test(text.split(`${written.get(key)}`, 2)[1]))
  if (unused.length > 0) notes.push(unusedNote('edge attribute', unused, weight, numeric))
  return weight === undefined ? undefined : written.get(weight)
}
