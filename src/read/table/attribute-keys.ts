/** networkx writes an edge's attributes as a Python dictionary: `a b {'weight': 2}`. */
import type { ReadingOptions } from '../reading-options'
import { weightColumn } from './column-names'
import { ContentError, quote } from '../messages'
import type { Separator } from '../text/row-scanner'
import type { SampleRow } from '../text/sample'
import { unusedNote } from './unused-fields'

const KEY = /[{,]\s*(['"])([^'"]*)\1:/g

/** The key of the weight, with its quotes and its colon, as the rows write it. */
export function findWeightKey(
  body: SampleRow[],
  separator: Separator,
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
